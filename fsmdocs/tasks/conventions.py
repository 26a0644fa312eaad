"""The conventions with which a submission is read, wherever it doesn't state its own.

They are those that an exercise's page uses: the answer's, or else the starter's.
"""

from dataclasses import replace
from typing import NamedTuple

from fsmdocs.automata.words import Word
from fsmdocs.formats.submitted.slips import foreign_slips
from fsmdocs.formats.task_symbols import TaskSymbols
from fsmdocs.kinds.regex import plus_of
from fsmdocs.kinds.table import kind_of
from fsmdocs.walkthrough import Source


class Conventions(NamedTuple):
    sources: tuple[Source, ...]  # the answer, and any starter
    symbols: TaskSymbols
    plus: str | None

    def applied_to(self, submission: Source) -> tuple[Source, list[str]]:
        """For one that was read with `symbols` and `plus`. It comes with notices of its slips."""
        kind = kind_of(submission.machine)
        models = [source.machine for source in self.sources if kind.fits(source)]
        alphabet = self.symbols.alphabet
        machine, notices = kind.following(submission.machine, submission.stated, models, alphabet)
        if submission.regex:
            notices = []  # they are about states that the student has never seen
        foreign = () if machine.has_tape else foreign_slips(machine.alphabet, alphabet)
        return replace(submission, machine=machine), [*foreign, *notices]


def conventions_of(answer: Source, starter: Source | None, alphabet: Word) -> Conventions:
    sources = (answer, starter) if starter else (answer,)
    symbols = TaskSymbols(alphabet, answer.classes, answer.stated.get("labels"))
    return Conventions(sources, symbols, plus_of(sources))
