"""What a construction is given, and what it offers."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from fsmdocs.automata.machine import Machine
from fsmdocs.automata.regex import Regex
from fsmdocs.automata.words import Word, show_symbol, show_word
from fsmdocs.constructions.walkthrough import Walkthrough
from fsmdocs.limits import DEFAULT_LIMITS, Limits


@dataclass(frozen=True)
class Invariant:
    regex: str
    machine: Machine


@dataclass(frozen=True)
class Request:
    """A checked block. Its repr holds all that a figure depends on."""

    machine: Machine
    name: str = ""
    regex: Regex | None = None  # what `machine` was made from, if anything
    other: Machine | None = None
    other_name: str = ""
    method: str = ""
    dead_state: bool = True
    short_names: bool = False
    order: tuple[str, ...] = ()
    word: Word = ()
    invariants: Mapping[str, Invariant] = field(default_factory=dict)
    practice: bool = False
    require_dfa: bool = False
    max_states: int | None = None
    starter: Machine | None = None
    epsilon: str = "ε"
    limits: Limits = DEFAULT_LIMITS

    @property
    def machines(self) -> tuple[Machine, Machine]:
        assert self.other is not None  # a view that takes `with` is never asked without it
        return self.machine, self.other

    @property
    def names(self) -> tuple[str, str]:
        """What captions call the two machines."""
        first, second = self.name or "M₁", self.other_name or "M₂"
        return (first, second) if first != second else (f"{first}₁", f"{second}₂")

    def show(self, symbol: str) -> str:
        return show_symbol(symbol, self.epsilon)

    def spell(self, word: Word) -> str:
        alphabet = self.machine.alphabet + (self.other.alphabet if self.other else ())
        return show_word(word, alphabet, self.epsilon)


@dataclass(frozen=True)
class View:
    """One value of `show`."""

    walkthrough: Callable[[Request], Walkthrough]
    result: Callable[[Request], Machine | Regex] | None = None
    keys: tuple[str, ...] = ()  # the block keys that it takes beyond those of every view
    methods: tuple[str, ...] = ()  # the default first
