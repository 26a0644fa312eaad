"""The student builds a machine; the block's own is the hidden answer."""

from fsmdocs.automata.machine import Machine
from fsmdocs.constructions import activities, run
from fsmdocs.constructions.minimize import minimize
from fsmdocs.constructions.shared import without_dead_states
from fsmdocs.constructions.subset import as_dfa
from fsmdocs.constructions.view import Request, View
from fsmdocs.constructions.walkthrough import Diagram, Walkthrough
from fsmdocs.errors import FsmError, Problem, quoted

# How far a check may search beyond what the answer itself needs, before it gives up with a message.
SPARE_MOVES = 40_000


def _walkthrough(request: Request) -> Walkthrough:
    dfa = as_dfa(request.machine, request.limits.explored)
    _check_it_can_be_solved(request, dfa)
    budget = SPARE_MOVES + 2 * len(dfa.states) * len(dfa.alphabet)
    panes = [Diagram("starter", "To start from", request.starter)] if request.starter else []
    activity = activities.exercise(request, budget)
    return Walkthrough(panes, legend=run.LEGEND, note=_task(request), activity=activity)


def _task(request: Request) -> str:
    verb = "Change this into" if request.starter else "Build"
    kind = "a DFA" if request.require_dfa else "a DFA or an NFA"
    alphabet = ", ".join(map(request.show, request.machine.alphabet))
    most = request.max_states
    size = f", with at most {most} state{'s' * (most > 1)}" if most else ""
    return f"{verb} {kind} over {{{alphabet}}}{size}."


def _check_it_can_be_solved(request: Request, answer: Machine) -> None:
    starter = request.starter
    fewest = len(without_dead_states(minimize(answer)).states)
    if request.require_dfa and request.max_states and request.max_states < fewest:
        cause = f"max-states is {request.max_states}, but a DFA for this needs {fewest} states."
        raise FsmError(Problem(f"{cause} Raise it.", about="max-states"))
    if starter and (extra := [a for a in starter.alphabet if a not in answer.alphabet]):
        cause = f"starter reads {quoted(extra[0])}, which is not in the answer's alphabet."
        raise FsmError(Problem(f"{cause} Add it to alphabet, or correct it.", about="starter"))


VIEW = View(_walkthrough, keys=("require", "max-states", "starter"))
