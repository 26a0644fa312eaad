"""Where two languages differ. Unless both are regular, only short words can be compared."""

from itertools import zip_longest

from fsmdocs.automata.allowance import Allowance
from fsmdocs.automata.finite import equivalence
from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.listing.by_length import coded_words, decoded
from fsmdocs.automata.models import Model, joint_alphabet
from fsmdocs.automata.words import Word
from fsmdocs.errors import FsmError, Problem
from fsmdocs.limits import DEFAULT_LIMITS, Limits


def is_decidable(machine: Model, other: Model) -> bool:
    return isinstance(machine, Machine) and isinstance(other, Machine)


def counterexample(
    machine: Model, other: Model, *, up_to: int | None = None, limits: Limits = DEFAULT_LIMITS
) -> Word | None:
    """A shortest word in just one of the two languages, of at most `up_to` symbols; or None."""
    return shortest_difference(machine, other, up_to, limits)


def shortest_difference(
    machine: Model,
    other: Model,
    up_to: int | None,
    limits: Limits,
    allowance: Allowance | None = None,
) -> Word | None:
    """With no allowance to share, each side has its own."""
    if up_to is not None and (isinstance(up_to, bool) or not isinstance(up_to, int) or up_to < 0):
        raise FsmError(f"up_to is a length, a whole number from 0 up, and {up_to!r} is not.")
    if isinstance(machine, Machine) and isinstance(other, Machine):
        word = equivalence.counterexample(machine, other, limits=limits)
        return None if word is None or (up_to is not None and len(word) > up_to) else word
    if up_to is None:
        raise FsmError("no program can compare these on all words. Give a length, as in up_to=8.")
    alphabet = joint_alphabet(machine, other)
    sides = (coded_words(model, alphabet, up_to, limits, allowance) for model in (machine, other))
    agreed = None
    try:
        for length, (ours, theirs) in enumerate(zip_longest(*sides, fillvalue=set[str]())):
            if ours != theirs:
                return decoded(min(ours ^ theirs), alphabet)
            agreed = length
    except FsmError as error:
        if not agreed:
            raise
        advice = f"The two agree on words of up to {agreed} symbols."
        raise type(error)(Problem(f"{error} {advice}", code=error.code)) from None
    return None
