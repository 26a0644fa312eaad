"""The words that a check tries where no exact comparison exists. The choice is always the same."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from itertools import islice
from random import Random

from fsmdocs.automata.edits import neighbours
from fsmdocs.automata.enumeration import count_words
from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.listing.by_length import coded_words, decoded
from fsmdocs.automata.models import Model
from fsmdocs.automata.words import Word
from fsmdocs.constructions.regular.closure.complement import complement
from fsmdocs.constructions.regular.minimization.minimize import minimize
from fsmdocs.errors import FsmError
from fsmdocs.kinds.table import as_finite
from fsmdocs.limits import Limits

_SHORT_WORDS, _SHORT_RUNS = 10_000, 1_100  # a machine with a tape is run on each
_DRAWS = 4
_NEAR_MISSES = 150
_ONE_SYMBOL = 40  # over one symbol, every length up to this is tried
_VALID_WORDS, _LONGEST_VALID = 300, 40
_OWN_DRAWS = 3


def usual_length(symbols: int, has_tape: bool) -> int:
    """Up to which all words are tried, if the task doesn't say."""
    most, length = _SHORT_RUNS if has_tape else _SHORT_WORDS, 1
    while length < (10 if symbols > 1 else 20) and count_words(symbols, length + 1) <= most:
        length += 1
    return length


def valid_words(inputs: Machine, limits: Limits) -> list[Word]:
    """The shortest words that count, and long ones."""
    lengths = coded_words(inputs, inputs.alphabet, _LONGEST_VALID, limits)
    shortest: list[Word] = []
    with suppress(FsmError):
        for word in islice((word for words in lengths for word in sorted(words)), _VALID_WORDS):
            shortest.append(decoded(word, inputs.alphabet))
    return shortest + inputs.telling_words(limits, (), _DRAWS)


def longer_words(answer: Model, claimed: Sequence[Word], up_to: int, limits: Limits) -> list[Word]:
    """Words that use each of the answer's rules, long members, and words one edit from those."""
    alphabet = answer.alphabet
    known = [word for word in claimed if set(word) <= set(alphabet)]
    telling = answer.telling_words(limits, known, _DRAWS)
    words = [*telling, *_near_misses([w for w in known + telling if len(w) >= up_to], alphabet)]
    if regular := as_finite(answer, limits):
        with suppress(FsmError):
            words += complement(regular, limits=limits).telling_words(limits, (), 1)
    if len(alphabet) == 1:
        words += (alphabet * length for length in range(_ONE_SYMBOL + 1))
    return in_order(word for word in words if len(word) > up_to)


def own_words(submission: Model, limits: Limits) -> list[Word]:
    """Members of the student's own language. A Turing machine's would take too long to find."""
    if submission.has_tape:
        return []
    try:
        # The page makes another NFA from the same regex, but it has the same minimal DFA.
        regular: Machine | None = as_finite(submission, limits)
        model = minimize(regular, limits=limits) if regular else submission
    except FsmError:
        return []
    return model.telling_words(limits, (), _OWN_DRAWS)


def in_order(words: Iterable[Word]) -> list[Word]:
    return sorted(set(words), key=lambda word: (len(word), word))


def _near_misses(words: Sequence[Word], alphabet: Sequence[str]) -> list[Word]:
    """Each word gets its share, and takes few enough symbols that its edits can be listed."""
    random, misses = Random(0), []
    for word in words[:_NEAR_MISSES]:
        symbols = random.sample(alphabet, min(len(alphabet), 4))
        near = list(dict.fromkeys(neighbours(word[:200], symbols)))
        share = min(len(near), max(1, _NEAR_MISSES // len(words)))
        misses += [miss + word[200:] for miss in random.sample(near, share)]
    return misses
