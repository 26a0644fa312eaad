"""Giving a finished page the style and script that the figures on it need, and no others."""

from collections.abc import Callable, Collection
from pathlib import Path

from fsmdocs.site.markup import widgets_in, with_unique_ids
from fsmdocs.web import bundle_for

FOLDER = "assets/fsmdocs"


def with_inlined_assets(html: str) -> str:
    """The style first, so that nothing flashes; the script last, so that its elements exist."""
    if widgets := widgets_in(html):
        style, script = (file.read_text("utf-8").strip() for file in bundle_for(widgets))
        return f"<style>{style}</style>\n{html}\n<script>{script}</script>"
    return html


class SiteAssets:
    """Files that a site's pages share. Each is written when the first page needs it."""

    def __init__(self, site: Path, relative_url: Callable[[str, str], str]) -> None:
        self._site, self._relative_url = site, relative_url
        self._written: set[Path] = set()

    def linked(self, html: str, url: str, unseen: Collection[str] = ()) -> str:
        """`unseen` are widgets that the page holds in a form that we can't read, as if locked."""
        widgets = {*widgets_in(html), *unseen}
        if not widgets:
            return html
        style, script = (self._relative_url(self._write(f), url) for f in bundle_for(widgets))
        link = f'<link rel="stylesheet" href="{style}">'
        html = with_unique_ids(html)
        html = html.replace("</head>", f"{link}</head>", 1) if "</head>" in html else link + html
        # Instant navigation runs only the scripts that come with a page's main part.
        end = next((html.rindex(tag) for tag in ("</main>", "</body>") if tag in html), len(html))
        return f'{html[:end]}<script src="{script}"></script>{html[end:]}'

    def link_strays(self, known: Collection[str]) -> None:
        """Pages that a plugin wrote straight to disk, as print-site does, pass through no event."""
        for path in self._site.rglob("*.html"):
            if (url := path.relative_to(self._site).as_posix()) not in known:
                html = path.read_text("utf-8", "surrogateescape")
                if widgets_in(html) and FOLDER not in html and "customElements" not in html:
                    path.write_text(self.linked(html, url), "utf-8", "surrogateescape")

    def _write(self, file: Path) -> str:
        if file not in self._written:
            (self._site / FOLDER).mkdir(parents=True, exist_ok=True)
            (self._site / FOLDER / file.name).write_bytes(file.read_bytes())
            self._written.add(file)
        return f"{FOLDER}/{file.name}"
