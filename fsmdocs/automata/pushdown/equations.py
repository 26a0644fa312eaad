"""A pushdown automaton's language as equations between sets of words."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from itertools import count

from fsmdocs.automata.allowance import Allowance
from fsmdocs.automata.equations import EMPTY_WORD, WHOLE, Equations
from fsmdocs.automata.pushdown.septuple import Septuple


def equations_of(pda: Septuple, allowance: Allowance) -> Equations:
    """The set (p, q) holds the words that lead from p to q and leave the stack as they found it.

    Such a computation is empty, or is a shorter one and then either a read, or a push, another
    such computation, and the matching pop. Only pairs that some computation reaches are made.
    """
    equations = Equations(allowance)
    moves: dict[str, defaultdict[Hashable, list[tuple[str, Hashable]]]] = {
        verb: defaultdict(list) for verb in ("read", "push", "pop")
    }
    for source, verb, symbol, target in _single_moves(pda):
        moves[verb][source].append((symbol, target))
    found: set[tuple[Hashable, Hashable]] = set()
    waiting: list[tuple[Hashable, Hashable]] = []
    # By the state that a push leads to, and its symbol:
    pushes = defaultdict[Hashable, list[tuple[Hashable, int]]](list)
    pops = defaultdict[Hashable, list[tuple[Hashable, int]]](list)

    def reach(p: Hashable, q: Hashable, left: int = EMPTY_WORD, right: int = EMPTY_WORD) -> None:
        equations.add(equations.set_of(p, q, "pair"), left, right)
        if (p, q) not in found:
            found.add((p, q))
            waiting.append((p, q))

    reach(_BEGIN, _BEGIN)
    while waiting:
        p, q = waiting.pop()
        here = equations.set_of(p, q, "pair")
        equations.spend(sum(len(by_source[q]) for by_source in moves.values()))
        for symbol, target in moves["read"][q]:
            reach(p, target, here, equations.just(symbol))
        for symbol, target in moves["push"][q]:
            reach(target, target)
            pushes[target, symbol].append((p, here))
            for end, inner in pops[target, symbol]:
                reach(p, end, here, inner)
        for symbol, target in moves["pop"][q]:
            pops[p, symbol].append((target, here))
            for origin, before in pushes[p, symbol]:
                reach(origin, target, before, here)
    equations.add(WHOLE, equations.set_of(_BEGIN, _END, "pair"))
    return equations


_BEGIN, _DRAIN, _END = -1, -2, -3  # numbers, so that no state of the machine's is one of them
_FLOOR = ""  # lies beneath the stack


def _single_moves(pda: Septuple) -> Iterator[tuple[Hashable, str, str, Hashable]]:
    """The machine with one read, pop or push a move, from an empty stack to an empty stack."""
    rules: list[tuple[Hashable, tuple[str, ...], tuple[str, ...], tuple[str, ...], Hashable]]
    rules = [(_BEGIN, (), (), (*pda.bottom, _FLOOR), pda.start), *pda.rules]
    accepting = pda.states if pda.accept_by == "empty-stack" else pda.finals
    rules += [(state, (), (), (), _DRAIN) for state in accepting]
    if pda.accept_by == "final-state":
        rules += [(_DRAIN, (), (symbol,), (), _DRAIN) for symbol in pda.stack_alphabet]
    rules.append((_DRAIN, (), (_FLOOR,), (), _END))
    between = count()
    for source, read, pop, push, target in rules:
        acts = [("pop", symbol) for symbol in pop] + [("read", symbol) for symbol in read]
        acts += [("push", symbol) for symbol in reversed(push)]
        stops = [source, *(next(between) for _ in acts[1:]), target]
        for place, (verb, symbol) in enumerate(acts or [("read", "")]):
            yield stops[place], verb, symbol, stops[place + 1]
