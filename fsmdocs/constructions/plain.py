"""A machine as it is: its diagram, or its transition table."""

from dataclasses import replace

from fsmdocs.automata.machine import Machine
from fsmdocs.automata.names import set_name
from fsmdocs.automata.runs import move
from fsmdocs.automata.words import EPSILON
from fsmdocs.constructions.shared import (
    input_diagram,
    row_heading,
    transition_table,
    without_dead_states,
)
from fsmdocs.constructions.view import Request, View
from fsmdocs.constructions.walkthrough import Diagram, Table, Walkthrough


def as_shown(request: Request) -> Machine:
    return request.machine if request.dead_state else without_dead_states(request.machine)


def shown_diagram(request: Request) -> Diagram:
    return replace(input_diagram(request), machine=as_shown(request))


def _diagram(request: Request) -> Walkthrough:
    diagram = shown_diagram(request)
    return Walkthrough([diagram], downloads=[diagram])


def _table(request: Request) -> Walkthrough:
    diagram = shown_diagram(request)
    machine, title = diagram.machine, f"{diagram.title} (→ start, ∗ final)"
    request.limits.drawn_states.check(len(machine.states))
    if machine.kind == "dfa":
        table = transition_table(title, "State", machine, request)
    else:
        symbols = [*machine.alphabet, *{symbol for _, symbol, _ in machine.rules} & {EPSILON}]
        rows = [
            [row_heading(machine, q), *(set_name(move(machine, [q], a)) for a in symbols)]
            for q in machine.states
        ]
        table = Table("transitions", title, ["State", *map(request.show, symbols)], rows)
    return Walkthrough([replace(table, aside=False)], downloads=[diagram])


DIAGRAM = View(_diagram, as_shown, keys=("dead-state",))
TABLE = View(_table, as_shown, keys=("dead-state",))
