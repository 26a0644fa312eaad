"""What a teacher asks for, by keys or by flags, and whether it suits the answer."""

from collections.abc import Sequence
from typing import NamedTuple

from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.models import Model
from fsmdocs.automata.regular_expressions.parser import parse_regex
from fsmdocs.automata.words import Word
from fsmdocs.constructions.regular.thompson import regex_to_nfa
from fsmdocs.errors import FsmError, Problem, quoted
from fsmdocs.limits import Limits
from fsmdocs.tasks.keys import COMPARE, INPUTS
from fsmdocs.tasks.requirements import Requirements
from fsmdocs.walkthrough import Source


class Terms(NamedTuple):
    requirements: Requirements = Requirements()
    decided: Sequence[Word] = ()  # under `accepts` and `rejects`
    computed: Sequence[Word] = ()  # under `computes`
    up_to: int | None = None
    compare: str = ""
    inputs: str = ""  # a regex for the words that a Turing machine has to handle
    starter: Source | None = None
    lends_finals: bool = False  # the answer's own file names none, so a copy of it gets them too

    @property
    def claimed(self) -> list[Word]:
        return [*self.decided, *self.computed]

    def takes_tapes(self, answer: Model) -> bool:
        """Whether both the answer and a submission may leave a tape."""
        kind = self.requirements.kind
        return answer.has_tape and (kind is None or kind.model.has_tape)

    def check(self, answer: Model, limits: Limits) -> None:
        limits.word.check(self.up_to or 0)
        if not self.takes_tapes(answer):
            cause = "only where the answer and the student's are Turing machines."
            if answer.only_computes:
                cause = "this machine only computes, and has no language for another kind to match."
                raise _error(f"{cause} Give it finals, or remove require.", "require")
            if self.compare in ("tape", "both"):
                raise _error(f"tapes can be compared {cause} Remove compare.", COMPARE.name)
            if self.inputs:
                raise _error(f"inputs can be given {cause} Remove it.", INPUTS.name)
        if self.compare in ("language", "both") and answer.only_computes:
            cause = "this machine has no final state, so it has no language to compare."
            raise _error(f"{cause} Give it finals, or compare the tape.", COMPARE.name)


def read_inputs(text: str, answer: Model, limits: Limits) -> Machine:
    """The automaton for the regex under `inputs`. It may hold the answer's blank."""
    try:
        inputs = regex_to_nfa(parse_regex(text, "repeat", None, limits), None, limits.explored)
    except FsmError as error:
        raise _error(f"inputs is a regex, and {error}", INPUTS.name) from None
    for sign in "+*":
        if sign in text and sign in set(answer.alphabet) - answer.markers() - {*inputs.alphabet}:
            cause = f"the answer reads {quoted(sign)}, but in inputs that sign only repeats."
            raise _error(f"{cause} For the symbol, write \\{sign}.", INPUTS.name)
    rules = [(p, "".join(answer.read([symbol])), q) for p, symbol, q in inputs.rules]
    for _, symbol, _ in rules:
        if symbol and not answer.may_read(symbol):
            cause = f"inputs has {quoted(symbol)}, which the answer doesn't read."
            raise _error(f"{cause} Correct it, or list it under alphabet.", INPUTS.name)
    return Machine(inputs.states, None, inputs.start, inputs.finals, rules)


def _error(message: str, key: str) -> FsmError:
    return FsmError(Problem(message, about=key))
