"""The words that equations give, shortest first.

A word of length n in a product is two shorter words joined, or else one word of length n beside
ε. So for each n: join the shorter words, then hand the new ones on until no set grows.

Words are held as strings, one character a symbol, which join and compare quickly.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from heapq import heappop, heappush

from fsmdocs.automata.equations import EMPTY_WORD, WHOLE, Equations, Product
from fsmdocs.limits import Limit

_STEPS_A_VISIT = 4  # looking at a product or a pair of lengths, beside joining two words
_SYMBOLS_A_STEP = 32  # a long word takes more time and memory


def solve(
    equations: Equations, codes: Mapping[str, str], up_to: int, most: Limit
) -> Iterator[set[str]]:
    """The words of length 0, 1, 2 and so on. It may end early, if there are no longer ones."""
    shortest = _shortest_words(equations)
    products = [p for p in dict.fromkeys(equations.products) if {*p} <= shortest.keys()]
    context = _shortest_contexts(products, shortest)
    products = [product for product in products if product.whole in context]
    heirs = defaultdict(list)  # the sets that hold all of a set's words
    for whole, left, right in products:
        for factor, other in (left, right), (right, left):
            if shortest[other] == 0:
                heirs[factor].append(whole)
    products = [product for product in products if EMPTY_WORD not in product]
    words: defaultdict[int, dict[int, set[str]]] = defaultdict(dict)  # by set, then by length

    def grow(first: int, length: int, offered: set[str]) -> None:
        waiting = [(first, offered)]
        while waiting:
            number, offered = waiting.pop()
            if context[number] + length > up_to:
                continue  # no word that is short enough has these as a part
            equations.spend(_STEPS_A_VISIT + len(offered))
            known = words[number].setdefault(length, set())
            if new := offered - known:
                known |= new
                waiting += [(heir, new) for heir in heirs[number]]

    yield {""} if shortest.get(WHOLE) == 0 else set()
    for symbol, number in equations.symbols.items():
        if number in context:
            grow(number, 1, {codes[symbol]})
    longest = 1
    for length in range(1, up_to + 1):
        if length > 2 * longest:
            return
        equations.spend(_STEPS_A_VISIT * len(products))
        for whole, left, right in products:
            if context[whole] + length > up_to:
                continue
            joined: set[str] = set()
            equations.spend(len(words[left]))
            for size, firsts in words[left].items():
                if seconds := words[right].get(length - size):
                    most.check(len(firsts) * len(seconds))  # each is part of a different word
                    weight = 1 + length // _SYMBOLS_A_STEP
                    equations.spend(_STEPS_A_VISIT + len(firsts) * len(seconds) * weight)
                    joined.update([first + second for first in firsts for second in seconds])
            if joined:
                most.check(len(joined))
                longest = length
                grow(whole, length, joined)
        yield words[WHOLE].get(length, set())


def _shortest_words(equations: Equations) -> dict[int, int]:
    """The length of each set's shortest word, by Knuth's form of Dijkstra's algorithm."""
    uses = defaultdict(list)
    for product in equations.products:
        uses[product.left].append(product)
        uses[product.right].append(product)
    shortest: dict[int, int] = {}
    heap = sorted([(0, EMPTY_WORD), *((1, number) for number in equations.symbols.values())])
    while heap:
        length, number = heappop(heap)
        if number not in shortest:
            shortest[number] = length
            for whole, left, right in uses[number]:
                if left in shortest and right in shortest:
                    heappush(heap, (shortest[left] + shortest[right], whole))
    return shortest


def _shortest_contexts(products: list[Product], shortest: Mapping[int, int]) -> dict[int, int]:
    """The fewest symbols that stand round each set's words, in a word of the language."""
    factors: defaultdict[int, list[tuple[int, int]]] = defaultdict(list)
    for whole, left, right in products:
        factors[whole] += [(left, shortest[right]), (right, shortest[left])]
    context: dict[int, int] = {}
    heap = [(0, WHOLE)]
    while heap:
        length, number = heappop(heap)
        if number not in context:
            context[number] = length
            for factor, beside in factors[number]:
                heappush(heap, (length + beside, factor))
    return context
