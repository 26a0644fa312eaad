"""What the answer does with the words that are tried where no exact comparison exists."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, product, repeat
from typing import NamedTuple

from fsmdocs.automata.listing.by_length import coded_words
from fsmdocs.automata.models import Model
from fsmdocs.automata.words import Word
from fsmdocs.errors import FsmError
from fsmdocs.limits import Limits

# With no `up-to`, lengths are added while they stay within both of these.
_LONGEST = 10
_MOST_WORDS = 10_000


class Claims(NamedTuple):
    decided: Sequence[Word]  # under `accepts` and `rejects`
    computed: Sequence[Word]  # under `computes`


@dataclass(frozen=True)
class Sample:
    alphabet: tuple[str, ...]
    up_to: int
    accepted: Sequence[set[str]]  # by length, as `coded_words` gives them
    verdicts: Mapping[Word, bool]  # of the claimed words
    tapes: Mapping[Word, Word]
    only_computes: bool  # it has no final state, so its tapes are all that it has to say


def sample_of(
    answer: Model, claims: Claims, up_to: int | None, tries_all: bool, limits: Limits
) -> Sample:
    """`tries_all` says that the submissions are to be run on each word, accepted or not."""
    alphabet = _input_alphabet(answer, claims)
    tries_all = tries_all or answer.has_tape
    accepted = _accepted(answer, alphabet, up_to, tries_all, limits)
    up_to, accepts = len(accepted) - 1, answer.decider(limits)
    verdicts = {word: accepts(word) for word in claims.decided}
    if not answer.has_tape:
        return Sample(alphabet, up_to, accepted, verdicts, {}, only_computes=False)
    run, computed = answer.runner(limits), list(claims.computed)
    if answer.only_computes:
        computed += (word for n in range(up_to + 1) for word in product(alphabet, repeat=n))
    tapes = {word: run(word).output() for word in computed}
    return Sample(alphabet, up_to, accepted, verdicts, tapes, answer.only_computes)


def by_length(
    model: Model, alphabet: Sequence[str], up_to: int, limits: Limits
) -> Iterator[set[str]]:
    """A set for every length, also past the last word of a finite language."""
    return chain(coded_words(model, alphabet, up_to, limits), repeat(set()))


def _accepted(
    answer: Model, alphabet: Sequence[str], up_to: int | None, tries_all: bool, limits: Limits
) -> list[set[str]]:
    longest = _LONGEST if up_to is None else up_to
    limits.word.check(longest)
    listing, accepted, words = by_length(answer, alphabet, longest, limits), list[set[str]](), 0
    for length in range(longest + 1):
        may_stop = up_to is None and length > 1
        words += len(alphabet) ** length if tries_all else 0
        if may_stop and words > _MOST_WORDS:
            break
        try:
            found = next(listing)
        except FsmError as error:
            if may_stop:
                break
            advice = f" The answer can be tried with --up-to {length - 1}." if length else ""
            raise FsmError(f"{error}{advice}") from None
        words += 0 if tries_all else len(found)
        if may_stop and words > _MOST_WORDS:
            break
        accepted.append(found)
    return accepted


def _input_alphabet(answer: Model, claims: Claims) -> tuple[str, ...]:
    """A tape's markers are not input, unless a claimed word holds them."""
    markers = answer.markers().difference(*claims.decided, *claims.computed)
    return tuple(symbol for symbol in answer.alphabet if symbol not in markers) or answer.alphabet
