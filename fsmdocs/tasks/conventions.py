"""The conventions with which a submission is read, wherever it doesn't state its own.

They are those that an exercise's page uses: the answer's, or else the starter's.
"""

from dataclasses import replace
from typing import NamedTuple

from fsmdocs.automata.words import Word
from fsmdocs.formats.task_symbols import TaskSymbols
from fsmdocs.kinds.regex import plus_of
from fsmdocs.kinds.table import kind_of
from fsmdocs.walkthrough import Source


class Conventions(NamedTuple):
    sources: tuple[Source, ...]  # the answer, and any starter
    symbols: TaskSymbols
    plus: str | None

    def applied_to(self, submission: Source) -> Source:
        """For one that was read with `symbols` and `plus`."""
        kind = kind_of(submission.machine)
        models = [source.machine for source in self.sources if kind.fits(source)]
        machine = kind.following(
            submission.machine, submission.stated, models, self.symbols.alphabet
        )
        return submission if machine is submission.machine else replace(submission, machine=machine)


def conventions_of(answer: Source, starter: Source | None, alphabet: Word) -> Conventions:
    sources = (answer, starter) if starter else (answer,)
    symbols = TaskSymbols(alphabet, answer.classes, answer.stated.get("labels"))
    return Conventions(sources, symbols, plus_of(sources))
