"""A source that is a regular expression."""

from fsmdocs.automata.regular_expressions.algebra import Regex
from fsmdocs.automata.regular_expressions.parser import parse_regex
from fsmdocs.blocks.options import Options
from fsmdocs.constructions.regular.thompson import regex_to_nfa
from fsmdocs.errors import quoted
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
    source, notices = regex_source(regex, None, options), list(regex.notices)
    for symbol in source.machine.alphabet if symbols is None else ():
        if symbol not in alphabet.known and not any(
            quoted(symbol) in told for told in regex.notices
        ):
            notices.append(look_alike(symbol))
    for notice in filter(None, notices):
        fields.report.notice(fields.line("regex"), notice)
    return source
