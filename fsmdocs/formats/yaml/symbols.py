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
    """A pattern for the longest of these that fits. A space parts symbols, so it never does."""
    ordered = sorted(filter(str.strip, names), key=lambda name: (-len(name), name))
    return "|".join(map(re.escape, ordered)) or "(?!)"


def look_alike(symbol: str) -> str:
    if symbol not in LOOK_ALIKES:
        return ""
    cause = f"{quoted(symbol)} is read as a symbol."
    return f"{cause} If you mean {LOOK_ALIKES[symbol]}, type that; if not, list it in alphabet."
