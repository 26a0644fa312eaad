"""A Turing machine as a JFLAP 7 file."""

from collections.abc import Mapping, Sequence

from fsmdocs.automata.turing.description import Action
from fsmdocs.automata.turing.machine import TuringMachine
from fsmdocs.formats.jflap.curves import Curves
from fsmdocs.formats.jflap.markup import automaton, element, jflap_file, our_attribute
from fsmdocs.formats.jflap.turing.differences import tm_differences
from fsmdocs.formats.jflap.turing.fitting import fit_turing
from fsmdocs.formats.jflap.turing.labels import ANY, BLANK, NOT


def tm_to_jflap(machine: TuringMachine, positions: Mapping[str, complex], curves: Curves) -> str:
    fitted = fit_turing(machine)
    transitions = []
    for rule, stand_ins in fitted.rules.items():
        control = curves.controls.get(rule)
        for each in stand_ins:
            label = _actions(each.actions, is_added=rule in fitted.replaced)
            transitions.append((rule.source, rule.target, control, label))
            control = None  # one point for all would pile their labels up
    places = {state: positions[state] for state in machine.states}
    parts = places, machine.start, set(machine.finals), transitions
    structure = automaton("turing", fitted.exact, *parts, tapes=machine.tapes)
    return jflap_file(structure, tm_differences(machine))


def _actions(actions: Sequence[Action], is_added: bool) -> str:
    label = ""
    for number, (read, write, move, negated) in enumerate(actions, 1):
        tape = f' tape="{number}"' if len(actions) > 1 else ""
        on_read = tape + our_attribute({"added": []}) if is_added else tape
        on_write = tape
        if negated:
            read, write = NOT + read if read else ANY, write or ANY
        elif not write:  # a nondeterministic machine would write ~ itself
            write, on_write = read, tape + our_attribute({"unchanged": []})
        label += element("read", "" if read == BLANK else read, on_read)
        label += element("write", "" if write == BLANK else write, on_write)
        label += element("move", move, tape)
    return label
