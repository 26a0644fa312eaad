"""A Turing machine's keys and rules, as they are written."""

import re

from fsmdocs.automata.turing.description import Action, Description, TapeRule
from fsmdocs.automata.turing.machine import TuringMachine
from fsmdocs.formats.yaml.document import Document
from fsmdocs.formats.yaml.scalars import Keyword, Value, flow

# What needs no list or quotes in a sentence.
_STATE = re.compile(r"[A-Za-z0-9][A-Za-z0-9_]*")
_SYMBOL = re.compile(r"[A-Za-z0-9_]+|[$+*=□␣⊔]|")


def tm_document(machine: TuringMachine) -> Document:
    symbols = set(_tape_alphabet(machine))
    rows = list(map(_row, machine.rules))
    lines = [
        _sentence(rule, symbols) or flow(row) for rule, row in zip(machine.rules, rows, strict=True)
    ]
    return Document(_entries(machine), "rules", rows, lines)


def _tape_alphabet(machine: Description) -> list[str]:
    actions = [action for rule in machine.rules for action in rule.actions]
    used = sorted({symbol for each in actions for symbol in (each.read, each.write)} - {""})
    return list(dict.fromkeys([*machine.alphabet, *used, machine.blank]))


def _entries(machine: TuringMachine) -> dict[str, Value]:
    found: dict[str, Value] = {"type": "tm", "states": machine.states}
    if machine.lists_alphabet:
        found["alphabet"] = machine.alphabet
    found |= {"tape-alphabet": _tape_alphabet(machine), "blank": machine.blank}
    found["tape"] = Keyword(machine.tape)
    if machine.tapes > 1:
        found["tapes"] = str(machine.tapes)
    found |= {"start": machine.start, "finals": machine.finals}
    if machine.rejecting:
        found["rejecting"] = machine.rejecting
    return found


def _row(rule: TapeRule) -> Value:
    reads: list[Value] = [{"not": a.read} if a.negated else a.read for a in rule.actions]
    writes, moves = [a.write for a in rule.actions], [a.move for a in rule.actions]
    if len(rule.actions) == 1:
        return rule.source, reads[0], writes[0], moves[0], rule.target
    return rule.source, reads, writes, moves, rule.target


def _sentence(rule: TapeRule, symbols: set[str]) -> str | None:
    """None if a name would need quotes, or a wildcard is also one of the machine's `symbols`."""
    for action in rule.actions:
        if not _SYMBOL.fullmatch(action.read) or not _SYMBOL.fullmatch(action.write):
            return None
        if action.negated and _read(action) in symbols:
            return None
    text = f"{rule.source} {' | '.join(map(_label, rule.actions))} {rule.target}"
    is_plain = _STATE.fullmatch(rule.source) and _STATE.fullmatch(rule.target)
    return text if is_plain and len(text) < 200 else None


def _read(action: Action) -> str:
    if not action.negated:
        return action.read
    return f"!{action.read}" if action.read else "~"


def _label(action: Action) -> str:
    done = f"{action.write},{action.move}" if action.write else action.move
    return f"{_read(action)} -> {done}"
