"""Options and panes that several constructions have in common."""

from collections.abc import Mapping
from itertools import count

from fsmdocs.automata.explore import leading_to_finals
from fsmdocs.automata.machine import Machine, derived
from fsmdocs.automata.names import EMPTY_SET, set_name
from fsmdocs.automata.runs import closure, targets
from fsmdocs.constructions.prose import titled
from fsmdocs.constructions.view import Request
from fsmdocs.constructions.walkthrough import Diagram, Mark, Table

NO_RULE = "–"
RULE_LEGEND: dict[Mark, str] = {
    "current": "rule of this step",
    "used": "input rule, used before",
    "unused": "input rule, not used yet",
    "source": "from",
    "target": "to",
}


def input_diagram(request: Request, fades: bool = False) -> Diagram:
    return Diagram("input", titled(request.machine, request.name), request.machine, fades)


def restricted(machine: Machine, keep: set[str]) -> Machine:
    return derived(
        (state for state in machine.states if state in keep),
        machine.alphabet,
        machine.start,
        (state for state in machine.finals if state in keep),
        (rule for rule in machine.rules if rule[0] in keep and rule[2] in keep),
        machine.kind,
    )


def without_dead_states(machine: Machine) -> Machine:
    return restricted(machine, leading_to_finals(machine) | {machine.start})


def renamed(machine: Machine, name: Mapping[str, str]) -> Machine:
    return derived(
        (name[state] for state in machine.states),
        machine.alphabet,
        name[machine.start],
        (name[state] for state in machine.finals),
        ((name[source], symbol, name[target]) for source, symbol, target in machine.rules),
        machine.kind,
    )


def display_names(request: Request, result: Machine) -> dict[str, str]:
    """Each state's own name, or under `names: short` one that no input state has."""
    if not request.short_names:
        return {state: state for state in result.states}
    taken = set(request.machine.states + (request.other.states if request.other else ()))
    prefix = next((p for p in "QPRTUVW" if not any(name[0] == p for name in taken)), "Q")
    fresh = (name for number in count() if (name := f"{prefix}{number}") not in taken)
    return {state: state if state == EMPTY_SET else next(fresh) for state in result.states}


def as_asked(request: Request, dfa: Machine) -> tuple[Machine, dict[str, str]]:
    """A result under `dead-state` and `names`, and what each state that is left is now called."""
    dfa = dfa if request.dead_state else without_dead_states(dfa)
    name = display_names(request, dfa)
    return renamed(dfa, name), name


def encoding_tables(request: Request, what: str, name: Mapping[str, str]) -> list[Table]:
    table = Table("encoding", "Encoding", [what, "DFA state"], list(name.items()))
    return [table] if request.short_names else []


def empties_table(machine: Machine) -> Table:
    rows = [[state, set_name(closure(machine, [state]))] for state in machine.states]
    return Table("empties", "Empties (closures)", ["q", "E(q)"], rows)


def transition_table(title: str, corner: str, dfa: Machine, request: Request) -> Table:
    rows = [
        [
            row_heading(dfa, state),
            *(next(iter(targets(dfa, state, a)), NO_RULE) for a in dfa.alphabet),
        ]
        for state in dfa.states
    ]
    return Table("transitions", title, [corner, *map(request.show, dfa.alphabet)], rows)


def row_heading(machine: Machine, state: str) -> str:
    signs = "→" * (state == machine.start) + "∗" * (state in machine.finals)
    return f"{signs} {state}" if signs else state
