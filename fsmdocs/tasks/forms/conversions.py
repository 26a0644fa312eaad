"""What puts an answer into a form, so that it can be shown as the solution."""

from collections.abc import Iterator

from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.models import Model
from fsmdocs.automata.pushdown.machine import PushdownAutomaton
from fsmdocs.constructions.context_free.to_cnf import conversion
from fsmdocs.constructions.context_free.to_cnf.draft import Draft
from fsmdocs.constructions.context_free.to_cnf.searches import deriving
from fsmdocs.limits import Limits


def simplified(grammar: Model, limits: Limits) -> Iterator[Grammar]:
    """With more and more stages of the conversion to Chomsky normal form, the fewest first."""
    assert isinstance(grammar, Grammar)
    derives_epsilon = grammar.start in deriving(grammar.productions, ())
    epsilon: list[conversion.Stage] = [conversion.new_start] if derives_epsilon else []
    epsilon += [conversion.early_splits, conversion.epsilon_rules]
    unit, useless = conversion.unit_rules, conversion.useless_variables
    pairs: list[conversion.Stage] = [conversion.long_sides, conversion.terminals]
    for stages in (
        [useless],
        [unit, useless],
        [*epsilon, useless],
        [*epsilon, unit, useless],
        [*epsilon, unit, useless, *pairs],
    ):
        draft = Draft(grammar, limits)
        for stage in stages:
            for change in stage(draft):
                draft.apply(change)
        yield draft.grammar()


def as_dpda(dfa: Machine) -> PushdownAutomaton:
    """It never uses its stack."""
    rules = [(source, (symbol,), (), (), target) for source, symbol, target in dfa.rules]
    return PushdownAutomaton(dfa.states, dfa.alphabet, dfa.start, dfa.finals, rules)


def mirrored(grammar: Model) -> Grammar:
    """It derives the reversed words, and is left-linear if the grammar is right-linear."""
    assert isinstance(grammar, Grammar)
    productions = [(variable, body[::-1]) for variable, body in grammar.productions]
    return Grammar(productions, grammar.start, grammar.alphabet, grammar.variables)
