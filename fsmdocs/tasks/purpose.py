"""What a Turing machine is for, where its file doesn't say: a language, or the tape it leaves."""

import re
from collections.abc import Callable, Iterable

from fsmdocs.automata.models import Model, Outcome, finals_of
from fsmdocs.automata.words import Word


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


def is_tape_the_point(outcome_of: Callable[[Word], Outcome], words: Iterable[Word]) -> bool:
    """Whether the language is too plain to be the point, since a word's first symbol decides it."""
    verdicts: dict[Word, bool] = {}
    changed: list[tuple[Word, Word]] = []
    for word in words:
        ending, tape = outcome_of(word)
        if tape:
            is_accepted = ending == "accepted"
            if verdicts.setdefault(word[:1], is_accepted) != is_accepted:
                return False
            if is_accepted and (left := tape()) is not None and left != word:
                changed.append((word, left))
    if len(set(verdicts.values())) <= 1:
        return True
    if all(verdict for first, verdict in verdicts.items() if first):
        return bool(changed)
    # One that asks about the first symbol may well mark that, or erase everything.
    return any(left and left[1:] != word[1:] != left for word, left in changed)
