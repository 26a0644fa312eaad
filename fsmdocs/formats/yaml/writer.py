"""Which writer takes each kind of machine or grammar."""

from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.models import Model
from fsmdocs.automata.regular_expressions.algebra import Regex
from fsmdocs.automata.turing.machine import TuringMachine
from fsmdocs.formats.yaml.document import Document
from fsmdocs.formats.yaml.finite.writer import finite_document
from fsmdocs.formats.yaml.grammar.writer import grammar_document
from fsmdocs.formats.yaml.pushdown.writer import pda_document
from fsmdocs.formats.yaml.regex.writer import regex_to_json, regex_to_yaml
from fsmdocs.formats.yaml.turing.writer import tm_document


def to_yaml(model: Model, regex: Regex | None = None) -> str:
    return _document(model).to_yaml() if regex is None else regex_to_yaml(regex, model.alphabet)


def to_json(model: Model, regex: Regex | None = None) -> str:
    return _document(model).to_json() if regex is None else regex_to_json(regex, model.alphabet)


def _document(model: Model) -> Document:
    if isinstance(model, Grammar):
        return grammar_document(model)
    if isinstance(model, TuringMachine):
        return tm_document(model)
    return finite_document(model) if isinstance(model, Machine) else pda_document(model)
