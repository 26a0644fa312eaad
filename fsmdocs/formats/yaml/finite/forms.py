"""What each form of a rule gives a finite automaton: a source, a label and a target, as typed."""

import re
from collections.abc import Collection, Iterable
from typing import NamedTuple

from fsmdocs.errors import quoted
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.finite.sentences import is_left_open, separate_rules, split_rule
from fsmdocs.formats.yaml.nodes import (
    Items,
    Node,
    Pairs,
    Scalar,
    is_blank,
    is_mapping,
    is_null,
    text_of,
)
from fsmdocs.formats.yaml.rules.forms import ObjectKeys, Row, RuleForms, read_row
from fsmdocs.formats.yaml.rules.notations import unquoted

_THREE_PARTS = 'Write source, symbol and target, as in "S a A", "S a,b A" or [S, a, A].'
_KEYS = ObjectKeys(
    parts=("symbol",),
    required=("symbol",),
    error="this rule needs from, symbol and to, and no other key. "
    "Write {from: S, symbol: a, to: A}, with ε to read nothing.",
)


class Written(NamedTuple):
    """A rule as it was typed. A row of a table first gives its source alone."""

    line: int
    source: Node
    label: Node  # in a sentence or as a table's key, commas split it, unless it is in quotes
    target: Node
    form: str  # "sentence", "notation", "list", "table" or "row"
    text: str = ""  # of a sentence


class FiniteForms(RuleForms[Written]):
    def __init__(self, fields: Fields, states: Collection[str], alphabet: Collection[str]) -> None:
        super().__init__(fields, _KEYS)
        self._states, self._alphabet = states, alphabet
        self.unsure: list[tuple[Scalar, str]] = []  # B, and its row, in {a: A, B, b: C}

    def _separate(self, node: Node, prefix: str) -> Iterable[Node]:
        members = self._fields.members(node)
        has_sentences = any(map(_is_sentence, members))  # or else braces hold a table
        return separate_rules(members if has_sentences else self._fields.items(node))

    def _sentence(self, node: Scalar, prefix: str) -> None:
        if not self._fields.scalar(node, "a rule"):
            return
        line, text = node.line, prefix + node.text
        found = split_rule(text, self._states, self._alphabet)
        if found is None:
            self._error(line, not_in_three_parts(text))
        elif found.plain and (
            found.source.endswith(",")
            or found.target.endswith(",")
            or re.fullmatch(r"\[.*,.*\]", found.target)
        ):
            mend = "Write S a A with no comma, or [S, a, [A, B]] with the outer brackets."
            self._error(line, f"rule {quoted(text)} mixes two forms. {mend}")
        else:
            label, target = unquoted(line, found.label), unquoted(line, found.target)
            form = "sentence" if found.plain else "notation"
            self._rules.append(Written(line, Scalar(line, found.source), label, target, form, text))

    def _list(self, line: int, items: list[Node]) -> None:
        if len(items) != 3:
            self._error(line, f"this rule is not in 3 parts. {_THREE_PARTS}")
            return
        source, label, target = items
        if is_null(label, beside=source) and text_of(label) not in self._alphabet:
            label = Scalar(label.line, "ε")
        self._rules.append(Written(line, source, label, target, "list"))

    def _object(self, line: int, given: dict[str, Node]) -> None:
        if any(map(is_blank, given.values())):
            self._error(line, "a key of this rule has no value. Give one; ε reads nothing.")
        else:
            self._list(line, [given["from"], given["symbol"], given["to"]])

    def _entry(self, key: Scalar, value: Node) -> None:
        is_empty = not self._fields.items(value)
        if not is_empty and not is_mapping(value) and (rule := _rule_in_key(key, value)):
            self._rules.append(rule)
            return
        nothing = Items(key.line)
        self._rules.append(Written(key.line, key, nothing, nothing, "row"))
        if isinstance(value, Pairs):
            self._row(key, read_row(value))
        elif not is_empty and not is_null(value, beside=key):
            cause = f"the rules of {quoted(key.text)} are not a mapping."
            self._error(key.line, f"{cause} Write them as {{a: A, b: [A, B]}}.")

    def _row(self, source: Scalar, row: Row) -> None:
        waiting: list[Node] = []  # the labels that have no target yet
        for bare_keys, label, target in row.cells:
            waiting += bare_keys
            if is_blank(target):
                self._error(label.line, no_target(text_of(label), source.text))
            else:
                for each in (*waiting, label):
                    self._rules.append(Written(each.line, source, each, target, "table"))
                waiting = []
        for label in waiting + row.left_over:
            self._error(label.line, no_target(text_of(label), source.text))
        if row.cells:
            later = [key for cell in row.cells[1:] for key in cell.bare_keys] + row.left_over
            self.unsure += [(key, source.text) for key in later if isinstance(key, Scalar)]


def _rule_in_key(key: Scalar, value: Node) -> Written | None:
    """Reads `(p, a): q` and `p -> q: a`, which YAML sees as entries of a table."""
    line = key.line
    found = split_rule(f"{key.text} -> _", (), ())
    if found and not found.plain and found.target == "_":
        source, label = Scalar(line, found.source), unquoted(line, found.label)
        return Written(line, source, label, value, "table")
    found = split_rule(f"{key.text} on _", (), ())
    if found and not found.plain and found.label == "_":
        source, target = Scalar(line, found.source), Scalar(line, found.target)
        return Written(line, source, value, target, "notation")
    return None


def no_target(symbol: str, source: str) -> str:
    mend = "Write a: A, or a: [A, B] for several, or a: [] for none."
    return f"{quoted(symbol)} has no target in the rules of {quoted(source)}. {mend}"


def not_in_three_parts(text: str) -> str:
    mend = f"{_THREE_PARTS} If it holds a #, or a comma inside [ ], put the rule in quotes."
    if len(text.split()) >= 6:
        mend = 'Give each rule a line that starts with "- ", all at the same indent.'
    return f"rule {quoted(text)} is not in 3 parts. {mend}"


def _is_sentence(node: Node) -> bool:
    return is_left_open(node) or len(text_of(node).split()) == 3
