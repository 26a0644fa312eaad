"""The finite automaton."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import ClassVar

from fsmdocs.automata.allowance import Allowance
from fsmdocs.automata.arguments import ordered, texts
from fsmdocs.automata.equations import Equations
from fsmdocs.automata.finite import checks, runs
from fsmdocs.automata.finite.equations import equations_of
from fsmdocs.automata.finite.quintuple import Kind, Quintuple, Rule
from fsmdocs.automata.models import Automaton, Decider
from fsmdocs.automata.names import fresh
from fsmdocs.automata.words import EPSILON, Word, read_symbol
from fsmdocs.errors import MOST_PROBLEMS, FsmError
from fsmdocs.limits import DEFAULT_LIMITS, Limits


@dataclass(frozen=True, init=False)
class Machine(Quintuple, Automaton):
    """A DFA or NFA, checked once when it is made.

    Left out, `states` come in order of appearance, `alphabet` is the rules' symbols sorted, and
    `kind` is "dfa" unless there is an ε rule or a choice. A DFA may be partial.
    """

    noun: ClassVar[str] = "a finite automaton"

    def __init__(
        self,
        states: Iterable[str] | None = None,
        alphabet: Iterable[str] | None = None,
        start: str | None = None,
        finals: Iterable[str] = (),
        rules: Iterable[Sequence[str]] = (),
        kind: Kind | None = None,
    ) -> None:
        if not isinstance(start, str):
            raise FsmError("a machine needs a start state, given as text.")
        if kind not in (None, "dfa", "nfa"):
            raise FsmError(f'kind is "dfa" or "nfa", not {kind!r}.')
        finals = tuple(dict.fromkeys(texts(finals)))
        triples = tuple(dict.fromkeys(map(_rule, ordered(rules))))
        if states is None:
            ends = (state for source, _, target in triples for state in (source, target))
            states = dict.fromkeys([start, *ends, *finals]).keys()
        if alphabet is None:
            alphabet = symbols_of(triples)
        _fill(self, texts(states), texts(alphabet), start, finals, triples, kind)
        if problems := list(islice(checks.problems(self), MOST_PROBLEMS)):
            raise FsmError(*problems)

    def accepts(self, word: str | Sequence[str], *, limits: Limits = DEFAULT_LIMITS) -> bool:
        """It takes linear time, so no limit applies."""
        return runs.accepts(self, self.read(word))

    def trace(self, word: str | Sequence[str]) -> list[tuple[Word, str]] | None:
        """The (unread input, state) pairs of a computation; None if an NFA rejects."""
        return runs.trace(self, self.read(word))

    def decider(self, limits: Limits, allowance: Allowance | None = None) -> Decider:
        return runs.decider(self, limits.explored)

    def equations(self, allowance: Allowance) -> Equations:
        return equations_of(self, allowance)


def derived(
    states: Iterable[str],
    alphabet: Iterable[str],
    start: str,
    finals: Iterable[str],
    rules: Iterable[Rule],
    kind: Kind | None = None,
) -> Machine:
    """A machine that a construction made from checked ones, and so needs no checks."""
    machine = object.__new__(Machine)
    _fill(machine, tuple(states), tuple(alphabet), start, tuple(finals), tuple(rules), kind)
    return machine


def symbols_of(rules: Iterable[Rule]) -> list[str]:
    return sorted({symbol for _, symbol, _ in rules} - {EPSILON})


def is_deterministic(rules: Sequence[Rule]) -> bool:
    return len({(source, symbol) for source, symbol, _ in rules if symbol}) == len(rules)


def joint_alphabet(first: Machine, second: Machine) -> tuple[str, ...]:
    return tuple(dict.fromkeys(first.alphabet + second.alphabet))


def missing_moves(dfa: Machine, alphabet: Sequence[str]) -> list[tuple[str, str]]:
    return [(q, a) for q in dfa.states for a in alphabet if not runs.targets(dfa, q, a)]


def completed(dfa: Machine, alphabet: Sequence[str] | None = None, dead: str = "dead") -> Machine:
    """The DFA with every missing rule sent to a new dead state, which comes last."""
    alphabet = dfa.alphabet if alphabet is None else alphabet
    states, rules = dfa.states, dfa.rules
    if missing := missing_moves(dfa, alphabet):
        dead = fresh(dead, states)
        missing += [(dead, symbol) for symbol in alphabet]
        states += (dead,)
        rules += tuple((source, symbol, dead) for source, symbol in missing)
    return derived(states, alphabet, dfa.start, dfa.finals, rules, "dfa")


def _fill(
    machine: Machine,
    states: tuple[str, ...],
    alphabet: tuple[str, ...],
    start: str,
    finals: tuple[str, ...],
    rules: tuple[Rule, ...],
    kind: Kind | None,
) -> None:
    kind = kind or ("dfa" if is_deterministic(rules) else "nfa")
    vars(machine).update(
        states=states, alphabet=alphabet, start=start, finals=finals, rules=rules, kind=kind
    )


def _rule(rule: Sequence[str]) -> Rule:
    parts = texts(rule)
    if len(parts) != 3:
        raise FsmError(f"a rule is (source, symbol, target), and {rule!r} is not.")
    return parts[0], read_symbol(parts[1]), parts[2]
