"""What a construction is given, and what it offers."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, TypeVar, cast

from fsmdocs.automata.finite.grouping import Grouping
from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.models import Model, states_of
from fsmdocs.automata.regular_expressions.algebra import Regex
from fsmdocs.automata.words import Word, show_symbol, show_word
from fsmdocs.limits import DEFAULT_LIMITS, Limits
from fsmdocs.walkthrough.keys import Key
from fsmdocs.walkthrough.order import ShownOrder
from fsmdocs.walkthrough.source import Source
from fsmdocs.walkthrough.walkthrough import Walkthrough

T = TypeVar("T")


@dataclass(frozen=True)
class Request:
    """A checked block. Its repr holds all that a figure depends on."""

    source: Source
    values: Mapping[str, object] = field(default_factory=dict)  # of the view's keys, by name
    epsilon: str = "ε"
    limits: Limits = DEFAULT_LIMITS

    def __getitem__(self, key: Key[T]) -> T:
        return cast(T, self.values.get(key.name, key.default))

    def given(self, model: type[T]) -> T:
        """The block's machine or grammar, which is of the kind that the view takes."""
        return self.source.given(model)

    @property
    def sources(self) -> list[Source]:
        return [self.source, *(each for each in self.values.values() if isinstance(each, Source))]

    @cached_property
    def order(self) -> ShownOrder:
        return ShownOrder(
            [q for each in self.sources for q in each.order or states_of(each.machine)]
        )

    @cached_property
    def grouping(self) -> Grouping:
        sources = self.sources
        are_finite = all(isinstance(source.machine, Machine) for source in sources)
        if not are_finite or not any(source.grouped for source in sources):
            return Grouping()
        classes = {name: each for source in sources for name, each in source.classes.items()}
        return Grouping.of([source.finite for source in sources], classes)

    @cached_property
    def machine(self) -> Machine:
        """Where symbols are grouped, it has only the first of each group: views needn't know."""
        return self.grouping.narrowed(self.source.finite)

    @property
    def name(self) -> str:
        return self.source.name

    def show(self, symbol: str) -> str:
        """A symbol of `machine`, and so perhaps a group."""
        return self._group_labels.get(symbol) or show_symbol(symbol, self.epsilon)

    def spell(self, word: Word) -> str:
        return show_word(word, self.source.machine.alphabet, self.epsilon)

    @cached_property
    def _group_labels(self) -> dict[str, str]:
        groups = self.grouping.groups
        return {
            first: self.grouping.label([first]).text for first in groups if len(groups[first]) > 1
        }


class Takes(NamedTuple):
    """A kind of source."""

    noun: str
    fits: Callable[[Source], bool]

    @classmethod
    def of(cls, model: type[Model]) -> "Takes":
        return cls(model.noun, lambda source: isinstance(source.machine, model))


@dataclass(frozen=True)
class View:
    """One value of `show`, for one kind of source."""

    name: str
    takes: Takes
    walkthrough: Callable[[Request], Walkthrough]
    result: Callable[[Request], Model | Regex] | None = None
    keys: tuple[Key[object], ...] = ()  # beyond those that every view takes
    is_default_for: Callable[[Source], bool] | None = None
    also_reads: tuple[Key[object], ...] = ()  # keys that any block may have, such as its claims
