"""YAML as the author typed it: every scalar is text, every node has a line, no key is dropped."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, TypeGuard

import yaml

from fsmdocs.errors import FsmError, Problem
from fsmdocs.limits import Limits

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_SURROGATE_PAIR = re.compile(r"\\\\|\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.IGNORECASE)
_UNSPACED = re.compile(r"[\w-]+:\S")
# What YAML would cut from a regex in silence: a leading &a, or a comment that is more regex.
_CUT_REGEX = re.compile(r"\s*regex: +(&\S+ +\S|[^'\"#]+ # ?\S*[*|∪]\S*\s*$)")
_COMMENT = re.compile(" +#")
_KEY_AND_VALUE = re.compile(r"\s*(- +|[\w-]+: +)(.+)")


@dataclass
class Scalar:
    line: int
    text: str
    plain: bool = True  # typed without quotes
    omitted: bool = False  # the value of a key that has no colon, as in {a, b}
    as_typed: str = ""  # from `line` on, if reading folded its lines, or cut a comment or quotes


@dataclass
class Items:
    line: int
    items: list["Node"] = field(default_factory=list)
    flow: bool = False  # typed in [ ], where a comma separates items


@dataclass
class Pairs:
    line: int
    items: list["Node"] = field(default_factory=list)  # key, value, key, value, …
    typed: str = ""  # its text, if it could be a name such as {a,b}

    @property
    def pairs(self) -> list[tuple["Node", "Node"]]:
        return list(zip(self.items[::2], self.items[1::2], strict=True))


Node = Scalar | Items | Pairs


def is_blank(node: Node) -> bool:
    return isinstance(node, Scalar) and node.plain and not node.text


def is_omitted(node: Node) -> bool:
    return isinstance(node, Scalar) and node.omitted


def is_set(node: Node) -> bool:
    """Whether it is written as {a, b}."""
    return isinstance(node, Pairs) and all(map(is_omitted, node.items[1::2]))


def is_mapping(node: Node) -> TypeGuard[Pairs]:
    """Whether it has a key with a colon, and so is not a set."""
    return isinstance(node, Pairs) and not is_set(node)


def is_null(node: Node, beside: Node) -> bool:
    """JSON's null or Python's None, which shows by having no quotes where a name has them."""
    is_bare = isinstance(node, Scalar) and node.plain and node.text in ("null", "None")
    return is_bare and isinstance(beside, Scalar) and not beside.plain


def text_of(node: Node) -> str:
    """A list or mapping has none."""
    return node.text if isinstance(node, Scalar) else ""


def lines_of(text: str, first: int) -> Iterator[tuple[int, str]]:
    """Each line that is not blank, with its number and without its indent."""
    for line, typed in enumerate(text.split("\n"), first):
        if typed.strip():
            yield line, typed.strip()


def parse(text: str, limits: Limits) -> Node:
    return (_parse_remembered if len(text) < 4000 else _parse)(text, limits)


def _parse(text: str, limits: Limits) -> Node:
    text = text.expandtabs(4)  # as Markdown does, so that a file reads like a block
    if text.lstrip().startswith("{"):  # JSON spells an emoji in a way that YAML refuses
        text = _SURROGATE_PAIR.sub(_unescaped, text)
    composer = _Composer(text.split("\n"), limits)
    try:
        for event in yaml.parse(text, _LOADER):
            composer.take(event)
    except yaml.YAMLError as error:
        problem = _syntax_problem(error, composer.lines)
        # libyaml looks ahead, so its own guard can come before ours. Its errors have no code.
        if "nesting depth" in (getattr(error, "problem", None) or ""):
            problem = replace(limits.nesting.error().problems[0], line=problem.line)
        raise FsmError(problem) from None
    documents = [node for node in composer.documents.items if not is_blank(node)]
    if len(documents) > 1:
        cause = "a second YAML document starts here. Give each machine its own block or file."
        raise FsmError(Problem(cause, documents[1].line))
    return documents[0] if documents else Scalar(1, "")


def _unescaped(found: re.Match[str]) -> str:
    """An escaped backslash is matched only so that it can't be taken for the start of a pair."""
    return found[0] if found[0] == r"\\" else str(json.loads(f'"{found[0]}"'))


_parse_remembered = lru_cache(maxsize=1024)(_parse)  # `mkdocs serve` reads every block again


