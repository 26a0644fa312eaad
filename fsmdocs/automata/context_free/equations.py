"""A grammar's language as equations between sets of words."""

from fsmdocs.automata.allowance import Allowance
from fsmdocs.automata.context_free.quadruple import Quadruple
from fsmdocs.automata.equations import EMPTY_WORD, WHOLE, Equations


def equations_of(grammar: Quadruple, allowance: Allowance) -> Equations:
    """Each variable has a set, and so has each beginning of a long right side."""
    equations = Equations(allowance)
    equations.add(WHOLE, equations.set_of(grammar.start))
    for variable, body in grammar.productions:
        factors = [equations.set_of(s) if s in grammar.bodies else equations.just(s) for s in body]
        beginning = factors[0] if factors else EMPTY_WORD
        for factor in factors[1:-1]:
            longer = equations.set_of(beginning, factor)
            equations.add(longer, beginning, factor)
            beginning = longer
        last = factors[-1] if len(factors) > 1 else EMPTY_WORD
        equations.add(equations.set_of(variable), beginning, last)
    return equations
