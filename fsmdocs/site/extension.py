"""The Python-Markdown extension. It needs no MkDocs, so it also runs on Zensical.

SuperFences finds the blocks, and we leave a stub for each. Figures replace the stubs at the very
end: by then a listing has dropped its stub, and nothing can swallow an error or rewrite the SVG.
"""

import re
from typing import Any

from markdown import Extension, Markdown
from markdown.postprocessors import Postprocessor
from markdown.preprocessors import Preprocessor

from fsmdocs.blocks.options import read_options
from fsmdocs.blocks.settling import settle
from fsmdocs.errors import FsmError, Problem, Report
from fsmdocs.site.assets import with_inlined_assets
from fsmdocs.site.build import Build
from fsmdocs.site.cache import open_cache
from fsmdocs.site.fences import UNCLOSED, Fence, fences, locate
from fsmdocs.site.hosts import Place, place_of
from fsmdocs.site.markup import with_unique_ids

_STUB = re.compile('<div data-fsm-block="(\\d+)"></div>')


class FsmExtension(Extension):
    """With no `build` from the plugin, a wrong block raises `FsmError`: that fails any host."""

    def __init__(self, build: Build | None = None, cache: object = True, **options: object) -> None:
        super().__init__()
        if not isinstance(cache, bool | str | None):
            raise FsmError("the option cache is true, false, or the name of a folder.")
        self.build, self.options = build, read_options(options)
        self.cache = True if cache is None else cache

    def extendMarkdown(self, md: Markdown) -> None:
        blocks = _Blocks(md)
        md.registerExtension(blocks)
        md.preprocessors.register(blocks, "fsmdocs", 200)  # first, to see the page as it was typed
        md.postprocessors.register(_Figures(md, blocks, self), "fsmdocs", 1)


class _Blocks(Preprocessor, Extension):
    """One conversion's blocks."""

    def __init__(self, md: Markdown) -> None:
        super().__init__(md)
        self.lines: list[str] = []
        self.found: list[tuple[str, list[str]]] = []  # text, and options on the opening fence
        self.any_unclosed = False
        self._joined = False

    def reset(self) -> None:
        """Markdown calls this once every extension is loaded, the author's SuperFences too."""
        if self._joined:
            return
        self._joined, md = True, self.md
        loaded = {type(extension).__name__ for extension in md.registeredExtensions}
        if "HighlightExtension" not in loaded:  # other listings stay as the theme expects them
            options = {"use_pygments": "CodeHiliteExtension" in loaded}
            md.registerExtensions(["pymdownx.highlight"], {"pymdownx.highlight": options})
        if not any(hasattr(each, "search_nested") for each in md.preprocessors):
            md.registerExtensions(["pymdownx.superfences"], {})
        superfences: Any = md.preprocessors["fenced_code_block"]
        superfences.extension.superfences.append(
            {
                "name": "fsm",
                "test": lambda language: str(language).lower() == "fsm",
                "formatter": self._stub,
                "validator": _keep_options,
                "reset": None,
            }
        )

    def run(self, lines: list[str]) -> list[str]:
        self.reset()
        self.lines, self.found = lines, []
        self.any_unclosed = any(not fence.closed for fence in fences("", "\n".join(lines)))
        return lines

    def _stub(self, src: str, options: dict[str, str], **_: object) -> str:
        self.found.append((src, list(options)))
        return f'<div data-fsm-block="{len(self.found) - 1}"></div>'


def _keep_options(_: str, given: dict[str, str], options: dict[str, str], *__: object) -> bool:
    """Refusing them would turn the block into a listing, in silence."""
    options.update(given)
    return True


class _Figures(Postprocessor):
    def __init__(self, md: Markdown, blocks: _Blocks, extension: FsmExtension) -> None:
        super().__init__(md)
        self._blocks, self._extension = blocks, extension

    def run(self, text: str) -> str:
        found = self._blocks.found
        numbers = [int(n) for n in _STUB.findall(text) if int(n) < len(found)]
        if not numbers and not self._blocks.any_unclosed:
            return text
        extension, place = self._extension, place_of(self.md)
        if extension.build:
            return self._fill(text, numbers, place, extension.build)
        build = Build(extension.options, cache=open_cache(extension.cache, place.project))
        with build.graphviz:
            text = self._fill(text, numbers, place, build)
        settle(build.report)
        return with_inlined_assets(text)

    def _fill(self, text: str, numbers: list[int], place: Place, build: Build) -> str:
        found = self._blocks.found
        texts = tuple(found[number][0] for number in numbers)
        standing = list(place.fences("\n".join(self._blocks.lines)))
        if self._blocks.any_unclosed:
            self._blocks.any_unclosed = False  # headings pass through here too, one by one
            unclosed = (f for f in standing if not f.closed and not f.included)
            build.report.problems += [Problem(UNCLOSED, f.line, f.path) for f in unclosed]
        origins = locate(texts, standing)
        included = [origin.included if origin else None for origin in origins]
        drafts = build.drafts(place.path, place.lookup, texts, included)
        figures = {}
        for position, (number, draft) in enumerate(zip(numbers, drafts, strict=True), 1):
            for option in found[number][1]:
                cause = f"the opening fence takes no {option}. Write it as a key inside."
                draft.report.error(1, cause)
            report = _placed(draft.report, place, origins[position - 1], position)
            build.report.extend(report)
            figures[number] = build.html(draft.shown, report, position)
        return with_unique_ids(_STUB.sub(lambda stub: figures.get(int(stub[1]), stub[0]), text))


def _placed(report: Report, place: Place, fence: Fence | None, position: int) -> Report:
    if fence is None:  # another plugin wrote it, so its own lines are all that we know
        return report.placed(f"{place.path}, block {position}")
    return report.placed(
        f"{place.path}: {fence.path}" if fence.included else place.path, fence.line
    )
