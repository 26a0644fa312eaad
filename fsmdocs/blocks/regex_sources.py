"""A source that is a regular expression."""

from fsmdocs.automata.regular_expressions.algebra import Regex
from fsmdocs.automata.regular_expressions.parser import parse_regex
from fsmdocs.blocks.options import Options
from fsmdocs.constructions.regular.thompson import regex_to_nfa
from fsmdocs.errors import READ_AS_SYMBOL
from fsmdocs.formats.yaml.alphabet import Alphabet
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.symbols import look_alike
from fsmdocs.walkthrough import Source


def regex_source(regex: Regex, alphabet: tuple[str, ...] | None, options: Options) -> Source:
    nfa = regex_to_nfa(regex, alphabet, options.limits.explored)
    return Source(nfa, regex=regex, grouped=regex.uses_sets)


def read_regex(text: str, fields: Fields, alphabet: Alphabet, options: Options) -> Source:
    symbols = None if alphabet.listed is None else alphabet.with_symbols(())
    regex = parse_regex(text, options.plus, symbols, options.limits, alphabet.classes)
    source, line = regex_source(regex, None, options), fields.line("regex")
    for notice in regex.notices:
        fields.report.notice(line, notice.message, notice.code)
    noticed = {notice.about for notice in regex.notices if notice.code == READ_AS_SYMBOL}
    for symbol in source.machine.alphabet if symbols is None else ():
        if symbol not in alphabet.known and symbol not in noticed and look_alike(symbol):
            fields.report.notice(line, look_alike(symbol), READ_AS_SYMBOL)
    return source
