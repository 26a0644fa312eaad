"""What a Turing machine is for, where its file doesn't say: a language, or the tape it leaves."""

import re
from collections.abc import Callable, Iterable
from itertools import islice, zip_longest

from fsmdocs.automata.models import Model, Outcome, finals_of
from fsmdocs.automata.words import Word

_MOST_STRETCHED = 100


def _named(*names: str) -> re.Pattern[str]:
    return re.compile(rf"(?:[qsh][-_.]?)?\{{?(?:{'|'.join(names)})\}}?", re.IGNORECASE)


_ACCEPTS = _named(r"acc", r"ac+ei?p?t\w*", r"akzept\w*", "yes", "true", r"(?<=.)[ay]")
_REJECTS = _named(r"re[jc]", r"re[jc]\w*", "no", "false", "fail", "error", r"(?<=.)[rn]")


def goals(machine: Model) -> tuple[str, ...]:
    """The states that no rule leaves, less those whose names say that they reject."""
    return tuple(state for state in machine.sinks() if not _REJECTS.fullmatch(state))


def accepting_by_name(machine: Model) -> tuple[str, ...]:
    """For a machine with no final state, as turingmachine.io's are."""
    if finals_of(machine):
        return ()
    return tuple(state for state in goals(machine) if _ACCEPTS.fullmatch(state))


class Behaviour:
    """What the answer does on a sample of words."""

    def __init__(
        self, answer: Model, outcome_of: Callable[[Word], Outcome], words: Iterable[Word]
    ) -> None:
        self._answer, self._outcome_of = answer, outcome_of
        self._verdicts: dict[Word, bool] = {}
        self._tapes: dict[Word, Word] = {}  # of the accepted words
        for word in words:
            ending, tape = outcome_of(word)
            if tape:
                self._verdicts[word] = ending == "accepted"
                if ending == "accepted" and (left := tape()) is not None:
                    self._tapes[word] = left

    def has_no_language(self) -> bool:
        """Whether it accepts every word, or all but ε and then changes some."""
        rejected = {word for word, is_accepted in self._verdicts.items() if not is_accepted}
        is_changing = any(left != word for word, left in self._tapes.items())
        return not rejected or (rejected == {()} and is_changing)

    def checks_only_a_format(self) -> bool:
        """As in 1*+1*, where a member stays one if a run of one symbol is made longer.

        A few may not, since a machine is seldom careful about words that are no real input.
        """
        stretched = [
            word[: place + 1] + word[place:]
            for word in islice(self._tapes, _MOST_STRETCHED)
            for place in range(1, len(word))
            if word[place - 1] == word[place] and word[place + 1 : place + 2] != (word[place],)
        ]
        rejected = sum(self._outcome_of(word).ending == "rejected" for word in stretched)
        return rejected <= len(stretched) / 10

    def leaves_results(self) -> bool:
        """A machine that only decides leaves markers, or what it has not yet erased."""
        has_result, rewritten = False, set[tuple[str, str]]()
        for word, left in self._tapes.items():
            is_clean = not self._answer.trimmed(tuple(set(left) - set(self._answer.alphabet)))
            is_rest = left == word[len(word) - len(left) :] or _holds(left, word[1:-1])
            has_result |= len(left) > len(word) + 1 or (is_clean and not is_rest)
            rewritten.update(zip_longest(word, left, fillvalue=""))
        only_relabels = len(rewritten) == len({symbol for symbol, _ in rewritten})
        return has_result and not only_relabels


def _holds(word: Word, part: Word) -> bool:
    return any(word[start : start + len(part)] == part for start in range(len(word) + 1))
