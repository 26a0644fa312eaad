"""A machine from its own keys, with its rules in any of their forms."""

import re
from collections.abc import Iterator
from dataclasses import replace

from fsmdocs.automata.machine import Kind, Machine, Rule, completed, missing_moves
from fsmdocs.automata.words import read_symbol
from fsmdocs.errors import FsmError, quoted, suggestion
from fsmdocs.formats.fields import Fields
from fsmdocs.formats.yaml_nodes import Items, Node, Pairs, Scalar, is_blank
from fsmdocs.limits import Limit, Limits

MACHINE_KEYS = ("start", "finals", "rules", "states", "alphabet", "type", "no-dead")

_KINDS: dict[str | None, Kind] = {"dfa": "dfa", "nfa": "nfa", "ndfa": "nfa"}
_THREE_PARTS = 'Write source, symbol and target, as in "S a A", "S a,b A" or [S, a, A].'


def read_machine(fields: Fields, limits: Limits) -> Machine | None:
    """None if it is wrong; the report then holds every problem found."""
    report = fields.report
    problems_before = len(report.problems)
    kind, no_dead = _type(fields)
    start, finals = fields.text("start"), fields.texts("finals") or []
    states, alphabet = fields.texts("states"), fields.texts("alphabet")
    if "start" not in fields and "start" not in fields.misspelled:
        fields.error("start", "the machine has no start state. Add one, as in start: S.")
    rules = _Rules(fields, limits.source)

    appearing = list(dict.fromkeys([start, *rules.states, *finals] if start else []))
    try:
        machine = Machine(
            appearing if states is None and start else states,
            alphabet,
            start or next(iter(states or []), "?"),  # a stand-in, so that the rest is checked
            finals,
            rules.lines,
            kind,
        )
    except FsmError as error:
        for problem in error.problems:
            about = problem.about
            line = rules.lines[about] if isinstance(about, tuple) else fields.line(str(about))
            report.problems.append(replace(problem, line=line))
        return None
    if start and states is None:
        _check_loose_names(fields, machine, rules)
    machine = _whole(machine, fields, kind, no_dead, limits)
    if len(report.problems) > problems_before or not start or fields.misspelled & {*MACHINE_KEYS}:
        return None
    if "finals" not in fields:
        report.notice(fields.first_line, "there is no finals key, so no word is accepted.")
    return machine


def restated(machine: Machine, fields: Fields, limits: Limits) -> Machine:
    """A machine from a regex, file or name, under the `alphabet` and `type` written beside it."""
    (kind, no_dead), alphabet = _type(fields), fields.texts("alphabet")
    if kind or alphabet is not None:
        alphabet = list(machine.alphabet) if alphabet is None else alphabet
        parts = machine.start, machine.finals, machine.rules
        machine = Machine(machine.states, alphabet, *parts, kind or machine.kind)
    return _whole(machine, fields, kind, no_dead, limits)


def _type(fields: Fields) -> tuple[Kind | None, bool]:
    kind, no_dead = fields.choice("type", ("dfa", "nfa", "ndfa")), fields.flag("no-dead", False)
    if no_dead and kind not in (None, "dfa"):
        fields.error("no-dead", "no-dead is for a DFA. Remove it, or write type: dfa.")
    return _KINDS.get(kind, "dfa" if no_dead else None), no_dead


def _whole(
    machine: Machine, fields: Fields, kind: Kind | None, no_dead: bool, limits: Limits
) -> Machine:
    """A declared DFA gains a dead state for its missing rules, or may have none."""
    if kind != "dfa":
        return machine
    limits.source.check(len(machine.states) * len(machine.alphabet))  # the rules that it will have
    for state, symbol in missing_moves(machine, machine.alphabet)[:20] if no_dead else ():
        cause = f"{quoted(state)} has no rule for {quoted(symbol)}, and no-dead is true."
        fields.error("no-dead", f"{cause} Add the rule, or remove no-dead.")
    return completed(machine)


