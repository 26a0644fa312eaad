"""Any context-free language as equations between sets of words, each with at most two factors.

Grammars, pushdown automata and finite automata all come to this one form, so one loop lists
the words of each.
"""

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import NamedTuple

from fsmdocs.automata.allowance import Allowance

WHOLE, EMPTY_WORD = 0, 1  # the numbers of the language itself, and of {ε}

_STEPS_A_PRODUCT = 20  # what it costs to find, file and measure one, beside joining two words


class Product(NamedTuple):
    """The set `whole` holds each word of `left` followed by each word of `right`."""

    whole: int
    left: int
    right: int


@dataclass
class Equations:
    allowance: Allowance
    products: list[Product] = field(default_factory=list)
    symbols: dict[str, int] = field(default_factory=dict)  # the set of just that symbol
    _numbers: dict[Hashable, int] = field(default_factory=dict)

    def set_of(self, *name: Hashable) -> int:
        return self._numbers.setdefault(name, len(self._numbers) + 2)

    def just(self, symbol: str) -> int:
        if not symbol:
            return EMPTY_WORD
        return self.symbols.setdefault(symbol, self.set_of("symbol", symbol))

    def add(self, whole: int, left: int = EMPTY_WORD, right: int = EMPTY_WORD) -> None:
        self.spend(_STEPS_A_PRODUCT)
        self.products.append(Product(whole, left, right))

    def spend(self, steps: int) -> None:
        self.allowance.spend(steps)
