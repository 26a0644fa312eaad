"""Everything that decides a verdict. A page gets it as data, and `grade` uses it as it is."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain
from typing import NamedTuple

from fsmdocs.automata.enumeration import all_words
from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.models import Model, finals_of, states_of
from fsmdocs.automata.words import Word
from fsmdocs.constructions.regular.minimization.minimize import minimize
from fsmdocs.errors import FsmError, Problem
from fsmdocs.kinds.table import as_finite
from fsmdocs.limits import Limits
from fsmdocs.tasks.answer_key import AnswerKey, Counts, Due
from fsmdocs.tasks.conventions import Conventions, conventions_of
from fsmdocs.tasks.purpose import accepting_by_name, goals, what_is_compared
from fsmdocs.tasks.requirements import Requirements
from fsmdocs.tasks.weakness import weakness_of
from fsmdocs.tasks.word_choice import longer_words, usual_length
from fsmdocs.tasks.word_limits import WordLimits, word_limits
from fsmdocs.walkthrough import Source
from fsmdocs.walkthrough.prose import listed


class Terms(NamedTuple):
    """What the teacher asks for, by keys or by flags."""

    requirements: Requirements = Requirements()
    decided: Sequence[Word] = ()  # under `accepts` and `rejects`
    computed: Sequence[Word] = ()  # under `computes`
    up_to: int | None = None
    compare: str = ""
    starter: Source | None = None
    lends_finals: bool = False  # the answer's own file names none, so a copy of it gets them too


@dataclass(frozen=True)
class Task:
    given: Model  # the answer as it was written
    source: Source  # the same, with the input alphabet and the finals that were worked out
    terms: Terms
    limits: Limits

    @property
    def machine(self) -> Model:
        return self.source.machine

    @property
    def alphabet(self) -> tuple[str, ...]:
        return self.machine.alphabet

    @property
    def requirements(self) -> Requirements:
        return self.terms.requirements

    @property
    def starter(self) -> Source | None:
        return self.terms.starter

    @property
    def takes_tapes(self) -> bool:
        """Whether both the answer and a submission may leave a tape."""
        kind = self.requirements.kind
        return self.machine.has_tape and (kind is None or kind.model.has_tape)

    @cached_property
    def regular(self) -> Machine | None:
        """The answer, where its form shows that it is a finite automaton."""
        return as_finite(self.machine, self.limits)

    @cached_property
    def finite(self) -> Machine | None:
        """The smallest automaton at hand, since each submission is run beside it."""
        if machine := self.regular:
            with suppress(FsmError):
                minimal = minimize(machine, limits=self.limits)
                return minimal if len(minimal.rules) <= 4 * len(machine.rules) else machine
        return machine

    @cached_property
    def conventions(self) -> Conventions:
        return conventions_of(self.source, self.starter, self.alphabet)

    def with_finals(self, submission: Source) -> tuple[Source, list[str]]:
        """A Turing machine that names no final state gets the answer's, with a note."""
        machine = submission.machine
        if not machine.has_tape or finals_of(machine) or self.machine.only_computes:
            return submission, []
        lent = finals_of(self.machine) if self.terms.lends_finals else ()
        finals = tuple(state for state in states_of(machine) if state in lent)
        if not finals and "finals" not in submission.stated:
            is_computing = self.takes_tapes and self.key.counts.tape
            finals = accepting_by_name(machine) or (goals(machine) if is_computing else ())
        if not finals:
            return submission, []
        note = f"It has no final state, so it is taken to accept in {listed(finals)}."
        return replace(submission, machine=machine.with_finals(finals)), [note]

    @cached_property
    def word_limits(self) -> WordLimits:
        return word_limits(self.machine, [*self.terms.decided, *self.terms.computed], self.limits)

    @cached_property
    def key(self) -> AnswerKey:
        """Worked out only if some submission can't be compared exactly."""
        answer, terms, limits = self.finite or self.machine, self.terms, self.word_limits
        kind, up_to = self.requirements.kind, terms.up_to
        if up_to is None:
            has_tape = answer.has_tape or bool(kind and kind.model.has_tape)
            up_to = usual_length(len(self.alphabet), has_tape)
        # Only a machine with a tape can be asked about a word that holds a blank or the like.
        claimed = [
            word
            for word in (*terms.decided, *terms.computed)
            if self.takes_tapes or set(word) <= set(self.alphabet)
        ]
        longer, counts = longer_words(answer, claimed, up_to, limits.answer), Counts()
        if self.takes_tapes:
            words = chain(claimed, longer, all_words(self.alphabet, min(up_to, 10)))
            answer, counts = what_is_compared(answer, terms.compare, words, limits.answer)
        return AnswerKey(answer, counts, up_to, self._dues(answer, counts, claimed), longer, limits)

    def _dues(self, answer: Model, counts: Counts, claimed: list[Word]) -> dict[Word, Due]:
        outcome, dues = answer.outcomes(self.limits), {}
        for word in claimed:
            is_computed = word in self.terms.computed and self.terms.compare != "language"
            has_tape = not counts.language or (is_computed and self.takes_tapes)
            if due := counts._replace(every_tape=counts.every_tape or has_tape).due(outcome(word)):
                dues[word] = due
        return dues

    @property
    def has_tried_words(self) -> bool:
        return "key" in vars(self)

    def members(self) -> Iterator[Word]:
        """Lazy, so that no words are chosen unless some form needs them."""
        yield from self.key.members()

    @cached_property
    def weakness(self) -> str:
        """What the teacher must add, if a trivial machine would pass and may not be right."""
        if self.finite and len(self.finite.states) == 1 and self.finite.kind == "dfa":
            return ""  # the language has all words or none
        return weakness_of(self.key)


def task_of(source: Source, terms: Terms, limits: Limits) -> Task:
    given = answer = source.machine
    if answer.has_tape:
        if finals := accepting_by_name(answer):
            answer, terms = answer.with_finals(finals), terms._replace(lends_finals=True)
        answer = answer.with_inputs([*terms.decided, *terms.computed]) or answer
    _check_comparable(answer, terms)
    limits.word.check(terms.up_to or 0)
    terms = terms._replace(requirements=replace(terms.requirements, alphabet=answer.alphabet))
    return Task(given, replace(source, machine=answer), terms, limits)


def _check_comparable(answer: Model, terms: Terms) -> None:
    kind, compare = terms.requirements.kind, terms.compare
    has_no_tape = bool(kind and not kind.model.has_tape)
    if answer.only_computes and has_no_tape:
        cause = "this machine only computes, and has no language for another kind to match."
        raise FsmError(Problem(f"{cause} Give it finals, or remove require.", about="require"))
    if compare in ("tape", "both") and (has_no_tape or not answer.has_tape):
        cause = "tapes can be compared only if the answer and the student's are Turing machines."
        raise FsmError(Problem(f"{cause} Remove compare.", about="compare"))
    if compare in ("language", "both") and answer.only_computes:
        cause = "this machine has no final state, so it has no language to compare."
        raise FsmError(Problem(f"{cause} Give it finals, or compare the tape.", about="compare"))
