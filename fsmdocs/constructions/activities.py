"""What the scripts of runs, practice and exercises are told."""

from collections.abc import Mapping

from fsmdocs.automata.machine import Machine
from fsmdocs.automata.runs import States
from fsmdocs.constructions.view import Request
from fsmdocs.constructions.walkthrough import Activity


def machine_data(machine: Machine) -> dict[str, object]:
    fields = "states", "alphabet", "start", "finals", "rules", "kind"
    return {field: getattr(machine, field) for field in fields}


def run(request: Request, machine: Machine) -> Activity:
    invariants = [
        [state, invariant.regex, machine_data(invariant.machine)]
        for state, invariant in request.invariants.items()
    ]
    data = {"machine": machine_data(machine), "word": request.word, "invariants": invariants}
    return Activity("run", data | _settings(request))


def practice(request: Request, members: Mapping[str, States]) -> Activity:
    data = {"machine": machine_data(request.machine), "superStates": list(members.items())}
    return Activity("practice", data | _settings(request))


def exercise(request: Request, budget: int) -> Activity:
    data = {
        "answer": machine_data(request.machine),
        "starter": request.starter and machine_data(request.starter),
        "requireDfa": request.require_dfa,
        "maxStates": request.max_states,
        "budget": budget,
    }
    return Activity("exercise", data | _settings(request))


def _settings(request: Request) -> dict[str, object]:
    return {"epsilon": request.epsilon, "maxSteps": request.limits.max_steps}
