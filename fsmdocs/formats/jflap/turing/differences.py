"""Where JFLAP would run a Turing machine of ours differently than we do."""

from collections.abc import Iterator

from fsmdocs.automata.turing.machine import TuringMachine
from fsmdocs.errors import quoted
from fsmdocs.formats.jflap.faults import fault_warnings
from fsmdocs.formats.jflap.turing.fitting import fit_turing

_MOST_TAPES = 5
_NO_CELL = "JFLAP needs one character for each tape symbol, and there are too few."
_ONE_WAY = (
    "JFLAP's tape is two-way. A move off the left end, which stays here, goes on to a blank there."
)
_WILDCARDS = (
    "JFLAP follows ~ only in a deterministic machine, and !x only if it has one tape too. "
    "A rule here fits too many symbols to list. To run this machine there, narrow it."
)


def tm_differences(machine: TuringMachine) -> list[str]:
    return list(_warnings(machine))


def _warnings(machine: TuringMachine) -> Iterator[str]:
    fitted = fit_turing(machine)
    if machine.tape == "one-way":
        yield _ONE_WAY
    if machine.tapes > _MOST_TAPES:
        yield f"JFLAP opens no machine with more than {_MOST_TAPES} tapes."
    if fitted.has_unfit_wildcards:
        yield _WILDCARDS
    letters = fitted.letters
    if typed := [f"{letters[a]} for {quoted(a)}" for a in machine.alphabet if a in letters]:
        yield f"JFLAP's tape can't hold every input symbol as it is. Type {', '.join(typed)}."
    yield from fault_warnings(((_NO_CELL, symbol) for symbol in fitted.unlettered), "machine")
