"""The words of `require` and `form`: which kind and which forms they name."""

from collections.abc import Iterable
from typing import NamedTuple

from fsmdocs.errors import FsmError, Problem, quoted, suggestion
from fsmdocs.formats.yaml.keys import folded
from fsmdocs.tasks.forms.form import Form
from fsmdocs.tasks.forms.table import FORMS


class Named(NamedTuple):
    """What a word for a kind stands for."""

    kind: str
    noun: str  # in an exercise's task
    short_noun: str  # in a grade
    is_deterministic: bool = False


# Each kind has a row that is not deterministic.
KIND_WORDS = {
    "dfa": Named("finite", "a DFA", "a DFA", is_deterministic=True),
    "nfa": Named("finite", "a DFA or an NFA", "an NFA"),
    "regex": Named("regex", "a regex", "a regex"),
    "grammar": Named("grammar", "a context-free grammar", "a grammar"),
    "pda": Named("pda", "a pushdown automaton", "a PDA"),
    "tm": Named("tm", "a Turing machine", "a Turing machine"),
}
WORDS = tuple(dict.fromkeys([*KIND_WORDS, *(form.name for form in FORMS)]))


def spelled(key: str, typed: Iterable[str]) -> tuple[str, ...]:
    """Each item may hold several words, with commas between them."""
    parts = [part.strip() for item in typed for part in item.split(",") if part.strip()]
    choices = f"Write one or more of: {', '.join(WORDS)}."
    if not parts:
        raise FsmError(Problem(f"{key} has no value. {choices}", about=key))
    for part in parts:
        if folded(part) not in WORDS:
            fix = suggestion(folded(part), WORDS, choices)
            raise FsmError(Problem(f"{key} can't be {quoted(part)}.{fix}", about=key))
    return tuple(dict.fromkeys(map(folded, parts)))


def kind_and_forms(key: str, words: tuple[str, ...], own: str) -> tuple[str, tuple[Form, ...]]:
    """`own` is the kind that is meant where the words leave it open."""
    named = [word for word in words if word in KIND_WORDS]
    if len(named) > 1:
        cause = f"{key} names two kinds, {named[0]} and {named[1]}."
        raise FsmError(Problem(f"{cause} Keep one.", about=key))
    kind = KIND_WORDS[named[0]].kind if named else own
    names = {*words, *("deterministic" for word in named if KIND_WORDS[word].is_deterministic)}
    return kind, tuple(form for form in FORMS if form.kind == kind and form.name in names)
