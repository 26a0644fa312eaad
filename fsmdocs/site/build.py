"""What one build's pages share, and what they leave behind for it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from html import escape
from pathlib import Path

from fsmdocs.blocks.options import Options
from fsmdocs.blocks.paths import Lookup
from fsmdocs.errors import Report
from fsmdocs.layout.graphviz.process import Graphviz
from fsmdocs.site import markup
from fsmdocs.site.cache import Cache
from fsmdocs.site.entries import Entry, Shown
from fsmdocs.site.page import Draft, Page
from fsmdocs.site.workers import Workers

_FEWEST_SPARES = 8


@dataclass
class Build:
    options: Options
    shows_notices: bool = False
    cache: Cache | None = None
    graphviz: Graphviz = field(default_factory=Graphviz)
    workers: Workers = field(default_factory=Workers)
    report: Report = field(default_factory=Report)
    files_read: dict[str, set[Path]] = field(default_factory=dict)  # by each page

    def drafts(
        self, path: str, lookup: Lookup, texts: Sequence[str], included: Sequence[Path | None]
    ) -> list[Draft]:
        """A page's blocks, finished. Beside each text is the file that it was included from."""
        label = f"page {path}"
        kept = list(map(Entry.from_json, self.cache.read(label))) if self.cache else []
        page = Page(self.options, lookup, self.graphviz, [*kept, *self.workers.entries_for(path)])
        drafts = [page.read(text, file) for text, file in zip(texts, included, strict=True)]
        files = self.files_read.setdefault(path, set())
        files.update(file for file in included if file)
        for draft in drafts:
            draft.finish()
            files.update(draft.files)
        used = [draft.entry for draft in drafts if draft.entry]
        if self.cache and any(entry not in kept for entry in used):
            # Spares serve an edit that is undone, and a page that is built once for each language.
            spares = [entry for entry in kept if entry not in used]
            self.cache.write(label, used + spares[: max(len(used), _FEWEST_SPARES)])
        return drafts

    def html(self, shown: Shown | None, report: Report, position: int) -> str:
        """The figure, or in its place what is wrong."""
        html = ""
        if self.shows_notices and report.notices:
            html += markup.notice_box(report.notices)
        if report.problems or not shown:
            return html + markup.error_box(report.problems)
        if shown.listing:
            html += f'<pre><code class="language-yaml">{escape(shown.listing)}</code></pre>'
        # By name where there is one, so that links survive edits to the page.
        anchor = f"fsm-{shown.slug or position}"
        box = markup.figure_box(shown.widget, anchor, shown.title, shown.html, shown.question)
        return html + box
