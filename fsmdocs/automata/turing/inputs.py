"""Which symbols are a Turing machine's input, where its file doesn't list them.

A symbol that it reads and never writes is input. One that it also writes may be a marker, so that
is input only if some rule would have no use without it.
"""

from collections.abc import Collection, Mapping
from dataclasses import replace

from fsmdocs.automata.turing.description import Description, TapeRule
from fsmdocs.automata.turing.probing import Probe
from fsmdocs.limits import DEFAULT_LIMITS

_LIMITS = replace(DEFAULT_LIMITS, max_machine_steps=2_000)
_PATIENCE = 100
_DIGITS, _FIRST_LETTERS, _OTHERS = range(3)  # markers are mostly x, y, capitals and signs


def input_symbols(machine: Description, certain: Collection[str]) -> list[str]:
    symbols = sorted(certain)
    doubtful = [symbol for symbol in machine.alphabet if symbol not in certain]
    used = _rules_used(machine, symbols) if doubtful else set()
    while doubtful:
        gains: dict[str, set[TapeRule]] = {}
        for symbol in doubtful:
            reading = {rule for rule in machine.rules if rule.actions[0].read == symbol}
            if _may_be_input(symbol, symbols, reading, used, machine.start):
                gained = _rules_used(machine, [*symbols, symbol]) - used
                is_odd = any(_family(each) < _family(symbol) for each in symbols)
                if gained & reading and not (is_odd and gained <= reading):
                    gains[symbol] = gained
        if not gains:
            break
        best = _likeliest(gains, symbols)
        symbols.append(best)
        doubtful.remove(best)
        used |= gains[best]
    return sorted(symbols)


def _may_be_input(
    symbol: str, inputs: list[str], reading: set[TapeRule], used: set[TapeRule], start: str
) -> bool:
    """A spare rule for a marker is common, and doesn't make the marker input."""
    unused = reading - used
    if unused == reading or (unused and any(_are_neighbours(symbol, each) for each in inputs)):
        return True
    plain = {_DIGITS, _FIRST_LETTERS}.intersection(map(_family, inputs))
    # A sign such as + is never all of the input.
    is_alike = _family(symbol) in plain if plain else len(inputs) == 1 or _family(symbol) != _OTHERS
    return is_alike and any(rule.source == start for rule in unused)


def _likeliest(gains: Mapping[str, set[TapeRule]], inputs: list[str]) -> str:
    """First one that looks like input, and then the one that gives most rules a use."""
    usual = min(map(_family, [*gains, *inputs]))
    return max(gains, key=lambda symbol: (_family(symbol) == usual, len(gains[symbol])))


def _family(symbol: str) -> int:
    if symbol.isdigit():
        return _DIGITS
    return _FIRST_LETTERS if symbol.islower() and symbol < "x" else _OTHERS


def _are_neighbours(symbol: str, other: str) -> bool:
    """As 0 and 1 are, or a and b."""
    is_plain = len(symbol) == len(other) == 1 and symbol.isalnum()
    return is_plain and abs(ord(symbol) - ord(other)) == 1


def _rules_used(machine: Description, alphabet: list[str]) -> set[TapeRule]:
    probe = Probe(machine, alphabet, _LIMITS, draws=1)
    probe.search((), _PATIENCE)
    return probe.rules_met
