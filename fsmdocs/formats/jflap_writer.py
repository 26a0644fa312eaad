"""A machine as a JFLAP 7 file."""

import json
import re
from collections.abc import Mapping
from functools import lru_cache
from html import escape

from fsmdocs.automata.machine import Machine
from fsmdocs.automata.names import indexed
from fsmdocs.formats.text import clean


def to_jflap(machine: Machine, positions: Mapping[str, complex]) -> str:
    number = indexed(machine.states)
    finals = set(machine.finals)
    # JFLAP has no place for an alphabet or a kind, and passes over an attribute it doesn't know.
    exact = json.dumps({"alphabet": machine.alphabet, "type": [machine.kind]})
    lines = [
        '<?xml version="1.0" encoding="UTF-8" standalone="no"?>',
        "<structure>",
        "\t<type>fa</type>",
        f'\t<automaton fsmdocs="{escape(exact)}">',
        *(
            f'\t\t<state id="{number[state]}" name="{_text(state)}">'
            f"<x>{positions[state].real:.1f}</x><y>{positions[state].imag:.1f}</y>"
            f"{'<initial/>' * (state == machine.start)}{'<final/>' * (state in finals)}</state>"
            for state in machine.states
        ),
        *(
            f"\t\t<transition><from>{number[source]}</from><to>{number[target]}</to>"
            f"{f'<read>{_text(symbol)}</read>' if symbol else '<read/>'}</transition>"
            for source, symbol, target in machine.rules
        ),
        "\t</automaton>",
        "</structure>",
    ]
    return "\n".join(lines) + "\n"


@lru_cache(maxsize=1024)
def _text(text: str) -> str:
    """Character references shield what XML, or our own reading, would tidy away."""
    fragile = "[\t\n\r]" if clean(f">{text}") == f">{text}" else "[^ -~]"
    return re.sub(fragile, lambda found: f"&#{ord(found[0])};", escape(text))
