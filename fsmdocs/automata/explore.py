"""The one breadth-first search behind every derived machine, so that their order is fixed."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import TypeVar

from fsmdocs.automata.machine import Machine
from fsmdocs.errors import FsmError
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
            raise FsmError(limit.refusal)
        yield state, row


def reachable(machine: Machine) -> list[str]:
    return _flood(machine.start, [(source, target) for source, _, target in machine.rules])


def leading_to_finals(machine: Machine) -> set[str]:
    beyond_finals = ""  # no state has an empty name
    backward = [(target, source) for source, _, target in machine.rules]
    backward += [(beyond_finals, final) for final in machine.finals]
    return set(_flood(beyond_finals, backward)[1:])


def _flood(start: str, arrows: list[tuple[str, str]]) -> list[str]:
    neighbours: dict[str, list[str]] = {}
    for source, target in arrows:
        neighbours.setdefault(source, []).append(target)
    return [state for state, _ in explore(start, lambda state: neighbours.get(state, ()))]
