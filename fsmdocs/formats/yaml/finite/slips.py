"""A machine that is well formed, but probably not the one that its author meant."""

import re

from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.finite.trimming import reachable
from fsmdocs.errors import CONVENTION, quoted, suggestion
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.finite.rules import FiniteRules
from fsmdocs.formats.yaml.nodes import Scalar

_NO_TARGET = ("null", "None", "-", "–", "—")


def check_loose_names(
    fields: Fields, rules: FiniteRules, starts: list[Scalar], finals: list[Scalar]
) -> None:
    """With no `states` to catch typos, look at the names that nothing else mentions."""
    report, sources = fields.report, {source for source, _, _ in rules.lines}
    states = {*rules.states, *(name.text for name in starts + finals)}

    def several(name: Scalar) -> list[str]:
        """The states that a name was more likely meant to list."""
        pieces = re.findall(r"[^,;\s{}]+", name.text)
        is_loose = name.plain and pieces != [name.text] and name.text not in sources
        return pieces if is_loose and states.issuperset(pieces) else []

    in_tables = [name for form, name in rules.targets if form == "table"]
    for name in [name for name in finals if name.text not in rules.states] + in_tables:
        if pieces := several(name):
            mend = f"Write [{', '.join(pieces)}] for a list, or put one name in quotes."
            report.error(name.line, f"is {quoted(name.text)} one state? {mend}")
    for form, name in rules.targets:  # only a notice, since x,y is a fair name
        mend = ""
        if form in ("sentence", "notation") and several(name):
            mend = "For several targets, write a rule each; to keep the name, list states."
        elif name.plain and name.text in _NO_TARGET and name.text not in rules.names.declared:
            mend = "For no target, write []; to keep the name, list states."
        if mend:
            report.notice(name.line, f"{quoted(name.text)} is read as one state. {mend}")
    for name in starts[:20] + finals[:20]:
        if rules.lines and name.text not in rules.states:
            mend = suggestion(name.text, rules.states)
            report.notice(name.line, f"{quoted(name.text)} is in no rule.{mend}")


def notice_shape(fields: Fields, rules: FiniteRules, machine: Machine) -> None:
    report = fields.report
    if "alphabet" not in fields and _is_keyed_by_target(rules):
        cause = "this table's keys are read as symbols, but they are all states."
        mend = "Write the symbol first, as in p: {a: q}. To keep them, list them in alphabet."
        report.notice(fields.line("rules"), f"{cause} {mend}")
    elif "finals" not in fields:
        message = "there is no finals key, so no word is accepted."
        report.notice(fields.first_line, message, CONVENTION)
    elif _misses_its_finals(machine) and not report.notices and "equivalent-to" not in fields:
        cause = f"no final state can be reached from {quoted(machine.start)}."
        mend = "Check the rules. If no word is to be accepted, add equivalent-to: {regex: ∅}."
        report.notice(fields.line("finals"), f"{cause} {mend}", CONVENTION)


def _misses_its_finals(machine: Machine) -> bool:
    return bool(machine.finals) and set(machine.finals).isdisjoint(reachable(machine))


def _is_keyed_by_target(rules: FiniteRules) -> bool:
    states = rules.names.declared
    if not rules.lines or any(rule.form not in ("table", "row") for rule in rules.written):
        return False
    return all(symbol in states and target not in states for _, symbol, target in rules.lines)
