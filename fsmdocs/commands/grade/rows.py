"""A submission's row in the sheet, with text that is safe to print."""

import re
from typing import NamedTuple

from fsmdocs.tasks.verdicts import Finding, sentence

# Control characters, line breaks, and the marks that turn a line's direction.
_UNSAFE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


class Row(NamedTuple):
    file: str
    finding: Finding
    notes: tuple[str, ...] = ()  # on how the file was read
    line: int | None = None  # of the fault that made it unreadable

    @property
    def detail(self) -> str:
        reason = self.finding.reason
        if self.line:
            reason = f"line {self.line}: {reason}"
        return " ".join([sentence(reason), *map(sentence, self.notes)])


def printable(text: str) -> str:
    """A student's text, with nothing left that a terminal or a spreadsheet would obey."""
    return _UNSAFE.sub(lambda found: ascii(found[0])[1:-1], text)
