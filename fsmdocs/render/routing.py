"""Arrows and labels between states whose places are given: by an author, or by `neato`."""

import cmath
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from fsmdocs.render.geometry import ENTRY_LENGTH, Arrow, Box, Layout, at, attach

_BENDS = (0, 22, -22, 42, -42, 66, -66, 95, -95, 130, -130)
_ALONG = (0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78)
_LOOP_DIRECTIONS = [cmath.rect(1, cmath.pi * n / 4) for n in (-2, 2, -1, 1, -3, 3, 0, 4)]
_LOOP_REACH = 44
_CAREFUL_UP_TO = 150  # arrows; in a thicket of more, a label can't keep off the other lines
_CELL = 64


def route(
    centres: Mapping[str, complex],
    sizes: Mapping[str, complex],
    drawings: Sequence[Sequence[Arrow]],
    start: str,
) -> Layout:
    """Spread the states further, keeping their arrangement, until every label has a place."""
    centres = _apart(centres, sizes)
    scale = 1.0
    while True:
        states = {state: Box(centre * scale, sizes[state]) for state, centre in centres.items()}
        routers = (
            _Router(_still_there(states, arrows, start) if number else states, arrows, start, scale)
            for number, arrows in enumerate(drawings)
        )
        if all(router.succeeds() for router in routers):
            return Layout(states, drawings)
        scale *= 1.3


def _still_there(states: Mapping[str, Box], arrows: Sequence[Arrow], start: str) -> dict[str, Box]:
    """In a later drawing, a state with no arrow has been eliminated, and its place is free."""
    ends = {start, *(end for arrow in arrows for end in (arrow.source, arrow.target))}
    return {state: box for state, box in states.items() if state in ends}


def _apart(centres: Mapping[str, complex], sizes: Mapping[str, complex]) -> dict[str, complex]:
    """Move a state down if it is on top of another, or leaves no room for an arrow."""
    placed, taken = {}, _Taken()
    for state, centre in centres.items():
        while taken.meets(Box(centre, sizes[state] + 30 + 30j)):
            centre += 3 + 12j
        taken.add(Box(centre, sizes[state]))
        placed[state] = centre
    return placed


