"""What a kind of machine or grammar is: how it is read, written, shown and run."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from typing import Generic, NamedTuple, TypeVar

from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.models import Model
from fsmdocs.automata.words import Word
from fsmdocs.errors import Problem
from fsmdocs.formats.jflap.curves import Curves
from fsmdocs.formats.yaml.alphabet import Alphabet
from fsmdocs.formats.yaml.document import Document
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.result import Reading
from fsmdocs.limits import Limits
from fsmdocs.walkthrough import Source, View

M = TypeVar("M", bound=Model)

STATE_KEYS = ("states", "finals", "layout", "positions")  # for every kind that has states


class Jflap(NamedTuple, Generic[M]):
    """How a kind is written for JFLAP."""

    write: Callable[[M, Mapping[str, complex], Curves], str]
    differences: Callable[[M], list[str]]  # the ways in which JFLAP would run it otherwise


class Outcome(NamedTuple):
    """What `fsmdocs run` says of one word."""

    verdict: str
    is_success: bool
    trace: Iterable[str]  # lazy, since it is seldom asked for
    problems: Sequence[Problem] = ()  # why the word has no verdict


class Kind(ABC, Generic[M]):
    """A new kind sets the first four attributes, and writes `read` and `document`."""

    name: str
    model: type[M]
    types: tuple[str, ...]  # the values of `type`, which include each model's own `kind`
    view: View  # the one that shows a model as it is

    keys: tuple[str, ...] = STATE_KEYS  # those that suit it, among those that don't suit all kinds
    own_key = ""  # a block that has this key is of this kind, and needs no `type`
    fixed_keys: tuple[str, ...] = ("finals",)  # refused beside `file` or `use`
    common_noun = "machine"  # as in "correct the machine"
    has_states = True
    is_regular = False  # whether every model of it is a finite automaton
    jflap: Jflap[M] | None = None

    @property
    def noun(self) -> str:
        return self.model.noun

    def fits(self, source: Source) -> bool:
        return source.machine.kind in self.types

    @abstractmethod
    def read(self, fields: Fields, alphabet: Alphabet, limits: Limits) -> Reading | None:
        """The model that a block's own keys give. None if they are wrong; the report says how."""

    def restate(self, model: M, fields: Fields, alphabet: Alphabet, limits: Limits) -> M:
        """A model from a file or an earlier block, under the keys that are written beside it.

        By default a key that would change the model is refused, so that none is ignored.
        """
        for key in ("start", "alphabet", *self.keys):
            if key in fields and key not in STATE_KEYS:
                fields.error(key, f"{key} can't change {self.noun} from elsewhere. Remove it.")
        return model

    def following(
        self, model: M, stated: Collection[str], given: Sequence[M], alphabet: Word
    ) -> tuple[M, list[str]]:
        """A submission with the task's conventions for the keys not `stated`, and its notices.

        `given` holds the answer and then the starter, as far as they are of this kind.
        """
        return model, []

    @abstractmethod
    def document(self, model: M) -> Document:
        """Its keys and rules, such that `read` gives the same model back."""

    def to_yaml(self, source: Source) -> str:
        return self.document(source.given(self.model)).to_yaml()

    def to_json(self, source: Source) -> str:
        return self.document(source.given(self.model)).to_json()

    def as_finite(self, model: M, limits: Limits) -> Machine | None:
        """A finite automaton for the same words, if the model's form shows that there is one."""
        return None

    def run(
        self, model: M, words: Sequence[Word], limits: Limits, epsilon: str
    ) -> Iterator[Outcome]:
        """An outcome for each word. If one is past a limit, none is given."""
        verdicts = [model.accepts(word, limits=limits) for word in words]
        for word, accepted in zip(words, verdicts, strict=True):
            trace = self.trace(model, word, limits, epsilon)
            yield Outcome("accept" if accepted else "reject", accepted, trace)

    def trace(self, model: M, word: Word, limits: Limits, epsilon: str) -> Iterator[str]:
        """A computation or a derivation of the word, with one line for each step."""
        return iter(())
