"""Running a nondeterministic machine: breadth first, so that no endless branch hides another.

The cells on either side of a head are a stack, and equal stacks share one number. So a
configuration takes the same time and memory however long its tapes are.
"""

from collections import Counter
from collections.abc import Iterator, Sequence

from fsmdocs.automata.turing.description import Action, TapeRule
from fsmdocs.automata.turing.program import Ending, Program, Verdict, trimmed
from fsmdocs.automata.words import Word

_BLANKS = 0  # the stack of nothing but blanks

_Tape = tuple[int, str, int, int]  # the left stack, the symbol scanned, the right stack, the head


class _Stacks:
    def __init__(self, blank: str, one_way: bool) -> None:
        self._blank, self._one_way = blank, one_way
        self._popped = [(blank, _BLANKS)]  # by number: the top, and the rest
        self._numbers = {(blank, _BLANKS): _BLANKS}

    def _push(self, symbol: str, stack: int) -> int:
        pair = symbol, stack
        number = self._numbers.setdefault(pair, len(self._popped))
        if number == len(self._popped):
            self._popped.append(pair)
        return number

    def holding(self, word: Word) -> _Tape:
        stack = _BLANKS
        for symbol in reversed(word):
            stack = self._push(symbol, stack)
        return _BLANKS, *self._popped[stack], 0

    def after(self, tape: _Tape, action: Action) -> _Tape:
        left, symbol, right, head = tape
        written = action.write or symbol
        if action.move == "R":
            symbol, right = self._popped[right]
            return self._push(written, left), symbol, right, head + 1
        if action.move == "L" and (head or not self._one_way):
            symbol, left = self._popped[left]
            return left, symbol, self._push(written, right), head - 1
        return left, written, right, head

    def word(self, tape: _Tape) -> Word:
        left, symbol, right, _ = tape
        return trimmed([*self._cells(left)[::-1], symbol, *self._cells(right)], self._blank)

    def _cells(self, stack: int) -> list[str]:
        cells = []
        while stack != _BLANKS:
            symbol, stack = self._popped[stack]
            cells.append(symbol)
        return cells


def search(program: Program, word: Word) -> Ending:
    machine = program.machine
    stacks = _Stacks(machine.blank, machine.tape == "one-way")
    first = stacks.holding(word), *[stacks.holding(())] * (machine.tapes - 1)
    found = [(machine.start, first)]  # it is the queue too
    numbers = {found[0]: 0}
    arrivals: dict[int, tuple[int, TapeRule]] = {}  # how each was first reached
    successors: list[list[int]] = []
    steps, work_a_step = 0, 50 + 10 * machine.tapes
    program.allowance.tape_work -= 100 + 5 * len(word)

    def ending(verdict: Verdict, last: int, halted: Sequence[int] = ()) -> Ending:
        path, state = [], found[last][0]
        while last:
            last, rule = arrivals[last]
            path.append(rule)
        return Ending(verdict, len(path), lambda: outputs(halted), tuple(reversed(path)), state)

    def outputs(halted: Sequence[int]) -> Iterator[Word]:
        for tape in dict.fromkeys(found[number][1][0] for number in halted):
            output = stacks.word(tape)
            program.allowance.tape_work -= 20 + 2 * len(output)
            yield output

    for number, (state, tapes) in enumerate(found):
        successors.append([])
        for rule in program.fitting(state, tuple([tape[1] for tape in tapes])):
            if steps == program.most_steps or program.allowance.tape_work < 0:
                return ending("unfinished", len(found) - 1)
            steps += 1
            program.allowance.tape_work -= work_a_step
            after = rule.target, tuple(map(stacks.after, tapes, rule.actions))
            reached = numbers.setdefault(after, len(found))
            successors[number].append(reached)
            if reached == len(found):
                found.append(after)
                arrivals[reached] = number, rule
                if rule.target in program.finals:
                    return ending("accept", reached, [reached])
    if _has_cycle(successors):
        return ending("loops", len(found) - 1)
    halted = [number for number, following in enumerate(successors) if not following]
    return ending("reject", halted[-1], halted[::-1])


def _has_cycle(successors: list[list[int]]) -> bool:
    """Branches that only meet are not a loop. Take away what nothing leads to, and see."""
    leading = Counter(target for targets in successors for target in targets)
    removed = [] if leading[0] else [0]
    for number in removed:
        for target in successors[number]:
            leading[target] -= 1
            if not leading[target]:
                removed.append(target)
    return len(removed) < len(successors)
