"""A Turing machine's blank, and its kind of tape."""

from collections.abc import Collection

from fsmdocs.automata.turing.description import Tape
from fsmdocs.automata.turing.machine import TuringMachine
from fsmdocs.automata.words import Word
from fsmdocs.formats.jflap.turing.labels import respelled
from fsmdocs.formats.submitted.slips import tm_slips
from fsmdocs.messages import say


def following_tm(
    machine: TuringMachine, stated: Collection[str], blank: str, tape: Tape, alphabet: Word
) -> tuple[TuringMachine, list[str]]:
    """With its notices. Its blank is spelled as the task's, so that tapes can be compared."""
    tape = machine.tape if "tape" in stated else tape
    assumed = [say("It is read with the task's one-way tape.")] if tape != machine.tape else []
    machine = _made(machine, machine.blank if _is_ordinary(blank, machine, stated) else blank, tape)
    return machine, [*tm_slips(machine, alphabet), *assumed]


def _made(machine: TuringMachine, blank: str, tape: Tape) -> TuringMachine:
    if (blank, tape) == (machine.blank, machine.tape):
        return machine
    return TuringMachine(
        machine.states,
        machine.alphabet if machine.lists_alphabet else None,
        machine.start,
        machine.finals,
        [respelled(rule, {machine.blank: blank}) for rule in machine.rules],
        rejecting=machine.rejecting,
        blank=blank,
        tapes=machine.tapes,
        tape=tape,
    )


def _is_ordinary(symbol: str, machine: TuringMachine, stated: Collection[str]) -> bool:
    """Whether the machine has another use for it, as B may mark a b where the blank is _."""
    if machine.lists_alphabet and symbol in machine.alphabet:
        return True
    actions = [action for rule in machine.rules for action in rule.actions]
    if "blank" in stated:
        return any(symbol in (action.read, action.write) for action in actions)
    is_written = any(action.write == symbol != action.read for action in actions)
    return is_written and any(action.read == machine.blank for action in actions)
