"""A PDA refitted to JFLAP's conventions, with the same language.

There, a stack starts as Z, and a stack symbol is one character. What it takes to undo the changes
goes in `exact`.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from fsmdocs.automata.names import fresh
from fsmdocs.automata.pushdown.machine import PushdownAutomaton
from fsmdocs.automata.pushdown.septuple import StackRule
from fsmdocs.formats.jflap.exact import Exact, renaming, respelled
from fsmdocs.formats.jflap.stand_ins import free_capitals

BOTTOM = "Z"


@dataclass(frozen=True)
class FittedPda:
    start: str
    finals: tuple[str, ...]
    added: Mapping[str, str]  # each new state, and the one to stand beside
    rules: list[StackRule]  # the machine's own first, in their order
    exact: Exact


def fit_pda(pda: PushdownAutomaton) -> FittedPda:
    # Z either plays the machine's own bottom symbol, or lies unseen beneath its stack.
    is_bottom = len(pda.bottom) == 1 and pda.accept_by != "both"
    letters = {pda.bottom[0]: BOTTOM} if is_bottom else {}
    others = [symbol for symbol in pda.stack_alphabet if symbol not in letters]
    unfit = [symbol for symbol in others if len(symbol) > 1 or symbol == BOTTOM]
    letters |= free_capitals(unfit, taken=[BOTTOM, *pda.stack_alphabet, *pda.alphabet])
    rules = [
        rule._replace(pop=respelled(rule.pop, letters), push=respelled(rule.push, letters))
        for rule in pda.rules
    ]
    start, finals, added = pda.start, pda.finals, {}
    stack = respelled(pda.bottom, letters)
    if not is_bottom and pda.accept_by != "empty-stack":
        stack += (BOTTOM,)
    if stack != (BOTTOM,):
        start = fresh("start", pda.states)
        added[start] = pda.start
        rules.append(StackRule(start, (), (BOTTOM,), stack, pda.start))
    if pda.accept_by == "both":
        finals = (fresh("accept", pda.states),)
        added[finals[0]] = pda.finals[0] if pda.finals else pda.states[-1]
        rules += [StackRule(final, (), (BOTTOM,), (), finals[0]) for final in pda.finals]
    exact = {
        "alphabet": pda.alphabet,
        "stack-alphabet": pda.stack_alphabet,
        "bottom": pda.bottom,
        "accept-by": [pda.accept_by],
        "start": [pda.start],
        "finals": pda.finals,
        "added": list(added),
        **renaming({name: letter for name, letter in letters.items() if name != letter}),
    }
    return FittedPda(start, finals, added, rules, exact)
