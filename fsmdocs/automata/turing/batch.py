"""Running a machine on many words, where only the end of each run matters."""

from functools import partial
from math import inf

from fsmdocs.automata.models import Outcome
from fsmdocs.automata.turing.description import MOVES, Description
from fsmdocs.automata.turing.program import Ending, Program
from fsmdocs.automata.turing.search import search
from fsmdocs.automata.turing.stepping import Stepper
from fsmdocs.automata.words import Word
from fsmdocs.limits import Limits

_FIRST_MARK = 256  # most runs end sooner, and so are spared the search for a loop
_MOST_TAPES = 100  # that the branches of one run may leave
_ALLOWANCES = 8  # for all the words together, so that no submission holds up a class


class Batch:
    def __init__(self, machine: Description, limits: Limits, is_trusted: bool = True) -> None:
        self.program = Program(machine, limits)
        self._work = self.program.allowance.tape_work
        self._work_left = inf if is_trusted else _ALLOWANCES * self._work
        escapes = _escapes(Program(machine, limits))  # its own, or these rules would count as met
        self._stepper = Stepper(self.program, _FIRST_MARK, escapes)

    def ending(self, word: Word) -> Ending:
        """Each word has a whole allowance, so that its ending doesn't depend on the others."""
        self.program.allowance.tape_work = self._work
        return self._stepper.run(word) or search(self.program, word)

    def outcome(self, word: Word) -> Outcome:
        if self._work_left < 0:
            return Outcome("undecided")
        ending = self.ending(word)
        self._work_left -= self._work - self.program.allowance.tape_work
        if ending.verdict == "accept":
            return Outcome("accepted", partial(_one_tape, ending))
        if ending.verdict == "reject":
            return Outcome("rejected", partial(_one_tape, ending))
        return Outcome(ending.verdict)


def _one_tape(ending: Ending) -> Word | None:
    tapes = ending.outputs()
    first = next(tapes)
    for number, other in enumerate(tapes, 2):
        if other != first or number > _MOST_TAPES:
            return None
    return first


def _escapes(program: Program) -> dict[str, int]:
    """The states from which a machine with one tape goes one way over blanks for ever."""
    machine, escapes = program.machine, dict[str, int]()
    if machine.tapes > 1:
        return {}
    for move in "RL" if machine.tape == "two-way" else "R":
        onward = {}
        for state in machine.states:
            rules = program.fitting(state, (machine.blank,))
            if len(rules) == 1 and rules[0].actions[0].move == move:
                onward[state] = rules[0].target
        for _ in range(len(onward).bit_length()):  # each round doubles the steps taken
            onward = {state: onward[end] for state, end in onward.items() if end in onward}
        escapes |= dict.fromkeys(onward, MOVES[move])
    return escapes
