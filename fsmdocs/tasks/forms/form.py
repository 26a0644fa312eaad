"""What a form is: a demand, and a search for the part of a machine that breaks it."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from fsmdocs.automata.words import Word
from fsmdocs.limits import Limits


class Terms(NamedTuple):
    """What a form is checked against, beside the machine itself."""

    alphabet: tuple[str, ...]
    members: Iterable[Word]  # the words tried that are in the language
    limits: Limits


class Breach(NamedTuple):
    text: str
    about: object = None  # the production or rule at fault
    word: str = ""  # that shows it


class Form(NamedTuple):
    name: str
    kind: str  # the name of the kind that has it
    demand: str  # a sentence, for the task and for the feedback
    breaches: Callable[[Any, Terms], Iterator[Breach]]
    caveat: str = ""  # what passing doesn't prove, if the check only tries words

    def first_breach(self, model: object, terms: Terms) -> Breach | None:
        return next(self.breaches(model, terms), None)
