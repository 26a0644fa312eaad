"""The forms of a finite automaton."""

from collections.abc import Iterator

from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.words import show_symbol
from fsmdocs.messages import say
from fsmdocs.tasks.forms.form import Breach, Form, Terms


def _choices(machine: Machine, _: Terms) -> Iterator[Breach]:
    seen: set[tuple[str, str]] = set()
    for rule in machine.rules:
        state, symbol = rule[0], show_symbol(rule[1])
        if not rule[1]:
            yield Breach(say("{state} has a rule for {symbol}.", state=state, symbol=symbol), rule)
        elif (state, symbol) in seen:
            text = say("{state} has more than one rule for {symbol}.", state=state, symbol=symbol)
            yield Breach(text, rule)
        seen.add((state, symbol))


FORMS = (Form("deterministic", "finite", say("The machine must be a DFA."), _choices),)
