"""A model's words, shortest first and then in the alphabet's order."""

from collections.abc import Iterator, Sequence
from itertools import product

from fsmdocs.automata.allowance import Allowance
from fsmdocs.automata.listing.solving import solve
from fsmdocs.automata.models import Model
from fsmdocs.automata.words import Word
from fsmdocs.limits import Limits


def coded_words(
    model: Model,
    alphabet: Sequence[str],
    up_to: int,
    limits: Limits,
    allowance: Allowance | None = None,
) -> Iterator[set[str]]:
    """A set for each length, until no longer word is left. Symbol number n is `chr(n)`."""
    allowance = allowance or Allowance(limits)
    codes = {symbol: chr(number) for number, symbol in enumerate(alphabet)}
    system = model.equations(allowance)
    if system is None:
        yield from by_trying(model, alphabet, up_to, limits, allowance)
        return
    listed = 0
    for words in solve(system, codes, up_to, limits.compared_words):
        listed += len(words)
        limits.compared_words.check(listed)
        yield words


def by_trying(
    model: Model,
    alphabet: Sequence[str],
    up_to: int,
    limits: Limits,
    allowance: Allowance | None = None,
) -> Iterator[set[str]]:
    """For a kind that can only be asked about one word at a time."""
    codes = [chr(number) for number in range(len(alphabet))]
    accepts, tried = model.decider(limits, allowance), 0
    for length in range(up_to + 1 if alphabet else 1):
        limits.word.check(length)
        tried += len(codes) ** length
        limits.compared_words.check(tried)
        words = zip(product(codes, repeat=length), product(alphabet, repeat=length), strict=True)
        yield {"".join(coded) for coded, word in words if accepts(word)}


def decoded(word: str, alphabet: Sequence[str]) -> Word:
    return tuple(alphabet[ord(code)] for code in word)
