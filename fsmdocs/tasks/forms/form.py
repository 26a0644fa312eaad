"""What a form is: a demand, and a search for the part of a machine that breaks it."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from fsmdocs.automata.finite.trimming import restricted
from fsmdocs.automata.models import Model
from fsmdocs.automata.words import Word
from fsmdocs.limits import Limits
from fsmdocs.walkthrough import Source


class FormTerms(NamedTuple):
    """What a form is checked against, beside the machine itself."""

    alphabet: tuple[str, ...]
    members: Iterable[Word]  # the words tried that are in the language
    limits: Limits


class Breach(NamedTuple):
    text: str
    about: object = None  # the production or rule at fault
    word: str = ""  # that shows it
    proof: str = ""  # in words, where a page would draw it

    @property
    def in_full(self) -> str:
        return f"{self.text} {self.proof}".strip()


class Form(NamedTuple):
    name: str
    kind: str  # the name of the kind that has it
    demand: str  # a sentence, for the task and for the feedback
    breaches: Callable[[Any, FormTerms], Iterator[Breach]]
    caveat: str = ""  # what passing doesn't prove, if the check only tries words

    def first_breach(self, model: object, terms: FormTerms) -> Breach | None:
        return next(self.breaches(model, terms), None)


def as_written(source: Source) -> Model:
    """The machine less the dead state that reading gave it."""
    if not source.dead_state:
        return source.machine
    return restricted(source.finite, {*source.finite.states} - {source.dead_state})
