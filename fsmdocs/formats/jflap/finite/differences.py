"""Where JFLAP would run a finite automaton of ours differently than we do."""

from collections.abc import Iterator

from fsmdocs.automata.finite.machine import Machine, symbols_of
from fsmdocs.formats.jflap.faults import Fault, fault_warnings, input_faults

_RANGE = "JFLAP takes a label with [ for a range such as [a-z], and fails on a lone [."


def finite_differences(machine: Machine) -> list[str]:
    return fault_warnings(_faults(machine), "machine")


def _faults(machine: Machine) -> Iterator[Fault]:
    for symbol in symbols_of(machine.rules):
        yield from [(_RANGE, symbol)] if "[" in symbol else input_faults(symbol)
