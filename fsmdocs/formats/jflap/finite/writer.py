"""A finite automaton as a JFLAP 7 file."""

from collections.abc import Mapping

from fsmdocs.automata.finite.machine import Machine
from fsmdocs.formats.jflap.curves import Curves
from fsmdocs.formats.jflap.finite.differences import finite_differences
from fsmdocs.formats.jflap.markup import automaton, element, jflap_file


def finite_to_jflap(machine: Machine, positions: Mapping[str, complex], curves: Curves) -> str:
    transitions = [
        (rule[0], rule[2], curves.controls.get(rule), element("read", rule[1]))
        for rule in machine.rules
    ]
    places = {state: positions[state] for state in machine.states}
    exact = {"alphabet": machine.alphabet, "type": [machine.kind]}
    structure = automaton("fa", exact, places, machine.start, set(machine.finals), transitions)
    return jflap_file(structure, finite_differences(machine))
