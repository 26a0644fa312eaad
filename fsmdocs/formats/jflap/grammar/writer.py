"""A grammar as a JFLAP 7 file."""

from collections.abc import Iterator, Mapping

from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.formats.jflap.curves import Curves
from fsmdocs.formats.jflap.grammar.differences import grammar_differences
from fsmdocs.formats.jflap.grammar.fitting import fit_grammar
from fsmdocs.formats.jflap.markup import jflap_file, our_attribute, string_element


def grammar_to_jflap(grammar: Grammar, positions: Mapping[str, complex], curves: Curves) -> str:
    """It takes what every kind's writer takes, though a grammar has nothing to place."""
    return jflap_file(_structure(grammar), grammar_differences(grammar))


def _structure(grammar: Grammar) -> Iterator[str]:
    fitted = fit_grammar(grammar)
    yield f"<structure{our_attribute(fitted.exact)}>"
    yield "\t<type>grammar</type>"
    for variable, body in fitted.productions:
        left, right = string_element("left", (variable,)), string_element("right", body)
        yield f"\t<production>{left}{right}</production>"
    yield "</structure>"
