"""The words of `require` and `form`: which kind and which forms they name."""

from collections.abc import Iterable
from itertools import combinations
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
    "dfa": Named("finite", "a DFA", "a DFA", True),
    "nfa": Named("finite", "a DFA or an NFA", "an NFA"),
    "regex": Named("regex", "a regex", "a regex"),
    "grammar": Named("grammar", "a context-free grammar", "a grammar"),
    "pda": Named("pda", "a pushdown automaton", "a PDA"),
    "dpda": Named("pda", "a deterministic pushdown automaton", "a deterministic PDA", True),
    "tm": Named("tm", "a Turing machine", "a Turing machine"),
    "dtm": Named("tm", "a deterministic Turing machine", "a deterministic Turing machine", True),
}
WORDS = tuple(dict.fromkeys([*KIND_WORDS, *(form.name for form in FORMS)]))

_OF_A_DFA = ("complete", "minimal")
# Hardly any language has a grammar in both forms, so the author probably meant "or".
_RIVALS = (
    ("cnf", "gnf"),
    ("cnf", "right-linear"),
    ("cnf", "left-linear"),
    ("gnf", "left-linear"),
    ("right-linear", "left-linear"),
)
_MEANT = {
    "cfg": "grammar",
    "chomsky": "cnf",
    "chomsky-normal-form": "cnf",
    "greibach": "gnf",
    "greibach-normal-form": "gnf",
    "no-ε": "no-epsilon",
    "no-lambda": "no-epsilon",
    "epsilon-free": "no-epsilon",
    "regular": "right-linear",
    "total": "complete",
    "minimum": "minimal",
    "minimized": "minimal",
    "ndfa": "nfa",
    "npda": "pda",
    "ntm": "tm",
    "turing": "tm",
}


def spelled(key: str, typed: Iterable[str]) -> tuple[str, ...]:
    """Each item may hold several words, with commas between them."""
    parts = [part.strip() for item in typed for part in item.split(",") if part.strip()]
    choices = f"Write one or more of: {', '.join(WORDS)}."
    if not parts:
        raise FsmError(Problem(f"{key} has no value. {choices}", about=key))
    for part in parts:
        if folded(part) not in WORDS:
            name = folded(part).removesuffix("-rules").removesuffix("-productions")
            fix = suggestion(_MEANT.get(name, name), WORDS, choices)
            raise FsmError(Problem(f"{key} can't be {quoted(part)}.{fix}", about=key))
    return tuple(dict.fromkeys(map(folded, parts)))


def kind_and_forms(key: str, words: tuple[str, ...], own: str) -> tuple[str, tuple[Form, ...]]:
    """`own` is the kind that is meant where the words leave it open."""
    names = set(words)
    kinds = [word for word in words if word in KIND_WORDS]
    if any(KIND_WORDS[word].is_deterministic for word in kinds) or names & {*_OF_A_DFA}:
        names.add("deterministic")
    rivals = [pair for pair in combinations(words, 2) if _are_rivals(*pair)]
    if rivals:
        cause = f"{key} can't have both {rivals[0][0]} and {rivals[0][1]}."
        raise FsmError(Problem(f"{cause} {_why(*rivals[0])} Keep one.", about=key))
    fitting = set.intersection(*map(_kinds, words))
    if len(fitting) > 1 and own not in fitting:
        cause = f"deterministic is for a machine, and this is a {own}."
        fix = "Write dfa, dpda or dtm." if key == "require" else "Remove it."
        raise FsmError(Problem(f"{cause} {fix}", about=key))
    kind = own if own in fitting else fitting.pop()
    return kind, tuple(form for form in FORMS if form.kind == kind and form.name in names)


def _kinds(word: str) -> set[str]:
    if word in KIND_WORDS:
        return {KIND_WORDS[word].kind}
    return {form.kind for form in FORMS if form.name == word}


def _are_rivals(one: str, other: str) -> bool:
    pair = {one, other}
    if "nfa" in pair and not pair.isdisjoint(("dfa", *_OF_A_DFA)):
        return True
    return _kinds(one).isdisjoint(_kinds(other)) or any(pair == {*each} for each in _RIVALS)


def _why(one: str, other: str) -> str:
    form = next((word for word in (other, one) if word not in KIND_WORDS), None)
    if form is None:
        return "An answer is of one kind."
    if form in _OF_A_DFA:
        return f"Only a DFA can be {form}."
    if _kinds(one) == _kinds(other):
        return "Every form listed must hold, and those two rule each other out."
    return f"{form} is a form of {'a grammar' if _kinds(form) == {'grammar'} else 'a machine'}."
