"""A mapping of keys, read leniently in spelling and strictly in meaning."""

import re
from collections.abc import Collection, Sequence
from typing import TypeVar

from fsmdocs.errors import FsmError, Problem, Report, near_miss, quoted, suggestion
from fsmdocs.formats.yaml.keys import SYNONYMS, block_key, folded
from fsmdocs.formats.yaml.nodes import (
    Items,
    Node,
    Pairs,
    Scalar,
    is_blank,
    is_null,
    is_set,
    text_of,
)

Option = TypeVar("Option", bound=str)

FLAGS = dict.fromkeys(["true", "yes", "on"], True) | dict.fromkeys(["false", "no", "off"], False)
_MAY_BE_NULL = ("states", "alphabet", "finals", "rejecting", "rules", "type", "classes")
_CURLY_QUOTE = re.compile(r"[“”„]|(?:^|\s)[‘‚]")


class Fields:
    """Getters report a wrong value and return the default, so that reading can go on."""

    def __init__(self, node: Node, known: Collection[str], report: Report) -> None:
        if not isinstance(node, Pairs):
            cause = "this is empty." if is_blank(node) else 'this holds no "key: value" lines.'
            mend = "Write start, finals and rules, or one of regex, file and use."
            if isinstance(node, Scalar) and re.match(r"\S+ ?(?:->|→|::=)", node.text):
                mend = 'For a grammar, write "grammar: |" above its productions, and indent them.'
            raise FsmError(Problem(f"{cause} {mend}", node.line))
        self.report, self.first_line = report, node.line
        self.misspelled: set[str] = set()  # keys that are probably meant, and so not "missing"
        self._entries: dict[str, tuple[int, Node]] = {}
        typed = [text_of(key) for key, _ in node.pairs]
        values = dict(zip(map(folded, typed), node.items[1::2], strict=True))
        kind = folded(given.text) if isinstance(given := values.get("type"), Scalar) else ""
        for text, (key, value) in zip(typed, node.pairs, strict=True):
            name = block_key(text, values, kind)
            if is_null(value, beside=key) and name in _MAY_BE_NULL:
                continue
            self._enter(name, text, key.line, value, known)

    def _enter(self, key: str, typed: str, line: int, value: Node, known: Collection[str]) -> None:
        if key not in known:
            names = [*known, *SYNONYMS]
            if meant := near_miss(key, names):
                self.misspelled.add(SYNONYMS.get(meant, meant))
            mend = suggestion(key, names, "The manual's Blocks page lists the keys.")
            self.report.error(line, f"{quoted(typed)} is not a key here.{mend}")
        elif key in self._entries:
            self.report.error(line, f"{key} is given twice. Join the two, or remove one.")
        else:
            self._entries[key] = line, value

    def __contains__(self, key: str) -> bool:
        return key in self._entries

    def __getitem__(self, key: str) -> Node:
        return self._entries[key][1]

    def line(self, key: str) -> int:
        return self._entries[key][0] if key in self else self.first_line

    def error(self, key: str, message: str) -> None:
        self.report.error(self.line(key), message)

    def scalar(self, node: Node, what: str, prose: bool = False) -> Scalar | None:
        if isinstance(node, Pairs) and node.typed:
            return Scalar(node.line, node.typed)
        if not isinstance(node, Scalar):
            mend = "If the brackets or the colon are part of it, put it in quotes."
            self.report.error(node.line, f"{what} takes one value, not a list or mapping. {mend}")
            return None
        if node.plain and not prose and _CURLY_QUOTE.search(node.text):
            mend = 'Type straight quotes ("), or none.'
            self.report.error(node.line, f"{quoted(node.text)} has curly quotes. {mend}")
            return None
        return node

    def items(self, node: Node) -> list[Node]:
        """A bare value is a list of one."""
        return node.items if isinstance(node, Items) else [] if is_blank(node) else [node]

    def members(self, node: Node) -> list[Node]:
        """The items of a list, or of a set in braces."""
        return node.items[::2] if isinstance(node, Pairs) and is_set(node) else self.items(node)

    def scalars(self, node: Node, what: str, braces: bool = False) -> list[Scalar]:
        """With `braces`, {a,b} is two values and not one."""
        items = self.members(node) if braces else self.items(node)
        return [found for item in items if (found := self.scalar(item, what))]

    def texts(self, key: str, braces: bool = False) -> list[str] | None:
        if key not in self:
            return None
        return [item.text for item in self.scalars(self[key], key, braces)]

    def text(self, key: str, prose: bool = False) -> str | None:
        if key not in self:
            return None
        if is_blank(self[key]):
            self.error(key, f"{key} has no value. Give one; in quotes if it starts with # or &.")
            return None
        found = self.scalar(self[key], key, prose)
        return found.text if found else None

    def choice(self, key: str, options: Sequence[Option]) -> Option | None:
        typed = self.text(key)
        if typed is None:
            return None
        for option in options:
            if option == folded(typed):
                return option
        mend = suggestion(typed, options, f"Write one of: {', '.join(options)}.")
        self.error(key, f"{key} can't be {quoted(typed)}.{mend}")
        return None

    def flag(self, key: str, default: bool) -> bool:
        typed = self.text(key)
        if typed is not None and typed.lower() not in FLAGS:
            self.error(key, f"{key} is true or false, not {quoted(typed)}.")
        return FLAGS.get((typed or "").lower(), default)

    def number(self, key: str, least: int, otherwise: str = "") -> int | None:
        typed = self.text(key)
        if typed is None:
            return None
        if re.fullmatch("[0-9]{1,9}", typed) and int(typed) >= least:
            return int(typed)
        self.error(key, f"{key} is a whole number from {least}{otherwise}, not {quoted(typed)}.")
        return None
