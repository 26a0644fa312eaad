"""Where everything in a diagram goes. Points and sizes are complex numbers, with y down."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from fsmdocs.automata.machine import Rule
from fsmdocs.automata.words import show_symbol
from fsmdocs.render.measure import RADIUS, block_size, text_lines, width, wrapped

ENTRY_LENGTH = 26
HEAD_LENGTH = 9


class Box(NamedTuple):
    centre: complex
    size: complex

    def corners(self, margin: float = 0) -> tuple[complex, complex]:
        half = self.size / 2 + margin * (1 + 1j)
        return self.centre - half, self.centre + half

    def gap_to(self, point: complex) -> float:
        """How far a point is outside the box with its corners rounded; negative inside."""
        offset, inner = point - self.centre, self.size / 2 - RADIUS * (1 + 1j)
        x, y = abs(offset.real) - inner.real, abs(offset.imag) - inner.imag
        return abs(complex(x if x > 0 else 0, y if y > 0 else 0)) - RADIUS

    def overlaps(self, other: "Box", margin: float = 0) -> bool:
        offset, reach = self.centre - other.centre, (self.size + other.size) / 2
        return abs(offset.real) < reach.real + margin and abs(offset.imag) < reach.imag + margin


def bounds(points: Sequence[complex], margin: float = 0) -> Box:
    xs, ys = [point.real for point in points], [point.imag for point in points]
    low, high = complex(min(xs), min(ys)), complex(max(xs), max(ys))
    return Box((low + high) / 2, high - low + 2 * margin * (1 + 1j))


_NOWHERE = Box(0, 0)


@dataclass
class Arrow:
    """The rules from one state to another, drawn as one."""

    source: str
    target: str
    rules: list[Rule] = field(default_factory=list)
    lines: list[list[str]] = field(default_factory=list)  # the label's symbols, line by line
    label: Box = _NOWHERE
    curve: list[complex] = field(default_factory=list)  # cubic Béziers, up to the head's base
    tip: complex = 0


@dataclass(frozen=True)
class Layout:
    states: Mapping[str, Box]
    drawings: Sequence[Sequence[Arrow]]
    groups: Mapping[str, Box] = field(default_factory=dict)

    def frame(self, starts: Iterable[str]) -> Box:
        points = [p for box in self.states.values() for p in box.corners(5)]
        points += [p for box in self.groups.values() for p in box.corners()]
        points += [self.states[q].corners()[0] - ENTRY_LENGTH for q in starts]
        for arrow in (arrow for drawing in self.drawings for arrow in drawing):
            curve = arrow.curve
            points += arrow.label.corners()
            points += [
                at(curve[i : i + 4], t) for i in range(0, len(curve) - 1, 3) for t in _SAMPLES
            ]
        return bounds(points, margin=5)


_SAMPLES = (0.25, 0.5, 0.75, 1)


def arrows_of(rules: Iterable[Rule], epsilon: str, one_label: bool) -> list[Arrow]:
    """Arrows whose labels have a size, but that have no place yet."""
    arrows: dict[tuple[str, str], Arrow] = {}
    for rule in rules:
        source, _, target = rule
        if (source, target) not in arrows:
            arrows[source, target] = Arrow(source, target)
        arrows[source, target].rules.append(rule)
    for arrow in arrows.values():
        symbols = [show_symbol(symbol, epsilon) for _, symbol, _ in arrow.rules]
        if one_label:
            sizes = [block_size(text_lines(symbol)) for symbol in symbols]
            size = complex(max(s.real for s in sizes), max(s.imag for s in sizes))
        else:
            arrow.lines = wrapped(symbols, least=90, gap=width(","))
            size = block_size(
                [",".join(line) + "," * (line is not arrow.lines[-1]) for line in arrow.lines]
            )
        arrow.label = Box(0, size + 6)
    return list(arrows.values())


def at(cubic: Sequence[complex], t: float) -> complex:
    a, b, c, d = cubic
    s = 1 - t
    return s * s * (s * a + 3 * t * b) + t * t * (3 * s * c + t * d)


def attach(arrow: Arrow, curve: list[complex], source: Box, target: Box) -> None:
    """Give the arrow this curve, cut to the outlines of its states and leaving room for a head."""
    backward = _cut(_cut(curve, source, 0)[::-1], target, 1)
    arrow.tip = backward[0]
    base = _cut(backward, Box(arrow.tip, 2 * RADIUS * (1 + 1j)), HEAD_LENGTH - RADIUS)
    arrow.curve = base[::-1]


def _cut(curve: list[complex], box: Box, gap: float) -> list[complex]:
    """The curve from where it is `gap` outside the box."""
    while curve[4:] and box.gap_to(curve[3]) < gap:
        curve = curve[3:]
    cubic = curve[:4]
    low, high = 0.0, 1.0
    under = box.gap_to(cubic[0]) - gap
    if under > -1:
        return curve
    for _ in range(10):
        t = (low + high) / 2
        miss = box.gap_to(at(cubic, t)) - gap
        if abs(miss) < 0.6:
            break
        low, high = (t, high) if miss < 0 else (low, t)
    _, b, c, d = cubic
    middle, last = b + (c - b) * t, c + (d - c) * t
    return [at(cubic, t), middle + (last - middle) * t, last, *curve[3:]]
