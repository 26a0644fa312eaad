"""A move is a rule that finds some things and does others: a PDA's, or a Turing machine's."""

import re
from typing import NamedTuple

from fsmdocs.formats.yaml.nodes import Items, Node, Scalar
from fsmdocs.formats.yaml.rules.labels import Shape, parts
from fsmdocs.formats.yaml.rules.notations import ARROW, MOVE_NOTATIONS, matches, unquoted

_LONGEST = 2000  # of a rule; it bounds what the patterns can cost
_AS_IN_FSM = re.compile(
    r"\( ?\(((?:[^(),]|,EMP|\([^()]*\))+)\) ?\(((?:[^(),]|,EMP|\([^()]*\))+)\) ?\)"
)
_NO_OUTCOME = ("∅", "Ø", "{}", r"\emptyset")


class Move(NamedTuple):
    line: int
    source: str
    before: list[Node]
    after: list[Node]
    target: str


def read_sentence(line: int, text: str, shape: Shape) -> list[Move] | None:
    """None if it is in no form that we know."""
    text = " ".join(text.split())
    if len(text) > _LONGEST:
        return None
    if in_fsm := _AS_IN_FSM.fullmatch(text):
        given, outcome = _fsm_parts(line, in_fsm[1]), _fsm_parts(line, in_fsm[2])
        return moves_of(line, given, [outcome], shape)
    for found in matches(text, MOVE_NOTATIONS):
        if "given" in found:
            given, outcomes = parts(line, found["given"]), read_outcomes(line, found["outcomes"])
            moves = moves_of(line, given, outcomes, shape)
        else:
            source, target = unquoted(line, found["source"]), unquoted(line, found["target"])
            label = shape.label(line, found["label"])
            moves = [Move(line, source.text, *label, target.text)] if label else None
        if moves is not None:
            return moves
    if re.search(ARROW, text):
        return None
    inside = text[1:-1] if text.startswith("(") and text.endswith(")") else text
    return in_a_row(line, parts(line, inside if "," in inside else inside.replace(" ", ",")), shape)


def read_outcomes(line: int, text: str) -> list[list[Node]]:
    """Each outcome is a target and what is done, from `{(p, AZ), (q, ε)}` or `p, AZ`."""
    text = text.strip().replace(r"\{", "{").replace(r"\}", "}")
    if text in _NO_OUTCOME:
        return []
    if found := re.fullmatch(r"\{(.*)\}[,.]?", text):
        text = found[1].strip()
    if text.startswith("(") and text.endswith(")"):
        return [parts(line, each) for each in re.split(r"\) ?, ?\(", text[1:-1])]
    return [parts(line, text)]


def moves_of(
    line: int, given: list[Node], outcomes: list[list[Node]], shape: Shape
) -> list[Move] | None:
    """From δ(source, before…) = {(target, after…), …}."""
    if not given or not isinstance(source := given[0], Scalar):
        return None
    if not outcomes and len(given) != 1 + shape.width:
        return None
    moves = []
    for outcome in outcomes:
        label = shape.arranged(given[1:], outcome[1:])
        if label is None or not outcome or not isinstance(outcome[0], Scalar):
            return None
        moves.append(Move(line, source.text, *label, outcome[0].text))
    return moves


def in_a_row(line: int, row: list[Node], shape: Shape) -> list[Move] | None:
    """From source, before…, after…, target."""
    middle = min(1 + shape.width, len(row) - 1)
    return moves_of(line, row[:middle], [row[-1:] + row[middle:-1]], shape)


def _fsm_parts(line: int, text: str) -> list[Node]:
    return [
        Scalar(line, word) if word else Items(line, [Scalar(line, each) for each in listed.split()])
        for listed, word in re.findall(r"\(([^()]*)\)|,?([^\s()]+)", text)
    ]
