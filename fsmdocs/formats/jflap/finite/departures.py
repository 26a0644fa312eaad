"""The labels of a finite automaton that we read otherwise than JFLAP does."""

from collections.abc import Iterator

from fsmdocs.automata.words import Word, show_word
from fsmdocs.errors import Report, quoted
from fsmdocs.formats.jflap import xml_nodes
from fsmdocs.formats.jflap.drawing import Drawing
from fsmdocs.formats.jflap.finite.labels import OWN_RANGE, read_label
from fsmdocs.formats.task_symbols import TaskSymbols
from fsmdocs.limits import Limits


def departures(text: str, reading: str | None, limits: Limits, task: TaskSymbols) -> Iterator[str]:
    """A sentence for each, whether the reading was a guess or was asked for."""
    drawing = Drawing(xml_nodes.parse(text, limits), Report())
    exact = [] if reading else drawing.exact.get("alphabet", [])
    labels = (each.text for transition in drawing.transitions() for each in transition.read[:1])
    for typed in dict.fromkeys(labels):
        label = typed.strip("\t\r\n")
        ours: list[Word] = (
            [(typed,)] if typed in exact else read_label(label, reading, limits, task)[0]
        )
        if OWN_RANGE.fullmatch(label):
            differs, theirs = ours[0] != (label[1],), "a range"
        else:
            differs = ours != [tuple(label)]
            theirs = "one symbol" if len(label) == 1 else f"{len(label)} symbols in a row"
        if differs:
            yield f"label {quoted(label)} is read as {_shown(ours)}, but JFLAP reads {theirs}."


def _shown(words: list[Word]) -> str:
    if words == [()]:
        return "the empty word"
    shown = [quoted(show_word(word, word)) for word in words]
    if len(words) > 4:
        return f"any of {shown[0]}, {shown[1]}, …, {shown[-1]}"
    if len(words) > 1:
        return " or ".join(shown)
    return f"the symbol {shown[0]}" if len(words[0]) == 1 else f"the word {shown[0]}"
