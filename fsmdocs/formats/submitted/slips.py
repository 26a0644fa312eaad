"""What a student's machine may not have meant. `web/kinds/slips.js` says the same in the page.

These look at the machine and not at its text, so they hold whichever program saved it.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Any

from fsmdocs.automata.pushdown.idle_pops import idle_pops
from fsmdocs.automata.pushdown.septuple import Septuple
from fsmdocs.automata.turing.description import Description
from fsmdocs.automata.words import EPSILON_LOOK_ALIKES, show_symbol
from fsmdocs.errors import quoted
from fsmdocs.formats.yaml.turing.slips import BLANKS_OF_BOOKS
from fsmdocs.messages import say


def foreign_slips(symbols: Iterable[str], alphabet: Collection[str]) -> Iterator[str]:
    """The page refuses these as they are typed."""
    for symbol in (symbol for symbol in symbols if symbol not in alphabet):
        if symbol in EPSILON_LOOK_ALIKES:
            yield say(
                "{symbol} is read as a symbol. For the empty word, write ε.", symbol=quoted(symbol)
            )
        elif all(character in alphabet for character in symbol):
            yield say("{symbol} is read as one symbol, and not as several.", symbol=quoted(symbol))


def final_slips(start: str, finals: Collection[str], rules: Sequence[Any]) -> Iterator[str]:
    targets = defaultdict(list)
    for rule in rules:
        targets[rule[0]].append(rule[-1])
    reached = [start]
    for state in reached:  # which grows
        reached += targets.pop(state, [])
    if not finals:
        yield say("No state is final, so no word is accepted.")
    elif set(finals).isdisjoint(reached):
        yield say("No final state can be reached from {start}.", start=quoted(start))


def pda_slips(pda: Septuple, alphabet: Collection[str]) -> Iterator[str]:
    if misread := list(_misread_on_stack(pda, alphabet)):
        yield from misread
    else:
        idle = {rule: a for a, rules in idle_pops(pda, pda.bottom).items() for rule in rules}
        if rule := next((rule for rule in pda.rules if rule in idle), None):
            yield say(
                "{state} pops {symbol}, but nothing has put that on the stack.",
                state=quoted(rule.source),
                symbol=quoted(idle[rule]),
            )
    if pda.accept_by != "empty-stack":
        yield from final_slips(pda.start, pda.finals, pda.rules)


def _misread_on_stack(pda: Septuple, alphabet: Collection[str]) -> Iterator[str]:
    """E is a usual stack symbol, and so is any symbol of the input."""
    meant = {"E", *alphabet, *pda.bottom}
    words = (word for rule in pda.rules for word in (rule.pop, rule.push))
    for text in dict.fromkeys(map("".join, words)):
        if text in EPSILON_LOOK_ALIKES and not meant.issuperset(text):
            yield say(
                "{text} is read as part of the stack. To pop or push nothing, write {epsilon}.",
                text=quoted(text),
                epsilon="ε",
            )
    for pop in dict.fromkeys(rule.pop for rule in pda.rules):
        if re.fullmatch("[A-Z] [0-9]", " ".join(pop)):
            yield say(
                "{text} is read as two stack symbols. For one symbol, write {joined}.",
                text=quoted("".join(pop)),
                joined="_".join(pop),
            )


def tm_slips(machine: Description, alphabet: Collection[str]) -> Iterator[str]:
    actions = [action for rule in machine.rules for action in rule.actions]
    read = dict.fromkeys(action.read for action in actions)
    written = dict.fromkeys(action.write for action in actions if action.write != action.read)
    blank = quoted(show_symbol(machine.blank))
    for symbol in read | written:
        if not symbol or symbol in alphabet or symbol == machine.blank:
            continue
        is_marker = symbol in read and symbol in written and machine.blank in read
        if symbol in BLANKS_OF_BOOKS and not is_marker:
            message = "{symbol} is an ordinary symbol here. The blank is {blank}."
        elif symbol in written:
            continue
        elif symbol in ("Σ", "Γ", "*") or len(symbol) > 1:
            message = "{symbol} is read as one symbol. Write several as a,b and any symbol as ~."
        else:
            message = (
                "{symbol} is not in the alphabet, and no rule writes it. The blank is {blank}."
            )
        yield say(message, symbol=quoted(symbol), blank=blank)
