"""How much work one word may take. The page and `grade` allow the same, so they agree."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from fsmdocs.automata.models import Model
from fsmdocs.automata.words import Word
from fsmdocs.limits import DEFAULT_LIMITS, Limits


class WordLimits(NamedTuple):
    whole: Limits
    submission: Limits
    answer: Limits  # a word that takes the answer longer is not tried, unless it is claimed


def word_limits(answer: Model, claimed: Sequence[Word], limits: Limits) -> WordLimits:
    """A page decides a word without a pause, so a word gets only a part of each limit."""
    share = _part(limits, 10)
    hundredth = _part(limits, 100)
    outcome = answer.outcomes(hundredth)
    is_slow = any(outcome(word).ending in ("unfinished", "undecided") for word in claimed)
    return WordLimits(limits, limits if is_slow else share, hundredth if answer.has_tape else share)


def _part(limits: Limits, divisor: int) -> Limits:
    """A limit that was set lower than this part of the default stays as it is."""
    parts = {}
    for option in "max_parse_steps", "max_machine_steps":
        most, usual = getattr(limits, option), getattr(DEFAULT_LIMITS, option)
        parts[option] = max(most // divisor, min(most, usual // divisor))
    return replace(limits, **parts)
