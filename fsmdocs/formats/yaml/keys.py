"""The keys that describe a machine, and what books and other tools call them."""

import re
from collections.abc import Collection

MACHINE_KEYS = (
    *("type", "start", "alphabet", "finals", "rules", "states", "classes", "no-dead"),
    *("stack-alphabet", "bottom", "accept-by", "grammar", "variables"),
    *("rejecting", "blank", "tape", "tapes", "tape-alphabet"),
)
CONVENTION_KEYS = (
    *("alphabet", "plus", "labels"),
    *("stack-alphabet", "bottom", "accept-by", "blank", "tape", "finals"),
)


def _by_alias(aliases: dict[str, str]) -> dict[str, str]:
    return {alias: key for key, names in aliases.items() for alias in names.split()}


SYNONYMS = _by_alias(
    {
        "start": "initial initial-state initial-states start-state start-states "
        "start-symbol start-variable",
        "finals": "final final-state final-states accepting accepting-states accept-states",
        "rules": "transitions transition-function delta",
        "alphabet": "sigma input-alphabet input-symbols terminals",
        "grammar": "productions cfg",
        "variables": "nonterminals non-terminals",
        "stack-alphabet": "gamma stack-symbols",
        "bottom": "initial-stack initial-stack-symbol start-stack stack-start",
        "accept-by": "acceptance acceptance-mode",
    }
)
# The parts of a quintuple, in lower case. They are too short to be suggested for a misspelling.
_LETTERS = _by_alias(
    {
        "states": "q k",
        "alphabet": r"σ ∑ \sigma",
        "rules": r"δ ∆ \delta",
        "start": "q0 q-0 q₀ s s0 s-0 s₀ i",
        "finals": "f accept",
        "stack-alphabet": r"γ \gamma",
        "bottom": "z0 z-0 z₀",
    }
)
TURING_TYPES = ("tm", "dtm", "ntm", "turing", "turing-machine")
# Beside these types alone: elsewhere Γ is a stack's, and reject is a slip for rejects.
_TURING = _by_alias(
    {
        "finals": "accept-state accepting-state q-accept qaccept q-acc halt halting halt-state "
        "halt-states halting-states",
        "rejecting": "reject reject-state reject-states rejecting-state rejecting-states "
        "q-reject qreject q-rej",
        "blank": "blank-symbol b",
        "tape-alphabet": r"tape-symbols gamma γ \gamma",
    }
)
_RULE_PARTS = _by_alias(
    {
        "from": "source src state from-state current current-state",
        "symbol": "symbols char input read on label",
        "move": "direction dir",
        "to": "target targets dest destination next to-state next-state",
    }
)


def folded(typed: str) -> str:
    return re.sub(r"[_ ]", "-", typed.strip().lower())


def block_key(typed: str, beside: Collection[str], kind: str = "") -> str:
    """Our name for a key. Some aliases depend on `type` or the keys beside them, both folded."""
    key = folded(typed)
    if kind in TURING_TYPES and key in _TURING:
        return _TURING[key]
    if key == "s" and any(each in beside for each in ("s0", "s-0", "s₀")):
        return "states"  # as in the Dragon book; Kozen's S is the start states
    if key == "accept" and any(each in beside for each in ("finals", "regex", "file", "use")):
        return key  # a slip for accepts
    return SYNONYMS.get(key) or _LETTERS.get(key, key)


def rule_key(typed: str) -> str:
    """Our name for a key of a rule that is written as an object."""
    key = folded(typed)
    return _RULE_PARTS.get(key, key)
