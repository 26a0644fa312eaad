"""The tokens of a regular expression, and the error that points at one."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from fsmdocs.automata.regular_expressions.hints import hint_at
from fsmdocs.errors import FsmError, Problem, quoted, suggestion

OPENINGS = ("symbol", "class", "(", "∅", "Σ")


class Token(NamedTuple):
    sign: str  # an operator, "," in a set of words, "symbol", "class", "count" or "end"
    start: int
    end: int
    symbol: str = ""
    members: tuple[str, ...] = ()  # of a class
    negated: bool = False  # of a class: it holds every symbol but its members
    least: int = 0  # of a count
    most: int | None = None


def error_at(text: str, offset: int, cause: str, code: str = "") -> FsmError:
    first = max(0, offset - 40)
    excerpt = re.sub(r"\s", " ", text[first : offset + 40])
    stop = "" if cause[-1] in ".?" else "."
    pointer = " " * (offset - first) + "^"
    message = f"regex, character {offset + 1}: {cause}{stop}\n    {excerpt}\n    {pointer}"
    return FsmError(Problem(message, code=code))


def check_symbol(symbol: str, alphabet: Sequence[str] | None, text: str, offset: int) -> None:
    if symbol and alphabet is not None and symbol not in alphabet:
        mend = suggestion(symbol, alphabet, "Add it there, or correct it.")
        if hint := hint_at(text, offset, is_foreign=True):
            mend += f" {hint}."
        raise error_at(text, offset, f"{quoted(symbol)} is not in the alphabet.{mend}")
