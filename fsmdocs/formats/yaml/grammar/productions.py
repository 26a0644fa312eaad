"""The value of `grammar`, in any of its forms, as left sides and right sides still to be read."""

import re
from typing import NamedTuple

from fsmdocs.automata.words import only_split
from fsmdocs.errors import quoted
from fsmdocs.formats.yaml.alphabet import Alphabet
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.nodes import Items, Node, Pairs, Scalar, is_set, lines_of

ARROW = re.compile(r"-{1,2}>|[–—]>|=>|[→⟶]|::?=|\\(?:to|rightarrow)(?![a-z])")
# After a capital, ' is a prime, unless it opens something like '+'.
IN_QUOTES = r"""(?<![A-Z'])'[^']*'|'[^'\sA-Z|]+'|'\|'|"[^"]*\""""

_COMMENT = re.compile(rf"{IN_QUOTES}|\s(?P<sign>#|//)\s*(?P<rest>\S.*)")
_PROSE = re.compile(r"\b[A-Za-z][a-z]{2,}")
_EXAMPLE = "S -> a S b | ε"


class WrittenProduction(NamedTuple):
    line: int
    left: str
    right: str | tuple[str, ...]  # alternatives as typed, or the very symbols of one
    is_exact: bool = False  # the left side is a name, whatever it looks like


class WrittenProductions:
    def __init__(self, fields: Fields, key: str, alphabet: Alphabet) -> None:
        self._fields, self._alphabet = fields, alphabet
        self.productions: list[WrittenProduction] = []
        self._left: str | None = None  # what a line that starts with | continues
        self._ends_in_bar = False
        node = fields[key]
        for item in fields.members(node) if is_set(node) else fields.items(node):
            if isinstance(item, Scalar):
                self._lines(item.line, item.as_typed or item.text)
            elif isinstance(item, Items):
                self._pair(item)
            else:
                for left, right in item.pairs:
                    self._entry(left, right)

    def _lines(self, first: int, text: str) -> None:
        for line, typed in lines_of(text, first):
            if not typed.startswith(("#", "//")):
                self._line(line, self._uncommented(line, typed))

    def _line(self, line: int, text: str) -> None:
        arrow = None if text.startswith("|") else ARROW.search(text)
        if arrow:
            self._left = text[: arrow.start()].strip().removeprefix("- ")
            self._add(line, text[arrow.end() :], arrow[0])
        elif self._left is not None and (text.startswith("|") or self._ends_in_bar):
            above = self.productions.pop()  # a bar or arrow at its end leads here, and not to ε
            if isinstance(above.right, str):
                above = above._replace(right=above.right.removesuffix("|").strip())
            if above.right:
                self.productions.append(above)
            self._add(line, text.removeprefix("|"))
        else:
            mend = f"Write {_EXAMPLE}. If it holds a comma inside [ ], put it in quotes."
            self._error(line, f"production {quoted(text)} has no arrow. {mend}")

    def _add(self, line: int, right: str, arrow: str = "") -> None:
        bare = re.sub(IN_QUOTES, "", right)
        if arrow and arrow in bare and arrow not in self._alphabet.known:
            mend = f"Give each production a line. For a terminal, write '{arrow}'."
            self._error(line, f"this production has a second arrow. {mend}")
        self._ends_in_bar = right.rstrip().endswith("|") or not right.strip()
        self.productions.append(WrittenProduction(line, self._left or "", right.strip()))

    def _entry(self, key: Node, value: Node) -> None:
        """What YAML makes of `S: aSb | ε`, of `S: [aSb, ε]`, and of a production with a colon."""
        left = self._fields.scalar(key, "a variable")
        if left is None:
            return
        if isinstance(value, Scalar) and ARROW.search(left.text):
            self._lines(left.line, f"{left.text} : {value.as_typed or value.text}")
            return
        self._left = left.text
        if isinstance(value, Items) and not value.items:
            self._add(left.line, "∅")
        for item in value.items if isinstance(value, Items) else [value]:
            if isinstance(item, Items):
                self._exact(left, item)
            elif right := self._fields.scalar(item, "a right side"):
                self._alternatives(right)
                if item is not value and right.text == left.text:
                    cause = f"each item in the list of {quoted(left.text)} is a whole right side."
                    mend = "For the symbols of one, write [[a, S, b]]; for brackets, use quotes."
                    self._fields.report.notice(right.line, f"{cause} {mend}")

    def _alternatives(self, right: Scalar) -> None:
        text = "'|'" if right.text == "|" else right.as_typed or right.text
        first, *others = text.split("\n")
        self._add(right.line, self._uncommented(right.line, first))
        self._lines(right.line + 1, "\n".join(others))

    def _pair(self, node: Items) -> None:
        if len(node.items) != 2 or isinstance(node.items[1], Pairs):
            mend = f"Write {_EXAMPLE}, or [S, [a, S, b]]."
            self._error(node.line, f"this production is not a variable and a right side. {mend}")
        elif not isinstance(node.items[1], Items):
            self._entry(*node.items)
        elif left := self._fields.scalar(node.items[0], "a variable"):
            self._exact(left, node.items[1])

    def _exact(self, left: Scalar, body: Items) -> None:
        symbols = tuple(each.text for each in self._fields.scalars(body, "a symbol"))
        self.productions.append(WrittenProduction(body.line, left.text, symbols, is_exact=True))

    def _uncommented(self, line: int, text: str) -> str:
        """`#` is a favourite terminal too, so one space before it doesn't make a comment."""
        found = next((each for each in _COMMENT.finditer(text) if each["sign"]), None)
        if found is None or found["rest"].startswith("|"):
            return text
        sign, before = found["sign"], text[: found.start()]
        if before.endswith(" "):
            return before.strip()
        if self._alphabet.listed is not None:
            return text if sign in self._alphabet.listed else before
        if task := self._alphabet.task:
            words = _PROSE.findall(found["rest"])
            if sign not in task or all(only_split(word, task.alphabet) for word in words):
                return text if sign in task else before
        if sign == "//" or _PROSE.search(found["rest"]):
            if len(_PROSE.findall(found["rest"])) < 2:
                self._notice_sign(line, sign, "the start of a comment")
            return before
        self._notice_sign(line, sign, "a terminal")
        return text

    def _notice_sign(self, line: int, sign: str, reading: str) -> None:
        mend = f"Put two spaces before a comment, and write the terminal as '{sign}'."
        self._fields.report.notice(line, f"{quoted(sign)} is read as {reading}. {mend}")

    def _error(self, line: int, message: str) -> None:
        self._fields.report.error(line, message)
