"""The form `deterministic` of a PDA or a Turing machine: no two rules can apply at once."""

from collections.abc import Iterable, Iterator, Sequence
from typing import TypeVar

from fsmdocs.automata.allowance import Allowance
from fsmdocs.automata.pushdown.septuple import Septuple
from fsmdocs.automata.turing.description import Description
from fsmdocs.automata.words import Word, show_symbol
from fsmdocs.messages import say
from fsmdocs.tasks.forms.form import Breach, Form, FormTerms

R = TypeVar("R")

_DEMAND = "The machine must be deterministic."


def _pairs(rows: Iterable[Sequence[R]], terms: FormTerms, cost: int = 1) -> Iterator[tuple[R, R]]:
    """Of rules that leave the same state."""
    allowance = Allowance(terms.limits)
    for rules in rows:
        for number, second in enumerate(rules):
            allowance.spend(number * cost)
            yield from ((first, second) for first in rules[:number])


def _begin_alike(one: Word, other: Word) -> bool:
    return one[: len(other)] == other[: len(one)]


def _stack_choices(pda: Septuple, terms: FormTerms) -> Iterator[Breach]:
    """A rule that reads or pops nothing competes with those that read or pop something."""
    for first, second in _pairs(pda.leaving.values(), terms):
        if _begin_alike(first.read, second.read) and _begin_alike(first.pop, second.pop):
            text = say(
                "In {state}, both “{first}” to {one} and “{second}” to {other} can apply.",
                state=first.source,
                first=first.label(),
                one=first.target,
                second=second.label(),
                other=second.target,
            )
            yield Breach(text, second)


def _tape_choices(machine: Description, terms: FormTerms) -> Iterator[Breach]:
    """No rule applies in a halting state. Two rules that do just the same are no choice."""
    symbols = sorted({*machine.symbols, *terms.alphabet})
    halting = {*machine.finals, *machine.rejecting}
    rows = (rules for state, rules in machine.leaving.items() if state not in halting)
    for first, second in _pairs(rows, terms, machine.tapes):
        scanned, differ = [], first.target != second.target
        for one, other in zip(first.actions, second.actions, strict=True):
            named = [each.read for each in (one, other) if not each.negated]
            common = [s for s in named or symbols if one.fits(s) and other.fits(s)]
            scanned += common[:1]
            differ |= one.move != other.move
            differ |= any((one.write or s) != (other.write or s) for s in common)
        if differ and len(scanned) == machine.tapes:
            slots = {"state": first.source, "symbol": " | ".join(map(show_symbol, scanned))}
            yield Breach(say("{state} has more than one rule for {symbol}.", **slots), second)


FORMS = (
    Form("deterministic", "pda", _DEMAND, _stack_choices),
    Form("deterministic", "tm", _DEMAND, _tape_choices),
)
