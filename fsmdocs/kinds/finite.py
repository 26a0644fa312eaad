"""Finite automata: DFAs and NFAs."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.words import Word, show_word
from fsmdocs.constructions.parts.activities import groups_data
from fsmdocs.constructions.regular import diagram
from fsmdocs.constructions.regular.parts import diagrams
from fsmdocs.constructions.regular.parts.script_data import machine_data
from fsmdocs.formats.jflap.finite.differences import finite_differences
from fsmdocs.formats.jflap.finite.writer import finite_to_jflap
from fsmdocs.formats.submitted.slips import final_slips
from fsmdocs.formats.yaml.alphabet import Alphabet
from fsmdocs.formats.yaml.document import Document
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.finite.reader import read_machine, restated
from fsmdocs.formats.yaml.finite.writer import finite_document
from fsmdocs.formats.yaml.result import Reading
from fsmdocs.kinds.kind import STATE_KEYS, Jflap
from fsmdocs.kinds.scripted import Data, ScriptedKind
from fsmdocs.limits import Limits
from fsmdocs.walkthrough import Pane, Request, Source


class FiniteKind(ScriptedKind[Machine]):
    name = "finite"
    model = Machine
    types: tuple[str, ...] = ("dfa", "nfa", "ndfa")
    view = diagram.VIEW
    keys: tuple[str, ...] = (
        *STATE_KEYS,
        "classes",
        "group",
        "no-dead",
        "plus",
        "invariants",
        "check-invariants",
    )
    fixed_keys = ("start", "finals")
    is_regular = True
    jflap = Jflap(finite_to_jflap, finite_differences)
    groups_symbols = True

    def read(self, fields: Fields, alphabet: Alphabet, limits: Limits) -> Reading | None:
        return read_machine(fields, alphabet, limits)

    def restate(
        self, model: Machine, fields: Fields, alphabet: Alphabet, limits: Limits
    ) -> Machine:
        return restated(model, fields, alphabet, limits)

    def following(
        self, model: Machine, stated: Collection[str], given: Sequence[Machine], alphabet: Word
    ) -> tuple[Machine, list[str]]:
        """Its alphabet matters too: a complete DFA needs a rule for each of the task's symbols."""
        parts = model.start, model.finals, model.rules
        if "alphabet" not in stated and not set(alphabet).issubset(model.alphabet):
            symbols = list(dict.fromkeys([*alphabet, *model.alphabet]))
            model = Machine(model.states, symbols, *parts, model.kind)
        return model, list(final_slips(*parts))

    def document(self, model: Machine) -> Document:
        return finite_document(model)

    def as_finite(self, model: Machine, limits: Limits) -> Machine:
        return model

    def trace(self, model: Machine, word: Word, limits: Limits, epsilon: str) -> Iterator[str]:
        for unread, state in model.trace(word) or ():
            yield f"({show_word(unread, model.alphabet, epsilon)}, {state})"

    def as_drawn(self, request: Request, source: Source) -> Machine:
        return request.grouping.narrowed(source.finite)

    def draw(self, request: Request, source: Source, key: str, title: str = "") -> Pane:
        title = title or source.finite.kind.upper()
        return diagrams.draw(request, key, title, self.as_drawn(request, source))

    def data(self, model: Machine) -> Data:
        return machine_data(model)

    def settings(self, limits: Limits) -> Data:
        return {"maxSteps": limits.max_steps}

    def workbench(self, request: Request, starter: Source | None) -> Data:
        data = super().workbench(request, starter)
        data["classes"] = request.source.classes
        data["requireDfa"] = request.values.get("require") == "dfa"
        if request.grouping.groups:
            data["alphabet"] = request.machine.alphabet
            data["symbols"] = request.source.machine.alphabet
            data["groups"] = groups_data(request)
        return data

    def as_empty(self, source: Source) -> Source:
        """With no rules, all symbols would be one group, and a DFA would gain a dead state."""
        start, alphabet = source.finite.start, source.finite.alphabet
        return replace(source, machine=Machine([start], alphabet, start, [], []), grouped=False)


FINITE = FiniteKind()
