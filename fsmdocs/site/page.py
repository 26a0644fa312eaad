"""A page's blocks, in order. One whose entry still holds is neither read nor checked.

So what reads and draws blocks is imported only once one needs it.
"""

from collections import ChainMap
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from fsmdocs.blocks.options import Options
from fsmdocs.blocks.paths import Lookup
from fsmdocs.errors import Report
from fsmdocs.layout.graphviz.process import Graphviz
from fsmdocs.site.cache import code_version, digest
from fsmdocs.site.entries import Entry, Search, Shown

if TYPE_CHECKING:
    from fsmdocs.blocks.block import Block

_KEEP_WORK = ("exercise", "editor", "practice")  # widgets


@dataclass(eq=False)
class Draft:
    """A block on its way to the page."""

    text: str
    key: str
    lookup: Lookup
    report: Report = field(default_factory=Report)
    uses: dict[str, "Draft | None"] = field(default_factory=dict)  # each name that it looked for
    searches: list[Search] = field(default_factory=list)
    sources: dict[str, Any] | None = None  # under the names that it gives, once it has been read
    fingerprint: str = ""  # of all that those depend on
    drawing: Callable[[], Shown | None] | None = None
    shown: Shown | None = None
    entry: Entry | None = None  # never of a block that is wrong

    @property
    def files(self) -> set[Path]:
        return {Path(file) for search in self.searches for file in search.found}

    def finish(self) -> None:
        if self.drawing:
            self.shown, self.drawing = self.drawing(), None
            # A file that was saved meanwhile may not be what was read.
            if self.shown and all(search.holds(self.lookup) for search in self.searches):
                notices = [(each.line, each.message) for each in self.report.notices]
                uses, names = _fingerprints(self.uses), list(self.sources or ())
                self.entry = Entry(self.key, uses, self.searches, names, notices, self.shown)


class Page:
    def __init__(
        self, options: Options, lookup: Lookup, graphviz: Graphviz, entries: Iterable[Entry] = ()
    ) -> None:
        self._options, self._lookup, self._graphviz = options, lookup, graphviz
        self._entries = list(entries)
        self._setting = digest(code_version(), options)
        self._drafts: list[Draft] = []
        self._named: dict[str, Draft] = {}

    def read(self, text: str, included: Path | None = None) -> Draft:
        """Start on the next block. `included` is the file that it stands in, if not the page."""
        lookup = replace(self._lookup, included_from=included.parent if included else None)
        draft = Draft(text, digest(self._setting, text), lookup)
        entry = next((each for each in self._entries if self._holds(each, draft)), None)
        names = self._restore(draft, entry) if entry else self._start(draft)
        draft.fingerprint = digest(draft.key, _fingerprints(draft.uses), draft.searches)
        self._drafts.append(draft)
        self._named |= dict.fromkeys(names, draft)
        return draft

    def _holds(self, entry: Entry, draft: Draft) -> bool:
        return (
            entry.key == draft.key
            and entry.uses == _fingerprints({name: self._named.get(name) for name in entry.uses})
            and all(search.holds(draft.lookup) for search in entry.searches)
        )

    def _restore(self, draft: Draft, entry: Entry) -> Iterable[str]:
        draft.entry, draft.shown, draft.searches = entry, entry.shown, entry.searches
        draft.uses = {name: self._named.get(name) for name in entry.uses}
        for line, message in entry.notices:
            draft.report.notice(line, message)
        return entry.names

    def _start(self, draft: Draft) -> Iterable[str]:
        from fsmdocs.site.drawing import start_drawing

        def note_search(lookup: Lookup, name: str, found: list[Path]) -> None:
            draft.searches.append(Search.of(lookup, name, found))

        lookup = replace(draft.lookup, on_found=note_search)
        if block := self._read(draft, self._named, lookup, draft.report):
            drawing = start_drawing(block, draft.report, self._options, self._graphviz)
            is_named = block.name or block.title
            draft.drawing = drawing if is_named else lambda: self._with_question(drawing(), draft)
        return draft.sources or ()

    def _with_question(self, shown: Shown | None, draft: Draft) -> Shown | None:
        from fsmdocs.blocks.fingerprint import fingerprint

        if shown and shown.widget in _KEEP_WORK:
            return shown._replace(question=fingerprint(draft.text, self._options.limits))
        return shown

    def _read(
        self, draft: Draft, named: Mapping[str, Draft], lookup: Lookup, report: Report
    ) -> "Block | None":
        from fsmdocs.blocks.block import read_block
        from fsmdocs.blocks.sources import Scope

        draft.sources = {}
        earlier: Any = _Earlier(named, draft.uses, self._sources_of)  # a chain never writes to it
        scope = Scope(self._options, lookup, ChainMap(draft.sources, earlier))
        return read_block(draft.text, scope, report)

    def _sources_of(self, wanted: Draft) -> Mapping[str, Any]:
        """An entry holds no machine, so a kept block is read after all, as are those it uses."""
        needed, unread = {wanted}, []
        for draft in reversed(self._drafts):  # no recursion: a chain may be as long as the page
            if draft in needed and draft.sources is None:
                needed.update(each for each in draft.uses.values() if each)
                unread.append(draft)
        for draft in reversed(unread):
            named = {name: each for name, each in draft.uses.items() if each}
            self._read(draft, named, draft.lookup, Report())
        return wanted.sources or {}


class _Earlier(Mapping[str, Any]):
    """The machines that earlier blocks have named. Each name that is asked for goes in `asked`."""

    def __init__(
        self,
        named: Mapping[str, Draft],
        asked: dict[str, Draft | None],
        sources_of: Callable[[Draft], Mapping[str, Any]],
    ) -> None:
        self._named, self._asked, self._sources_of = named, asked, sources_of

    def __getitem__(self, name: str) -> Any:
        self._asked[name] = self._named.get(name)
        return self._sources_of(self._named[name]).get(name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._named)

    def __len__(self) -> int:
        return len(self._named)


def _fingerprints(uses: Mapping[str, Draft | None]) -> dict[str, str | None]:
    return {name: draft.fingerprint if draft else None for name, draft in uses.items()}
