"""Which reader takes each kind of machine or grammar, and which keys suit it."""

from collections.abc import Callable
from typing import Any, NamedTuple

from fsmdocs.automata.models import NOUNS, Model
from fsmdocs.formats.yaml.alphabet import Alphabet
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.finite.reader import read_machine, restated
from fsmdocs.formats.yaml.grammar.reader import read_grammar, restated_grammar
from fsmdocs.formats.yaml.keys import TURING_TYPES
from fsmdocs.formats.yaml.pushdown.reader import read_pda, restated_pda
from fsmdocs.formats.yaml.result import Reading
from fsmdocs.formats.yaml.turing.reader import read_tm, restated_tm
from fsmdocs.limits import Limits


class Reader(NamedTuple):
    types: tuple[str, ...]  # the values of `type`, of which the first is a model's `kind`
    keys: tuple[str, ...]  # those that don't suit every kind
    read: Callable[[Fields, Alphabet, Limits], Reading | None]
    restate: Callable[[Any, Fields, Alphabet, Limits], Model]  # one from a regex, file or name

    @property
    def noun(self) -> str:
        return NOUNS[self.types[0]]


_DRAWN = ("states", "finals", "layout", "positions")
FINITE = Reader(
    ("dfa", "nfa", "ndfa"),
    (*_DRAWN, "classes", "group", "no-dead", "plus", "invariants", "check-invariants"),
    read_machine,
    restated,
)
_PDA = Reader(
    ("pda", "npda"), (*_DRAWN, "stack-alphabet", "bottom", "accept-by"), read_pda, restated_pda
)
_GRAMMAR = Reader(("grammar", "cfg"), ("grammar", "variables"), read_grammar, restated_grammar)
TURING = Reader(
    TURING_TYPES,
    (*_DRAWN, "rejecting", "blank", "tape", "tapes", "tape-alphabet"),
    read_tm,
    restated_tm,
)
_READERS = (FINITE, _PDA, _GRAMMAR, TURING)
_BY_TYPE = {name: reader for reader in _READERS for name in reader.types}


def reader_for(fields: Fields, model: Model | None = None) -> Reader | None:
    """That of `model`, or else of a block's own keys. None, with errors, if `type` doesn't fit."""
    typed = fields.choice("type", tuple(_BY_TYPE))
    if "type" in fields and typed is None:
        return None
    if model is not None:
        reader = _BY_TYPE[model.kind]
    else:
        reader = _GRAMMAR if "grammar" in fields else _BY_TYPE[typed or "dfa"]
    if typed and typed not in reader.types:
        cause = f"type is {typed}, but this is {reader.noun}."
        fields.error("type", f"{cause} Remove type; to convert it, choose a view with show.")
        return None
    return reader


def keys_suit(fields: Fields, reader: Reader) -> bool:
    """Reports each key that belongs to other kinds."""
    keys = dict.fromkeys(key for other in _READERS for key in other.keys)
    strays = [key for key in keys if key in fields and key not in reader.keys]
    for key in strays:
        owners = [other for other in _READERS if key in other.keys]
        mend = "Remove it."
        if reader is FINITE and "rules" in fields:
            mend = f"Remove it, or write type: {owners[0].types[0]}."
        nouns = " or ".join(owner.noun for owner in owners)
        fields.error(key, f"{key} is for {nouns}, and this is {reader.noun}. {mend}")
    return not strays
