"""Whether what a task requires suits its starter, and can be met at all."""

from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.finite.trimming import without_dead_states
from fsmdocs.constructions.regular.minimization.minimize import minimize
from fsmdocs.errors import FsmError, Problem
from fsmdocs.kinds.table import kind_as_written
from fsmdocs.limits import Limits
from fsmdocs.tasks.requirements import Requirements
from fsmdocs.walkthrough import Source


def check_starter(requirements: Requirements, starter: Source | None) -> None:
    if starter and requirements.kind and not requirements.kind.fits(starter):
        given = kind_as_written(starter).noun
        cause = f"starter is {given}, but the exercise asks for {requirements.named.noun}."
        raise FsmError(Problem(f"{cause} Change starter, or require.", about="starter"))


def check_can_be_met(requirements: Requirements, regular: Machine | None, limits: Limits) -> None:
    """`regular` is the answer, if it is a finite automaton. One symbol may stand for a group."""
    most = requirements.max_states
    if most and regular and requirements.is_dfa:
        dfa = minimize(regular, limits=limits)
        fewest = len((dfa if requirements.has("complete") else without_dead_states(dfa)).states)
        if most < fewest:
            cause = f"max-states is {most}, but a DFA for this needs {fewest} states."
            raise FsmError(Problem(f"{cause} Raise it.", about="max-states"))
