"""A finite automaton's rule on one line, split into source, label and target."""

import re
from collections.abc import Container, Iterator
from typing import NamedTuple

from fsmdocs.formats.yaml.nodes import Node, Scalar, lines_of
from fsmdocs.formats.yaml.rules.notations import FUNCTION, READ_NOTATIONS, matches, unquoted

_LONGEST = 500  # of a rule in a book's notation; it bounds what the patterns can cost
_AS_IN_FSM = re.compile(r"\(([^()]*)\)")
_FUNCTION = re.compile(rf"{FUNCTION}\(")
_LEFT_OPEN = re.compile(rf"(?:{FUNCTION})?\([^\s()]+")


class Sentence(NamedTuple):
    source: str
    label: str
    target: str
    plain: bool  # separated by spaces alone, so that braces are part of a name


def split_rule(text: str, states: Container[str], alphabet: Container[str]) -> Sentence | None:
    """What `states` and `alphabet` list is never taken for notation."""
    plain, notated = _plain(text), _notated(" ".join(text.split()))
    if plain is None or notated is None:
        return plain or notated
    if _FUNCTION.match(text) and plain.source not in states:
        return notated
    if all(symbol in alphabet for symbol in plain.label.split(",")):
        return plain
    return plain if plain.source in states and plain.source != notated.source else notated


def _plain(text: str) -> Sentence | None:
    bracketed = _AS_IN_FSM.fullmatch(text)
    words = (bracketed[1] if bracketed else text).split()
    if len(words) < 3:
        return None
    return Sentence(words[0], re.sub(r" ?, ?", ",", " ".join(words[1:-1])), words[-1], plain=True)


def _notated(text: str) -> Sentence | None:
    if len(text) > _LONGEST or text.replace(" ", "").isalnum():
        return None
    found = next(matches(text.strip("$") if "\\" in text else text, READ_NOTATIONS), None)
    if found is None:
        return None
    label = re.sub(r" ?, ?", ",", found["label"])
    target = found["target"].replace(r"\{", "{").replace(r"\}", "}")
    if "}" in target:
        target = target.rstrip(",.")  # as a book's sentence ends
    return Sentence(unquoted(0, found["source"]).text, label, target, plain=False)


def is_left_open(node: Node) -> bool:
    return isinstance(node, Scalar) and node.plain and bool(_LEFT_OPEN.fullmatch(node.text))


def separate_rules(nodes: list[Node]) -> Iterator[Node]:
    """Joins what YAML cut at the commas of `[(p, a, q)]`, and splits the lines of `rules: |`."""
    cut: list[Scalar] = []
    for node in nodes:
        if not isinstance(node, Scalar):
            yield node
        elif cut or is_left_open(node):
            cut.append(node)
            if ")" in node.text:
                yield Scalar(cut[0].line, ", ".join(piece.text for piece in cut))
                cut = []
        elif len(node.text.split()) > 3 and "\n" in node.text.strip():
            yield from (Scalar(*each) for each in lines_of(node.text, node.line + 1))
        else:
            yield node
    yield from cut
