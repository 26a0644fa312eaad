"""Symbols that JFLAP would take differently than we do, and the warnings about them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from fsmdocs.errors import quoted

Fault = tuple[str, str]  # what JFLAP does, and to which symbol

LONG = "JFLAP itself will read each long symbol as a string of symbols."
_UNTYPED = "JFLAP's input box takes no typed tab or line break."
_MOST_NAMED = 8


def input_faults(symbol: str) -> Iterator[Fault]:
    if len(symbol) > 1:
        yield LONG, symbol
    elif symbol in "\t\n\r":
        yield _UNTYPED, symbol


def fault_warnings(faults: Iterable[Fault], noun: str) -> list[str]:
    """One warning for each thing that JFLAP does, with the symbols that it does it to."""
    symbols_by_fault: defaultdict[str, list[str]] = defaultdict(list)
    for fault, symbol in dict.fromkeys(faults):
        symbols_by_fault[fault].append(symbol)
    return [
        f"{fault} To run this {noun} there, rename {_first_few(symbols)}."
        for fault, symbols in symbols_by_fault.items()
    ]


def _first_few(symbols: Sequence[str]) -> str:
    named = ", ".join(map(quoted, symbols[:_MOST_NAMED]))
    if len(symbols) > _MOST_NAMED:
        named += f" and {len(symbols) - _MOST_NAMED} more"
    return named
