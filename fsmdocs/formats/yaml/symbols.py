"""How symbols are spelled: ε, long symbols, and letters that look like a sign."""

import re
from collections.abc import Iterable

from fsmdocs.automata.words import EPSILON_SPELLINGS, TYPESET_EPSILONS
from fsmdocs.errors import quoted

EPSILONS = (*EPSILON_SPELLINGS, *TYPESET_EPSILONS)
SUBSCRIPTED = r"[A-Z](?:_\{\w+\}|_[0-9]+|_[^\W_]|[₀-₉]+)"  # Z_0, Z_{10}, Z₀
LOOK_ALIKES = {
    **dict.fromkeys(["ɛ", "Λ", "Epsilon", "Eps", "emp", "lambda"], "ε"),
    **dict.fromkeys("Øø⌀", "∅"),
    "U": "∪",
}


def longest_of(names: Iterable[str]) -> str:
    """A pattern for the longest of these that fits. A space is left out: it separates symbols."""
    ordered = sorted(filter(str.strip, names), key=lambda name: (-len(name), name))
    return "|".join(map(re.escape, ordered)) or "(?!)"


def look_alike(symbol: str, is_split: bool = False) -> str:
    """A notice, if it looks like a sign. `is_split` says that it was read as several symbols."""
    if symbol not in LOOK_ALIKES:
        return ""
    cause = f"{quoted(symbol)} is read as {'symbols' if is_split else 'a symbol'}."
    return f"{cause} If you mean {LOOK_ALIKES[symbol]}, type that; if not, list it in alphabet."
