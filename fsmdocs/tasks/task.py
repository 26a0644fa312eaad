"""Everything that decides a verdict. A page gets it as data, and `grade` uses it as it is."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.models import Model, finals_of, states_of
from fsmdocs.automata.words import Word
from fsmdocs.constructions.regular.minimization.minimize import minimize
from fsmdocs.errors import FsmError, quoted
from fsmdocs.kinds.table import as_finite
from fsmdocs.limits import Limits
from fsmdocs.tasks.answer_key import AnswerKey
from fsmdocs.tasks.conventions import Conventions, conventions_of
from fsmdocs.tasks.key_making import make_key
from fsmdocs.tasks.purpose import accepting_by_name, goals
from fsmdocs.tasks.requirements import Requirements
from fsmdocs.tasks.terms import Terms, read_inputs
from fsmdocs.tasks.weakness import weakness_of
from fsmdocs.tasks.word_limits import WordLimits, word_limits
from fsmdocs.walkthrough import Source
from fsmdocs.walkthrough.prose import listed


@dataclass(frozen=True)
class Task:
    given: Model  # the answer as it was written
    source: Source  # the same, with the input alphabet and the finals that were worked out
    inputs: Machine | None  # the words that count, if not all do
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
        return self.terms.takes_tapes(self.machine)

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
        states = listed([quoted(state) for state in finals])
        note = f"It has no final state, so it is taken to accept in {states}."
        return replace(submission, machine=machine.with_finals(finals)), [note]

    @cached_property
    def word_limits(self) -> WordLimits:
        return word_limits(self.machine, self.terms.claimed, self.limits)

    @cached_property
    def key(self) -> AnswerKey:
        """Worked out only if some submission can't be compared exactly."""
        return make_key(self.finite or self.machine, self.inputs, self.terms, self.word_limits)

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
    if finals := accepting_by_name(answer):
        answer, terms = answer.with_finals(finals), terms._replace(lends_finals=True)
    terms.check(answer, limits)
    inputs = read_inputs(terms.inputs, answer, limits) if terms.inputs else None
    known = [*terms.claimed, source.word or ()]  # turingmachine.io keeps an input with the machine
    answer = answer.with_inputs(known, inputs.alphabet if inputs else None) or answer
    terms = terms._replace(requirements=replace(terms.requirements, alphabet=answer.alphabet))
    return Task(given, replace(source, machine=answer), inputs, terms, limits)
