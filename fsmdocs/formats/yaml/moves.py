"""The `rules` of a PDA or a Turing machine, in any form, with symbols still to be read."""

import re

from fsmdocs.errors import quoted
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.keys import rule_key
from fsmdocs.formats.yaml.move_sentences import (
    Move,
    Shape,
    in_a_row,
    moves_of,
    parts,
    read_outcomes,
    read_sentence,
)
from fsmdocs.formats.yaml.nodes import Items, Node, Pairs, Scalar, is_blank, is_null, is_set
from fsmdocs.formats.yaml.rules import is_object
from fsmdocs.formats.yaml.sentences import PIECES

_MOST_PIECES = 32  # into which YAML cuts one rule at its commas
_ARROW_KEY = re.compile(rf"[^\s,]+ ?{PIECES['ARROW']} ?[^\s,]+")


class WrittenMoves:
    def __init__(self, fields: Fields, shape: Shape) -> None:
        self._fields, self._shape = fields, shape
        self.moves: list[Move] = []
        if "rules" in fields:
            self._list(fields["rules"])

    def _list(self, node: Node, prefix: str = "") -> None:
        """`prefix` is what a key has said of each sentence."""
        items = self._fields.members(node)
        is_cut = is_set(node) or (isinstance(node, Items) and node.flow)
        index = 0
        while index < len(items):
            item, count = items[index], 1
            if isinstance(item, Scalar):
                pieces = items[index : index + _MOST_PIECES] if is_cut else []
                count = self._rejoined(pieces, prefix) or self._sentences(item, prefix)
            elif isinstance(item, Items):
                self._row(item)
            elif is_object(item):
                self._object(item)
            else:
                for key, value in item.pairs:
                    self._entry(key, value)
            index += count

    def _rejoined(self, pieces: list[Node], prefix: str) -> int:
        """How many pieces make the next rule of `[p a,Z/AZ q, …]`; 0 if none do."""
        texts = []
        for piece in pieces:
            if not isinstance(piece, Scalar) or not piece.plain:
                break
            texts.append(piece.text)
            moves = read_sentence(pieces[0].line, prefix + ",".join(texts), self._shape)
            if moves is not None:
                self.moves += moves
                return len(texts)
        return 0

    def _sentences(self, node: Scalar, prefix: str) -> int:
        has_lines = "\n" in node.as_typed
        for line, text in enumerate(
            (node.as_typed if has_lines else node.text).split("\n"), node.line
        ):
            text = text.strip()
            if not text or (has_lines and text.startswith("#")):
                continue
            moves = read_sentence(line, prefix + re.sub(r"\s\s#.*", "", text), self._shape)
            if moves is None and node.as_typed and not has_lines:  # YAML took a # for a comment
                moves = read_sentence(line, prefix + node.as_typed.split("  #")[0], self._shape)
            self._add(line, moves, f"rule {quoted(prefix + text)}")
        return 1

    def _row(self, node: Items) -> None:
        """[p, a, Z, AZ, q], with or without a label's own signs, or [[p, a, Z], [q, AZ]]."""
        line, items = node.line, node.items
        nothing = Scalar(line, self._shape.nothing)
        items = [nothing if is_null(each, beside=items[0]) else each for each in items]
        moves = in_a_row(line, items, self._shape)
        if len(items) == 2 and isinstance(items[0], Items):
            moves = moves_of(line, items[0].items, self._outcomes(items[1]), self._shape)
        elif moves is None and len(items) > 2:
            moves = self._labelled(line, items[0], _joined(items[1:-1]), items[-1])
        self._add(line, moves)

    def _object(self, node: Pairs) -> None:
        given = {rule_key(_joined([key])): value for key, value in node.pairs}
        names = [rule_key(name) for name in (*self._shape.before, *self._shape.after)]
        if (
            len(given) < len(node.pairs)
            or "to" not in given
            or given.keys() - {"from", "to", *names}
        ):
            keys = ", ".join(["from", *self._shape.before, *self._shape.after])
            mend = "Put a label that holds a comma in quotes."
            self._fields.report.error(node.line, f"this rule takes the keys {keys} and to. {mend}")
            return
        moves = None
        if given.keys() == {"from", "symbol", "to"}:
            label = _joined([given["symbol"]])
            moves = self._labelled(node.line, given["from"], label, given["to"])
        if moves is None:
            middle = [given.get(name, Scalar(node.line, self._shape.nothing)) for name in names]
            self._row(Items(node.line, [given["from"], *middle, given["to"]]))
        else:
            self.moves += moves

    def _entry(self, key: Node, value: Node) -> None:
        """`p -> q: label`, `δ(p, a, Z): outcomes`, or a state and its row."""
        name = self._fields.scalar(key, "a state")
        if name is None:
            return
        inside = re.fullmatch(rf"(?:{PIECES['FUNCTION']})?\((.*)\)", name.text)
        given = parts(name.line, inside[1] if inside else name.text)
        if _ARROW_KEY.fullmatch(name.text):
            self._list(value, f"{name.text} on ")
        elif len(given) > self._shape.width:
            self._add(name.line, moves_of(name.line, given, self._outcomes(value), self._shape))
        elif isinstance(value, Pairs) and not is_set(value):
            self._table([name], value)
        else:
            self._list(value, f"{name.text} ")

    def _table(self, given: list[Node], row: Pairs) -> None:
        """{a,Z/AZ: q}, {a,Z: [q, AZ]} or {a: {Z: [q, AZ]}}."""
        waiting: list[Node] = []  # the a of {a,Z: …}
        for key, value in row.pairs:
            waiting += key.items if isinstance(key, Items) else [key]
            if isinstance(value, Scalar) and value.omitted:
                continue
            line, text, waiting = key.line, _joined(waiting), []
            more = given + self._shape.as_key(parts(line, text) or [Scalar(line, text, False)])
            if isinstance(value, Pairs) and not is_set(value):
                self._table(more, value)
            elif len(given) == 1 and self._shape.label(line, text) and not is_blank(value):
                for target in self._fields.members(value):
                    self._add(line, self._labelled(line, given[0], text, target))
            else:
                self._add(line, moves_of(line, more, self._outcomes(value), self._shape))
        if waiting:
            self._add(waiting[0].line, None)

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
            self._fields.report.error(line, f"{cause} {self._shape.mend}")
        self.moves += moves or []


def _joined(nodes: list[Node]) -> str:
    """What was typed, before YAML cut it at its commas."""
    return ",".join(node.text if isinstance(node, Scalar) else "" for node in nodes)
