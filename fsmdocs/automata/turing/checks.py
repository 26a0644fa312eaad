"""What can be wrong with a Turing machine."""

from collections.abc import Iterator

from fsmdocs.automata.checks import are_states, distinct_names, no_epsilon, unknown
from fsmdocs.automata.turing.description import MOVES, TAPES, Description, TapeRule
from fsmdocs.automata.words import CONTROL, read_symbol
from fsmdocs.errors import Problem, quoted

MOST_TAPES = 100


def problems(machine: Description) -> Iterator[Problem]:
    yield from distinct_names("states", machine.states)
    yield from distinct_names("alphabet", machine.alphabet)
    yield from no_epsilon("alphabet", machine.alphabet)
    yield from _tapes(machine)
    yield from are_states("start", "start", [machine.start], machine.states)
    yield from are_states("finals", "final", machine.finals, machine.states)
    yield from are_states("rejecting", "rejecting", machine.rejecting, machine.states)
    for state in sorted({*machine.finals} & {*machine.rejecting}):
        cause = f"{quoted(state)} is in both finals and rejecting."
        yield Problem(f"{cause} Take it out of one.", about="rejecting", name=state)
    states = set(machine.states)
    for rule in machine.rules:
        for fault in _faults(rule, machine, states):
            cause = f"the rule from {quoted(rule.source)} to {quoted(rule.target)} {fault}"
            yield Problem(cause, about=rule)


def _tapes(machine: Description) -> Iterator[Problem]:
    blank = quoted(machine.blank)
    if not read_symbol(machine.blank) or CONTROL.search(machine.blank):
        message = f"the blank can't be {blank}. Give a symbol, such as _."
        yield Problem(message, about="blank", name=machine.blank)
    elif machine.blank in machine.alphabet:
        cause = f"the blank {blank} is not an input symbol."
        yield Problem(f"{cause} Take it out of alphabet.", about="alphabet", name=machine.blank)
    if type(machine.tapes) is not int or not 1 <= machine.tapes <= MOST_TAPES:
        cause = f"tapes is a whole number from 1 to {MOST_TAPES}, and {machine.tapes!r} is not."
        yield Problem(cause, about="tapes")
    if machine.tape not in TAPES:
        yield Problem(f"tape is {' or '.join(TAPES)}, not {machine.tape!r}.", about="tape")


def _faults(rule: TapeRule, machine: Description, states: set[str]) -> Iterator[str]:
    for verb, state in ("leaves", rule.source), ("goes to", rule.target):
        if state not in states:
            yield f"{verb} {unknown(state, 'states', machine.states)}"
    if len(rule.actions) != machine.tapes:
        tapes = "1 tape" if len(rule.actions) == 1 else f"{len(rule.actions)} tapes"
        yield f"is for {tapes}, but the machine has {machine.tapes}. Correct it, or tapes."
    for read, write, move, negated in dict.fromkeys(rule.actions):
        if move not in MOVES:
            yield f"moves {quoted(move)}. A move is L, R or S."
        if not read and not negated:
            yield f"reads nothing. For an empty cell, write the blank {quoted(machine.blank)}."
        for verb, symbol in ("reads", read), ("writes", write):
            if CONTROL.search(symbol):
                yield f"{verb} {quoted(symbol)}, which holds a control character. Remove it."
            elif symbol and not read_symbol(symbol):
                mend = f"For an empty cell, write the blank {quoted(machine.blank)}."
                yield f"{verb} {quoted(symbol)}, which is the empty word, not a symbol. {mend}"