class _Taken:
    """Boxes filed by grid cell, so that a new one is compared with its neighbours alone."""

    def __init__(self) -> None:
        self._cells: defaultdict[tuple[int, int], list[Box]] = defaultdict(list)

    def add(self, box: Box) -> None:
        for cell in self._under(box):
            self._cells[cell].append(box)

    def meets(self, box: Box) -> bool:
        return any(box.overlaps(other) for cell in self._under(box) for other in self._cells[cell])

    @staticmethod
    def _under(box: Box) -> list[tuple[int, int]]:
        low, high = box.corners()
        columns = range(int(low.real // _CELL), int(high.real // _CELL) + 1)
        rows = range(int(low.imag // _CELL), int(high.imag // _CELL) + 1)
        return [(column, row) for column in columns for row in rows]


class _Router:
    def __init__(
        self, states: Mapping[str, Box], arrows: Sequence[Arrow], start: str, scale: float
    ) -> None:
        self._states, self._arrows, self._scale = states, arrows, scale
        self._careful = len(arrows) <= _CAREFUL_UP_TO
        self._pairs = {(arrow.source, arrow.target) for arrow in arrows}
        self._bend: dict[tuple[str, str], float] = {}
        self._solid, self._lines = _Taken(), _Taken()
        for box in self._states.values():
            self._solid.add(Box(box.centre, box.size + 8 + 8j))
        left = states[start].centre - states[start].size.real / 2
        self._solid.add(Box(left - ENTRY_LENGTH / 2, ENTRY_LENGTH + 10j))

    def succeeds(self) -> bool:
        loops = [arrow for arrow in self._arrows if arrow.source == arrow.target]
        arcs = [(arrow, self._arc(arrow)) for arrow in self._arrows if arrow.source != arrow.target]
        return all(map(self._loop, loops)) and all(
            self._label(arrow, list(self._beside(arrow, cubic))) is not None
            for arrow, cubic in arcs
        )

    def _arc(self, arrow: Arrow) -> list[complex]:
        source, target = self._states[arrow.source], self._states[arrow.target]
        a, d = source.centre, target.centre
        bend = self._bend[arrow.source, arrow.target] = self._clearest_bend(arrow, a, d)
        lift = -1j * (d - a) / abs(d - a) * bend * 4 / 3
        cubic = [a, a + (d - a) / 3 + lift, d - (d - a) / 3 + lift, d]
        attach(arrow, cubic, source, target)
        if self._careful:
            samples = int(abs(d - a) / 7) + 2
            for index in range(samples):
                self._lines.add(Box(at(cubic, index / samples), 0))
        return cubic

    def _clearest_bend(self, arrow: Arrow, a: complex, d: complex) -> float:
        """The gentlest bend to the left that passes no other state and keeps off the way back."""
        length = abs(d - a)
        bends: Sequence[float] = _BENDS
        if (back := (arrow.target, arrow.source)) in self._pairs:
            bends = [bend for bend in _BENDS if bend and bend + self._bend.get(back, 0) > 15]
            bends = bends or [160]
        if not self._careful:
            return bends[0]
        turn = length / (d - a)
        near = []  # how far along, how far to the left, and the clearance needed
        for box in self._states.values():
            place = (box.centre - a) * turn
            if 1 < place.real < length - 1:
                reach = abs(box.size.real * turn.imag) + abs(box.size.imag * turn.real)
                near.append((place.real / length, -place.imag, min(reach, abs(box.size)) / 2 + 10))

        def intrusion(bend: float) -> float:
            return sum(max(0, room - abs(4 * bend * t * (1 - t) - left)) for t, left, room in near)

        return min(bends, key=intrusion)

    def _beside(self, arrow: Arrow, cubic: list[complex]) -> Iterator[complex]:
        left = -1j * (cubic[3] - cubic[0]) / abs(cubic[3] - cubic[0])
        bend = self._bend[arrow.source, arrow.target]
        outward = left if bend > 0 or (bend == 0 and left.imag <= 0) else -left
        for side in outward, -outward:
            for t in _ALONG:
                yield at(cubic, t) + side * _reach(arrow.label.size, side)
        if self._scale > 4:  # arrows that cross at their middles part by spreading; others don't
            for step in range(1, int(self._scale) * 4):
                yield at(cubic, 0.5) + outward * step * 12

    def _loop(self, arrow: Arrow) -> bool:
        box, options = self._states[arrow.source], {}
        for direction in _LOOP_DIRECTIONS:
            inner = box.size / 2 - min(box.size.real, box.size.imag) / 2 * (1 + 1j)
            foot = box.centre + complex(
                inner.real * round(direction.real), inner.imag * round(direction.imag)
            )
            reach = direction * (min(box.size.real, box.size.imag) / 2 + _LOOP_REACH)
            cubic = [foot, foot + reach * (1 - 0.62j), foot + reach * (1 + 0.62j), foot]
            options[at(cubic, 0.5) + direction * _reach(arrow.label.size, direction)] = cubic
        free = [
            p
            for p, cubic in options.items()
            if not self._lines.meets(Box(at(cubic, 0.5), 26 + 26j))
        ]
        place = self._label(arrow, free + list(options))
        if place is None:
            return False
        cubic = options[place]
        attach(arrow, _halved(cubic), box, box)
        self._solid.add(Box(at(cubic, 0.5) * 0.8 + cubic[0] * 0.2, 20 + 20j))
        return True

    def _label(self, arrow: Arrow, places: list[complex]) -> complex | None:
        """The first place that is free of states and labels, and if possible of lines too."""
        fallback = None
        for place in places:
            box = Box(place, arrow.label.size)
            if not self._solid.meets(box):
                fallback = fallback or box
                if not self._careful or not self._lines.meets(Box(place, box.size - 2 - 2j)):
                    fallback = box
                    break
        if fallback is None:
            return None
        arrow.label = fallback
        self._solid.add(fallback)
        return fallback.centre


def _reach(size: complex, direction: complex) -> float:
    """How far a label's centre must be from a line for it to sit beside that line."""
    return (abs(size.real * direction.real) + abs(size.imag * direction.imag)) / 2 + 1


def _halved(cubic: list[complex]) -> list[complex]:
    a, b, c, d = cubic
    return [
        a,
        (a + b) / 2,
        (a + 2 * b + c) / 4,
        at(cubic, 0.5),
        (b + 2 * c + d) / 4,
        (c + d) / 2,
        d,
    ]
