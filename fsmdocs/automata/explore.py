"""The one breadth-first search behind every derived machine, so that their order is fixed."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import TypeVar

from fsmdocs.limits import Limit

State = TypeVar("State", bound=Hashable)

_FEW_MOVES = 100_000  # beyond this, a wide alphabet counts against the limit too


def explore(
    start: State, successors: Callable[[State], Sequence[State]], limit: Limit | None = None
) -> Iterator[tuple[State, Sequence[State]]]:
    """Each state that can be reached from `start`, in the order found, with its successors."""
    queue, seen, moves = [start], {start}, 0
    for state in queue:
        row = successors(state)
        for target in row:
            if target not in seen:
                seen.add(target)
                queue.append(target)
        moves += len(row)
        if limit and (len(queue) > limit.most or moves > max(10 * limit.most, _FEW_MOVES)):
            raise limit.error()
        yield state, row
