"""A page's blocks, from their text to their HTML."""

import json
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from hashlib import sha256
from html import escape
from pathlib import Path

from fsmdocs.errors import Report
from fsmdocs.render.bundles import bundle
from fsmdocs.render.figure import DOWNLOAD_FORMATS, Figure, Style, render
from fsmdocs.render.graphviz_process import Graphviz
from fsmdocs.site.block import Block, read_block
from fsmdocs.site.cache import Cache
from fsmdocs.site.fences import fences
from fsmdocs.site.hosts import Place
from fsmdocs.site.options import Options
from fsmdocs.site.sources import Scope

ASSET_FOLDER = "assets/fsmdocs"
# Material leaves this out of its index as long as the tag doesn't recur inside it.
_CONTENT_OPENS = '<section class="fsm-content" data-search-exclude>'


@dataclass
class Build:
    """What one build's pages share, and what they leave behind for it."""

    options: Options
    writes_files: bool = False  # else pages carry their own scripts, and offer no downloads
    offline: bool = False
    cache: Cache | None = None
    graphviz: Graphviz = field(default_factory=Graphviz)
    report: Report = field(default_factory=Report)
    files_read: set[Path] = field(default_factory=set)
    assets: dict[str, str] = field(default_factory=dict)  # text, by its path in ASSET_FOLDER
    _ahead: dict[tuple[Place, tuple[str, ...]], tuple["Page", list["Draft"]]] = field(
        default_factory=dict
    )

    def read(self, place: Place, texts: tuple[str, ...]) -> tuple["Page", list["Draft"]]:
        if found := self._ahead.pop((place, texts), None):
            return found
        page = Page(self, place.folder, place.roots, place.url)
        return page, [page.read(text) for text in texts]

    def read_ahead(self, place: Place, markdown: str) -> None:
        """Start a page's figures. What is wrong with them is reported when their turn comes."""
        texts = tuple(fence.text for fence in fences(place.path, markdown))
        self._ahead[place, texts] = self.read(place, texts)


@dataclass
class Draft:
    """A block that has been read, and whose layout may still be under way."""

    block: Block | None
    report: Report
    finish: Callable[[], Figure] | None = None
    figure: Figure | None = None


class Page:
    def __init__(self, build: Build, folder: Path, roots: Sequence[Path], url: str = "") -> None:
        self._build = build
        self.scope = Scope(build.options, folder, tuple(roots), files=build.files_read)
        self._assets = "../" * url.count("/") + ASSET_FOLDER
        self._widgets: set[str] = set()
        self._count = 0
        self._ids = Counter[str]()

    def read(self, text: str, show: str | None = None) -> Draft:
        report = Report()
        return self.start(read_block(text, self.scope, report, show), report)

    def start(self, block: Block | None, report: Report) -> Draft:
        draft = Draft(block, report)
        if block:
            with report.at(1, block.lines):
                draft.finish = self._start_figure(block)
        return draft

    def finish(self, draft: Draft) -> None:
        if draft.finish and not draft.report.problems:
            with draft.report.at(1):
                draft.figure = draft.finish()

    def html(self, draft: Draft) -> str:
        """The figure, or in its place what is wrong."""
        block, figure = draft.block, draft.figure
        self._widgets.add(figure.widget if figure else "error")
        self._count += 1
        if not block or not figure:
            message = escape("\n".join(map(str, draft.report.problems)))
            return f'<div class="fsm fsm-error" role="alert">{message}</div>'
        title = f'<p class="fsm-title">{escape(block.title)}</p>' if block.title else ""
        listing = f'<pre><code class="language-yaml">{escape(block.listing)}</code></pre>'
        return (listing if block.listing else "") + (
            f'<div class="fsm" id="{self._id(block.name)}">{title}{_CONTENT_OPENS}'
            f"{figure.html}{self._menu(figure)}</section></div>"
        )

    def with_assets(self, html: str) -> str:
        """Styles go first, so that nothing flashes; scripts last, so that their elements exist."""
        name, style, script = bundle(self._widgets)
        if not self._build.writes_files:
            return f"<style>{style}</style>\n{html}\n<script>{script}</script>"
        self._build.assets |= {f"{name}.css": style, f"{name}.js": script}
        link = f'<link rel="stylesheet" href="{self._assets}/{name}.css">'
        return f'{link}\n{html}\n<script src="{self._assets}/{name}.js"></script>'

    def _start_figure(self, block: Block) -> Callable[[], Figure]:
        build, cache, description = self._build, self._build.cache, repr(block)
        if cache and (cached := cache.get(description)):
            return lambda: cached
        options = build.options
        style = Style(
            options.epsilon, options.limits, block.step, build.writes_files, _storage_key(block)
        )
        finish = render(block.walkthrough(), style, build.graphviz)

        def finish_and_keep() -> Figure:
            figure = finish()
            if cache:
                cache.put(description, figure)
            return figure

        return finish_and_keep

    def _id(self, name: str) -> str:
        """By name where there is one, so that links survive edits to the page."""
        wanted = f"fsm-{_slug(name) or self._count}"
        self._ids[wanted] += 1
        return wanted if self._ids[wanted] == 1 else f"{wanted}.{self._ids[wanted]}"

    def _menu(self, figure: Figure) -> str:
        rows = []
        for title, files in figure.downloads:
            stem = _slug(title) or "machine"
            digest = sha256("".join(files).encode()).hexdigest()[:10]
            base, links = f"machines/{stem.lower()}-{digest}", []
            for (ending, label), text in zip(DOWNLOAD_FORMATS.items(), files, strict=True):
                self._build.assets[f"{base}.{ending}"] = text
                href = f"{self._assets}/{base}.{ending}"
                links.append(f'<a href="{href}" download="{stem}.{ending}">{label}</a>')
            if self._build.offline:
                texts = json.dumps(dict(zip(DOWNLOAD_FORMATS, files, strict=True)))
                self._build.assets[f"{base}.js"] = f"document.currentScript.files = {texts};"
                self._widgets.add("offline")
            rows.append(f"<div>{escape(title)}: {' '.join(links)}</div>")
        menu = f'<details class="fsm-menu"><summary>Download</summary>{"".join(rows)}</details>'
        return menu if rows else ""


def titles_only(html: str) -> str:
    """A page with each figure cut down to its title."""
    first, *others = html.split(_CONTENT_OPENS)
    return first + "".join(other.partition("</section>")[2] for other in others)


def _slug(text: str) -> str:
    plain = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return "-".join(re.findall("[A-Za-z0-9]+", plain))[:40]


def _storage_key(block: Block) -> str:
    """Students' saved work is found by this, so it must never change between releases."""
    return block.name or block.title
