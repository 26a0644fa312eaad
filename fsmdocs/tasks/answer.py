"""The teacher's answer and what it asks for, prepared once for the whole class."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.models import Model
from fsmdocs.constructions.regular.minimization.minimize import minimize
from fsmdocs.errors import FsmError, Report
from fsmdocs.kinds.table import as_finite
from fsmdocs.limits import Limits
from fsmdocs.tasks.requirements import Requirements
from fsmdocs.tasks.sample import Claims, Sample, sample_of
from fsmdocs.walkthrough import Source


@dataclass(frozen=True)
class Answer:
    name: str
    source: Source
    limits: Limits
    requirements: Requirements
    claims: Claims
    up_to: int | None
    starter: Source | None = None

    @property
    def machine(self) -> Model:
        return self.source.machine

    @cached_property
    def finite(self) -> Machine | None:
        """The smallest automaton at hand, since each submission is run beside it."""
        machine = as_finite(self.machine, self.limits)
        if machine:
            with suppress(FsmError):
                minimal = minimize(machine, limits=self.limits)
                return minimal if len(minimal.rules) <= 4 * len(machine.rules) else machine
        return machine

    @cached_property
    def sample(self) -> Sample:
        """Worked out only if some submission can't be compared exactly."""
        kind = self.requirements.kind
        tries_all = kind is not None and kind.model.has_tape
        try:
            return sample_of(self.machine, self.claims, self.up_to, tries_all, self.limits)
        except FsmError as error:
            raise FsmError(*Report(list(error.problems)).placed(self.name).problems) from None

    @property
    def has_been_sampled(self) -> bool:
        return "sample" in vars(self)
