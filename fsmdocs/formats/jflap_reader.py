"""Finite automata and regular expressions from JFLAP 4, 6, 7 and 8."""

import json
import math
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

from fsmdocs.automata.machine import Kind, Machine, Rule
from fsmdocs.automata.names import fresh
from fsmdocs.automata.regex import atom
from fsmdocs.automata.words import EPSILON, Word
from fsmdocs.errors import FsmError, Problem, Report, quoted
from fsmdocs.formats import xml_nodes
from fsmdocs.formats.jflap_labels import read_label
from fsmdocs.formats.xml_nodes import Element
from fsmdocs.limits import Limits

_OTHER_KINDS = {
    "pda": "a pushdown automaton",
    **dict.fromkeys(["turing", "turingbb", "block_tm"], "a Turing machine"),
    **dict.fromkeys(["mealy", "mealy_machine"], "a Mealy machine"),
    **dict.fromkeys(["moore", "moore_machine"], "a Moore machine"),
    "grammar": "a grammar",
    "lsystem": "an L-system",
}
_WRAPPERS = ("editor_panel", "transition_graph")


@dataclass(frozen=True)
class Drawn:
    machine: Machine
    positions: dict[str, complex]


class _State(NamedTuple):
    id: str
    name: str
    initial: bool
    final: bool
    position: complex | None
    line: int


class _Transition(NamedTuple):
    source: str
    label: str
    target: str
    line: int


def read_jflap(text: str, labels: str | None, limits: Limits, report: Report) -> Drawn | str:
    """A machine, or the text of a regex in our own notation."""
    root = xml_nodes.parse(text, limits)
    if root.tag != "structure":
        cause = f"this is XML, but not from JFLAP: it starts with <{root.tag}>, not <structure>."
        raise FsmError(Problem(cause, root.line))
    types = [each.attributes.get("type", "") for each in root.descendants("structure")]
    kind = root.child_text("type").strip() or next((t for t in types if t not in _WRAPPERS), "")
    if kind in ("re", "regex"):
        return _regex(root)
    if kind not in ("fa", "fsa"):
        what = _OTHER_KINDS.get(kind, f"something of type {quoted(kind)}")
        cause = f"this JFLAP file holds {what}. Only finite automata and regexes can be read."
        raise FsmError(Problem(cause, root.line))
    automaton = next(root.descendants("automaton"), root)  # JFLAP 4 has none
    states, transitions = _version_8(root) if kind == "fsa" else _versions_4_to_7(automaton)
    return _Builder(states, automaton, limits, report).build(transitions, labels)


def _regex(root: Element) -> str:
    elements = [*root.descendants("expression"), *root.descendants("exp")]
    text = re.sub(r"\s", "", "".join(element.text for element in elements))
    if not text:
        raise FsmError(Problem("this JFLAP file holds an empty regular expression.", root.line))
    signs = {"+": "∪", "!": "ε"} | {sign: sign for sign in "()*∅∪"}
    # Escaping every e keeps the symbols e, p, s from passing for ε.
    return "".join(signs.get(c) or "\\" * (c in "eE") + atom(c).text for c in text)


def _versions_4_to_7(automaton: Element) -> tuple[list[_State], list[_Transition]]:
    states = [
        _State(
            each.attributes.get("id", "").strip(),
            each.attributes.get("name", ""),
            bool(each.all("initial")),
            bool(each.all("final")),
            _position(each),
            each.line,
        )
        for each in automaton.all("state")
    ]
    transitions = [
        _Transition(
            t.child_text("from").strip(), t.child_text("read"), t.child_text("to").strip(), t.line
        )
        for t in automaton.all("transition")
    ]
    return states, transitions


def _version_8(root: Element) -> tuple[list[_State], list[_Transition]]:
    """Its declared alphabet is passed over: it often disagrees with the labels."""

    def members(kind: str) -> list[Element]:
        sets = (s for s in root.descendants("structure") if s.attributes.get("type") == kind)
        return [state for each in sets for state in each.all("state")]

    def id_of(*states: Element) -> str:
        return states[0].child_text("id").strip() if states else ""

    starts, finals = ({*map(id_of, members(kind))} for kind in ("start_state", "final_states"))
    points = {
        each.child_text("state").strip(): _position(point)
        for each in root.descendants("state_point")
        for point in each.all("point")
    }
    states = [
        _State(
            key, each.child_text("name"), key in starts, key in finals, points.get(key), each.line
        )
        for each in members("state_set")
        for key in [id_of(each)]
    ]
    transitions = [
        _Transition(id_of(*t.all("from")), t.child_text("input"), id_of(*t.all("to")), t.line)
        for t in root.descendants("fsa_trans")
    ]
    return states, transitions


