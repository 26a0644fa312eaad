"""The value of `rules`, in any of its forms, as sources, labels and targets still to be read."""

import re
from collections.abc import Collection
from typing import NamedTuple

from fsmdocs.errors import quoted
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.keys import rule_key
from fsmdocs.formats.yaml.nodes import Items, Node, Pairs, Scalar, is_blank, is_null, is_set
from fsmdocs.formats.yaml.sentences import is_left_open, one_a_rule, split_rule, unquoted

THREE_PARTS = 'Write source, symbol and target, as in "S a A", "S a,b A" or [S, a, A].'


class Written(NamedTuple):
    """A rule as it was typed. A row of a table first gives its source alone."""

    line: int
    source: Node
    label: Node  # in a sentence or as a table's key, commas part it, unless it is in quotes
    target: Node
    form: str  # "sentence", "notation", "list", "table" or "row"
    text: str = ""  # of a sentence


class WrittenRules:
    def __init__(self, fields: Fields, states: Collection[str], alphabet: Collection[str]) -> None:
        self._fields, self._states, self._alphabet = fields, states, alphabet
        self.rules: list[Written] = []
        self.unsure: list[tuple[Scalar, str]] = []  # B, and its row, in {a: A, B, b: C}
        for node in one_a_rule(self._listed()):
            if isinstance(node, Scalar):
                self._sentence(node)
            elif isinstance(node, Items):
                self._triple(node)
            elif is_object(node):
                self._object(node)
            else:
                self._table(node)

    def _listed(self) -> list[Node]:
        if "rules" not in self._fields:
            return []
        node = self._fields["rules"]
        if is_set(node) and any(map(_is_sentence, self._fields.members(node))):
            return self._fields.members(node)
        return self._fields.items(node)

    def _sentence(self, node: Scalar) -> None:
        if not self._fields.scalar(node, "a rule"):
            return
        line, found = node.line, split_rule(node.text, self._states, self._alphabet)
        if found is None:
            self._error(node, not_in_three_parts(node.text))
        elif found.plain and (
            found.source.endswith(",")
            or found.target.endswith(",")
            or re.fullmatch(r"\[.*,.*\]", found.target)
        ):
            mend = "Write S a A with no comma, or [S, a, [A, B]] with the outer brackets."
            self._error(node, f"rule {quoted(node.text)} mixes two forms. {mend}")
        else:
            label, target = unquoted(line, found.label), unquoted(line, found.target)
            form = "sentence" if found.plain else "notation"
            source = Scalar(line, found.source)
            self.rules.append(Written(line, source, label, target, form, node.text))

    def _triple(self, node: Items) -> None:
        if len(node.items) != 3:
            self._error(node, f"this rule is not in 3 parts. {THREE_PARTS}")
            return
        source, label, target = node.items
        if is_null(label, beside=source) and not self._is_symbol(label):
            label = Scalar(label.line, "ε")
        self.rules.append(Written(node.line, source, label, target, "list"))

    def _object(self, node: Pairs) -> None:
        parts = {rule_key(_text(key)): value for key, value in node.pairs}
        if len(node.pairs) != 3 or set(parts) != {"from", "symbol", "to"}:
            mend = "Write {from: S, symbol: a, to: A}, with ε to read nothing."
            self._error(node, f"this rule needs from, symbol and to, and no other key. {mend}")
        elif any(map(is_blank, parts.values())):
            self._error(node, "a key of this rule has no value. Give one; ε reads nothing.")
        else:
            self._triple(Items(node.line, [parts["from"], parts["symbol"], parts["to"]]))

    def _table(self, node: Pairs) -> None:
        for key, row in node.pairs:
            source = self._fields.scalar(key, "a state")
            if source is None or self._one_rule(source, row):
                continue
            nothing = Items(source.line)
            self.rules.append(Written(source.line, source, nothing, nothing, "row"))
            if isinstance(row, Pairs):
                self._row(source, row)
            elif self._fields.items(row) and not is_null(row, beside=key):
                cause = f"the rules of {quoted(source.text)} are not a mapping."
                self._error(source, f"{cause} Write them as {{a: A, b: [A, B]}}.")

    def _one_rule(self, key: Scalar, value: Node) -> bool:
        """Takes `(p, a): q` and `p -> q: a`, which YAML sees as entries of a table."""
        if not self._fields.items(value) or (isinstance(value, Pairs) and not is_set(value)):
            return False
        line = key.line
        found = split_rule(f"{key.text} -> _", (), ())
        if found and not found.plain and found.target == "_":
            source, label = Scalar(line, found.source), unquoted(line, found.label)
            self.rules.append(Written(line, source, label, value, "table"))
            return True
        found = split_rule(f"{key.text} on _", (), ())
        if found is None or found.plain or found.label != "_":
            return False
        source, target = Scalar(line, found.source), Scalar(line, found.target)
        self.rules.append(Written(line, source, value, target, "notation"))
        return True

    def _row(self, source: Scalar, row: Pairs) -> None:
        waiting: list[Node] = []  # the 0 of {0,1: q}
        for index, (label, target) in enumerate(row.pairs):
            if isinstance(target, Scalar) and target.omitted:
                if isinstance(label, Scalar) and index > len(waiting):
                    self.unsure.append((label, source.text))
                waiting.append(label)
            elif is_blank(target):
                self._error(label, no_target(_text(label), source.text))
            else:
                for each in (*waiting, label):
                    self.rules.append(Written(each.line, source, each, target, "table"))
                waiting = []
        for label in waiting:
            self._error(label, no_target(_text(label), source.text))

    def _is_symbol(self, node: Node) -> bool:
        return _text(node) in self._alphabet

    def _error(self, node: Node, message: str) -> None:
        self._fields.report.error(node.line, message)


def no_target(symbol: str, source: str) -> str:
    mend = "Write a: A, or a: [A, B] for several, or a: [] for none."
    return f"{quoted(symbol)} has no target in the rules of {quoted(source)}. {mend}"


def not_in_three_parts(text: str) -> str:
    mend = f"{THREE_PARTS} If it holds a #, or a comma inside [ ], put the rule in quotes."
    if len(text.split()) >= 6:
        mend = 'Give each rule a line that starts with "- ", all at the same indent.'
    return f"rule {quoted(text)} is not in 3 parts. {mend}"


def _text(node: Node) -> str:
    return node.text if isinstance(node, Scalar) else ""


def _is_sentence(node: Node) -> bool:
    return is_left_open(node) or len(_text(node).split()) == 3


def is_object(node: Pairs) -> bool:
    """A table may have a state named from, but its row is then a mapping, or empty."""
    return any(
        rule_key(_text(key)) == "from" and isinstance(value, Scalar) and not is_blank(value)
        for key, value in node.pairs
    )
