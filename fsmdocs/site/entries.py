"""What is kept of a block that was right: all that it gave, and all that this depended on."""

from collections.abc import Sequence
from contextlib import suppress
from hashlib import file_digest
from pathlib import Path
from typing import Any, NamedTuple

from fsmdocs.blocks.paths import Lookup
from fsmdocs.errors import FsmError

_LARGEST_FILE = 20_000_000  # bytes; a file far past max_source_size is to be refused at once


class Shown(NamedTuple):
    """A block as its page shows it."""

    widget: str
    slug: str  # of its name
    title: str  # as markup
    listing: str
    html: str
    question: str = ""  # by which saved work finds a block that has no name or title


class Search(NamedTuple):
    """A file's name, and what it led to. A file that turns up later changes what is found."""

    name: str
    within: list[str]  # the machine files that led to the name
    found: list[str]
    content: str  # the first one's digest; empty if it has none

    @classmethod
    def of(cls, lookup: Lookup, name: str, found: Sequence[Path]) -> "Search":
        return cls(name, list(map(str, lookup.within)), list(map(str, found)), _content(found[0]))

    def holds(self, lookup: Lookup) -> bool:
        for file in self.within:
            lookup = lookup.inside(Path(file))
        try:
            now = Search.of(lookup, self.name, lookup.find(self.name))
        except FsmError:
            return False
        return now == self and bool(now.content)


class Entry(NamedTuple):
    key: str  # of the block's text, the options and the code
    uses: dict[str, str | None]  # each name that it looked for, and that block's fingerprint
    searches: list[Search]
    names: list[str]  # that it gives to later blocks
    notices: list[tuple[int | None, str]]
    shown: Shown

    @classmethod
    def from_json(cls, data: list[Any]) -> "Entry":
        key, uses, searches, names, notices, shown = data
        return cls(key, uses, [Search(*each) for each in searches], names, notices, Shown(*shown))


def _content(path: Path) -> str:
    with suppress(OSError):
        if path.is_file() and path.stat().st_size <= _LARGEST_FILE:
            with path.open("rb") as file:
                return file_digest(file, "sha256").hexdigest()
    return ""
