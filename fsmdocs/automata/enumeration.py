"""All the words over an alphabet."""

from collections.abc import Iterator, Sequence
from itertools import product

from fsmdocs.automata.words import Word


def all_words(alphabet: Sequence[str], up_to: int) -> Iterator[Word]:
    """Shortest first, and then in the alphabet's order."""
    return (word for length in range(up_to + 1) for word in product(alphabet, repeat=length))


def count_words(symbols: int, up_to: int) -> int:
    return sum(symbols**length for length in range(up_to + 1))
