"""Regular expressions, and the algebra that builds them already simplified."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from fsmdocs.automata.regular_expressions.spellings import (
    BRACKETS,
    LONG,
    SIGNS,
    SUPERSCRIPTS,
    TWINS,
)
from fsmdocs.automata.symbol_sets import consecutive
from fsmdocs.automata.words import EPSILON_SPELLINGS
from fsmdocs.errors import Problem

Operator = Literal[
    "symbol",
    "any",
    "class",
    "empty",
    "nothing",
    "union",
    "concat",
    "star",
    "plus",
    "optional",
    "power",  # r^3: its parts are the copies of r
    "count",  # r{2,4}, r{2,} or r^0: likewise
]

RESERVED = {*SIGNS, *TWINS, *SUPERSCRIPTS, *"^ˆ⟨⟩[]{}\\"}
SPELLED_EPSILON = rf"(?<!\w)(?:{'|'.join(s for s in EPSILON_SPELLINGS if len(s) > 1)})(?!\w)"


@dataclass(frozen=True, eq=False)
class Regex:
    operator: Operator
    text: str
    parts: tuple["Regex", ...] = ()
    symbol: str = ""
    offset: int = 0  # of `text` within the whole expression as it was typed
    least: int = 0  # of a count
    most: int | None = None  # of a count that has an upper bound
    plus: str = ""  # of a whole expression that holds a +: how that was read
    notices: tuple[Problem, ...] = ()  # of a whole expression: what may have been meant otherwise
    uses_sets: bool = False  # of a whole expression: whether it holds a class such as [a-z]


NOTHING = Regex("nothing", "∅")


def atom(symbol: str, epsilon: str = "ε") -> Regex:
    if not symbol:
        return Regex("empty", epsilon)
    if len(symbol) > 1:
        return Regex("symbol", "⟨" + re.sub(r"[\\⟩]", r"\\\g<0>", symbol) + "⟩", symbol=symbol)
    reserved = symbol in RESERVED or symbol.isspace()
    return Regex("symbol", "\\" + symbol if reserved else symbol, symbol=symbol)


def one_of(symbols: Iterable[str]) -> Regex:
    """Any one of the symbols, written as a class such as [0-9]."""
    ordered = sorted(set(symbols))
    if len(ordered) < 2:
        return atom(ordered[0]) if ordered else NOTHING
    items = []
    for run in consecutive(ordered):
        if len(run) > 2:
            items.append(f"{run[0]}-{run[-1]}")
        else:
            items += [
                "\\" + symbol if symbol in ("-", "–", ",") else atom(symbol).text for symbol in run
            ]
    return Regex("class", f"[{''.join(items)}]", tuple(map(atom, ordered)))


def either(*options: Regex) -> Regex:
    """The union, using ∅ ∪ r = r ∪ r = r, ε ∪ r* = r* and ε ∪ rr* = r*."""
    parts = list({p.text: p for p in _flat("union", options) if p is not NOTHING}.values())
    if any(part.operator == "empty" for part in parts):
        parts = list({p.text: p for p in map(_as_star, parts)}.values())
        if any(part.operator == "star" for part in parts):
            parts = [part for part in parts if part.operator != "empty"]
    if len(parts) < 2:
        return parts[0] if parts else NOTHING
    return Regex("union", "∪".join(part.text for part in parts), tuple(parts))


def sequence(*factors: Regex) -> Regex:
    """The concatenation, using ∅r = ∅ and εr = r."""
    if NOTHING in factors:
        return NOTHING
    kept = [factor for factor in factors if factor.operator != "empty"]
    if len(kept) < 2:
        return kept[0] if kept else factors[0]
    text = "".join(map(factor_text, kept))
    return Regex("concat", text, tuple(_flat("concat", tuple(kept))))


def repeated(body: Regex, empty: Regex) -> Regex:
    """The star, using ∅* = ε* = ε, (ε ∪ r)* = r* and r** = r*."""
    body = either(*(part for part in _flat("union", (body,)) if part.operator != "empty"))
    if body is NOTHING:
        return empty
    if body.operator == "star":
        return body
    bare = body.operator in ("symbol", "class")
    return Regex("star", f"{body.text}*" if bare else f"({body.text})*", (body,))


def factor_text(regex: Regex) -> str:
    return f"({regex.text})" if regex.operator == "union" else regex.text


def written(regex: Regex) -> str:
    """Text that reads back: the symbols e, p, s in a row must not pass for ε."""
    return re.sub(rf"\\.|{LONG}|{BRACKETS}|(?P<word>{SPELLED_EPSILON})", _unspelled, regex.text)


def _unspelled(match: re.Match[str]) -> str:
    return f"⟨{match[0][0]}⟩{match[0][1:]}" if match["word"] else match[0]


def _flat(operator: Operator, regexes: tuple[Regex, ...]) -> list[Regex]:
    return [part for r in regexes for part in (r.parts if r.operator == operator else (r,))]


def _as_star(regex: Regex) -> Regex:
    """r* for rr*; anything else as it is."""
    if regex.operator == "concat":
        *front, last = regex.parts
        if last.operator == "star" and sequence(*front).text == last.parts[0].text:
            return last
    return regex
