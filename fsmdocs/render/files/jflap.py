"""A machine or grammar for JFLAP, with any states where our layout has them."""

import cmath
from collections.abc import Mapping
from typing import Any

from fsmdocs.automata.models import Automaton, Model, states_of
from fsmdocs.errors import FsmError
from fsmdocs.formats.jflap.curves import Curves, curves_for
from fsmdocs.kinds.kind import Jflap
from fsmdocs.kinds.table import kind_of
from fsmdocs.layout.geometry import Layout, bounds

_SPREADS = 1.3, 1.8, 2.5, 3.5  # JFLAP's states keep their size, so the gaps between them widen
_MOST_CURVED = 600  # arrows; bending a thicket of more takes seconds, and doesn't make it legible
_GAP = 100  # between neighbours on a ring


def to_jff(model: Model, layout: Layout | None) -> str:
    if not states_of(model):
        return to_jflap(model, {})
    centres = {q: box.centre for q, box in layout.states.items()} if layout else _ring(model)
    corner = bounds(list(centres.values()), margin=60).corners()[0]
    for spread in _SPREADS:
        positions = {q: (centre - corner) * spread for q, centre in centres.items()}
        if layout and sum(map(len, layout.drawings)) > _MOST_CURVED:
            return to_jflap(model, positions, Curves({}, all_clear=False))
        curves = jflap_curves(model, positions)
        if curves.all_clear:
            break
    return to_jflap(model, positions, curves)


def to_jflap(model: Model, positions: Mapping[str, complex], curves: Curves | None = None) -> str:
    """With the states exactly where `positions` has them."""
    return _jflap(model).write(model, positions, curves or jflap_curves(model, positions))


def jflap_curves(model: Model, positions: Mapping[str, complex]) -> Curves:
    if isinstance(model, Automaton):
        return curves_for(model, positions)
    return Curves({}, all_clear=True)


def jflap_warnings(model: Model) -> list[str]:
    return _jflap(model).differences(model)


def _jflap(model: Model) -> Jflap[Any]:
    jflap = kind_of(model).jflap
    if jflap is None:
        raise FsmError(f"JFLAP has no file for {model.noun}. Choose another format.")
    return jflap


def _ring(model: Model) -> dict[str, complex]:
    states = states_of(model)
    turn = cmath.tau / len(states)
    return {q: -cmath.rect(_GAP / turn, place * turn) for place, q in enumerate(states)}
