"""A label with several parts, such as `a,Z -> AZ`, cut into those parts."""

import re
from dataclasses import dataclass
from itertools import islice

from fsmdocs.formats.yaml.nodes import Node, Scalar
from fsmdocs.formats.yaml.rules.notations import ARROW

_QUOTED = r"""(?<![\w'])'[^']+'|"[^"]*\""""
MOST_SIGNS = 20  # that are tried as the one which splits a label

Label = tuple[list[Node], list[Node]]


@dataclass(frozen=True)
class Shape:
    """The parts of one kind's label, on either side of its arrow."""

    before: tuple[str, ...]
    after: tuple[str, ...]
    mend: str
    nothing: str = "ε"  # for a part that is left out

    @property
    def width(self) -> int:
        """How many things δ takes beside the state."""
        return len(self.before)

    def arranged(self, before: list[Node], after: list[Node]) -> Label | None:
        """None if these are not the parts of a label."""
        fits = (len(before), len(after)) == (len(self.before), len(self.after))
        return (before, after) if fits else None

    def as_key(self, nodes: list[Node]) -> list[Node]:
        """What the parts of a table's key give to δ."""
        return nodes

    def label(self, line: int, text: str) -> Label | None:
        """A / or ; may be a symbol too, so the sign that splits it is the first that fits."""
        bare = masked(text)
        arrows = len(re.findall(ARROW, bare))
        if arrows > 1 or bare.count(",") >= 3 * self.width:
            return None
        for sign in (ARROW,) if arrows else (";", "/", ","):
            for found in islice(re.finditer(sign, bare), MOST_SIGNS):
                before, after = parts(line, text[: found.start()]), parts(line, text[found.end() :])
                if label := self.arranged(before, after):
                    return label
        return None


def parts(line: int, text: str) -> list[Node]:
    """The text split at its commas; nothing if a part is missing."""
    found = [text[slice(*each.span())].strip() for each in re.finditer("[^,]+", masked(text))]
    if not all(found) or len(found) != masked(text).count(",") + 1:
        return []
    return [_part(line, each) for each in found]


def _part(line: int, text: str) -> Scalar:
    is_quoted = re.fullmatch(_QUOTED, text) or text == "''"
    return Scalar(line, text[1:-1], plain=False, as_typed=text) if is_quoted else Scalar(line, text)


def masked(text: str) -> str:
    """Text of the same length, with no sign left inside quotes or a subscript."""
    return re.sub(rf"{_QUOTED}|_\{{[^{{}}]*\}}", lambda found: "x" * len(found[0]), text)
