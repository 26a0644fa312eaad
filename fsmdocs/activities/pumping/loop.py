"""The proof of the pumping lemma: an accepting run, cut at the first state that it repeats."""

from collections import deque
from collections.abc import Sequence
from typing import NamedTuple

from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.finite.runs import targets
from fsmdocs.automata.words import EPSILON, Word

Visit = tuple[int, str]  # how many symbols are read, and the state


class Loop(NamedTuple):
    """Two visits to one state. x is read before the first, y between them, and z after."""

    first: Visit
    second: Visit

    def split(self, word: Word) -> tuple[Word, Word, Word]:
        start, stop = self.first[0], self.second[0]
        return word[:start], word[start:stop], word[stop:]


def first_loop(path: Sequence[Visit]) -> Loop | None:
    """The path has the fewest moves, so it goes round no ε cycle, and y is never empty."""
    seen: dict[str, Visit] = {}
    for visit in path:
        _, state = visit
        if state in seen:
            return Loop(seen[state], visit)
        seen[state] = visit
    return None


def long_word(machine: Machine) -> Word | None:
    """An accepted word with as many symbols as there are states, or more; None if there is none."""
    p = len(machine.states)
    came_from: dict[Visit, tuple[Visit, str] | None] = {(0, machine.start): None}
    queue = deque(came_from)
    while queue:
        read, state = here = queue.popleft()
        if read == p and state in machine.finals:
            symbols = []
            while move := came_from[here]:
                here, symbol = move
                symbols.append(symbol)
            return tuple(filter(None, reversed(symbols)))
        for symbol in (*machine.alphabet, EPSILON):
            for target in targets(machine, state, symbol):
                there = min(read + bool(symbol), p), target
                if there not in came_from:
                    came_from[there] = here, symbol
                    queue.append(there)
    return None
