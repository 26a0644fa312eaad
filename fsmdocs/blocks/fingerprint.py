"""What a block asks, as a fingerprint. A student's work on a block with no name follows it."""

import json
from hashlib import sha256

from fsmdocs.formats.text import clean
from fsmdocs.formats.yaml.keys import folded
from fsmdocs.formats.yaml.nodes import Items, Node, Pairs, Scalar, parse, text_of
from fsmdocs.limits import Limits

# A teacher can change these, and it is still the same question.
_ASIDES = (
    *("show", "hint", "solution", "listing", "layout", "positions"),
    *("accepts", "rejects", "computes", "equivalent-to", "up-to"),
)


def fingerprint(text: str, limits: Limits) -> str:
    """Of a block that is right. Comments, quotes and the order of keys and rules don't count.

    It is made from what was typed, since it must never change between releases.
    """
    root = parse(clean(text), limits)
    assert isinstance(root, Pairs)
    values = {folded(text_of(key)): value for key, value in root.pairs}
    asked = {key: _in_order(value) for key, value in values.items() if key not in _ASIDES}
    return sha256(json.dumps(asked, sort_keys=True).encode()).hexdigest()[:12]


def _in_order(node: Node) -> object:
    if isinstance(node, Items):
        return sorted(map(_plain, node.items), key=json.dumps)
    return _plain(node)


def _plain(node: Node) -> object:
    return node.text.strip() if isinstance(node, Scalar) else list(map(_plain, node.items))
