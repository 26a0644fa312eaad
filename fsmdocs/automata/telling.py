"""The members that tell most about a language: one that uses each rule, and some of each length.

No choice depends on the order of the rules or on the names of states, so web/kinds/telling.js
finds the same words in the page. Words are held as strings, with one character for each symbol.
"""

from collections import defaultdict
from collections.abc import Mapping
from heapq import heappop, heappush

from fsmdocs.automata.equations import EMPTY_WORD, WHOLE, Equations, Product
from fsmdocs.automata.words import Word

_LONGEST = 200
_LENGTHS = 20  # that are drawn, past the shortest word's
_MOST_FOR_RULES = 200
_MOST_WORK = 6_000  # draws times products
_PRIME = 2**25 - 39  # so that a script can multiply two hashes exactly


def telling_words(equations: Equations, draws: int) -> list[Word]:
    symbols = sorted(equations.symbols)
    letters = {equations.symbols[symbol]: chr(code) for code, symbol in enumerate(symbols)}
    products = list(dict.fromkeys(equations.products))
    first = _first_words(products, letters)
    uses = _first_uses([each for each in products if {*each} <= first.keys()], first)
    words = set(sorted(set(uses.values()), key=_by_length)[:_MOST_FOR_RULES])
    for draw in range(min(draws, _MOST_WORK // len(uses)) if uses else 0):
        base = 1_234_567 * (draw + 1) % _PRIME
        hashes = {n: (base + sum(map(ord, s))) ** 2 % _PRIME for s, n in equations.symbols.items()}
        words.update(_of_each_length(uses, first, hashes, base))
    return [tuple(symbols[ord(code)] for code in word) for word in sorted(words, key=_by_length)]


def _by_length(word: str) -> tuple[int, str]:
    return len(word), word


def _first_words(products: list[Product], letters: Mapping[int, str]) -> dict[int, str]:
    """Each set's shortest word, and the first of those."""
    users = defaultdict(list)
    for product in products:
        users[product.left].append(product)
        users[product.right].append(product)
    first: dict[int, str] = {}
    heap = sorted([(0, "", EMPTY_WORD), *((1, code, number) for number, code in letters.items())])
    while heap:
        length, word, number = heappop(heap)
        if number not in first and length <= _LONGEST:
            first[number] = word
            for whole, left, right in users[number]:
                if left in first and right in first:
                    heappush(heap, (*_by_length(first[left] + first[right]), whole))
    return first


def _first_uses(products: list[Product], first: Mapping[int, str]) -> dict[Product, str]:
    """For each product that has a use, a shortest word of the language that uses it."""
    making = defaultdict(list)
    for product in products:
        making[product.whole].append(product)
    uses = {}
    heap = [(0, "", "", WHOLE)]  # a set, with what stands before and after it
    while heap:
        length, before, after, number = heappop(heap)
        for product in making.pop(number, ()):
            one, other = first[product.left], first[product.right]
            if length + len(one) + len(other) <= _LONGEST:
                uses[product] = before + one + other + after
                heappush(heap, (length + len(other), before, other + after, product.left))
                heappush(heap, (length + len(one), before + one, after, product.right))
    return uses


def _of_each_length(
    uses: Mapping[Product, str], first: Mapping[int, str], hashes: Mapping[int, int], base: int
) -> list[str]:
    """Each set keeps one word of each length. Taking the least hash is like drawing at random."""
    longest = min(len(first[WHOLE]) + _LENGTHS, _LONGEST)
    powers = [pow(base, length, _PRIME) for length in range(longest + 1)]
    heirs, room = defaultdict(list), {}  # the sets that hold all of a set's words
    for (whole, left, right), use in uses.items():
        room[whole, left, right] = longest - len(use) + len(first[left] + first[right])
        for factor, other in (left, right), (right, left):
            if not first[other]:
                heirs[factor].append(whole)
    kept: defaultdict[int, dict[int, tuple[int, str]]] = defaultdict(dict)

    def offer(number: int, length: int, hashed: tuple[int, str]) -> None:
        waiting = [number]
        for each in waiting:
            if length not in kept[each] or hashed < kept[each][length]:
                kept[each][length] = hashed
                waiting += heirs[each]

    for number, hashed in hashes.items():
        offer(number, 1, (hashed, first[number]))
    for length in range(2, longest + 1):
        for (whole, left, right), most in room.items():
            joined = [
                ((one[0] * powers[size] + other[0]) % _PRIME, one[1] + other[1])
                for size, other in (kept[right].items() if length <= most else ())
                if (one := kept[left].get(length - size))
            ]
            if joined:
                offer(whole, length, min(joined))
    return [word for _, word in kept[WHOLE].values()]
