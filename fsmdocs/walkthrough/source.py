"""What a block is about, wherever it came from."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TypeVar

from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.models import Model
from fsmdocs.automata.regular_expressions.algebra import Regex
from fsmdocs.automata.symbol_sets import Classes

T = TypeVar("T")
Positions = Mapping[str, complex]  # x + yj, with y pointing down


@dataclass(frozen=True)
class Invariant:
    regex: str
    machine: Machine


@dataclass(frozen=True)
class Source:
    machine: Model
    name: str = ""
    regex: Regex | None = None  # what `machine` was made from, if anything
    positions: Positions | None = None  # from a JFLAP file
    grid: Positions | None = None  # the author's columns and rows
    layout: str = ""  # the key's value
    invariants: Mapping[str, Invariant] = field(default_factory=dict)
    classes: Classes = field(default_factory=dict)
    grouped: bool = False  # symbols that behave alike share a label, a column and a step
    order: tuple[str, ...] = ()  # in which states are shown, if it isn't the machine's own
    note: str = ""  # a sentence for the figure, on what reading added to the machine
    dead_state: str = ""  # which reading added to a partial DFA, and its author never wrote
    word: tuple[str, ...] | None = None  # the input that came with the machine, for a run
    # The conventions that its text gives, by key, with the value if that is one word.
    stated: Mapping[str, str] = field(default_factory=dict, repr=False, compare=False)
    # Of its productions, for errors. No figure depends on them.
    lines: Mapping[object, int] = field(default_factory=dict, repr=False, compare=False)

    def given(self, model: type[T]) -> T:
        """The machine or grammar, for code that takes only this class of them."""
        assert isinstance(self.machine, model)
        return self.machine

    @property
    def finite(self) -> Machine:
        """For views that take only finite automata."""
        return self.given(Machine)
