"""A machine or grammar for JFLAP, with any states where our layout has them."""

import cmath

from fsmdocs.automata.models import Model, states_of
from fsmdocs.formats.jflap.curves import Curves
from fsmdocs.formats.jflap.writer import jflap_curves, to_jflap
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


def _ring(model: Model) -> dict[str, complex]:
    states = states_of(model)
    turn = cmath.tau / len(states)
    return {q: -cmath.rect(_GAP / turn, place * turn) for place, q in enumerate(states)}
