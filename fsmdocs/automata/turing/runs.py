"""What a Turing machine does with a word: it accepts, rejects, or doesn't halt."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import islice
from typing import NamedTuple

from fsmdocs.automata.allowance import Allowance
from fsmdocs.automata.turing.description import MOVES, Description, TapeRule
from fsmdocs.automata.turing.program import Ending, Program
from fsmdocs.automata.turing.search import search
from fsmdocs.automata.turing.stepping import Stepper
from fsmdocs.automata.words import Word, show_word
from fsmdocs.errors import DidNotHalt, FsmError, Problem, quoted
from fsmdocs.limits import Limits

_LIMIT = "max_machine_steps"

# A rule, its target, and for each tape: its number, what is written, and how far the head moves.
_Move = tuple[TapeRule, str, list[tuple[int, str, int]]]


class Configuration(NamedTuple):
    state: str
    tapes: tuple[Word, ...]  # the cells that held the word or have been under the head
    heads: tuple[int, ...]  # an index into each
    rule: TapeRule | None  # the one that led here


class Runner:
    """Runs words on one machine. Together they get a bounded amount of work."""

    def __init__(
        self, machine: Description, limits: Limits, allowance: Allowance | None = None
    ) -> None:
        self.program = Program(machine, limits, allowance)
        self._stepper = Stepper(self.program)

    def run(self, word: Word) -> "Run":
        shares_work = self.program.allowance.is_tape_work_half_done
        if self.program.allowance.tape_work < 0:  # even words that halt at once add up
            ending = Ending("unfinished", 0)
        else:
            ending = self._stepper.run(word) or search(self.program, word)
        return Run(self.program, word, ending, shares_work)

    def accepts(self, word: Word) -> bool:
        return self.run(word).accepted()


@dataclass(frozen=True)
class Run:
    """A shortest accepting computation, or else the longest that was found."""

    program: Program
    word: Word
    ending: Ending
    shares_work: bool  # earlier words used up much of the allowance

    @property
    def halts(self) -> bool:
        return self.ending.verdict in ("accept", "reject")

    def accepted(self) -> bool:
        if not self.halts:
            code = "" if self.ending.verdict == "loops" else _LIMIT
            raise DidNotHalt(Problem(self.why_no_verdict(), code=code))
        return self.ending.verdict == "accept"

    def output(self) -> Word:
        """Tape 1 at the halt. If no branch accepts, all must leave the same."""
        self.accepted()
        outputs = self.ending.outputs()
        first = next(outputs)
        for other in outputs:
            if other != first:
                raise FsmError(
                    f"the machine has no one output on {self._shown(self.word)}: no branch "
                    f"accepts, one leaves {self._shown(first)}, and another {self._shown(other)}."
                )
            if self.program.allowance.tape_work < 0:
                message = (
                    f"on {self._shown(self.word)} the machine halts in too many ways to compare "
                    "their tapes. Try a shorter word, or raise the option max_machine_steps."
                )
                raise FsmError(Problem(message, code=_LIMIT))
        return first

    def why_no_verdict(self) -> str:
        word, steps = self._shown(self.word), self.ending.steps
        mend = "Correct the machine, or raise the option max_machine_steps."
        if self.ending.verdict == "loops":
            if self.ending.path is None:
                return f"the machine loops for ever on {word}: it repeats a configuration."
            return (
                f"the machine loops for ever on {word}: "
                "no branch accepts, and one repeats a configuration."
            )
        if self.shares_work and steps < self.program.most_steps:
            return (
                f"the machine has not halted yet on {word}, and with the words before it "
                "this takes too many steps. Try fewer words, or raise the option max_machine_steps."
            )
        if self.ending.path is None:
            return f"the machine has not halted yet on {word}, after {steps:,} steps. {mend}"
        return (
            f"the machine has not halted yet on {word}: no branch accepts in fewer than "
            f"{steps:,} steps, and some go on. {mend}"
        )

    def _shown(self, word: Word) -> str:
        return quoted(show_word(word, word))

    def rules(self) -> Iterator[TapeRule]:
        """The rule of each step. It takes the same time a step however long the tapes are."""
        return (rule for rule, _, _ in self._replay() if rule)

    def configurations(self, first: int = 0) -> Iterator[Configuration]:
        """From the one after `first` steps to the last."""
        for rule, tapes, heads in islice(self._replay(), first, None):
            state = rule.target if rule else self.program.machine.start
            yield Configuration(state, tuple(map(tuple, tapes)), tuple(heads), rule)

    def _replay(self) -> Iterator[tuple[TapeRule | None, list[deque[str]], list[int]]]:
        machine, path = self.program.machine, self.ending.path
        tapes = [deque(self.word or [machine.blank])]
        tapes += [deque([machine.blank]) for _ in range(machine.tapes - 1)]
        state, heads, scanned = machine.start, [0] * machine.tapes, [cells[0] for cells in tapes]

        @cache
        def only_move(state: str, *scanned: str) -> _Move:
            return _move(self.program.fitting(state, scanned)[0])

        yield None, tapes, heads
        for step in range(self.ending.steps):
            rule, state, changes = _move(path[step]) if path else only_move(state, *scanned)
            for number, write, shift in changes:
                cells, head = tapes[number], heads[number]
                if write:
                    cells[head] = write
                head += shift
                if head < 0:
                    head = 0
                    if machine.tape == "two-way":
                        cells.appendleft(machine.blank)
                elif head == len(cells):
                    cells.append(machine.blank)
                heads[number], scanned[number] = head, cells[head]
            yield rule, tapes, heads


def _move(rule: TapeRule) -> _Move:
    changes = [(tape, each.write, MOVES[each.move]) for tape, each in enumerate(rule.actions)]
    return rule, rule.target, changes


def run(machine: Description, word: Word, limits: Limits) -> Run:
    return Runner(machine, limits).run(word)
