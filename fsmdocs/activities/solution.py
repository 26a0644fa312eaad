"""An exercise's answer as it is shown on request: of the kind required, where it can be made so."""

from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.finite.trimming import renamed, without_dead_states
from fsmdocs.automata.models import Model
from fsmdocs.automata.pushdown.machine import PushdownAutomaton
from fsmdocs.constructions.context_free.parts import grammars, pushdown
from fsmdocs.constructions.context_free.to_grammar import to_grammar
from fsmdocs.constructions.context_free.to_pda import to_pda
from fsmdocs.constructions.regular.minimization.minimize import minimize
from fsmdocs.constructions.regular.parts import diagrams
from fsmdocs.constructions.regular.state_elimination.elimination import to_regex
from fsmdocs.constructions.turing import parts as turing
from fsmdocs.walkthrough import Line, Pane, Request

KEY = "solution"


def solution_pane(
    request: Request, require: str, regular: Machine | None, most_states: int | None
) -> Pane:
    source, limits = request.source, request.limits
    answer: Model = source.machine
    if regular and require == "regex":
        text = source.regex.text if source.regex else to_regex(regular, limits=limits)
        return Line(KEY, "Regex", [text])
    if regular and (source.regex or require in ("dfa", "nfa")):
        is_too_large = most_states is not None and len(regular.states) > most_states
        is_of_kind = require != "dfa" or regular.kind == "dfa"
        answer = regular
        if source.regex or is_too_large or not is_of_kind:
            answer = _smallest_dfa(request, regular)
    if require in ("grammar", "pda") and isinstance(answer, Machine):
        answer = to_grammar(answer, limits=limits)
    if require == "grammar" and isinstance(answer, PushdownAutomaton):
        answer = to_grammar(answer, limits=limits)
    if require == "pda" and isinstance(answer, Grammar):
        answer = to_pda(answer, limits=limits)
    return _pane(request, answer)


def _smallest_dfa(request: Request, machine: Machine) -> Machine:
    """Its states are numbered, since the sets that name them would mean nothing here."""
    dfa = without_dead_states(minimize(machine, limits=request.limits))
    return renamed(dfa, {state: f"q{number}" for number, state in enumerate(dfa.states)})


def _pane(request: Request, answer: Model) -> Pane:
    if isinstance(answer, Machine):
        return diagrams.draw(request, KEY, answer.kind.upper(), request.grouping.narrowed(answer))
    if isinstance(answer, Grammar):
        return grammars.listing(request, KEY, "Grammar", answer)
    if isinstance(answer, PushdownAutomaton):
        return pushdown.draw(request, KEY, "PDA", answer)
    return turing.draw(KEY, "Turing machine", answer)
