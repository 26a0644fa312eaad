"""Running a Turing machine for as long as it has no choice.

A loop is found by Brent's method: mark the configuration after 8, 16, 32… steps, and see whether
the marked one comes again. A count of the cells that differ from the marked tape is kept up to
date, so that no step compares whole tapes.
"""

from collections.abc import Iterator, Mapping
from typing import Any

from fsmdocs.automata.turing.description import MOVES
from fsmdocs.automata.turing.program import Ending, Program, trimmed
from fsmdocs.automata.words import Word

# A state's rules as met so far: from what is scanned, to what to do and the next state's row.
# It holds the state's name under None.
Row = dict[Any, Any]


class _Tape:
    __slots__ = ("blank", "cells", "head", "marked_cells", "marked_head", "one_way")

    def __init__(self, word: Word, blank: str, one_way: bool) -> None:
        self.cells, self.head, self.blank, self.one_way = [*word, blank], 0, blank, one_way

    def mark(self) -> None:
        self.marked_cells, self.marked_head = self.cells.copy(), self.head

    def outputs(self) -> Iterator[Word]:
        yield trimmed(self.cells, self.blank)

    def is_blank_towards(self, shift: int) -> bool:
        cells = self.cells[self.head :: shift]
        return cells.count(self.blank) == len(cells)

    def reach(self, head: int) -> int:
        """Where a head is that has moved off the cells held so far."""
        if head < 0 and self.one_way:
            return 0
        more = [self.blank] * len(self.cells)
        end = 0 if head < 0 else len(more)
        self.cells[end:end] = self.marked_cells[end:end] = more
        if head >= 0:
            return head
        self.marked_head += len(more)
        return head + len(more)


class Stepper:
    def __init__(
        self, program: Program, first_mark: int = 8, escapes: Mapping[str, int] | None = None
    ) -> None:
        """`escapes` has the states that walk over blanks for ever, and which way they go."""
        self._program, self._rows = program, dict[str, Row]()
        self._first_mark, self._escapes = first_mark, escapes or {}
        tapes = program.machine.tapes
        self._advance = self._on_one_tape if tapes == 1 else self._on_several_tapes
        self._work_a_step = 1 if tapes == 1 else 1 + 2 * tapes

    def run(self, word: Word) -> Ending | None:
        """None if the machine comes to a choice."""
        program, machine = self._program, self._program.machine
        words = [word] + [()] * (machine.tapes - 1)
        tapes = [_Tape(each, machine.blank, machine.tape == "one-way") for each in words]
        program.allowance.tape_work -= 40 + 20 * len(tapes) + len(word)
        row, steps = self._row(machine.start), 0
        while True:
            state = row[None]
            rules = program.fitting(state, tuple([tape.cells[tape.head] for tape in tapes]))
            if not rules:
                return Ending(program.halted(state), steps, tapes[0].outputs, None, state)
            if len(rules) > 1:
                return None
            if state in self._escapes and tapes[0].is_blank_towards(self._escapes[state]):
                return Ending("escapes", steps)
            affordable = program.allowance.tape_work // self._work_a_step
            allowed = min(program.most_steps - steps, affordable)
            if allowed <= 0:
                return Ending("unfinished", steps)
            for tape in tapes:
                tape.mark()
            stretch = min(allowed, max(steps, self._first_mark))
            row, taken, repeats = self._advance(tapes, row, stretch)
            steps += taken
            program.allowance.tape_work -= (20 + taken) * self._work_a_step
            if repeats:
                return Ending("loops", steps)

    def _on_one_tape(self, tapes: list[_Tape], row: Row, most: int) -> tuple[Row, int, bool]:
        """The same as on several tapes, but several times as fast."""
        (tape,) = tapes
        cells, marked_cells, size = tape.cells, tape.marked_cells, len(tape.cells)
        head = marked_head = tape.head
        marked_row, differing = row, 0
        for step in range(most):
            symbol = cells[head]
            try:
                write, shift, row = row[symbol]
            except KeyError:
                if not self._learn(row, (symbol,), step):
                    tape.head = head
                    return row, step, False
                write, shift, row = row[symbol]
            if write:
                cells[head], marked = write, marked_cells[head]
                if symbol == marked:
                    differing += 1
                elif write == marked:
                    differing -= 1
            head += shift
            if head < 0 or head == size:
                head = tape.reach(head)
                size, marked_head = len(cells), tape.marked_head
            if head == marked_head and row is marked_row and not differing:
                return row, step + 1, True
        tape.head = head
        return row, most, False

    def _on_several_tapes(self, tapes: list[_Tape], row: Row, most: int) -> tuple[Row, int, bool]:
        """Take up to `most` steps. Gives the state's row, the steps taken, and if it repeats."""
        scanned = [tape.cells[tape.head] for tape in tapes]
        marked_row, differing = row, 0
        for step in range(most):
            try:
                changes, row = row[tuple(scanned)]
            except KeyError:
                if not self._learn(row, tuple(scanned), step):
                    return row, step, False
                changes, row = row[tuple(scanned)]
            for number, write, shift in changes:
                tape = tapes[number]
                cells, head = tape.cells, tape.head
                if write:
                    if cells[head] == tape.marked_cells[head]:
                        differing += 1
                    elif write == tape.marked_cells[head]:
                        differing -= 1
                    cells[head] = write
                head += shift
                if head < 0 or head == len(cells):
                    head = tape.reach(head)
                tape.head, scanned[number] = head, cells[head]
            if row is marked_row and not differing:
                for tape in tapes:
                    if tape.head != tape.marked_head:
                        break
                else:
                    return row, step + 1, True
        return row, most, False

    def _learn(self, row: Row, scanned: Word, step: int) -> bool:
        """Enter the one rule that fits. False if there isn't just one, or the work has run out."""
        rules = self._program.fitting(row[None], scanned)
        if len(rules) != 1 or self._program.allowance.tape_work < step * self._work_a_step:
            return False
        (rule,) = rules
        changes = [
            (number, "" if action.write == symbol else action.write, MOVES[action.move])
            for number, (action, symbol) in enumerate(zip(rule.actions, scanned, strict=True))
        ]
        if len(scanned) == 1:
            row[scanned[0]] = (*changes[0][1:], self._row(rule.target))
        else:
            row[scanned] = (changes, self._row(rule.target))
        return True

    def _row(self, state: str) -> Row:
        return self._rows.setdefault(state, {None: state})
