"""The Turing machine."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import Any, ClassVar, Literal, Self

from fsmdocs.automata import arguments
from fsmdocs.automata.allowance import Allowance
from fsmdocs.automata.models import Automaton, Decider, Outcome
from fsmdocs.automata.turing import checks, runs
from fsmdocs.automata.turing.batch import Batch
from fsmdocs.automata.turing.description import Action, Description, Tape, TapeRule
from fsmdocs.automata.turing.inputs import input_symbols
from fsmdocs.automata.turing.probing import probed_words
from fsmdocs.automata.turing.program import trimmed
from fsmdocs.automata.words import Word
from fsmdocs.errors import MOST_PROBLEMS, FsmError
from fsmdocs.limits import DEFAULT_LIMITS, Limits


@dataclass(frozen=True, init=False)
class TuringMachine(Description, Automaton):
    """A Turing machine, checked once when it is made.

    A rule is (source, read, write, move, target); on several tapes the middle three are tuples.
    Left out, `states` come in order of appearance, `alphabet` is what the rules read on tape 1,
    and `tapes` is as many as the first rule has.
    """

    kind: ClassVar[Literal["tm"]] = "tm"
    noun: ClassVar[str] = "a Turing machine"
    has_tape: ClassVar[bool] = True
    lists_alphabet: bool = field(compare=False, repr=False)  # or it is guessed from the rules

    def __init__(
        self,
        states: Iterable[str] | None = None,
        alphabet: Iterable[str] | None = None,
        start: str | None = None,
        finals: Iterable[str] = (),
        rules: Iterable[TapeRule | Sequence[str | Sequence[str]]] = (),
        *,
        rejecting: Iterable[str] = (),
        blank: str = "_",
        tapes: int | None = None,
        tape: Tape = "two-way",
    ) -> None:
        if not isinstance(start, str):
            raise FsmError("a machine needs a start state, given as text.")
        (blank,) = arguments.texts([blank])
        finals = tuple(dict.fromkeys(arguments.texts(finals)))
        rejecting = tuple(dict.fromkeys(arguments.texts(rejecting)))
        own = tuple(dict.fromkeys(map(_rule, arguments.ordered(rules))))
        if states is None:
            ends = (state for rule in own for state in (rule.source, rule.target))
            states = dict.fromkeys([start, *ends, *finals, *rejecting]).keys()
        if tapes is None:
            tapes = len(own[0].actions) if own else 1
        read = {action.read for rule in own for action in rule.actions[:1]} - {blank}
        vars(self).update(
            states=arguments.texts(states),
            alphabet=arguments.symbols(sorted(read))
            if alphabet is None
            else arguments.texts(alphabet),
            lists_alphabet=alphabet is not None,
            rules=own,
            start=start,
            finals=finals,
            rejecting=rejecting,
            blank=blank,
            tapes=tapes,
            tape=tape,
        )
        if problems := list(islice(checks.problems(self), MOST_PROBLEMS)):
            raise FsmError(*problems)

    def accepts(self, word: str | Sequence[str], *, limits: Limits = DEFAULT_LIMITS) -> bool:
        """Raises `DidNotHalt` if the machine loops for ever, or has not halted within the limit."""
        return runs.run(self, self.read(word), limits).accepted()

    def output(self, word: str | Sequence[str], *, limits: Limits = DEFAULT_LIMITS) -> Word:
        """Tape 1 at the halt, less the blanks at either end."""
        return runs.run(self, self.read(word), limits).output()

    def decider(self, limits: Limits, allowance: Allowance | None = None) -> Decider:
        return runs.Runner(self, limits, allowance).accepts

    def outcomes(self, limits: Limits, is_trusted: bool = True) -> Callable[[Word], Outcome]:
        return Batch(self, limits, is_trusted).outcome

    def telling_words(self, limits: Limits, known: Sequence[Word], draws: int) -> list[Word]:
        return probed_words(self, limits, known, draws)

    def runner(
        self, limits: Limits, allowance: Allowance | None = None
    ) -> Callable[[Word], runs.Run]:
        return runs.Runner(self, limits, allowance).run

    def trimmed(self, tape: Word) -> Word:
        return trimmed(tape, self.blank)

    def may_read(self, symbol: str) -> bool:
        if self.lists_alphabet:
            return symbol in self.alphabet or symbol == self.blank
        return self._reads_anything or symbol in self.symbols

    @cached_property
    def _reads_anything(self) -> bool:
        return any(rule.actions[0].negated for rule in self.rules)

    def markers(self) -> set[str]:
        actions = () if self.lists_alphabet else (rule.actions[0] for rule in self.rules)
        return {action.write for action in actions if action.write != action.read}

    def sinks(self) -> tuple[str, ...]:
        return tuple(q for q in self.states if not self.leaving[q] and q not in self.rejecting)

    def with_finals(self, finals: Sequence[str]) -> Self:
        return self._with(self.alphabet if self.lists_alphabet else None, finals)

    def with_inputs(self, words: Sequence[Word], symbols: Word | None = None) -> Self | None:
        if self.lists_alphabet:
            return self
        certain = set(self.alphabet) - self.markers() if symbols is None else set(symbols)
        certain = certain.union(*words) - {self.blank}
        found = input_symbols(self, certain) if symbols is None else sorted(certain)
        return self._with(found, self.finals) if found else None

    def _with(self, alphabet: Sequence[str] | None, finals: Sequence[str]) -> Self:
        return type(self)(
            *(self.states, alphabet, self.start, finals, self.rules),
            rejecting=self.rejecting,
            blank=self.blank,
            tapes=self.tapes,
            tape=self.tape,
        )


def _rule(rule: Any) -> TapeRule:
    if isinstance(rule, TapeRule):
        return rule
    parts = arguments.ordered(rule)
    if len(parts) != 5:
        raise FsmError(f"a rule is (source, read, write, move, target), and {rule!r} is not.")
    source, target = arguments.texts([parts[0], parts[4]])
    reads, writes, moves = map(arguments.texts, parts[1:4])
    if not len(reads) == len(writes) == len(moves):
        raise FsmError(f"a rule reads, writes and moves once a tape, and {rule!r} does not.")
    return TapeRule(source, tuple(map(Action, reads, writes, moves)), target)
