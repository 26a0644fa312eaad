"""Regular expressions. The model of one is its NFA, and the source keeps the regex beside it."""

from collections.abc import Sequence
from contextlib import suppress
from types import MappingProxyType

from fsmdocs.automata.regular_expressions.algebra import Regex
from fsmdocs.automata.regular_expressions.parser import parse_regex
from fsmdocs.constructions.regular import thompson
from fsmdocs.constructions.regular.thompson import regex_to_nfa
from fsmdocs.errors import READ_AS_SYMBOL, FsmError
from fsmdocs.formats.task_symbols import TaskSymbols
from fsmdocs.formats.yaml.alphabet import Alphabet
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.regex.writer import regex_to_json, regex_to_yaml
from fsmdocs.formats.yaml.symbols import look_alike
from fsmdocs.kinds.finite import FiniteKind
from fsmdocs.kinds.scripted import Data
from fsmdocs.limits import Limits
from fsmdocs.walkthrough import Line, Pane, Request, Source


class RegexKind(FiniteKind):
    name = "regex"
    noun = "a regex"
    types = ()  # `type` and the other keys beside a regex are about its NFA
    keys = ()
    view = thompson.VIEW
    has_states = False
    legend = MappingProxyType({})
    groups_symbols = False

    def fits(self, source: Source) -> bool:
        return source.regex is not None

    def to_yaml(self, source: Source) -> str:
        return regex_to_yaml(_regex(source), source.machine.alphabet)

    def to_json(self, source: Source) -> str:
        return regex_to_json(_regex(source), source.machine.alphabet)

    def draw(self, request: Request, source: Source, key: str, title: str = "") -> Pane:
        return Line(key, title or "Regex", [_regex(source).text])

    def answer_data(self, request: Request, starter: Source | None, settings: Data) -> Data:
        notation = {
            "alphabet": request.source.machine.alphabet,
            "classes": request.source.classes,
            "plus": plus_of(request.sources) or request.values.get("plus") or "union",
        }
        return {"starter": _regex(starter).text if starter else "", "notation": notation}


REGEX = RegexKind()


def regex_source(regex: Regex, alphabet: tuple[str, ...] | None, limits: Limits) -> Source:
    nfa = regex_to_nfa(regex, alphabet, limits.explored)
    return Source(nfa, regex=regex, grouped=regex.uses_sets)


def read_regex(
    text: str, fields: Fields, alphabet: Alphabet, plus: str | None, limits: Limits
) -> Source:
    symbols = None if alphabet.listed is None else alphabet.with_symbols(())
    if alphabet.task and symbols is None:
        known = TaskSymbols(tuple(alphabet.known), alphabet.classes)
        regex = parse_submitted(text, plus, known, limits)
    else:
        regex = parse_regex(text, plus, symbols, limits, alphabet.classes, bool(alphabet.task))
    source, line = regex_source(regex, None, limits), fields.line("regex")
    for notice in regex.notices:
        fields.report.notice(line, notice.message, notice.code)
    noticed = {notice.about for notice in regex.notices if notice.code == READ_AS_SYMBOL}
    for symbol in source.machine.alphabet if symbols is None else ():
        if symbol not in alphabet.known and symbol not in noticed and look_alike(symbol):
            fields.report.notice(line, look_alike(symbol), READ_AS_SYMBOL)
    return source


def _regex(source: Source) -> Regex:
    assert source.regex is not None  # a kind is only given sources that it fits
    return source.regex


def plus_of(sources: Sequence[Source]) -> str | None:
    """How the author reads `+`, if that shows. A starter comes last, and is what students see."""
    readings = [source.regex.plus for source in reversed(sources) if source.regex]
    return next(filter(None, readings), sources[0].stated.get("plus"))


def parse_submitted(text: str, plus: str | None, task: TaskSymbols, limits: Limits) -> Regex:
    """Over the task's alphabet. One with other symbols is read alone, so that a word shows them."""
    try:
        return parse_regex(text, plus, task.alphabet, limits, task.classes, for_student=True)
    except FsmError:
        with suppress(FsmError):
            return parse_regex(text, plus, None, limits, task.classes, for_student=True)
        raise
