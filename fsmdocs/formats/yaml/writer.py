"""A machine, grammar or regex as YAML or JSON that reads back the same."""

import re
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.automata.finite.machine import Machine, is_deterministic
from fsmdocs.automata.finite.quintuple import Rule
from fsmdocs.automata.models import Model
from fsmdocs.automata.pushdown.machine import PushdownAutomaton
from fsmdocs.automata.pushdown.septuple import StackRule
from fsmdocs.automata.regular_expressions.algebra import Regex
from fsmdocs.automata.turing.machine import TuringMachine
from fsmdocs.automata.words import Word
from fsmdocs.formats.text import clean
from fsmdocs.formats.yaml.scalars import Value, as_json, flow
from fsmdocs.formats.yaml.turing import writer as turing_writer

# What needs no list or quotes in a sentence.
_VARIABLE = re.compile(r"[A-Z][A-Za-z0-9_]*'*|<[A-Za-z][\w-]*>")
_TERMINAL = re.compile(r"[A-Za-z0-9_]+|[-+*/()[\]{}.,;=!?&^%$@~]")
_STATE = re.compile(r"[A-Za-z0-9]\w*'*")
_SYMBOL = re.compile(r"[A-Za-z0-9_]+'*|[$+*()⊥]")


class _Document(NamedTuple):
    entries: dict[str, Value]
    key: str  # of the rules or productions, which come last
    rows: Sequence[Value]  # those, exactly
    lines: list[str]  # and as a person would type them


def to_yaml(model: Model, regex: Regex | None = None) -> str:
    if regex is not None:
        plus = f"plus: {regex.plus}\n" if regex.plus else ""
        return f"regex: {as_json(regex.text)}\n{plus}alphabet: {flow(model.alphabet)}\n"
    entries, key, _, lines = _document(model)
    head = [
        f"{name}: {value if name in ('accept-by', 'tape') else flow(value)}"
        for name, value in entries.items()
    ]
    body = [f"{key}:", *(f"  - {line}" for line in lines)] if lines else [f"{key}: []"]
    return "\n".join(head + body) + "\n"


def to_json(model: Model, regex: Regex | None = None) -> str:
    if regex is not None:
        texts = {"regex": as_json(regex.text), "alphabet": as_json(model.alphabet)}
        texts |= {"plus": as_json(regex.plus)} if regex.plus else {}
    else:
        entries, key, rows, _ = _document(model)
        texts = {name: as_json(value) for name, value in entries.items()}
        texts[key] = "[" + ",".join(f"\n    {as_json(row)}" for row in rows) + "\n  ]"
    return "{\n" + ",\n".join(f'  "{key}": {text}' for key, text in texts.items()) + "\n}\n"


def _document(model: Model) -> _Document:
    if isinstance(model, Grammar):
        return _grammar(model)
    if isinstance(model, TuringMachine):
        return _turing(model)
    return _finite(model) if isinstance(model, Machine) else _pushdown(model)


def _finite(machine: Machine) -> _Document:
    entries: dict[str, Value] = {}
    if machine.kind == "nfa" and is_deterministic(machine.rules):
        entries["type"] = "nfa"  # but never dfa, which would give a partial DFA a dead state
    entries |= {"states": machine.states, "alphabet": machine.alphabet}
    entries |= {"start": machine.start, "finals": machine.finals}
    return _Document(entries, "rules", machine.rules, list(map(_finite_rule, machine.rules)))


def _finite_rule(rule: Rule) -> str:
    source, symbol, target = rule
    parts = [flow(source), flow(symbol or "ε"), flow(target)]
    return f"[{', '.join(parts)}]" if '"' in "".join(parts) else " ".join(parts)


def _pushdown(pda: PushdownAutomaton) -> _Document:
    entries: dict[str, Value] = {"type": "pda", "states": pda.states, "alphabet": pda.alphabet}
    entries |= {"stack-alphabet": pda.stack_alphabet, "start": pda.start}
    if pda.bottom:
        entries["bottom"] = _word(pda.bottom)
    entries |= {"finals": pda.finals, "accept-by": pda.accept_by}
    rows = [(rule.source, *map(_word, rule[1:4]), rule.target) for rule in pda.rules]
    lines = list(map(flow, rows))
    if not any(" " in symbol for symbol in pda.alphabet + pda.stack_alphabet):
        lines = [_sentence(rule) or line for rule, line in zip(pda.rules, lines, strict=True)]
    return _Document(entries, "rules", rows, lines)


def _word(word: Word) -> Value:
    return word if len(word) > 1 else "".join(word)


def _sentence(rule: StackRule) -> str | None:
    symbols = rule.read + rule.pop + rule.push
    read, pop, push = (" ".join(word) or "ε" for word in (rule.read, rule.pop, rule.push))
    text = f"{rule.source} {read},{pop} -> {push} {rule.target}"
    is_plain = _all(_STATE, [rule.source, rule.target]) and _all(_SYMBOL, symbols)
    return text if is_plain and len(text) < 200 else None


def _turing(machine: TuringMachine) -> _Document:
    symbols = set(turing_writer.tape_alphabet(machine))
    rows = list(map(turing_writer.row, machine.rules))
    lines = [
        turing_writer.sentence(rule, symbols) or flow(row)
        for rule, row in zip(machine.rules, rows, strict=True)
    ]
    return _Document(turing_writer.entries(machine), "rules", rows, lines)


def _grammar(grammar: Grammar) -> _Document:
    entries: dict[str, Value] = {"variables": grammar.variables, "alphabet": grammar.alphabet}
    entries["start"] = grammar.start
    lines = list(map(flow, grammar.productions))
    if _all(_VARIABLE, grammar.variables) and _all(_TERMINAL, grammar.alphabet):
        lines = [
            f"{variable} -> {' | '.join(' '.join(body) or 'ε' for _, body in productions)}"
            for variable, productions in groupby(grammar.productions, lambda each: each.variable)
        ]
    return _Document(entries, "grammar", grammar.productions, lines)


def _all(pattern: re.Pattern[str], names: Sequence[str]) -> bool:
    return all(pattern.fullmatch(name) and clean(name) == name for name in names)
