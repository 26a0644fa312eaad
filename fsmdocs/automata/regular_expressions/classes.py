r"""The symbols that a class stands for: [a-z], [^ab], {0,1}, \d or a name."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from fsmdocs.automata.regular_expressions.spellings import BLANKS, LONG, POSIX_CLASSES, SHORTHANDS
from fsmdocs.automata.regular_expressions.tokens import Token, check_symbol, error_at
from fsmdocs.automata.symbol_sets import Classes, symbol_range
from fsmdocs.automata.words import read_symbol
from fsmdocs.errors import FsmError, quoted
from fsmdocs.limits import Limits

_ELLIPSIS = r"\.\.\.|…|⋯|\\[lc]?dots"
_MEMBER = rf"(?:{_ELLIPSIS}|\w[-–]\w|[^\s,{{}}\\εϵλ])"
# Symbols between commas. A set that holds longer words is a union, which the parser reads.
BRACES = rf"\\?\{{\s*{_MEMBER}(?:\s*,\s*{_MEMBER})*\s*\\?\}}"

_CHARACTER = r"\\[^dwsDWS]|[^\\]"
_IN_BRACKETS = re.compile(
    rf"\[:(?P<posix>\w+):\]|(?P<long>{LONG})"
    rf"|(?P<first>{_CHARACTER})[-–](?P<last>{_CHARACTER})|\\(?P<shorthand>[dwsDWS])|{_CHARACTER}",
    re.DOTALL,
)
_IN_BRACES = re.compile(
    rf"(?P<first>[^\s,])(?:[-–]|\s*,\s*(?:{_ELLIPSIS})\s*,\s*)(?P<last>[^\s,])|[^\s,]"
)


def long_symbol(typed: str) -> str:
    return re.sub(r"\\(.)", r"\1", typed[1:-1])


def _character(typed: str) -> str:
    return BLANKS.get(typed[1], typed[1]) if len(typed) == 2 else typed


@dataclass(frozen=True)
class ClassReader:
    """A range keeps to the alphabet, but a symbol that is typed out must be in it."""

    text: str
    alphabet: Sequence[str] | None
    classes: Classes
    limits: Limits

    def brackets(self, start: int, end: int) -> Token:
        negated = self.text[start + 1] == "^"
        items = _IN_BRACKETS.finditer(self.text, start + (2 if negated else 1), end - 1)
        return self.token(start, end, self._members(items), negated)

    def braces(self, start: int, end: int, negated: bool = False) -> Token:
        inside = self.text.index("{", start) + 1
        stop = end - (2 if self.text[end - 2] == "\\" else 1)
        members = self._members(_IN_BRACES.finditer(self.text, inside, stop))
        return self.token(start, end, members, negated)

    def token(self, start: int, end: int, members: Iterable[str], negated: bool = False) -> Token:
        return Token("class", start, end, members=tuple(members), negated=negated)

    def _members(self, items: Iterable[re.Match[str]]) -> list[str]:
        members: dict[str, None] = {}
        work = 0
        for item in items:
            symbols = self._item(item)
            members |= dict.fromkeys(symbols)
            work += len(symbols)
            self.limits.symbols.check(len(members))
            self.limits.regex.check(work)
        return list(members)

    def _item(self, item: re.Match[str]) -> Sequence[str]:
        found = item.groupdict()
        if found["first"]:
            first, last = _character(item["first"]), _character(item["last"])
            try:
                return symbol_range(first, last, self.limits)
            except FsmError as error:
                raise error_at(self.text, item.start(), str(error), error.code) from None
        if found.get("posix"):
            if item["posix"] not in POSIX_CLASSES:
                cause = f"{quoted(item[0])} is no class. There are {', '.join(POSIX_CLASSES)}"
                raise error_at(self.text, item.start(), cause)
            return POSIX_CLASSES[item["posix"]]
        if found.get("shorthand"):
            return self._shorthand(item)
        symbol = long_symbol(item[0]) if found.get("long") else _character(item[0])
        if found.get("long") and symbol in self.classes:
            return self.classes[symbol]
        if not read_symbol(symbol):
            cause = "a class holds symbols, not the empty word. Take it out, and put ? after the ]"
            raise error_at(self.text, item.start(), cause)
        check_symbol(symbol, self.alphabet, self.text, item.start())
        return [symbol]

    def _shorthand(self, item: re.Match[str]) -> Sequence[str]:
        members = SHORTHANDS[item["shorthand"].lower()]
        if item["shorthand"].islower():
            return members
        if self.alphabet is None:
            cause = f"{item[0]} stands for every other symbol, so it needs an alphabet. Add one"
            raise error_at(self.text, item.start(), cause)
        return [symbol for symbol in self.alphabet if symbol not in set(members)]
