"""What a JFLAP label means. JFLAP reads a string of symbols; authors often meant something else."""

import re

from fsmdocs.automata.symbol_sets import symbol_range
from fsmdocs.automata.words import EPSILON, EPSILON_SPELLINGS, Word, read_symbol, show_symbol
from fsmdocs.errors import FsmError, quoted
from fsmdocs.formats.task_symbols import TaskSymbols
from fsmdocs.limits import Limits

LABEL_READINGS = ("list", "string", "symbol")

OWN_RANGE = re.compile(r"\[(.)-(.)\]")  # JFLAP's one notation; its ends are any characters
_RANGES = re.compile(r"\[(?:.-.)+\]")
_DOTTED_RANGE = re.compile(r"(\w) ?\.\.\.? ?(\w)")
_ITEM = re.compile(r"\s*\[(?:.-.){1,20}\]\s*(?=,|$)|[^,]+")  # a comma can be a range's end
_REGEX_SIGN = re.compile(r"[*+|∪()\[\]]")
_WIDEST_DOTTED_RANGE = 128
_BY_TASK = "label {} is read with the task's symbols."
_SETTLE = "labels: list, labels: string or labels: symbol to say which it is."


def read_label(
    label: str, reading: str | None, limits: Limits, task: TaskSymbols | None
) -> tuple[list[Word], str]:
    """The words that the label stands for, and a notice if that was a guess."""
    text = label.strip() or label[:1]
    if text in EPSILON_SPELLINGS:
        return [()], (
            f"label {quoted(text)} is read as ε, but JFLAP reads it as input. "
            "For ε, leave the label empty there; for a symbol, choose another."
        )
    if task and not reading and text and (words := _in_task(text, task)):
        return words, "" if words == [tuple(label)] else _BY_TASK.format(quoted(label))
    if len(text) <= 1:
        return [_word([text])], "" if reading else _spaces_notice(label, text)
    if reading == "symbol":
        return [(text,)], ""
    if reading == "string":
        return [_word(list(text))], ""
    items = [item.strip() for item in _ITEM.findall(text) if item.strip()] or [","]
    symbols = _symbols(items, limits)
    words = [_word([symbol]) for symbol in symbols]
    if found := OWN_RANGE.fullmatch(text):
        return words, _range_notice(text, *found.groups())
    if reading == "list":
        return words, ""
    return _guess(text, symbols)


def _in_task(text: str, task: TaskSymbols) -> list[Word]:
    """What the label means, if the task's symbols and classes settle that."""
    for items in [text], [item.strip() for item in text.split(",")]:
        if task.labels != "string" and all(item in task or item in task.classes for item in items):
            named = ([item] if item in task else task.classes[item] for item in items)
            return [(symbol,) for symbols in named for symbol in symbols]
    is_notation = "," in text or _RANGES.fullmatch(text) or _DOTTED_RANGE.fullmatch(text)
    word = tuple(task.cut(text))
    if (task.labels == "string" or not is_notation) and all(symbol in task for symbol in word):
        return [word]
    return []


def _guess(text: str, symbols: list[str]) -> tuple[list[Word], str]:
    label = f"label {quoted(text)}"
    if any(len(symbol) > 1 and _REGEX_SIGN.search(symbol) for symbol in symbols):
        raise FsmError(
            f"{label} looks like a regex, which no rule can read. Redraw it with one "
            f"symbol a rule. If it is plain text: add {_SETTLE}"
        )
    if symbols != [text]:
        named = symbols if len(symbols) < 5 else [*symbols[:2], "…", symbols[-1]]
        shown = ", ".join(map(show_symbol, named))
        notice = f"{label} is read as a list: one rule each for {shown}. Add {_SETTLE}"
        return [_word([symbol]) for symbol in symbols], notice
    word = _word(list(text))
    if len(word) < len(text):
        return [word], f"{label} is read as symbols in a row, less its signs for ε. Add {_SETTLE}"
    return [word], f"{label} is read as JFLAP does: {len(text)} symbols in a row. Add {_SETTLE}"


def _spaces_notice(label: str, text: str) -> str:
    if text == " ":
        return 'label " " is read as a space, not as ε.'
    if label != label.strip():
        return f"label {quoted(label)} is read as {quoted(text)}, without its spaces."
    return ""


def _range_notice(text: str, first: str, last: str) -> str:
    signs = [sign for sign in EPSILON_SPELLINGS if len(sign) == 1 and first <= sign <= last]
    if not signs:
        return ""
    return f"label {quoted(text)} is read without {' and '.join(signs)}, which no symbol can be."


def _word(symbols: list[str]) -> Word:
    return tuple(symbol for symbol in map(read_symbol, symbols) if symbol != EPSILON)


def _symbols(items: list[str], limits: Limits) -> list[str]:
    symbols: dict[str, None] = {}
    for item in dict.fromkeys(items):
        if _RANGES.fullmatch(item):
            for first, last in re.findall("(.)-(.)", item[1:-1]):
                symbols |= dict.fromkeys(symbol_range(first, last, limits))
                limits.symbols.check(len(symbols))
        else:
            symbols |= dict.fromkeys(_dotted_range(item, limits))
    return list(symbols)


def _dotted_range(item: str, limits: Limits) -> list[str]:
    found = _DOTTED_RANGE.fullmatch(item)
    if found and 0 <= ord(found[2]) - ord(found[1]) < _WIDEST_DOTTED_RANGE:
        return symbol_range(found[1], found[2], limits)
    return [item]
