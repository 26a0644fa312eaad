"""An exercise's answer as it is shown on request: of the kind required, where it can be made so."""

from collections.abc import Iterable

from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.finite.trimming import renamed, without_dead_states
from fsmdocs.automata.words import Word
from fsmdocs.constructions.regular.minimization.minimize import minimize
from fsmdocs.constructions.regular.state_elimination.elimination import to_regex
from fsmdocs.kinds.table import kind_of, scripted
from fsmdocs.tasks.requirements import Requirements
from fsmdocs.walkthrough import Line, Pane, Request, Source

KEY = "solution"


def solution_pane(
    request: Request, requirements: Requirements, regular: Machine | None, members: Iterable[Word]
) -> Pane:
    """`members` are the words tried that the answer accepts."""
    assert requirements.kind is not None
    kind, most_states = scripted(requirements.kind), requirements.max_states
    source, limits = request.source, request.limits
    answer = source.machine
    if regular and kind.name == "regex":
        text = source.regex.text if source.regex else to_regex(regular, limits=limits)
        return Line(KEY, "Regex", [text])
    if regular and (source.regex or kind.is_regular):
        is_too_large = most_states is not None and len(regular.states) > most_states
        is_of_kind = not requirements.is_dfa or regular.kind == "dfa"
        answer = regular
        if source.regex or is_too_large or not is_of_kind:
            answer = _smallest_dfa(request, regular)
    if convert := kind.conversions.get(kind_of(answer).name):
        answer = convert(answer, limits=limits)
    return scripted(kind_of(answer)).draw(request, Source(answer), KEY)


def _smallest_dfa(request: Request, machine: Machine) -> Machine:
    """Its states are numbered, since the sets that name them would mean nothing here."""
    dfa = without_dead_states(minimize(machine, limits=request.limits))
    return renamed(dfa, {state: f"q{number}" for number, state in enumerate(dfa.states)})
