"""Control points that keep JFLAP's arrows off other states.

JFLAP 7.1 draws a rule as one quadratic Bézier curve. A control point shapes it, and leaves its
ends where they are. Of the rules from one state to another only the first is drawn; the rest are
labels, each at the middle of its own unseen curve. Points are complex numbers, with y down.
"""

import cmath
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from math import inf, pi

from fsmdocs.automata.finite.quintuple import Rule
from fsmdocs.automata.models import Automaton
from fsmdocs.automata.pushdown.septuple import StackRule
from fsmdocs.automata.turing.description import TapeRule

AnyRule = Rule | StackRule | TapeRule  # its source comes first, and its target last

# JFLAP's own measures
_RADIUS = 20
_END_TURN = cmath.rect(1, pi / 25)  # an arrow's ends lie this far off the line between the centres
_LOOP_END = cmath.rect(_RADIUS, -pi / 3)
_LOOP_BEND, _TWO_WAY_BEND, _LABEL_BEND = 60, 15, 30

_CLEARANCE = _RADIUS + 6
_LEAST_APART = 50  # between the control points of an arrow and the arrow back
_CELL = 2 * _CLEARANCE
_SAMPLE_GAP, _MOST_SAMPLES = 16, 2000
_MOST_UNTIDY = 14  # curves tried after the first that clears the states


@dataclass(frozen=True)
class Curves:
    controls: dict[AnyRule, complex]  # only of the rules that JFLAP would draw through a state
    all_clear: bool


def curves_for(machine: Automaton, positions: Mapping[str, complex]) -> Curves:
    rules_of: defaultdict[tuple[str, str], list[AnyRule]] = defaultdict(list)
    for rule in machine.rules:
        rules_of[rule[0], rule[-1]].append(rule)
    states = _Discs((state, positions[state]) for state in machine.states)
    loops = _Discs((p, positions[p] - 2j * _RADIUS) for p, q in rules_of if p == q)
    controls: dict[AnyRule, complex] = {}
    bends: dict[tuple[str, str], float] = {}
    all_clear = True
    for (source, target), rules in rules_of.items():
        two_way = source != target and (target, source) in rules_of
        arrow = _arrow(source, target, positions, two_way)
        if not states.meet(arrow, arrow.control(arrow.usual_bend)):
            continue
        bend_back = bends.get((target, source), _TWO_WAY_BEND) if two_way else inf
        control = _way_round(arrow, len(rules), bend_back, states, loops)
        if control is None:
            all_clear = False
            continue
        bends[source, target] = arrow.bend_of(control)
        for number, rule in enumerate(rules):  # one point for all would pile their labels up
            controls[rule] = control + number * _LABEL_BEND * arrow.label_side
    return Curves(controls, all_clear)


@dataclass(frozen=True)
class _Arrow:
    states: tuple[str, str]
    start: complex
    end: complex
    label_side: complex  # a unit vector, toward which a positive bend goes
    usual_bend: float

    def control(self, bend: float, along: float = 0.5) -> complex:
        return self.start + (self.end - self.start) * along + bend * self.label_side

    def bend_of(self, control: complex) -> float:
        return ((control - self.start) / self.label_side).real

    def points(self, control: complex) -> Iterator[complex]:
        out, back = control - self.start, self.end - control
        count = min(int(2 * max(abs(out), abs(back)) / _SAMPLE_GAP) + 2, _MOST_SAMPLES)
        for step in range(count + 1):
            t = step / count
            yield self.start + t * (2 * out + t * (back - out))


def _arrow(source: str, target: str, positions: Mapping[str, complex], two_way: bool) -> _Arrow:
    here, there = positions[source], positions[target]
    if source == target:
        start, end = here + _LOOP_END, here - _LOOP_END.conjugate()
        return _Arrow((source, target), start, end, -1j, _LOOP_BEND)
    ahead = cmath.rect(1, cmath.phase(there - here))
    start, end = here + _RADIUS * ahead / _END_TURN, there - _RADIUS * ahead * _END_TURN
    return _Arrow((source, target), start, end, -1j * ahead, _TWO_WAY_BEND if two_way else 0)


class _Discs:
    """States or their loops, filed by grid cell so that a point meets its neighbours alone."""

    def __init__(self, centres: Iterable[tuple[str, complex]]) -> None:
        self._cells: dict[tuple[float, float], list[tuple[str, complex]]] = {}
        for state, centre in centres:
            for dx, dy in product((-_CLEARANCE, _CLEARANCE), repeat=2):
                cell = (centre.real + dx) // _CELL, (centre.imag + dy) // _CELL
                self._cells.setdefault(cell, []).append((state, centre))

    def meet(self, arrow: _Arrow, control: complex) -> bool:
        return self.cover(arrow.points(control), but=arrow.states)

    def cover(self, points: Iterable[complex], but: tuple[str, ...] = ()) -> bool:
        for point in points:
            for state, centre in self._cells.get((point.real // _CELL, point.imag // _CELL), ()):
                if abs(point - centre) < _CLEARANCE and state not in but:
                    return True
        return False


def _way_round(
    arrow: _Arrow, labels: int, bend_back: float, states: _Discs, loops: _Discs
) -> complex | None:
    """The gentlest curve that clears the states; a little wider if that spares loops and labels."""
    untidy: list[complex] = []
    for control in _candidates(arrow):
        apart = arrow.bend_of(control) + bend_back  # if negative, the two arrows' labels meet
        if abs(apart) < _LEAST_APART or states.meet(arrow, control):
            continue
        if any(min(point.real, point.imag) < 0 for point in arrow.points(control)):
            continue  # off JFLAP's canvas
        middle = (arrow.control(0) + control) / 2
        places = (middle + (n + 0.5) * _LABEL_BEND / 2 * arrow.label_side for n in range(labels))
        if apart > 0 and not loops.meet(arrow, control) and not states.cover(places):
            return control
        untidy.append(control)
        if len(untidy) == _MOST_UNTIDY:
            break
    return untidy[0] if untidy else None


def _candidates(arrow: _Arrow) -> Iterator[complex]:
    if arrow.states[0] == arrow.states[1]:  # a loop can only lean or shrink
        for bend, along in product((60, 45, 30), (0.5, -1, 2, -2.5, 3.5)):
            yield arrow.control(bend, along)
        return
    farthest = min(abs(arrow.end - arrow.start), _SAMPLE_GAP * _MOST_SAMPLES) + 100
    for along in 0.5, 0.15, 0.85:
        reach = 20.0
        while reach < farthest:
            yield arrow.control(reach, along)
            yield arrow.control(-reach, along)
            reach += 12 + reach / 10
