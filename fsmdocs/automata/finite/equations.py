"""A finite automaton's language as equations between sets of words."""

from fsmdocs.automata.allowance import Allowance
from fsmdocs.automata.equations import WHOLE, Equations
from fsmdocs.automata.finite.quintuple import Quintuple


def equations_of(machine: Quintuple, allowance: Allowance) -> Equations:
    """A state's set holds the words that lead to it."""
    equations = Equations(allowance)
    equations.add(equations.set_of(machine.start))
    for source, symbol, target in machine.rules:
        equations.add(equations.set_of(target), equations.set_of(source), equations.just(symbol))
    for final in machine.finals:
        equations.add(WHOLE, equations.set_of(final))
    return equations
