"""The XML of a JFLAP 7 file, as the writers of all kinds share it."""

import json
import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import lru_cache
from html import escape

from fsmdocs.automata.names import indexed
from fsmdocs.automata.words import Word
from fsmdocs.formats.jflap.exact import Exact
from fsmdocs.formats.text import clean

Arrow = tuple[str, str, complex | None, str]  # source, target, control point, label's XML


def jflap_file(structure: Iterable[str], warnings: Iterable[str]) -> str:
    """The warnings go at the top, as comments."""
    declaration = '<?xml version="1.0" encoding="UTF-8" standalone="no"?>'
    return "\n".join([declaration, *map(_comment, warnings), *structure, ""])


def automaton(
    kind: str,
    exact: Exact,
    places: Mapping[str, complex],
    start: str,
    finals: Collection[str],
    transitions: Iterable[Arrow],
    tapes: int = 1,
) -> Iterator[str]:
    number = indexed(places)
    yield from ("<structure>", f"\t<type>{kind}</type>")
    if tapes > 1:
        yield f"\t<tapes>{tapes}</tapes>"
    yield f"\t<automaton{our_attribute(exact)}>"
    for state, place in places.items():
        point = f"<x>{place.real:.1f}</x><y>{place.imag:.1f}</y>"
        initial = "<initial/>" if state == start else ""
        final = "<final/>" if state in finals else ""
        tag = f'<state id="{number[state]}" name="{_text(state)}">'
        yield f"\t\t{tag}{point}{initial}{final}</state>"
    for source, target, control, label in transitions:
        ends = f"<from>{number[source]}</from><to>{number[target]}</to>"
        bend = "" if control is None else _control(control)
        yield f"\t\t<transition>{ends}{bend}{label}</transition>"
    yield from ("\t</automaton>", "</structure>")


def string_element(tag: str, symbols: Word) -> str:
    """Symbols in a row. If any is long, our attribute says where each one ends."""
    has_long = any(len(symbol) > 1 for symbol in symbols)
    return element(tag, "".join(symbols), our_attribute({"symbols": symbols}) if has_long else "")


def element(tag: str, text: str, attribute: str = "") -> str:
    return f"<{tag}{attribute}>{_text(text)}</{tag}>" if text else f"<{tag}{attribute}/>"


def our_attribute(exact: Exact) -> str:
    return f' fsmdocs="{escape(json.dumps(exact))}"'


def _comment(text: str) -> str:
    return f"<!-- {re.sub('(?<=-)-', '&#45;', text)} -->"  # XML allows no -- in a comment


def _control(point: complex) -> str:
    """JFLAP refuses a file whose control points aren't whole numbers."""
    return f"<controlx>{round(point.real)}</controlx><controly>{round(point.imag)}</controly>"


@lru_cache(maxsize=1024)
def _text(text: str) -> str:
    """Character references shield what XML, or our own reading, would tidy away."""
    fragile = "[\t\n\r]" if clean(f">{text}") == f">{text}" else "[^ -~]"
    return re.sub(fragile, lambda found: f"&#{ord(found[0])};", escape(text))
