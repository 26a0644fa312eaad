"""What the conversions between grammars and machines share."""

import re
from collections.abc import Iterable

from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.automata.context_free.quadruple import Production
from fsmdocs.automata.models import Model
from fsmdocs.automata.names import fresh
from fsmdocs.automata.words import EPSILON_SPELLINGS, TYPESET_EPSILONS
from fsmdocs.errors import FsmError
from fsmdocs.walkthrough import Mark

LEGEND: dict[Mark, str] = {
    "current": "rule and production of this step",
    "source": "state it leaves",
    "target": "state it reaches",
}
# In a written grammar, these would part symbols, open a terminal or start a comment.
_SYNTAX = re.compile(r"""[\s|"“”‘’→⟶⇒#;\\]|[-=]>|::=|(?<![\w'])'""")


def wrong_kind(function: str, wanted: str, given: object) -> FsmError:
    noun = given.noun if isinstance(given, Model) else f"a {type(given).__name__}"
    return FsmError(f"{function} takes {wanted}, and this is {noun}.")


def variable_names(wishes: Iterable[str], terminals: Iterable[str]) -> list[str]:
    """Names as near to these as a grammar can be written with: distinct, and not terminals."""
    reserved = {*terminals, *EPSILON_SPELLINGS, *TYPESET_EPSILONS}
    taken, names = set(reserved), []
    for wish in wishes:
        name = _SYNTAX.sub("_", wish)
        name = fresh(f"<{name}>" if name in reserved else name, taken)
        taken.add(name)
        names.append(name)
    return names


def grammar_of(productions: Iterable[Production], start: str, alphabet: Iterable[str]) -> Grammar:
    """A written grammar needs a production, so that of the empty language is S → S."""
    return Grammar(list(productions) or [(start, (start,))], start, alphabet)


def empty_language(start: str) -> str:
    return f"The machine accepts no word. {start} → {start} never ends, so it derives none either."
