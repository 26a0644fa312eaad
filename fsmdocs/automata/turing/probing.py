"""Searching for the words that a Turing machine accepts, since no program can list them.

Words are changed at random, as a fuzzer does. One is kept to be changed again if it is accepted,
if it brings a state to a symbol for the first time, or if it takes more steps than any other of
its length that ends in the same state: that one has come closest to being accepted.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import islice
from random import Random

from fsmdocs.automata.edits import grown
from fsmdocs.automata.enumeration import all_words
from fsmdocs.automata.turing.batch import Batch
from fsmdocs.automata.turing.description import Description, TapeRule
from fsmdocs.automata.words import Word
from fsmdocs.limits import Limits

_SHORT_WORDS = 130
_LENGTHS = 16  # past the shortest member's
_LONGEST = 64
_PATIENCE = 6  # the search ends after so many tries for each draw and rule that find nothing new
_MOST_STEPS = 3_000_000


class Probe:
    def __init__(
        self, machine: Description, alphabet: Sequence[str], limits: Limits, draws: int
    ) -> None:
        self._machine, self._alphabet, self._draws = machine, alphabet, draws
        self._all, self._accepted = Batch(machine, limits), Batch(machine, limits)
        self._random = Random(0)
        self._tried: set[Word] = set()
        self._steps = 0
        self._furthest: dict[tuple[str, int], tuple[int, Word]] = {}
        self._promising: list[Word] = []
        self._members: list[Word] = []
        self._drawn: defaultdict[int, list[Word]] = defaultdict(list)
        self.for_rules: list[Word] = []  # each was the first to use some rule

    @property
    def rules_met(self) -> set[TapeRule]:
        return self._all.program.rules_met

    @property
    def words(self) -> list[Word]:
        drawn = [word for words in self._drawn.values() for word in words]
        return list(dict.fromkeys(self.for_rules + drawn))

    def search(self, known: Iterable[Word], patience: int) -> None:
        for word in *islice(all_words(self._alphabet, _LONGEST), _SHORT_WORDS), *known:
            self._try(word)
        idle = 0
        while self._alphabet and idle < patience and self._steps < _MOST_STEPS:
            word = grown(self._parent(), self._parent(), self._alphabet, self._random)
            idle = 0 if len(word) <= self._longest and self._try(word) else idle + 1

    @property
    def _longest(self) -> int:
        return min(len(self._members[0]) + _LENGTHS, _LONGEST) if self._members else _LENGTHS

    def _parent(self) -> Word:
        random, pool = self._random, self._random.random()
        if pool < 0.6 and self._members:
            return random.choice(self._members[-4:] if pool < 0.3 else self._members)
        if pool < 0.75 and self.for_rules:
            return random.choice(self.for_rules[-10:])
        return random.choice(self._promising or [()])

    def _try(self, word: Word) -> bool:
        """Whether it showed something new."""
        if word in self._tried or self._steps >= _MOST_STEPS:
            return False
        self._tried.add(word)
        cases = self._cases_met()
        ending = self._all.ending(word)
        self._steps += 50 + ending.steps * (1 if ending.path is None else 100)
        is_member = ending.verdict == "accept" or (
            ending.verdict == "reject" and not self._machine.finals
        )
        if is_member:
            self._accepted.ending(word)
        if is_new := self._cases_met() > cases:
            self.for_rules.append(word)
        if is_member and (is_new or len(self._drawn[len(word)]) < self._draws):
            is_new = is_new or not self._drawn[len(word)]
            self._drawn[len(word)].append(word)
            self._members.append(word)
        elif ending.verdict == "reject":
            self._rank(word, ending.state, ending.steps)
        return is_new

    def _cases_met(self) -> int:
        return self._all.program.cases_met + self._accepted.program.cases_met

    def _rank(self, word: Word, state: str, steps: int) -> None:
        most, rival = self._furthest.get((state, len(word)), (-1, None))
        if steps > most:
            self._furthest[state, len(word)] = steps, word
            if rival is not None:
                self._promising.remove(rival)
            self._promising.append(word)


def probed_words(
    machine: Description, limits: Limits, known: Sequence[Word], draws: int
) -> list[Word]:
    """Members of many lengths, and words that together use every rule that the search came to."""
    probe = Probe(machine, machine.alphabet, limits, draws)
    probe.search(known, patience=_PATIENCE * draws * min(max(len(machine.rules), 20), 200))
    return probe.words
