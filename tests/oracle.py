"""automata-lib as a second opinion."""

from automata.fa.dfa import DFA
from automata.fa.nfa import NFA


def as_nfa(machine, alphabet=None):
    transitions = {state: {} for state in machine.states}
    for source, symbol, target in machine.rules:
        transitions[source].setdefault(symbol, set()).add(target)
    return NFA(
        states=set(machine.states),
        input_symbols=set(machine.alphabet if alphabet is None else alphabet),
        transitions=transitions,
        initial_state=machine.start,
        final_states=set(machine.finals),
    )


def as_dfa(machine, alphabet=None):
    return DFA.from_nfa(as_nfa(machine, alphabet), minify=False, retain_names=True)
