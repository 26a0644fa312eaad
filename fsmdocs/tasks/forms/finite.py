"""The forms of a finite automaton."""

from collections import deque
from collections.abc import Iterator

from fsmdocs.automata.finite.machine import Machine, completed, missing_moves
from fsmdocs.automata.finite.trimming import reachable
from fsmdocs.automata.words import show_symbol
from fsmdocs.constructions.regular.minimization.refinement import Partition
from fsmdocs.messages import say
from fsmdocs.tasks.forms.form import Breach, Form, FormTerms


def _choices(machine: Machine, _: FormTerms) -> Iterator[Breach]:
    seen: set[tuple[str, str]] = set()
    for rule in machine.rules:
        state, symbol = rule[0], show_symbol(rule[1])
        if not rule[1]:
            yield Breach(say("{state} has a rule for {symbol}.", state=state, symbol=symbol), rule)
        elif (state, symbol) in seen:
            text = say("{state} has more than one rule for {symbol}.", state=state, symbol=symbol)
            yield Breach(text, rule)
        seen.add((state, symbol))


def _missing_rules(dfa: Machine, terms: FormTerms) -> Iterator[Breach]:
    for state, symbol in missing_moves(dfa, terms.alphabet):
        message = "{state} has no rule for {symbol}."
        yield Breach(say(message, state=state, symbol=show_symbol(symbol)))


def _spare_states(dfa: Machine, _: FormTerms) -> Iterator[Breach]:
    """A dead state may be there or left out."""
    reached = set(reachable(dfa))
    for state in (each for each in dfa.states if each not in reached):
        yield Breach(say("No word leads to {state}.", state=state))
    partition = Partition(completed(dfa))
    deque(partition.refine(), maxlen=0)
    firsts: dict[int, str] = {}
    for state in dfa.states:
        if (first := firsts.setdefault(partition.block_of[state], state)) != state:
            message = "No word tells {first} from {second}, so they can be one state."
            yield Breach(say(message, first=first, second=state))


FORMS = (
    Form("deterministic", "finite", "The machine must be a DFA.", _choices),
    Form("complete", "finite", "The DFA must be complete.", _missing_rules),
    Form("minimal", "finite", "The DFA must be minimal.", _spare_states),
)
