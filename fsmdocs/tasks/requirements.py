"""What a submission must be, whatever its language: its kind, and its size."""

from typing import NamedTuple

from fsmdocs.automata.finite.machine import Machine, is_deterministic
from fsmdocs.automata.models import states_of
from fsmdocs.errors import FsmError
from fsmdocs.tasks.verdicts import counted
from fsmdocs.walkthrough import Source

KINDS = {
    "dfa": "a DFA",
    "nfa": "an NFA",
    "regex": "a regex",
    "grammar": "a grammar",
    "pda": "a PDA",
    "tm": "a Turing machine",
}
_STATELESS = ("regex", "grammar")


class Requirements(NamedTuple):
    kind: str | None
    max_states: int | None

    def __str__(self) -> str:
        noun = KINDS.get(self.kind or "", "a machine")
        if self.max_states:
            return f"{noun} with at most {counted(self.max_states, 'state')}"
        return noun

    def check(self) -> None:
        if self.max_states and self.kind in _STATELESS:
            raise FsmError(f"a {self.kind} has no states to count. Remove max-states.")

    def unmet_by(self, source: Source) -> str | None:
        kind, states = _kind(source), len(states_of(source.machine))
        suits = self.kind in (None, kind) or (self.kind, kind) == ("nfa", "dfa")
        if not suits or (self.max_states and kind in _STATELESS):
            return f"This is {KINDS[kind]}, and the task asks for {self}."
        if self.max_states and states > self.max_states:
            return f"This has {states:,} states, and the task allows {self.max_states:,}."
        return None


def _kind(source: Source) -> str:
    """By its rules, and not by what its file calls it."""
    if source.regex is not None:
        return "regex"
    if isinstance(source.machine, Machine):
        return "dfa" if is_deterministic(source.machine.rules) else "nfa"
    return source.machine.kind
