"""Words that are near a given word."""

from collections.abc import Iterator, Sequence
from itertools import combinations, groupby
from random import Random

from fsmdocs.automata.words import Word


def neighbours(word: Word, alphabet: Sequence[str]) -> Iterator[Word]:
    """Those with one symbol added, dropped or replaced, or with two swapped."""
    for place in range(len(word) + 1):
        before, after = word[:place], word[place:]
        yield from ((*before, symbol, *after) for symbol in alphabet)
        if after:
            yield before + after[1:]
            yield from ((*before, symbol, *after[1:]) for symbol in alphabet if symbol != after[0])
        if after[1:] and after[0] != after[1]:
            yield (*before, after[1], after[0], *after[2:])


def shortenings(word: Word) -> Iterator[Word]:
    """Those with one piece cut out, longest first; then those with two or three symbols cut."""
    size = len(word)
    for cut in range(size, 0, -1):
        yield from (word[:start] + word[start + cut :] for start in range(size - cut + 1))
    # Within a run of one symbol, it makes no difference which is cut.
    runs = [place for place in range(size) if not place or word[place] != word[place - 1]]
    for count in 2, 3:
        for places in combinations(runs, count):
            yield tuple(symbol for place, symbol in enumerate(word) if place not in places)


def grown(word: Word, other: Word, alphabet: Sequence[str], random: Random) -> Word:
    """A random change, of the sorts under which the languages of a course tend to be closed."""
    way, symbol = random.random(), random.choice(alphabet)
    if way < 0.05:
        return word + other
    if way < 0.15:  # a homomorphism, which keeps ww and aⁿbⁿ
        images = {each: (each, each) for each in alphabet if random.random() < 0.7}
        if random.random() < 0.5:
            images = {symbol: (symbol, random.choice(alphabet))}
        return tuple(part for each in word for part in images.get(each, (each,)))
    if way < 0.25 and word:
        place = random.randrange(len(word))
        return word[:place] + (symbol,) * random.randrange(2) + word[place + 1 :]
    if way < 0.45:  # as from aabb to aaabbb
        runs = [(*run,) for _, run in groupby(word)]
        return tuple(s for run in runs for s in run + run[:1] * random.choice((0, 1, 1, 1, 2)))
    is_pumped = way < 0.7 and word
    for _ in range(random.choice((1, 1, 2, 2, 3))):
        place = random.randrange(len(word) + (not is_pumped))
        piece = word[place : place + random.choice((1, 1, 1, 2, 3))] if is_pumped else (symbol,)
        word = word[:place] + piece + word[place:]
        if random.random() < 0.5:
            symbol = random.choice(alphabet)
    return word
