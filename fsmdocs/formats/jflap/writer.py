"""Which JFLAP writer takes each kind of machine or grammar."""

from collections.abc import Mapping

from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.models import Model
from fsmdocs.automata.turing.machine import TuringMachine
from fsmdocs.formats.jflap.curves import Curves, curves_for
from fsmdocs.formats.jflap.finite.differences import finite_differences
from fsmdocs.formats.jflap.finite.writer import finite_to_jflap
from fsmdocs.formats.jflap.grammar.differences import grammar_differences
from fsmdocs.formats.jflap.grammar.writer import grammar_to_jflap
from fsmdocs.formats.jflap.pushdown.differences import pda_differences
from fsmdocs.formats.jflap.pushdown.writer import pda_to_jflap
from fsmdocs.formats.jflap.turing.differences import tm_differences
from fsmdocs.formats.jflap.turing.writer import tm_to_jflap


def to_jflap(model: Model, positions: Mapping[str, complex], curves: Curves | None = None) -> str:
    curves = curves or jflap_curves(model, positions)
    if isinstance(model, Grammar):
        return grammar_to_jflap(model, positions, curves)
    if isinstance(model, Machine):
        return finite_to_jflap(model, positions, curves)
    if isinstance(model, TuringMachine):
        return tm_to_jflap(model, positions, curves)
    return pda_to_jflap(model, positions, curves)


def jflap_curves(model: Model, positions: Mapping[str, complex]) -> Curves:
    if isinstance(model, Grammar):
        return Curves({}, all_clear=True)
    return curves_for(model, positions)


def jflap_warnings(model: Model) -> list[str]:
    if isinstance(model, Grammar):
        return grammar_differences(model)
    if isinstance(model, Machine):
        return finite_differences(model)
    return tm_differences(model) if isinstance(model, TuringMachine) else pda_differences(model)
