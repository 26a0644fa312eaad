"""A word's two smallest parse trees.

Earley's items are taken smallest first (Knuth's form of Dijkstra's algorithm), and each is kept
with its first two derivations. So the search ends even where a word has endlessly many trees.
web/kinds/grammar/parse-trees.js finds the same trees.
"""

from collections import defaultdict
from collections.abc import Iterator
from heapq import heappop, heappush
from typing import NamedTuple

from fsmdocs.automata.context_free.dotted import ACCEPTED, BEGUN, Dotted, dotted
from fsmdocs.automata.context_free.quadruple import Quadruple
from fsmdocs.automata.words import EPSILON, Word
from fsmdocs.limits import Limits

_WANTED = 2
_OFFER_STEPS = 12  # about what a place in the queue costs, in the steps of earley.py


class Node(NamedTuple):
    symbol: str
    parent: int | None
    start: int  # it yields word[start:stop]
    stop: int
    body: Word | None  # of the production that rewrites it; None for a leaf
    children: list[int]


ParseTree = list[Node]  # in preorder


class _Item(NamedTuple):
    size: int  # how many productions it has used
    dot: int
    origin: int
    stop: int
    before: int | None  # the item whose dot is one place back
    child: int | None  # the complete item that the dot has passed; None for a terminal


def smallest_trees(grammar: Quadruple, word: Word, limits: Limits) -> list[ParseTree | None]:
    """At most two. None stands for a tree whose derivation has more than `max_steps` steps."""
    search = _Search(dotted(grammar), limits)
    return [
        search.tree(root.child) if root.size <= limits.max_steps else None
        for root in search.roots(word)
    ]


def rewritten(tree: ParseTree, leftmost: bool) -> Iterator[int]:
    """The variables, in the order of the leftmost or the rightmost derivation."""
    stack = [0]
    while stack:
        index = stack.pop()
        node = tree[index]
        if node.body is not None:
            yield index
            stack += reversed(node.children) if leftmost else node.children


class _Search:
    def __init__(self, dots: Dotted, limits: Limits) -> None:
        self.dots, self.limits = dots, limits
        self.items: list[_Item] = []  # they name each other by index, so none nests deeply
        self.queue: list[tuple[int, int]] = []
        self.waiting: list[dict[str, list[int]]] = []

    def roots(self, word: Word) -> list[_Item]:
        self._offer(_Item(0, BEGUN, 0, 0, None, None))
        roots = self._close()
        for read, symbol in enumerate(word, 1):
            for waiter in self.waiting[-1].get(symbol, ()):
                size, dot, origin, *_ = self.items[waiter]
                self._offer(_Item(size, dot + 1, origin, read, waiter, None))
            roots = self._close()
        return roots

    def _close(self) -> list[_Item]:
        """Add a column, and return its items that derive all that has been read."""
        dots, here = self.dots, len(self.waiting)
        waiting: dict[str, list[int]] = {}
        self.waiting.append(waiting)
        kept: dict[tuple[str | int, int], list[int]] = defaultdict(list)
        while self.queue:
            _, index = heappop(self.queue)
            item = self.items[index]
            symbol, variable = dots.after[item.dot], dots.production[item.dot].variable
            is_complete = symbol is None and item.dot != ACCEPTED
            rivals = kept[variable if is_complete else item.dot, item.origin]
            if len(rivals) == _WANTED:
                continue
            rivals.append(index)
            if symbol is None:
                for waiter in self.waiting[item.origin].get(variable, ()):
                    self._advance(waiter, index)
                continue
            if symbol not in waiting:
                waiting[symbol] = []
                for first in dots.firsts.get(symbol, ()):
                    self._offer(_Item(1, first, here, here, None, None))
            waiting[symbol].append(index)
            for empty in kept.get((symbol, here), ()):
                self._advance(index, empty)
        return [self.items[index] for index in kept[ACCEPTED, 0]]

    def _advance(self, waiter: int, complete: int) -> None:
        before, child = self.items[waiter], self.items[complete]
        size = min(before.size + child.size, self.limits.max_steps + 1)
        self._offer(_Item(size, before.dot + 1, before.origin, child.stop, waiter, complete))

    def _offer(self, item: _Item) -> None:
        heappush(self.queue, (item.size, len(self.items)))
        self.items.append(item)
        if _OFFER_STEPS * len(self.items) > self.limits.max_parse_steps:
            self.limits.parse_steps.check(_OFFER_STEPS * len(self.items))

    def tree(self, root: int | None) -> ParseTree:
        tree: ParseTree = []
        stack = [(Node(EPSILON, None, 0, 0, None, []), root)]
        while stack:
            node, complete = stack.pop()
            index = len(tree)
            if node.parent is not None:
                tree[node.parent].children.append(index)
            if complete is None:
                tree.append(node)
                continue
            item = self.items[complete]
            variable, body = self.dots.production[item.dot]
            tree.append(Node(variable, node.parent, item.origin, item.stop, body, []))
            if not body:
                stack.append((Node(EPSILON, index, item.stop, item.stop, None, []), None))
            for symbol in reversed(body):
                assert item.before is not None
                before = self.items[item.before]
                stack.append((Node(symbol, index, before.stop, item.stop, None, []), item.child))
                item = before
        return tree
