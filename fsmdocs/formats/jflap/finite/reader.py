"""A finite automaton from a JFLAP file."""

from collections.abc import Iterator
from itertools import count

from fsmdocs.automata.finite.machine import Machine, symbols_of
from fsmdocs.automata.finite.quintuple import Kind, Rule
from fsmdocs.automata.names import fresh
from fsmdocs.automata.words import EPSILON, Word
from fsmdocs.errors import LABEL_READING, Report
from fsmdocs.formats.jflap.drawing import Drawing
from fsmdocs.formats.jflap.finite.labels import read_label
from fsmdocs.formats.task_symbols import TaskSymbols
from fsmdocs.limits import Limits


def read_finite(
    drawing: Drawing, labels: str | None, limits: Limits, report: Report, task: TaskSymbols | None
) -> tuple[Machine, dict[str, complex]]:
    states, positions = dict.fromkeys(drawing.states), dict(drawing.positions)
    numbers = count(1)
    rules: list[Rule] = []
    for source, word, target in _readings(drawing, labels, limits, report, task):
        stops = [source]
        for read in range(1, len(word)):  # a string of symbols needs a state between each two
            stops.append(fresh(f"{source}.{next(numbers)}", states))
            states[stops[-1]] = None
            if source in positions and target in positions:
                here, there = positions[source], positions[target]
                positions[stops[-1]] = here + (there - here) * read / len(word) + 25j
        rules += zip(stops, word or [EPSILON], [*stops[1:], target], strict=True)
        limits.source.check(len(rules) * len("S a A"))  # ranges multiply
    alphabet = dict.fromkeys([*drawing.exact.get("alphabet", []), *symbols_of(rules)])
    kind: Kind | None = "nfa" if drawing.exact.get("type") == ["nfa"] else None
    return Machine(states, alphabet, drawing.start, drawing.finals, rules, kind), positions


def _readings(
    drawing: Drawing, labels: str | None, limits: Limits, report: Report, task: TaskSymbols | None
) -> Iterator[tuple[str, Word, str]]:
    exact = [] if labels else drawing.exact.get("alphabet", [])
    meaning: dict[str, list[Word]] = {symbol: [(symbol,)] for symbol in exact}
    for transition in drawing.transitions():
        label, line = next((each.text for each in transition.read), ""), transition.element.line
        if label not in meaning:
            meaning[label] = []
            with report.at(line):
                meaning[label], notice = read_label(label.strip("\t\r\n"), labels, limits, task)
                if notice:
                    report.notice(line, notice, LABEL_READING)
        for word in meaning[label]:
            yield transition.source, word, transition.target
