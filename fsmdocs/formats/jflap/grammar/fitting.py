"""A grammar refitted to JFLAP's conventions, with the same language.

There, a variable is one capital, and the start variable is the first left side. What it takes to
undo the changes goes in `exact`.
"""

from dataclasses import dataclass

from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.automata.context_free.quadruple import Production
from fsmdocs.formats.jflap.exact import Exact, renaming, respelled
from fsmdocs.formats.jflap.stand_ins import free_capitals


@dataclass(frozen=True)
class FittedGrammar:
    productions: list[Production]
    exact: Exact


def fit_grammar(grammar: Grammar) -> FittedGrammar:
    unfit = [variable for variable in grammar.variables if not is_variable(variable)]
    letters = free_capitals(unfit, taken=[*grammar.variables, *"".join(grammar.alphabet)])
    exact = {"alphabet": grammar.alphabet, "variables": grammar.variables, **renaming(letters)}
    productions = list(grammar.productions)
    left_sides = [variable for variable, _ in productions]
    if grammar.start not in left_sides:
        productions.insert(0, Production(grammar.start, (grammar.start,)))  # derives nothing
        exact["added"] = [grammar.start]
    elif place := left_sides.index(grammar.start):
        productions.insert(0, productions.pop(place))
        exact["first-was"] = [str(place)]
    spelled = [
        Production(letters.get(variable, variable), respelled(body, letters))
        for variable, body in productions
    ]
    return FittedGrammar(spelled, exact)


def is_variable(symbol: str) -> bool:
    return len(symbol) == 1 and symbol.isupper()
