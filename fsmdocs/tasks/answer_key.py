"""What a right answer does with each word. web/widgets/exercise/answer-key.js is its twin."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, islice
from typing import NamedTuple

from fsmdocs.automata.enumeration import all_words, count_words
from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.listing.by_length import coded_words, decoded
from fsmdocs.automata.models import Decider, Model, Outcome
from fsmdocs.automata.words import Word
from fsmdocs.constructions.regular.parts.script_data import machine_data
from fsmdocs.errors import FsmError, Problem
from fsmdocs.tasks.word_choice import in_order
from fsmdocs.tasks.word_limits import WordLimits

_SAMPLE = 20_000


class Due(NamedTuple):
    """What is None is not checked."""

    accepted: bool | None = None
    tape: Word | None = None
    halts: bool = True  # where the answer goes on for ever, a submission may too

    @property
    def is_checked(self) -> bool:
        return self.accepted is not None or self.tape is not None


class Counts(NamedTuple):
    """What is compared."""

    language: bool = True
    tape: bool = False  # on the words that the answer accepts
    every_tape: bool = False  # and on the others

    def due(self, outcome: Outcome) -> Due | None:
        """None if the answer's own outcome isn't known."""
        ending, tape = outcome
        if ending in ("unfinished", "undecided"):
            return None
        is_accepted = ending == "accepted"
        has_tape_due = self.every_tape or (self.tape and is_accepted)
        return Due(
            is_accepted if self.language else None,
            tape() if tape and has_tape_due else None,
            halts=ending in ("accepted", "rejected"),
        )


@dataclass(frozen=True)
class AnswerKey:
    answer: Model
    inputs: Machine | None  # the words that count, if not all do
    counts: Counts
    up_to: int  # all words are tried up to this length
    claims: Mapping[Word, Due]
    longer: Sequence[Word]
    limits: WordLimits
    _dues: dict[Word, Due | None] = field(default_factory=dict, init=False)

    @property
    def alphabet(self) -> tuple[str, ...]:
        return self.answer.alphabet

    @property
    def skips_words(self) -> bool:
        """Whether some words are no real input, so that nothing is due on them."""
        return self.inputs is not None or not (self.counts.language or self.counts.every_tape)

    @property
    def has_tapes(self) -> bool:
        return self.counts.tape or any(due.tape is not None for due in self.claims.values())

    def is_input(self, word: Word) -> bool:
        return self._is_valid(word) if self._is_valid else set(word) <= set(self.alphabet)

    @cached_property
    def _is_valid(self) -> Decider | None:
        return self.inputs.decider(self.limits.whole) if self.inputs else None

    def is_short(self, word: Word) -> bool:
        return len(word) <= self.up_to and set(word) <= set(self.alphabet)

    def due(self, word: Word) -> Due | None:
        """None if the answer takes too long."""
        if word in self.claims:
            return self.claims[word]
        if word not in self._dues:
            self._dues[word] = self.counts.due(self.outcome(word)) if self.is_input(word) else Due()
        return self._dues[word]

    @cached_property
    def outcome(self) -> Callable[[Word], Outcome]:
        return self.answer.outcomes(self.limits.answer)

    def sample(self, claimed: Iterable[Word] = ()) -> Iterator[Word]:
        """Enough of the words to judge the answer by, the most telling first."""
        short = islice(all_words(self.alphabet, self.up_to), _SAMPLE)
        return chain(claimed, filter(self.is_input, chain(self.longer, short)))

    @cached_property
    def others(self) -> list[Word]:
        """The words that are tried on every submission, besides the short ones."""
        words = [*self.claims, *filter(self.is_input, self.longer)]
        return in_order(word for word in words if not self.is_short(word))

    @cached_property
    def short_members(self) -> list[set[str]]:
        """By length, as `coded_words` gives them."""
        listed: list[set[str]] = [set() for _ in range(self.up_to + 1)]
        if self._listed is not None:
            return self._listed + listed[len(self._listed) :]
        codes = {symbol: chr(number) for number, symbol in enumerate(self.alphabet)}
        for word, due in self.short_dues:
            if due.accepted:
                listed[len(word)].add("".join(codes[symbol] for symbol in word))
        return listed

    @cached_property
    def _listed(self) -> list[set[str]] | None:
        """Equations give the members far sooner than trying each word does."""
        if not self.answer.has_tape:
            with suppress(FsmError):
                return list(coded_words(self.answer, self.alphabet, self.up_to, self.limits.whole))
        return None

    @cached_property
    def short_dues(self) -> list[tuple[Word, Due]]:
        """Each short word that is checked."""
        words = self._short_words()
        if self._listed is None:
            return [(word, due) for word in words if (due := self.due(word)) and due.is_checked]
        members = {decoded(word, self.alphabet) for each in self._listed for word in each}
        return [(word, Due(word in members)) for word in words]

    def _short_words(self) -> Iterator[Word]:
        self._check_size()
        return all_words(self.alphabet, self.up_to)

    def _check_size(self) -> None:
        try:
            self.limits.whole.compared_words.check(count_words(len(self.alphabet), self.up_to))
        except FsmError as error:
            cause = f"the check tries all words of up to {self.up_to} symbols (up-to), but {error}"
            raise FsmError(Problem(cause, about="show")) from None

    @cached_property
    def unknown_short_words(self) -> int:
        """How many are not checked, since the answer itself doesn't halt in time."""
        words = self._short_words() if self._listed is None else ()
        return sum(self.due(word) is None for word in words)

    def members(self) -> Iterator[Word]:
        """Those of the words tried that the answer accepts."""
        for words in self.short_members:
            yield from (decoded(word, self.alphabet) for word in sorted(words))
        yield from (word for word in self.others if (due := self.due(word)) and due.accepted)

    def data(self) -> dict[str, object]:
        """The `AnswerKeyData` of answer-key.js, less the answer itself."""
        self._check_size()
        limits = self.limits.answer
        return {
            "upTo": self.up_to,
            "inputs": self.inputs and machine_data(self.inputs),
            "language": self.counts.language,
            "tape": self.counts.tape,
            "everyTape": self.counts.every_tape,
            "claims": [(_compact(word), _given(due)) for word, due in self.claims.items()],
            "others": list(map(_compact, self.others)),
            "mostParseSteps": self.limits.submission.max_parse_steps,
            "mostSteps": limits.max_machine_steps
            if self.answer.has_tape
            else limits.max_parse_steps,
        }


def _compact(word: Word) -> str | Word:
    return "".join(word) if all(len(symbol) == 1 for symbol in word) else word


def _given(due: Due) -> dict[str, object]:
    return {name: value for name, value in due._asdict().items() if value is not None}
