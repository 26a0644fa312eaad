"""A finite automaton's keys and rules, as they are written."""

from fsmdocs.automata.finite.machine import Machine, is_deterministic
from fsmdocs.automata.finite.quintuple import Rule
from fsmdocs.formats.yaml.document import Document
from fsmdocs.formats.yaml.scalars import Value, flow


def finite_document(machine: Machine) -> Document:
    entries: dict[str, Value] = {}
    if machine.kind == "nfa" and is_deterministic(machine.rules):
        entries["type"] = "nfa"  # but never dfa, which would give a partial DFA a dead state
    entries |= {"states": machine.states, "alphabet": machine.alphabet}
    entries |= {"start": machine.start, "finals": machine.finals}
    return Document(entries, "rules", machine.rules, list(map(_line, machine.rules)))


def _line(rule: Rule) -> str:
    source, symbol, target = rule
    parts = [flow(source), flow(symbol or "ε"), flow(target)]
    return f"[{', '.join(parts)}]" if '"' in "".join(parts) else " ".join(parts)
