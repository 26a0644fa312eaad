"""What each form of a rule gives a PDA or a Turing machine: moves, with their symbols as typed."""

import re
from collections.abc import Iterator

from fsmdocs.errors import quoted
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.keys import rule_key
from fsmdocs.formats.yaml.nodes import (
    Items,
    Node,
    Scalar,
    is_blank,
    is_mapping,
    is_null,
    is_set,
    lines_of,
    text_of,
)
from fsmdocs.formats.yaml.rules.forms import ObjectKeys, Row, RuleForms, read_row
from fsmdocs.formats.yaml.rules.labels import Shape, parts
from fsmdocs.formats.yaml.rules.moves import Move, in_a_row, moves_of, read_outcomes, read_sentence
from fsmdocs.formats.yaml.rules.notations import ARROW, FUNCTION

_MOST_PIECES = 32  # into which YAML cuts one rule at its commas
_ARROW_KEY = re.compile(rf"[^\s,]+ ?{ARROW} ?[^\s,]+")
_IN_BRACKETS = re.compile(rf"(?:{FUNCTION})?\((.*)\)")


class MoveForms(RuleForms[Move]):
    def __init__(self, fields: Fields, shape: Shape) -> None:
        names = (*shape.before, *shape.after)
        cause = f"this rule takes the keys from, {', '.join(names)} and to."
        error = f"{cause} Put a label that holds a comma in quotes."
        super().__init__(fields, ObjectKeys(tuple(map(rule_key, names)), (), error))
        self._shape = shape

    def _separate(self, node: Node, prefix: str) -> Iterator[Node]:
        items = self._fields.members(node)
        is_cut = is_set(node) or (isinstance(node, Items) and node.flow)
        index = 0
        while index < len(items):
            item = items[index]
            pieces = self._one_rule(items[index : index + _MOST_PIECES], prefix) if is_cut else []
            if pieces:
                yield Scalar(item.line, _joined(pieces))
            elif isinstance(item, Scalar):
                yield from _lines(item)
            else:
                yield item
            index += len(pieces) or 1

    def _one_rule(self, pieces: list[Node], prefix: str) -> list[Node]:
        """The first pieces of `[p a,Z/AZ q, …]` that make a rule together, if any do."""
        for count, piece in enumerate(pieces, 1):
            if not isinstance(piece, Scalar) or not piece.plain:
                break
            if read_sentence(piece.line, prefix + _joined(pieces[:count]), self._shape) is not None:
                return pieces[:count]
        return []

    def _sentence(self, node: Scalar, prefix: str) -> None:
        line = node.line
        moves = read_sentence(line, prefix + re.sub(r"\s\s#.*", "", node.text), self._shape)
        if moves is None and node.as_typed:  # YAML took a # for a comment
            moves = read_sentence(line, prefix + node.as_typed.split("  #")[0], self._shape)
        self._add(line, moves, f"rule {quoted(prefix + node.text)}")

    def _list(self, line: int, items: list[Node]) -> None:
        """[p, a, Z, AZ, q], with or without a label's own signs, or [[p, a, Z], [q, AZ]]."""
        nothing = Scalar(line, self._shape.nothing)
        items = [nothing if is_null(each, beside=items[0]) else each for each in items]
        moves = in_a_row(line, items, self._shape)
        if len(items) == 2 and isinstance(items[0], Items):
            moves = moves_of(line, items[0].items, self._outcomes(items[1]), self._shape)
        elif moves is None and len(items) > 2:
            moves = self._labelled(line, items[0], _joined(items[1:-1]), items[-1])
        self._add(line, moves)

    def _object(self, line: int, given: dict[str, Node]) -> None:
        """It has a key for each part of the label, or one key for the whole label."""
        source, target = given["from"], given["to"]
        if given.keys() == {"from", "symbol", "to"} and (
            moves := self._labelled(line, source, text_of(given["symbol"]), target)
        ):
            self._add(line, moves)
        else:
            middle = [given.get(key, Scalar(line, self._shape.nothing)) for key in self._keys.parts]
            self._list(line, [source, *middle, target])

    def _entry(self, key: Scalar, value: Node) -> None:
        """`p -> q: label`, `δ(p, a, Z): outcomes`, or a state and its row."""
        inside = _IN_BRACKETS.fullmatch(key.text)
        given = parts(key.line, inside[1] if inside else key.text)
        if _ARROW_KEY.fullmatch(key.text):
            self._read_all(value, f"{key.text} on ")
        elif len(given) > self._shape.width:
            self._add(key.line, moves_of(key.line, given, self._outcomes(value), self._shape))
        elif is_mapping(value):
            self._row([key], read_row(value))
        else:
            self._read_all(value, f"{key.text} ")

    def _row(self, given: list[Node], row: Row) -> None:
        """{a,Z/AZ: q}, {a,Z: [q, AZ]} or {a: {Z: [q, AZ]}}."""
        for bare_keys, key, value in row.cells:
            line, text = key.line, _joined(_flattened([*bare_keys, key]))
            more = given + self._shape.as_key(parts(line, text) or [Scalar(line, text, False)])
            if is_mapping(value):
                self._row(more, read_row(value))
            elif len(given) == 1 and self._shape.label(line, text) and not is_blank(value):
                for target in self._fields.members(value):
                    self._add(line, self._labelled(line, given[0], text, target))
            else:
                self._add(line, moves_of(line, more, self._outcomes(value), self._shape))
        if left_over := _flattened(row.left_over):
            self._add(left_over[0].line, None)

    def _outcomes(self, node: Node) -> list[list[Node]]:
        if isinstance(node, Scalar):
            return read_outcomes(node.line, node.text)
        items = self._fields.members(node)
        if all(isinstance(item, Items) for item in items):
            return [self._fields.items(item) for item in items]
        if _joined(items).startswith("("):
            return read_outcomes(node.line, _joined(items))
        return [items]

    def _labelled(self, line: int, source: Node, text: str, target: Node) -> list[Move] | None:
        label = self._shape.label(line, text)
        if label is None:
            return None
        return moves_of(line, [source, *label[0]], [[target, *label[1]]], self._shape)

    def _add(self, line: int, moves: list[Move] | None, what: str = "this rule") -> None:
        if moves is None:
            *others, last = *self._shape.before, *self._shape.after
            cause = f"{what} needs a source, a target, and what to {', '.join(others)} and {last}."
            self._error(line, f"{cause} {self._shape.mend}")
        self._rules += moves or []


def _lines(node: Scalar) -> Iterator[Scalar]:
    """A text of several lines has a rule on each, even where YAML has folded them into one."""
    if "\n" not in node.as_typed:
        for line, text in lines_of(node.text, node.line):
            yield Scalar(line, text, as_typed=node.as_typed)
        return
    for line, text in lines_of(node.as_typed, node.line):
        if not text.startswith("#"):
            yield Scalar(line, text)


def _flattened(keys: list[Node]) -> list[Node]:
    return [each for key in keys for each in (key.items if isinstance(key, Items) else [key])]


def _joined(nodes: list[Node]) -> str:
    """What was typed, before YAML cut it at its commas."""
    return ",".join(map(text_of, nodes))
