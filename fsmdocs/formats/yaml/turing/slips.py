"""A Turing machine that is well formed, but probably not the one that its author meant."""

from collections.abc import Mapping
from itertools import islice

from fsmdocs.automata.turing.description import Description, TapeRule
from fsmdocs.errors import CONVENTION, quoted
from fsmdocs.formats.yaml.fields import Fields

BLANKS_OF_BOOKS = ("B", "Δ", "∆", "blank")


def notice_symbols(fields: Fields, machine: Description, lines: Mapping[TapeRule, int]) -> None:
    listed = {*(fields.texts("alphabet", braces=True) or ()), machine.blank}
    declared = fields.texts("tape-alphabet", braces=True) or ()
    read: dict[str, int] = {}
    written = set()
    for rule, line in lines.items():
        for action in rule.actions:
            read.setdefault(action.read, line)
            if action.write != action.read:
                written.add(action.write)
    doubts = {}
    for symbol, line in read.items():
        if not symbol or symbol in listed:
            continue
        if machine.blank not in read and _seems_blank(symbol, fields, symbol in declared):
            doubts[_other_blank(symbol, machine.blank)] = line
        elif symbol not in written and symbol not in declared:
            doubts[_never_written(symbol, fields)] = line
    for message in islice(filter(None, doubts), 10):
        fields.report.notice(doubts[message], message, CONVENTION)


def _seems_blank(symbol: str, fields: Fields, is_declared: bool) -> bool:
    if "blank" in fields:
        return symbol == "_" and not is_declared
    return symbol in BLANKS_OF_BOOKS


def _other_blank(symbol: str, blank: str) -> str:
    cause = f"{quoted(symbol)} is an ordinary symbol here: the blank is {quoted(blank)}"
    otherwise = "list it in tape-alphabet" if symbol == "_" else "write blank: _"
    mend = f"If it is the blank, write blank: {symbol}; if not, {otherwise}."
    return f"{cause}, which no rule reads. {mend}"


def _never_written(symbol: str, fields: Fields) -> str:
    if "alphabet" in fields:
        cause = (
            f"this rule reads {quoted(symbol)}, which is not in alphabet, and no rule writes it."
        )
        return f"{cause} Correct it, or add it to alphabet; if it is the blank, give it as blank."
    if symbol in ("Σ", "Γ") or len(symbol) > 1:
        cause = f"{quoted(symbol)} is read as one symbol of the input."
        return f"{cause} Write several as a,b and any as ~; to keep it, list it in alphabet."
    return ""