def _check_loose_names(fields: Fields, machine: Machine, rules: "_Rules") -> None:
    """With no `states` to catch typos, look at the names that nothing else mentions."""
    states, sources = set(machine.states), {source for source, _, _ in machine.rules}
    bare = [fields["finals"]] if "finals" in fields else []
    for node in bare + rules.bare_targets:
        if isinstance(node, Scalar) and node.plain and node.text not in sources:
            pieces = re.split(r"[,;\s]+", node.text)
            if pieces[1:] and states.issuperset(pieces):
                mend = f"Write [{', '.join(pieces)}] for several, or put one name in quotes."
                fields.report.error(node.line, f"is {quoted(node.text)} one state? {mend}")
    for key, names in ("start", [machine.start]), ("finals", machine.finals):
        for name in names[:20]:
            if rules.lines and name not in rules.states:
                mend = suggestion(name, rules.states)
                fields.report.notice(fields.line(key), f"{quoted(name)} is in no rule.{mend}")


class _Rules:
    def __init__(self, fields: Fields, limit: Limit) -> None:
        self._fields, self._limit, self._size = fields, limit, 0
        self.lines: dict[Rule, int] = {}
        self.states: dict[str, None] = {}  # in order of appearance
        self.bare_targets: list[Node] = []
        for node in fields.items(fields["rules"]) if "rules" in fields else []:
            if isinstance(node, Pairs):
                self._table(node)
            elif isinstance(node, Items):
                self._triple(node)
            else:
                self._sentence(node)

    def _add(self, line: int, source: str, symbols: list[str], targets: list[str]) -> None:
        self._size += len(symbols) * len(targets) * len("S a A")
        self._limit.check(self._size)  # lists in a rule multiply
        self.states |= dict.fromkeys([source, *targets])
        for symbol in symbols:
            for target in targets:
                self.lines.setdefault((source, read_symbol(symbol), target), line)

    def _sentence(self, node: Scalar) -> None:
        if not self._fields.scalar(node, "a rule"):
            return
        parts = node.text.split()
        middle = re.sub(r" ?, ?", ",", " ".join(parts[1:-1]))
        if not middle or " " in middle:
            cause = f"rule {quoted(node.text)} has {len(parts)} parts, not 3."
            self._error(
                node, f"{cause} {_THREE_PARTS} A symbol # or a rule inside [ ] needs quotes."
            )
        else:
            self._add(node.line, parts[0], self._symbols(Scalar(node.line, middle)), parts[-1:])

    def _triple(self, node: Items) -> None:
        if len(node.items) != 3:
            self._error(node, f"this rule has {len(node.items)} parts, not 3. {_THREE_PARTS}")
            return
        sources, symbols, targets = (self._texts(item) for item in node.items)
        for source in sources:
            self._add(node.line, source, symbols, targets)

    def _table(self, node: Pairs) -> None:
        for source, row in self._entries(node, "a state"):
            self.states.setdefault(source.text)
            if isinstance(row, Pairs):
                self._row(source.text, row)
            elif self._fields.items(row):
                cause = f"the rules of {quoted(source.text)} are not a mapping."
                self._error(source, f"{cause} Write them as {{a: A, b: [A, B]}}.")

    def _row(self, source: str, row: Pairs) -> None:
        for symbol, targets in self._entries(row, "a symbol"):
            if is_blank(targets):
                self._error(
                    symbol,
                    f"{quoted(symbol.text)} has no target in the rules of {quoted(source)}. "
                    "Write a: A, or a: [A, B] for several, or a: [] for none.",
                )
            self.bare_targets.append(targets)
            self._add(symbol.line, source, self._symbols(symbol), self._texts(targets))

    def _symbols(self, node: Scalar) -> list[str]:
        if not node.plain or node.text == ",":
            return [node.text]
        symbols = [symbol.strip() for symbol in node.text.split(",")]
        if not all(symbols):
            self._error(
                node, f'{quoted(node.text)} lacks a symbol. For a comma, write [S, ",", A].'
            )
        return ["" if symbol in ('""', "''") else symbol for symbol in symbols]

    def _entries(self, node: Pairs, what: str) -> Iterator[tuple[Scalar, Node]]:
        for key, value in node.pairs:
            if found := self._fields.scalar(key, what):
                yield found, value

    def _texts(self, node: Node) -> list[str]:
        return [item.text for item in self._fields.scalars(node, "a name or symbol")]

    def _error(self, node: Node, message: str) -> None:
        self._fields.report.error(node.line, message)
