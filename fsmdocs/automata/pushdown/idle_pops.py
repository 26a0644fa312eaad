"""Rules that can never apply, since they pop a symbol that is never on the stack."""

from collections import defaultdict

from fsmdocs.automata.pushdown.septuple import Septuple, StackRule
from fsmdocs.automata.words import Word


def idle_pops(pda: Septuple, bottom: Word) -> dict[str, list[StackRule]]:
    """Those that the machine comes to if its stack starts as `bottom`, by the missing symbol."""
    held, reached = set(bottom), {pda.start}
    waiting = defaultdict(list)
    rules = list(pda.leaving[pda.start])
    for rule in rules:  # which grows
        if missing := [symbol for symbol in rule.pop if symbol not in held]:
            waiting[missing[0]].append(rule)
            continue
        held.update(rule.push)
        for symbol in rule.push:
            rules += waiting.pop(symbol, [])
        if rule.target not in reached:
            reached.add(rule.target)
            rules += pda.leaving[rule.target]
    return waiting
