"""The forms that a rule can take in YAML. Each kind of machine says what they mean for it.

p a q                            a sentence
[p, a, q]                        a list
{from: p, symbol: a, to: q}      an object
(p, a): q                        an entry, whose key holds a part of the rule
p: {a: q}                        an entry that is a row of a table
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import Generic, NamedTuple, TypeVar

from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.keys import rule_key
from fsmdocs.formats.yaml.nodes import Items, Node, Pairs, Scalar, is_blank, is_omitted, text_of

Rule = TypeVar("Rule")


class ObjectKeys(NamedTuple):
    """The keys of an object between `from` and `to`."""

    parts: tuple[str, ...]  # in the order that a list gives them
    required: tuple[str, ...]
    error: str  # for an object with other keys


class Cell(NamedTuple):
    """`a, b: q` in a row of a table. YAML cuts it at the comma, and takes a for a bare key."""

    bare_keys: list[Node]
    key: Node
    value: Node


class Row(NamedTuple):
    cells: list[Cell]
    left_over: list[Node]  # the bare keys after the last cell


class RuleForms(ABC, Generic[Rule]):
    """Finds the form of each rule, and hands it to the kind's method for that form."""

    def __init__(self, fields: Fields, keys: ObjectKeys) -> None:
        self._fields, self._keys = fields, keys
        self._rules: list[Rule] = []

    def read(self) -> list[Rule]:
        if "rules" in self._fields:
            self._read_all(self._fields["rules"])
        return self._rules

    def _read_all(self, node: Node, prefix: str = "") -> None:
        """`prefix` is the start of each sentence, if a key has given it."""
        for item in self._separate(node, prefix):
            if isinstance(item, Scalar):
                self._sentence(item, prefix)
            elif isinstance(item, Items):
                self._list(item.line, item.items)
            elif _is_object(item):
                self._checked_object(item)
            else:
                for key, value in item.pairs:
                    if name := self._fields.scalar(key, "a state"):
                        self._entry(name, value)

    def _checked_object(self, node: Pairs) -> None:
        given = {rule_key(text_of(key)): value for key, value in node.pairs}
        parts, required, error = self._keys
        has_repeats = len(given) < len(node.pairs)
        if has_repeats or not {"to", *required} <= given.keys() <= {"from", *parts, "to"}:
            self._error(node.line, error)
        else:
            self._object(node.line, given)

    def _error(self, line: int, message: str) -> None:
        self._fields.report.error(line, message)

    @abstractmethod
    def _separate(self, node: Node, prefix: str) -> Iterable[Node]:
        """One node for each sentence, list, object or table."""

    @abstractmethod
    def _sentence(self, node: Scalar, prefix: str) -> None: ...

    @abstractmethod
    def _list(self, line: int, items: list[Node]) -> None: ...

    @abstractmethod
    def _object(self, line: int, given: dict[str, Node]) -> None:
        """Its keys have been checked, and have our names."""

    @abstractmethod
    def _entry(self, key: Scalar, value: Node) -> None: ...


def read_row(node: Pairs) -> Row:
    cells: list[Cell] = []
    bare_keys: list[Node] = []
    for key, value in node.pairs:
        if is_omitted(value):
            bare_keys.append(key)
        else:
            cells.append(Cell(bare_keys, key, value))
            bare_keys = []
    return Row(cells, bare_keys)


def _is_object(node: Pairs) -> bool:
    """A table may have a state named from, but its row is then a mapping, or empty."""
    return any(
        rule_key(text_of(key)) == "from" and isinstance(value, Scalar) and not is_blank(value)
        for key, value in node.pairs
    )
