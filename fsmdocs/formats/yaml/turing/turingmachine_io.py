"""The YAML of turingmachine.io, put into our own keys with every node still on its line."""

import re
from collections.abc import Collection, Iterator

from fsmdocs.automata.words import Word
from fsmdocs.errors import FsmError, Problem, Report, quoted, suggestion
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.nodes import Items, Node, Pairs, Scalar, parse
from fsmdocs.limits import Limits

OWN_KEYS = ("input", "pixels")  # what a translation holds, and no other block
_MOVES = ("L", "R", "N")
_READ = re.compile(r"(,(?=,|$)|[^,]+),?")  # the site joins a list's symbols with commas
_PIXELS = re.compile(r"-?[0-9]{1,6}(?:\.[0-9]*)?")
_MEND = "Write L, R, {R: state} or {write: x, L: state}."

_Instruction = tuple[str, str, str | None]  # write, move, and the state if it changes


def is_turingmachine_io(root: Node) -> bool:
    keys = _by_key(root).keys()
    return "source code" in keys or ("table" in keys and bool(keys & {"blank", "input"}))


def translated(root: Node, limits: Limits, report: Report) -> Pairs:
    """From the text in the site's editor, or from a download, which wraps it in `source code`."""
    pairs = list(_unwrapped(root, limits))
    given = {_text(key): value for key, value in pairs}
    table = given.get("table")
    if not isinstance(table, Pairs) or "blank" not in given:
        cause = "a machine from turingmachine.io needs blank, start state and a table of states."
        raise FsmError(Problem(f"{cause} Copy the whole of it.", root.line))
    rows = _Table(table, given.get("synonyms"), report).rows
    symbols = {_text(given["blank"]), *(_text(node) for row in rows for node in row.items[1:3])}
    line, states = table.line, table.items[::2]
    ours: dict[str, Node] = {
        "type": Scalar(line, "tm"),
        "states": Items(line, states),
        "tape-alphabet": Items(line, [Scalar(line, s, False) for s in sorted(symbols - {""})]),
        "rules": Items(line, list(rows)),
    }
    result = Pairs(root.line)
    for key, value in pairs:
        if _text(key) == "positions" and any("x" in _by_key(v) for v in _by_key(value).values()):
            result.items += [Scalar(key.line, "pixels"), value]
        elif _text(key) not in ("table", "synonyms", "editor contents"):
            result.items += [key, value]
    for name, value in ours.items():
        if name == "rules" or name not in given:
            result.items += [Scalar(line, name), value]
    return result


def read_input(fields: Fields) -> Word | None:
    typed = fields.scalar(fields["input"], "input") if "input" in fields else None
    return tuple(typed.text) if typed else None


def read_pixels(fields: Fields, states: Collection[str]) -> dict[str, complex] | None:
    """Where the site drew the states, if it says so of them all."""
    places = _by_key(fields["pixels"]) if "pixels" in fields else {}
    found = {}
    for state in states:
        x, y = (_text(_by_key(places.get(state)).get(axis)) for axis in "xy")
        if not _PIXELS.fullmatch(x) or not _PIXELS.fullmatch(y):
            return None
        found[state] = complex(float(x), float(y))
    return found


def _unwrapped(root: Node, limits: Limits) -> Iterator[tuple[Node, Node]]:
    for key, value in _pairs(root):
        if _text(key) == "source code":
            yield from _pairs(parse("\n" * value.line + _text(value), limits))
        else:
            yield key, value


class _Table:
    def __init__(self, table: Pairs, synonyms: Node | None, report: Report) -> None:
        self._report, self._states = report, _by_key(table)
        self._synonyms: dict[str, _Instruction] = {}
        self.rows: list[Items] = []  # each [source, read, write, move, target]
        for name, node in _by_key(synonyms).items():
            self._synonyms[name] = ("", "R", None)  # so that a wrong one is reported once
            with report.at(node.line):
                self._synonyms[name] = self._instruction(node)
        for state, row in table.pairs:
            with report.at(state.line):
                self._state(_text(state), row)

    def _state(self, state: str, row: Node) -> None:
        if not isinstance(row, Pairs) and not _is_null(row):
            cause = f"{quoted(state)} needs a line for each symbol that it reads, such as 0: R."
            raise FsmError(f"{cause} Leave a halting state empty.")
        seen = set()
        for key, node in _pairs(row):
            with self._report.at(key.line):
                write, move, target = self._instruction(node)
                for read in _reads(key):
                    if read in seen:
                        cause = f"{quoted(state)} has two instructions for {quoted(read)}."
                        raise FsmError(f"{cause} Remove one.")
                    seen.add(read)
                    texts = (state, read, write, move, target or state)
                    self.rows.append(Items(key.line, [Scalar(key.line, t, False) for t in texts]))

    def _instruction(self, node: Node) -> _Instruction:
        if isinstance(node, Scalar):
            if node.text in _MOVES:
                return "", node.text, None
            if node.text in self._synonyms:
                return self._synonyms[node.text]
            mend = suggestion(node.text, self._synonyms, _MEND)
            raise FsmError(f"{quoted(node.text)} is not a move or a synonym.{mend}")
        given = _by_key(node)
        moves = [_text(key) for key, _ in _pairs(node) if _text(key) != "write"]
        if len(moves) != 1 or moves[0] not in _MOVES:
            raise FsmError(f"an instruction has one move, and may write a symbol. {_MEND}")
        write = _symbol(_text(given["write"])) if "write" in given else ""
        if _is_null(given[moves[0]]):
            return write, moves[0], None
        target = _text(given[moves[0]])
        if target not in self._states:
            mend = suggestion(target, self._states, "Add it, with no instructions if it halts.")
            raise FsmError(f"this goes to {quoted(target)}, which is not in the table.{mend}")
        return write, moves[0], target


def _reads(key: Node) -> list[str]:
    texts = map(_text, key.items) if isinstance(key, Items) else _READ.findall(_text(key)) or [""]
    return list(dict.fromkeys(map(_symbol, texts)))


def _symbol(text: str) -> str:
    if len(text) != 1:
        mend = "Write several as [a, b], and put a space or a sign in quotes."
        raise FsmError(f"a symbol of this table is one character, not {quoted(text)}. {mend}")
    return text


def _is_null(node: Node) -> bool:
    return isinstance(node, Scalar) and node.plain and node.text in ("", "~", "null")


def _text(node: Node | None) -> str:
    return node.text if isinstance(node, Scalar) else ""


def _pairs(node: Node | None) -> list[tuple[Node, Node]]:
    return node.pairs if isinstance(node, Pairs) else []


def _by_key(node: Node | None) -> dict[str, Node]:
    return {_text(key): value for key, value in _pairs(node)}
