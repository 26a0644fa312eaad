"""The pushdown automaton."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import Any, ClassVar, Literal

from fsmdocs.automata import arguments
from fsmdocs.automata.allowance import Allowance
from fsmdocs.automata.checks import are_states, distinct_names, no_epsilon, unknown
from fsmdocs.automata.equations import Equations
from fsmdocs.automata.models import Automaton, Decider
from fsmdocs.automata.pushdown import runs
from fsmdocs.automata.pushdown.equations import equations_of
from fsmdocs.automata.pushdown.septuple import ACCEPTANCES, Acceptance, Septuple, StackRule
from fsmdocs.errors import MOST_PROBLEMS, FsmError, Problem, quoted
from fsmdocs.limits import Limits


@dataclass(frozen=True, init=False)
class PushdownAutomaton(Septuple, Automaton):
    """A PDA, checked once when it is made. A rule is (source, read, pop, push, target).

    Left out, `states` come in order of appearance, and the alphabets are the rules' symbols.
    """

    kind: ClassVar[Literal["pda"]] = "pda"
    noun: ClassVar[str] = "a pushdown automaton"

    def __init__(
        self,
        states: Iterable[str] | None = None,
        alphabet: Iterable[str] | None = None,
        start: str | None = None,
        finals: Iterable[str] = (),
        rules: Iterable[Sequence[str | Sequence[str]]] = (),
        *,
        stack_alphabet: Iterable[str] | None = None,
        bottom: str | Sequence[str] = (),
        accept_by: Acceptance = "final-state",
    ) -> None:
        if not isinstance(start, str):
            raise FsmError("a machine needs a start state, given as text.")
        if accept_by not in ACCEPTANCES:
            raise FsmError(f"accept_by is one of {', '.join(ACCEPTANCES)}, not {accept_by!r}.")
        finals, bottom = tuple(dict.fromkeys(arguments.texts(finals))), arguments.symbols(bottom)
        own = tuple(dict.fromkeys(map(_rule, arguments.ordered(rules))))
        if states is None:
            ends = (state for rule in own for state in (rule.source, rule.target))
            states = dict.fromkeys([start, *ends, *finals]).keys()
        if alphabet is None:
            alphabet = {symbol for rule in own for symbol in rule.read}
        if stack_alphabet is None:
            stack_alphabet = {*bottom, *(each for rule in own for each in rule.pop + rule.push)}
        vars(self).update(
            states=arguments.texts(states),
            alphabet=arguments.texts(alphabet),
            stack_alphabet=arguments.texts(stack_alphabet),
            rules=own,
            start=start,
            bottom=bottom,
            finals=finals,
            accept_by=accept_by,
        )
        if problems := list(islice(_problems(self), MOST_PROBLEMS)):
            raise FsmError(*problems)

    def __hash__(self) -> int:
        """Not of every rule, since each word's run looks the machine up in a cache."""
        return hash((self.start, len(self.rules), self.rules[:8]))

    def decider(self, limits: Limits, allowance: Allowance | None = None) -> Decider:
        return partial(runs.accepts, self, limits=limits, allowance=allowance)

    def equations(self, allowance: Allowance) -> Equations:
        return equations_of(self, allowance)


def _rule(rule: Any) -> StackRule:
    parts = arguments.ordered(rule)
    if len(parts) != 5:
        raise FsmError(f"a rule is (source, read, pop, push, target), and {rule!r} is not.")
    source, target = arguments.texts([parts[0], parts[4]])
    read, pop, push = map(arguments.symbols, parts[1:4])
    return StackRule(source, read, pop, push, target)


def _problems(pda: Septuple) -> Iterator[Problem]:
    known = {"states": pda.states, "alphabet": pda.alphabet, "stack-alphabet": pda.stack_alphabet}
    sets = {key: set(names) for key, names in known.items()}
    for key, names in known.items():
        yield from distinct_names(key, names)
    yield from no_epsilon("alphabet", pda.alphabet)
    yield from no_epsilon("stack-alphabet", pda.stack_alphabet)
    yield from are_states("start", "start", [pda.start], pda.states)
    yield from are_states("finals", "final", pda.finals, pda.states)
    for symbol in pda.bottom:
        if symbol not in pda.stack_alphabet:
            name = unknown(symbol, "stack-alphabet", pda.stack_alphabet)
            yield Problem(f"bottom is {name}", about="bottom", name=symbol)
    for rule in pda.rules:
        for verb, names, key in (
            ("leaves", (rule.source,), "states"),
            ("goes to", (rule.target,), "states"),
            ("reads", rule.read, "alphabet"),
            ("pops", rule.pop, "stack-alphabet"),
            ("pushes", rule.push, "stack-alphabet"),
        ):
            for name in (name for name in dict.fromkeys(names) if name not in sets[key]):
                shown = quoted(f"{rule.source} {rule.label()} {rule.target}")
                yield Problem(f"rule {shown} {verb} {unknown(name, key, known[key])}", about=rule)
