"""A Turing machine's label, cut into what each tape reads, writes and how its head moves."""

import re
from dataclasses import dataclass
from itertools import islice

from fsmdocs.formats.yaml.nodes import Items, Node, Scalar, is_blank
from fsmdocs.formats.yaml.rules.labels import MOST_SIGNS, Label, Shape, masked, parts
from fsmdocs.formats.yaml.rules.notations import ARROW

_SPELLINGS = {
    "L": r"l left ← ⟵ < -1 \leftarrow",
    "R": r"r right → ⟶ > +1 \rightarrow",
    "S": "s n stay none ↓ -",
}
_MOVES = {spelling: move for move, each in _SPELLINGS.items() for spelling in each.split()}
_DONE = re.compile(r"(?:([^\s,]+?)(?: ?[,/;] ?| |(?=[←→]$)))?([^\s,/;]+)")
_IN_BRACKETS = re.compile(r"\{(.+,.+)\}|\[(.+,.+)\]")
_NO_SYMBOL = re.compile(rf"[\s,/;|]|{ARROW}|^[([{{][^])}}]*$|^[^([{{]*[])}}]$")


def read_move(node: Node) -> str | None:
    return _MOVES.get(node.text.lower()) if isinstance(node, Scalar) else None


@dataclass(frozen=True)
class TapeShape(Shape):
    """Before the arrow comes what each tape reads. After it come all writes, then all moves."""

    tapes: int = 1

    @property
    def width(self) -> int:
        return self.tapes

    def arranged(self, before: list[Node], after: list[Node]) -> Label | None:
        tapes, nodes = self.tapes, before + after
        if tapes > 1 and len(nodes) == 3:  # [a, b], [x, y], [R, L]
            lists = [[node] * tapes if is_blank(node) else _listed(node) for node in nodes]
            if any(len(each) != tapes for each in lists):
                return None
            before, after = lists[0], lists[1] + lists[2]
        if len(after) == tapes and all(map(read_move, after)):
            after = [*(Scalar(move.line, "") for move in after), *after]
        if (len(before), len(after)) != (tapes, 2 * tapes):
            return None
        return (before, after) if all(map(_is_symbol, before + after[:tapes])) else None

    def as_key(self, nodes: list[Node]) -> list[Node]:
        return [Items(nodes[0].line, nodes)] if self.tapes == 1 and len(nodes) > 1 else nodes

    def label(self, line: int, text: str) -> Label | None:
        if self.tapes == 1:
            return _one_tape(line, text)
        pieces = [text[slice(*each.span())] for each in re.finditer("[^|]+", masked(text))]
        if len(pieces) == 1:  # a,b -> x,y,R,L
            return super().label(line, text)
        labels = [label for piece in pieces if (label := _one_tape(line, piece))]
        if not len(pieces) == len(labels) == self.tapes:
            return None
        writes, moves = zip(*(after for _, after in labels), strict=True)
        return [before[0] for before, _ in labels], [*writes, *moves]


def tape_shape(tapes: int) -> TapeShape:
    mend = 'Write "p a -> b,R q" or [p, a, b, R, q]; for several tapes, give their number in tapes.'
    if tapes > 1:
        mend = f'Part the labels of the {tapes} tapes with |, as in "p a -> b,R | _ -> a,L q".'
    return TapeShape(("read",), ("write", "move"), mend, nothing="", tapes=tapes)


def _one_tape(line: int, text: str) -> Label | None:
    text = " ".join(text.split())
    for sign in (ARROW, ";", "/", ","):
        for found in islice(re.finditer(sign, masked(text)), MOST_SIGNS):
            reads = _reads(line, text[: found.start()].strip())
            done = _done(line, text[found.end() :].strip())
            if not reads or not done or not all(map(_is_symbol, [*reads, done[0]])):
                continue
            writes, several = not is_blank(done[0]), len(reads) > 1
            if sign == "," and (several or not writes or not _ends_in_move(text)):
                continue
            if sign != ARROW and several and not writes:  # a,b/R may mean that b is written
                continue
            return [Items(line, reads) if several else reads[0]], done
    return None


def _reads(line: int, text: str) -> list[Node]:
    found = _IN_BRACKETS.fullmatch(text)
    return parts(line, found[1] or found[2] if found else text)


def _done(line: int, text: str) -> list[Node]:
    """What is written, which may be nothing, and the move."""
    found = _DONE.fullmatch(masked(text))
    if found is None:
        return []
    move = Scalar(line, text[found.start(2) :])
    if found[1]:
        return [*parts(line, text[: found.end(1)]), move]
    return [Scalar(line, ""), move] if read_move(move) else []


def _ends_in_move(text: str) -> bool:
    """As a,b,R does, and not the front of `0,1 → x,R`, cut off at a comma."""
    return re.split("[,/;]", text)[-1].strip().lower() in _MOVES


def _listed(node: Node) -> list[Node]:
    return node.items if isinstance(node, Items) else []


def _is_symbol(node: Node) -> bool:
    """Not if it is a piece of a label that was cut in the wrong place."""
    if isinstance(node, Items):
        return all(map(_is_symbol, node.items))
    if not isinstance(node, Scalar) or not node.plain:
        return True
    text = masked(node.text).removeprefix("!")
    return len(text) < 2 or not _NO_SYMBOL.search(text)
