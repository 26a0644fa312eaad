"""Which kind a block's keys describe, and which of its keys belong to other kinds."""

from typing import Any

from fsmdocs.automata.models import Model
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.kinds.kind import Kind
from fsmdocs.kinds.table import BY_TYPE, KINDS, kind_of

_DEFAULT = BY_TYPE["dfa"]


def kind_for(fields: Fields, model: Model | None = None) -> Kind[Any] | None:
    """That of `model`, or else of a block's own keys. None, with errors, if `type` doesn't fit."""
    typed = fields.choice("type", tuple(BY_TYPE))
    if "type" in fields and typed is None:
        return None
    if model is not None:
        kind = kind_of(model)
    else:
        named = BY_TYPE[typed] if typed else _DEFAULT
        kind = next((each for each in KINDS if each.own_key in fields), named)
    if typed and typed not in kind.types:
        cause = f"type is {typed}, but this is {kind.noun}."
        fields.error("type", f"{cause} Remove type; to convert it, choose a view with show.")
        return None
    return kind


def keys_suit(fields: Fields, kind: Kind[Any]) -> bool:
    """Reports each key that belongs to other kinds."""
    keys = dict.fromkeys(key for other in KINDS for key in other.keys)
    strays = [key for key in keys if key in fields and key not in kind.keys]
    for key in strays:
        owners = [other for other in KINDS if key in other.keys]
        fix = "Remove it."
        if kind is _DEFAULT and "rules" in fields:
            fix = f"Remove it, or write type: {owners[0].types[0]}."
        nouns = " or ".join(owner.noun for owner in owners)
        fields.error(key, f"{key} is for {nouns}, and this is {kind.noun}. {fix}")
    return not strays