def _position(element: Element) -> complex | None:
    try:
        x, y = (float(element.child_text(axis).replace(",", ".")) for axis in "xy")
    except ValueError:
        return None
    return complex(x, y) if math.hypot(x, y) < 1e6 else None


class _Builder:
    def __init__(
        self, states: list[_State], automaton: Element, limits: Limits, report: Report
    ) -> None:
        self._states, self._automaton, self._limits, self._report = (
            states,
            automaton,
            limits,
            report,
        )
        self._exact = self._own_attribute()
        self._name = dict(self._names())
        self._all_names = dict.fromkeys(self._name.values())
        self._positions = {self._name[s.id]: s.position for s in states if s.position is not None}
        self._numbers = count(1)

    def build(self, transitions: list[_Transition], labels: str | None) -> Drawn:
        starts = [state for state in self._states if state.initial]
        if len(starts) != 1:
            cause = "more than one start state" if starts else "no start state"
            line = starts[1].line if starts else self._automaton.line
            raise FsmError(Problem(f"this machine has {cause}. In JFLAP, make one initial.", line))
        rules: list[Rule] = []
        for transition, words in self._readings(transitions, labels):
            for word in words:
                rules += self._path(transition, word)
                self._limits.source.check(len(rules) * len("S a A"))  # ranges multiply
        alphabet = dict.fromkeys(self._exact.get("alphabet", []))
        alphabet |= dict.fromkeys(sorted({symbol for _, symbol, _ in rules} - {EPSILON}))
        finals = [self._name[state.id] for state in self._states if state.final]
        kind: Kind | None = "nfa" if self._exact.get("type") == ["nfa"] else None
        machine = Machine(self._all_names, alphabet, self._name[starts[0].id], finals, rules, kind)
        return Drawn(machine, self._positions)

    def _own_attribute(self) -> dict[str, list[str]]:
        """What our writer adds, and JFLAP passes over, so that a machine reads back exactly."""
        try:
            exact = json.loads(self._automaton.attributes.get("fsmdocs", "{}"))
            return {key: [str(item) for item in exact[key]] for key in exact}
        except (ValueError, TypeError, LookupError):
            cause = "the attribute fsmdocs is damaged. Remove it."
            raise FsmError(Problem(cause, self._automaton.line)) from None

    def _names(self) -> Iterator[tuple[str, str]]:
        """States go by id: two of one name stay two."""
        wanted = [
            (state.name if self._exact else state.name.strip()) or f"q{state.id}"
            for state in self._states
        ]
        taken, seen, ids = set(wanted), Counter[str](), set()
        for state, name in zip(self._states, wanted, strict=True):
            if state.id in ids:
                cause = (
                    f"two states have the id {quoted(state.id)}. Save the file again from JFLAP."
                )
                raise FsmError(Problem(cause, state.line))
            ids.add(state.id)
            seen[name] += 1
            if seen[name] > 1:
                other = fresh(f"{name}'" if seen[name] == 2 else f"{name}'{seen[name]}", taken)
                cause = (
                    f"two states are named {quoted(name)}; this one is shown as {quoted(other)}."
                )
                self._report.notice(state.line, cause)
                taken.add(name := other)
            yield state.id, name

    def _readings(
        self, transitions: list[_Transition], labels: str | None
    ) -> Iterator[tuple[_Transition, list[Word]]]:
        exact = [] if labels else self._exact.get("alphabet", [])
        meaning: dict[str, list[Word]] = {symbol: [(symbol,)] for symbol in exact}
        for transition in transitions:
            source, label, target, line = transition
            if unknown := sorted(end for end in (source, target) if end not in self._name):
                cause = f"this transition names the id {quoted(unknown[0])}, which no state has."
                raise FsmError(Problem(f"{cause} Save the file again from JFLAP.", line))
            if label not in meaning:
                meaning[label] = []
                with self._report.at(line):
                    meaning[label], notice = read_label(label.strip("\t\r\n"), labels)
                    if notice:
                        self._report.notice(line, notice)
            yield transition, meaning[label]

    def _path(self, transition: _Transition, word: Word) -> list[Rule]:
        """A string of symbols needs a state between each two."""
        source, target = self._name[transition.source], self._name[transition.target]
        stops = [source]
        for number in range(1, len(word)):
            stops.append(fresh(f"{source}.{next(self._numbers)}", self._all_names))
            self._all_names[stops[-1]] = None
            if source in self._positions and target in self._positions:
                here, there = self._positions[source], self._positions[target]
                self._positions[stops[-1]] = here + (there - here) * number / len(word) + 25j
        return list(zip(stops, word or [EPSILON], [*stops[1:], target], strict=True))
