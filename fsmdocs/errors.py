"""What can be wrong with an author's input, and where."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import islice

INSTALLATION = "installation"  # what a problem is about when no text is at fault
MOST_PROBLEMS = 50  # in one text; past that, looking for near misses would take long

# The codes of problems and notices. Past a limit, the code is the name of the option to raise.
READ_AS_SYMBOL = "read-as-symbol"  # a sign in a regex may have been meant as notation
LABEL_READING = "label-reading"  # a JFLAP label may have been meant otherwise
CONVENTION = "convention"  # a submission gets its own notice, after the task's conventions apply


@dataclass(frozen=True)
class Problem:
    """A cause and its mend. Each layer on the way up adds what it knows of the place."""

    message: str
    line: int | None = None
    path: str | None = None
    about: object = None  # the key or rule at fault, for a reader to turn into a line
    code: str = ""  # what code decides by, so that the message can be reworded or translated
    name: str | None = field(default=None, compare=False)  # the item at fault in the key's list

    def __str__(self) -> str:
        if self.path:
            return ":".join(filter(None, [self.path, str(self.line or "")])) + f": {self.message}"
        return f"line {self.line}: {self.message}" if self.line else self.message


class FsmError(Exception):
    """The base of every error that a user can cause."""

    def __init__(self, *problems: Problem | str) -> None:
        super().__init__(*problems)
        self.problems = tuple(Problem(p) if isinstance(p, str) else p for p in problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))

    @property
    def code(self) -> str:
        """That of the first problem, for a caller that puts the error in other words."""
        return self.problems[0].code if self.problems else ""


class DidNotHalt(FsmError):
    """A Turing machine loops for ever, or has run past the limit. It is never a rejection."""


@dataclass
class Report:
    """Gathers one text's problems, so that the author sees them all at once."""

    problems: list[Problem] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)

    _depth: int = field(default=0, compare=False)

    def error(self, line: int | None, message: str, code: str = "") -> None:
        self.problems.append(Problem(message, line, code=code))
        self._stop_if_full()

    def notice(self, line: int | None, message: str, code: str = "") -> None:
        self.notices.append(Problem(message, line, code=code))

    @contextmanager
    def at(self, line: int | None, lines: Mapping[object, int] = {}) -> Iterator[None]:
        """Record an `FsmError` and go on. A problem with no place gets a line from these."""
        self._stop_if_full()
        self._depth += 1
        try:
            yield
        except FsmError as error:
            self.problems += [
                p if p.line or p.path else replace(p, line=lines.get(p.about, line))
                for p in error.problems
            ]
        except RecursionError:  # only once max_nesting has been raised past what Python holds
            self.problems.append(Problem("this is nested too deeply to read.", line))
        finally:
            self._depth -= 1

    def _stop_if_full(self) -> None:
        if self._depth and len(self.problems) >= MOST_PROBLEMS:
            raise FsmError("there are too many problems to go on. Mend these first.")

    def placed(self, path: str | None, offset: int = 0) -> "Report":
        """The findings in order, as lines of the file in which the text begins after `offset`."""

        def moved(found: list[Problem]) -> list[Problem]:
            ordered = sorted(dict.fromkeys(found), key=lambda problem: problem.line or 0)
            return [
                replace(p, path=None, line=None)
                if p.about == INSTALLATION
                else replace(p, path=path, line=p.line and p.line + offset)
                for p in ordered
            ]

        return Report(moved(self.problems), moved(self.notices))

    def extend(self, other: "Report") -> None:
        self.problems += other.problems
        self.notices += other.notices


def quoted(text: str) -> str:
    """An author's text as a message shows it: on one line, and cut if it is long."""
    shown = "".join(c if c.isprintable() else repr(c)[1:-1] for c in text[:80])
    return f'"{shown}{"…" if len(text) > 80 else ""}"'


def suggestion(typed: str, known: Iterable[str], otherwise: str = "") -> str:
    """A "Did you mean" sentence for a near miss, else `otherwise`; either after a space."""
    if (name := near_miss(typed, known)) is not None:
        return f" Did you mean {quoted(name)}?"
    return f" {otherwise}" if otherwise else ""


def near_miss(typed: str, known: Iterable[str]) -> str | None:
    """The known name that was most likely meant, if any is close."""
    folded = typed[:80].casefold()
    slips = {name: _slips(folded, name[:80].casefold()) for name in islice(known, 500)}
    close = {name: count for name, count in slips.items() if count is not None}
    return min(close, key=close.__getitem__, default=None)


def _slips(typed: str, name: str) -> int | None:
    """How far a name is from what was typed, if it is close: one typo, or two in a long name."""
    longest = max(len(typed), len(name))
    allowed = 2 if longest >= 8 else 1 if longest >= 3 else 0
    for edits in range(allowed + 1):
        if _within(typed, name, edits):
            return edits
    cut_short = name.startswith(typed) and len(typed) >= max(4, 0.6 * len(name))
    return allowed + 1 if cut_short else None


def _within(one: str, other: str, edits: int) -> bool:
    """An edit adds, drops or changes a letter, or swaps two."""
    if edits == 0 or abs(len(one) - len(other)) > edits:
        return one == other
    while one and other and one[0] == other[0]:
        one, other = one[1:], other[1:]
    rests = [(one[1:], other), (one, other[1:]), (one[1:], other[1:])]
    if one[:2] == other[:2][::-1]:
        rests.append((one[2:], other[2:]))
    return any(_within(*rest, edits - 1) for rest in rests)
