"""A grammar's keys and productions, as they are written."""

import re
from itertools import groupby

from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.formats.yaml.document import Document
from fsmdocs.formats.yaml.scalars import Value, all_match, flow

# What needs no list or quotes in a sentence.
_VARIABLE = re.compile(r"[A-Z][A-Za-z0-9_]*'*|<[A-Za-z][\w-]*>")
_TERMINAL = re.compile(r"[A-Za-z0-9_]+|[-+*/()[\]{}.,;=!?&^%$@~]")


def grammar_document(grammar: Grammar) -> Document:
    entries: dict[str, Value] = {"variables": grammar.variables, "alphabet": grammar.alphabet}
    entries["start"] = grammar.start
    lines = list(map(flow, grammar.productions))
    if all_match(_VARIABLE, grammar.variables) and all_match(_TERMINAL, grammar.alphabet):
        lines = [
            f"{variable} -> {' | '.join(' '.join(body) or 'ε' for _, body in productions)}"
            for variable, productions in groupby(grammar.productions, lambda each: each.variable)
        ]
    return Document(entries, "grammar", grammar.productions, lines)