class _Composer:
    """Builds nodes from events, without recursion, and counts what aliases expand to."""

    def __init__(self, lines: list[str], limits: Limits) -> None:
        self.lines, self.documents = lines, Items(1)
        self._nesting, self._source, self._size = limits.nesting, limits.source, 0
        self._open: list[tuple[Items | Pairs, Any, int]] = [(self.documents, None, 0)]
        self._anchors: dict[str, tuple[Node, int]] = {}

    def take(self, event: Any) -> None:
        line = event.start_mark.line + 1
        try:
            self._take(event, line)
        except FsmError as error:
            raise FsmError(Problem(str(error), line, code=error.code)) from None

    def _take(self, event: Any, line: int) -> None:
        if getattr(event, "tag", None) not in (None, "tag:yaml.org,2002:str"):
            raise FsmError(f'YAML takes a leading "!" for a tag.{_quoting(self.lines, line)}')
        if isinstance(event, yaml.ScalarEvent):
            if event.value == "regex" and _CUT_REGEX.match(self.lines[line - 1]):
                cause = 'YAML takes a leading "&" for an anchor, and " #" for a comment.'
                raise FsmError(cause + _quoting(self.lines, line))
            scalar = Scalar(line, event.value, not event.style)
            scalar.omitted = is_blank(scalar) and self._lacks_colon(event.start_mark)
            scalar.as_typed = self._as_typed(event)
            self._add(scalar, event.anchor, len(event.value) + 1)
        elif isinstance(event, yaml.CollectionStartEvent):
            self._nesting.check(len(self._open))
            is_list = isinstance(event, yaml.SequenceStartEvent)
            opened = Items(line, flow=bool(event.flow_style)) if is_list else Pairs(line)
            self._open.append((opened, event, self._size))
        elif isinstance(event, yaml.CollectionEndEvent):
            node, opening, size_before = self._open.pop()
            if isinstance(node, Pairs) and all(map(is_blank, node.items[1::2])):
                first, last = opening.start_mark, event.end_mark
                if opening.flow_style and last and first.line == last.line < len(self.lines):
                    node.typed = self.lines[first.line][first.column : last.column]
            size, self._size = self._size - size_before + 1, size_before
            self._add(node, opening.anchor, size)
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise FsmError(
                    f'YAML takes a leading "*" for an alias.{_quoting(self.lines, line)}'
                )
            target, size = self._anchors[event.anchor]
            self._add(target, None, size)

    def _as_typed(self, event: Any) -> str:
        first, last = event.start_mark, event.end_mark
        if event.style in ("|", ">"):
            return "\n".join(["", *self.lines[first.line + 1 : last.line + bool(last.column)]])
        if event.style or event.anchor or event.tag or last.line >= len(self.lines):
            return ""
        if first.line == last.line and not _COMMENT.match(self.lines[last.line], last.column):
            return ""
        return "\n".join(self.lines[first.line : last.line + 1])[first.column :]

    def _lacks_colon(self, mark: Any) -> bool:
        parent, opening, _ = self._open[-1]
        if not isinstance(parent, Pairs) or not opening.flow_style or mark.line >= len(self.lines):
            return False
        before = self.lines[mark.line][max(mark.column - 80, 0) : mark.column].strip()
        if not before and mark.column < 80:
            before = self.lines[mark.line - 1][-80:].strip()
        return not before.endswith(":")

    def _add(self, node: Node, anchor: str | None, size: int) -> None:
        self._size += size
        self._source.check(self._size)
        self._open[-1][0].items.append(node)
        if anchor:
            self._anchors[anchor] = node, size


def _syntax_problem(error: yaml.YAMLError, lines: list[str]) -> Problem:
    cause, context = getattr(error, "problem", None), getattr(error, "context", None) or ""
    mark, opened = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
    if opened and re.search("flow|quoted|simple key", context):  # it was left open further up
        mark = opened
    line = min(mark.line + 1, len("\n".join(lines).rstrip().split("\n"))) if mark else 1
    typed = lines[line - 1]
    mend = ' Check the indent, and write each entry as "key: value".'
    if unspaced := [n for n, each in enumerate(lines[:line], 1) if _UNSPACED.match(each)]:
        line, mend = unspaced[0], " Put a space after the colon."
    elif "```" in typed:
        mend = " Remove this fence, or if it opens a new block, close the one before it."
    elif any(each.lstrip().startswith("//") for each in lines[:line]):
        mend = " A comment starts with #, not //."
    elif "escape" in str(cause):
        mend = " Around a backslash, use single quotes and not double ones."
    elif re.search("[“”‘’]", typed):
        mend = ' Type straight quotes ("), not curly ones.'
    elif typed.count("[") > typed.count("]") or typed.count("{") > typed.count("}"):
        mend = " Close the bracket that opens here, and part its items with commas."
    elif (found := _KEY_AND_VALUE.match(typed)) and re.search(
        r"""^[][{}*!&|>%@`?,"']|: """, found[2]
    ):
        mend = _quoting(lines, line)
    return Problem(f"this is not valid YAML ({cause or error}).{mend}", line)


def _quoting(lines: list[str], line: int) -> str:
    found = _KEY_AND_VALUE.match(lines[line - 1])
    if not found or len(found[2]) > 80 or (found[1] != "regex: " and found[2].endswith("]")):
        return " Put that text in quotes."
    if found[1].startswith("-") and len(parts := found[2].split()) == 3:
        return f" Write the rule as: - {json.dumps(parts, ensure_ascii=False)}"
    value = found[2].strip().replace("'", "''")
    return f" Put it in quotes: {found[1]}'{value}'"
