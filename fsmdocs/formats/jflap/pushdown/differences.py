"""Where JFLAP would run a pushdown automaton of ours differently than we do."""

from collections.abc import Iterator

from fsmdocs.automata.pushdown.machine import PushdownAutomaton
from fsmdocs.formats.jflap.faults import LONG, Fault, fault_warnings, input_faults
from fsmdocs.formats.jflap.pushdown.fitting import fit_pda

_EMPTY_STACK = (
    "JFLAP's files don't say how a machine accepts. To run this one there, choose Empty Stack."
)


def pda_differences(pda: PushdownAutomaton) -> list[str]:
    warnings = fault_warnings(_faults(pda), "machine")
    if pda.accept_by == "empty-stack":
        warnings.append(_EMPTY_STACK)
    return warnings


def _faults(pda: PushdownAutomaton) -> Iterator[Fault]:
    for rule in fit_pda(pda).rules:
        for symbol in rule.read:
            yield from input_faults(symbol)
        yield from ((LONG, symbol) for symbol in rule.pop + rule.push if len(symbol) > 1)
