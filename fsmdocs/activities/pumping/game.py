"""The pumping lemma for regular languages, as a game on a language that may not be regular.

The script plays it. The steps made here are its rules, for paper.
"""

from dataclasses import replace

from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.pushdown.machine import PushdownAutomaton
from fsmdocs.automata.turing.machine import TuringMachine
from fsmdocs.constructions.context_free import grammar, pda_diagram
from fsmdocs.constructions.context_free.parts import grammars, pushdown
from fsmdocs.constructions.turing import diagram as tm_diagram
from fsmdocs.constructions.turing import parts as turing
from fsmdocs.errors import FsmError
from fsmdocs.walkthrough import Activity, Request, Step, Takes, View, Walkthrough

RULES = (
    "Your opponent claims that this language is regular, and names a pumping length p.",
    "You pick a word w in the language, with |w| ≥ p.",
    "Your opponent splits it as w = xyz, with |xy| ≤ p and |y| ≥ 1.",
    "You pick i ≥ 0, and win if xyⁱz is not in the language. One win is not a proof: "
    "to show that the language is not regular, say how to win for every p and every split.",
)
NOT_FINITE = Takes(
    "a grammar, a pushdown automaton or a Turing machine",
    lambda source: not isinstance(source.machine, Machine),
)


def _walkthrough(request: Request) -> Walkthrough:
    given, limits = request.source.machine, request.limits
    if isinstance(given, Grammar):
        view, budget = grammar.VIEW, limits.max_parse_steps
        language = grammars.grammar_data(given)
    elif isinstance(given, PushdownAutomaton):
        view, budget = pda_diagram.VIEW, limits.max_parse_steps
        language = pushdown.machine_data(given)
    else:
        # The page waits for each answer, and the whole limit would hold it for a second.
        view, budget = tm_diagram.VIEW, max(limits.max_machine_steps // 4, 1)
        language = turing.machine_data(_acceptor(request))
    data = {"kind": given.kind, "language": language, "budget": budget, "epsilon": request.epsilon}
    game = Activity(f"pumping-{given.kind}", data)
    return replace(view.walkthrough(request), steps=map(Step, RULES), activity=game)


def _acceptor(request: Request) -> TuringMachine:
    tm = request.given(TuringMachine)
    if not tm.finals:
        raise FsmError(
            "pumping needs a language, and this Turing machine has no final state. "
            "List the states that accept under finals."
        )
    return tm


VIEW = View("pumping", NOT_FINITE, _walkthrough)
