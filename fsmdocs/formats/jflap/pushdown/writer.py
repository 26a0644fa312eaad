"""A pushdown automaton as a JFLAP 7 file."""

from collections.abc import Collection, Mapping
from itertools import count, zip_longest

from fsmdocs.automata.pushdown.machine import PushdownAutomaton
from fsmdocs.formats.jflap.curves import Curves
from fsmdocs.formats.jflap.markup import automaton, jflap_file, string_element
from fsmdocs.formats.jflap.pushdown.differences import pda_differences
from fsmdocs.formats.jflap.pushdown.fitting import fit_pda

_ROOM = 90  # between an added state and any other


def pda_to_jflap(pda: PushdownAutomaton, positions: Mapping[str, complex], curves: Curves) -> str:
    fitted = fit_pda(pda)
    places = {state: positions[state] for state in pda.states}
    for state, neighbour in fitted.added.items():
        places[state] = _free_place_below(places[neighbour], places.values())
    transitions = []
    for rule, control in zip_longest(fitted.rules, map(curves.controls.get, pda.rules)):
        words = {"read": rule.read, "pop": rule.pop, "push": rule.push}
        label = "".join(string_element(tag, word) for tag, word in words.items())
        transitions.append((rule.source, rule.target, control, label))
    structure = automaton(
        "pda", fitted.exact, places, fitted.start, set(fitted.finals), transitions
    )
    return jflap_file(structure, pda_differences(pda))


def _free_place_below(neighbour: complex, taken: Collection[complex]) -> complex:
    below = (neighbour + 1j * _ROOM * rows for rows in count(1))
    return next(place for place in below if all(abs(place - other) >= _ROOM for other in taken))
