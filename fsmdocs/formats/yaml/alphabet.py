"""A block's `alphabet` and `classes`, and the sets of symbols that they let a rule name."""

import re
from collections.abc import Iterable

from fsmdocs.automata.symbol_sets import Classes, symbol_range
from fsmdocs.automata.words import read_symbol
from fsmdocs.errors import FsmError, quoted
from fsmdocs.formats.task_symbols import TaskSymbols
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.nodes import Node, Pairs, Scalar, is_set
from fsmdocs.limits import Limits

OTHER = ("other", "otherwise")
ALL_BUT = re.compile(r"(?:Σ|∑|\\Sigma)(?: ?(?:[-−–∖\\]|\\setminus) ?(?:\{(.+)\}|([^{}]+)))?")
RANGE = re.compile(r"(\S)(?:[-–−…]|\.\.\.?)(\S)")

_RANGES = re.compile(r"_?(?:\w[-–]\w)+[_$.+-]*")  # [a-zA-Z_], once YAML has taken its brackets
_BRACKETED = re.compile(r"\[(\^?)(.+)\]")
_IN_BRACKETS = re.compile(r"\\?(.)(?:[-–]\\?(.))?")
_LIST = re.compile(r"\{(.+)\}|(.+,.+)")


class Alphabet:
    """The symbols that a block declares. A second machine that declares none inherits classes."""

    def __init__(
        self, fields: Fields, limits: Limits, inherited: Classes, task: TaskSymbols | None = None
    ) -> None:
        self._fields, self._limits, self.task = fields, limits, task
        self.listed = fields.texts("alphabet", braces=True)
        self.classes: dict[str, tuple[str, ...]] = {}
        self.known = dict.fromkeys(self.listed or ())
        self.has_sets = "alphabet" in fields or "classes" in fields
        if "classes" in fields:
            self._read_classes(fields["classes"])
        elif inherited and "alphabet" not in fields:
            self.classes, self.has_sets = dict(inherited), True
            self.known = {symbol: None for symbols in inherited.values() for symbol in symbols}
        if task:
            self._take(task)

    def _take(self, task: TaskSymbols) -> None:
        """A submission knows the task's symbols and classes, as far as its own allow."""
        self.has_sets = True
        if self.listed is None:
            self.known |= {symbol: None for symbol in task.alphabet if symbol not in self.classes}
        for name, symbols in task.classes.items():
            if name not in self.known and all(symbol in self.known for symbol in symbols):
                self.classes.setdefault(name, symbols)

    def with_symbols(self, used: Iterable[str]) -> list[str]:
        """The whole alphabet of a machine that reads these."""
        if self.listed is None:
            return sorted({*self.known, *used} - {""})
        listed = set(self.listed)
        return self.listed + [symbol for symbol in self.known if symbol not in listed]

    def members(self, text: str) -> list[str] | None:
        """The symbols of a class, a range or a list; None for anything else."""
        if text in self.known:
            return None
        if text in self.classes:
            return list(self.classes[text])
        bracketed = _BRACKETED.fullmatch(text)
        if bracketed and not bracketed[1]:
            return self._in_brackets(bracketed[2])
        if found := RANGE.fullmatch(text):
            return symbol_range(found[1], found[2], self._limits)
        if _RANGES.fullmatch(text):
            return self._in_brackets(text)
        if found := _LIST.fullmatch(text):
            return self._in_list(found[1] or found[2])
        return None

    def left_out(self, text: str) -> list[str] | None:
        """What `Σ`, `Σ−{a,b}` or `[^ab]` leaves out of the alphabet; None for anything else."""
        if text in self.known:
            return None
        if found := ALL_BUT.fullmatch(text):
            return self._in_list(found[1] or found[2] or "")
        bracketed = _BRACKETED.fullmatch(text)
        return self._in_brackets(bracketed[2]) if bracketed and bracketed[1] else None

    def _in_list(self, text: str) -> list[str]:
        symbols: dict[str, None] = {}
        for item in filter(None, map(str.strip, text.split(","))):
            members = None if item.startswith("{") else self.members(item)
            symbols |= dict.fromkeys(members or [item])
            self._limits.symbols.check(len(symbols))
        return list(symbols)

    def _in_brackets(self, text: str) -> list[str]:
        self._limits.symbols.check(len(text))
        symbols: dict[str, None] = {}
        for first, last in _IN_BRACKETS.findall(text):
            symbols |= dict.fromkeys(symbol_range(first, last or first, self._limits))
            self._limits.symbols.check(len(symbols))
        return list(symbols)

    def _read_classes(self, node: Node) -> None:
        fields = self._fields
        if not isinstance(node, Pairs) or (is_set(node) and node.pairs):
            mend = "Write classes: {digit: 0-9, letter: [a-z, A-Z]}."
            fields.error("classes", f"classes takes a name and its symbols. {mend}")
            return
        size = 0
        for key, value in node.pairs:
            if name := fields.scalar(key, "a class"):
                with fields.report.at(name.line):
                    self.classes[name.text] = self._class(name.text, value)
                    self.known |= dict.fromkeys(self.classes[name.text])
                size += len(self.classes.get(name.text, ()))
                self._limits.source.check(size)
                self._limits.symbols.check(len(self.known))
        for name_taken in (name for name in self.classes if name in self.known):
            cause = f"{quoted(name_taken)} is both a class and a symbol."
            fields.error("classes", f"{cause} Give the class another name.")

    def _class(self, name: str, node: Node) -> tuple[str, ...]:
        if name in self.classes or name in OTHER or not read_symbol(name):
            raise FsmError(f"{quoted(name)} has a meaning already. Give the class another name.")
        symbols: dict[str, None] = {}
        for item in self._fields.scalars(node, "a symbol", braces=True):
            if not read_symbol(item.text) or self.left_out(item.text) is not None:
                raise FsmError(f"a class can't hold {quoted(item.text)}. List symbols and ranges.")
            symbols |= dict.fromkeys(self.members(item.text) or [item.text])
            self._limits.symbols.check(len(symbols))
        if not symbols:
            mend = f"Write {name}: 0-9, or several in brackets: [a-z, A-Z]."
            raise FsmError(f"the class {quoted(name)} has no symbols. {mend}")
        if isinstance(node, Scalar) and len(node.text) > 1 and node.text in symbols:
            cause = f"the class {quoted(name)} holds the one symbol {quoted(node.text)}."
            mend = "Write several as [a, b], and put one in brackets too."
            self._fields.report.notice(node.line, f"{cause} {mend}")
        return tuple(symbols)
