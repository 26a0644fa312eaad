"""Where JFLAP would run a grammar of ours differently than we do."""

from collections.abc import Iterator

from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.formats.jflap.faults import Fault, fault_warnings, input_faults
from fsmdocs.formats.jflap.grammar.fitting import fit_grammar, is_variable

_CAPITAL = "JFLAP takes each capital letter for a variable."
_NO_LETTER = "JFLAP needs one letter for each variable, and there are too few."


def grammar_differences(grammar: Grammar) -> list[str]:
    return fault_warnings(_faults(grammar), "grammar")


def _faults(grammar: Grammar) -> Iterator[Fault]:
    terminals = set(grammar.alphabet)
    for variable, body in fit_grammar(grammar).productions:
        for symbol in variable, *body:
            if symbol not in terminals:
                if not is_variable(symbol):
                    yield _NO_LETTER, symbol
            elif any(map(is_variable, symbol)):
                yield _CAPITAL, symbol
            else:
                yield from input_faults(symbol)
