"""What a submission must be, whatever its language: its kind, and its size."""

from typing import Any, NamedTuple

from fsmdocs.automata.finite.machine import is_deterministic
from fsmdocs.automata.models import states_of
from fsmdocs.errors import FsmError
from fsmdocs.kinds.kind import Kind
from fsmdocs.kinds.table import BY_NAME, kind_as_written
from fsmdocs.tasks.verdicts import counted
from fsmdocs.walkthrough import Source


class Required(NamedTuple):
    """One value of `require`."""

    kind: Kind[Any]
    noun: str  # in an exercise's task
    short_noun: str  # in a grade
    is_dfa: bool = False

    def is_met_by(self, source: Source) -> bool:
        """By its rules, and not by what its file calls it."""
        if kind_as_written(source) is not self.kind:
            return False
        return not self.is_dfa or is_deterministic(source.finite.rules)


# Each kind has a row. Where it has several, the widest comes last.
REQUIRED = {
    "dfa": Required(BY_NAME["finite"], "a DFA", "a DFA", is_dfa=True),
    "nfa": Required(BY_NAME["finite"], "a DFA or an NFA", "an NFA"),
    "regex": Required(BY_NAME["regex"], "a regex", "a regex"),
    "grammar": Required(BY_NAME["grammar"], "a context-free grammar", "a grammar"),
    "pda": Required(BY_NAME["pda"], "a pushdown automaton", "a PDA"),
    "tm": Required(BY_NAME["tm"], "a Turing machine", "a Turing machine"),
}


def widest(kind: Kind[Any]) -> Required:
    return [each for each in REQUIRED.values() if each.kind is kind][-1]


def narrowest(source: Source) -> Required:
    return next(each for each in REQUIRED.values() if each.is_met_by(source))


class Requirements(NamedTuple):
    required: Required | None
    max_states: int | None

    def __str__(self) -> str:
        noun = self.required.short_noun if self.required else "a machine"
        if self.max_states:
            return f"{noun} with at most {counted(self.max_states, 'state')}"
        return noun

    def check(self) -> None:
        if self.max_states and self.required and not self.required.kind.has_states:
            raise FsmError(f"{self.required.short_noun} has no states to count. Remove max-states.")

    def unmet_by(self, source: Source) -> str | None:
        given, states = narrowest(source), len(states_of(source.machine))
        suits = self.required is None or self.required.is_met_by(source)
        if not suits or (self.max_states and not given.kind.has_states):
            return f"This is {given.short_noun}, and the task asks for {self}."
        if self.max_states and states > self.max_states:
            return f"This has {states:,} states, and the task allows {self.max_states:,}."
        return None
