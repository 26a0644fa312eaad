"""A machine's rules, indexed for running, and the work that its runs may still do."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import Literal, NamedTuple

from fsmdocs.automata.allowance import Allowance
from fsmdocs.automata.turing.description import Description, TapeRule
from fsmdocs.automata.words import Word
from fsmdocs.limits import Limits

Verdict = Literal["accept", "reject", "loops", "escapes", "unfinished"]


class Ending(NamedTuple):
    verdict: Verdict
    steps: int  # of the computation that gave the verdict, or else of the longest found
    outputs: Callable[[], Iterator[Word]] = lambda: iter(())  # tape 1, at each halt that counts
    path: tuple[TapeRule, ...] | None = None  # its rules, if there was ever a choice
    state: str = ""  # in which it halted


class Program:
    """The runs that share one program share its allowance of work."""

    def __init__(
        self, machine: Description, limits: Limits, allowance: Allowance | None = None
    ) -> None:
        self.machine, self.most_steps = machine, limits.max_machine_steps
        self.allowance = allowance or Allowance(limits)
        self.finals = frozenset(machine.finals)
        self._halting = self.finals.union(machine.rejecting)
        self._order = {rule: number for number, rule in enumerate(machine.rules)}
        self._exact: dict[tuple[str, Word], list[TapeRule]] = defaultdict(list)
        self._wild: dict[str, list[TapeRule]] = defaultdict(list)
        self._found: dict[tuple[str, Word], list[TapeRule]] = {}
        for rule in machine.rules:
            if any(action.negated for action in rule.actions):
                self._wild[rule.source].append(rule)
            else:
                self._exact[rule.source, tuple(each.read for each in rule.actions)].append(rule)

    def fitting(self, state: str, scanned: Word) -> list[TapeRule]:
        """The rules that apply with these symbols under the heads, in the order written."""
        rules = self._found.get((state, scanned))
        if rules is None:
            rules = self._found[state, scanned] = self._look_up(state, scanned)
        return rules

    @property
    def rules_met(self) -> set[TapeRule]:
        """Those that have applied in some run so far."""
        return {rule for rules in self._found.values() for rule in rules}

    @property
    def cases_met(self) -> int:
        """How many states and scanned symbols the runs so far have come to."""
        return len(self._found)

    def _look_up(self, state: str, scanned: Word) -> list[TapeRule]:
        if state in self._halting:
            return []
        wild = self._wild[state]
        self.allowance.tape_work -= (1 + len(wild)) * (20 + 4 * len(scanned))
        rules = [
            rule
            for rule in wild
            if all(each.fits(symbol) for each, symbol in zip(rule.actions, scanned, strict=True))
        ]
        return sorted(rules + self._exact.get((state, scanned), []), key=self._order.__getitem__)

    def halted(self, state: str) -> Verdict:
        return "accept" if state in self.finals else "reject"


def trimmed(cells: Iterable[str], blank: str) -> Word:
    """Less the blanks at either end."""
    word = tuple(cells)
    first = next((i for i, symbol in enumerate(word) if symbol != blank), len(word))
    last = next((i for i in range(len(word), first, -1) if word[i - 1] != blank), first)
    return word[first:last]
