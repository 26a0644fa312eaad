"""Pushdown automata."""

from collections.abc import Collection, Iterator, Sequence
from types import MappingProxyType

from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.pushdown import runs
from fsmdocs.automata.pushdown.machine import PushdownAutomaton
from fsmdocs.automata.pushdown.septuple import Acceptance
from fsmdocs.automata.words import Word, show_word
from fsmdocs.constructions.context_free import pda_diagram
from fsmdocs.constructions.context_free.parts import pushdown
from fsmdocs.constructions.context_free.parts.pda_captions import PHRASES
from fsmdocs.constructions.context_free.to_grammar import to_grammar
from fsmdocs.constructions.context_free.to_pda import to_pda
from fsmdocs.constructions.parts.runs import most_moves
from fsmdocs.formats.jflap.pushdown.differences import pda_differences
from fsmdocs.formats.jflap.pushdown.writer import pda_to_jflap
from fsmdocs.formats.submitted.pushdown import following_pda
from fsmdocs.formats.submitted.slips import pda_slips
from fsmdocs.formats.yaml.alphabet import Alphabet
from fsmdocs.formats.yaml.document import Document
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.pushdown.reader import read_pda, restated_pda
from fsmdocs.formats.yaml.pushdown.writer import pda_document
from fsmdocs.formats.yaml.result import Reading
from fsmdocs.kinds.kind import STATE_KEYS, Jflap
from fsmdocs.kinds.scripted import Data, ScriptedKind
from fsmdocs.limits import Limits
from fsmdocs.walkthrough import Pane, Request, Source


def _from_finite(machine: Machine, *, limits: Limits) -> PushdownAutomaton:
    return to_pda(to_grammar(machine, limits=limits), limits=limits)


class PushdownKind(ScriptedKind[PushdownAutomaton]):
    name = "pda"
    model = PushdownAutomaton
    types = ("pda", "npda")
    view = pda_diagram.VIEW
    keys = (*STATE_KEYS, "stack-alphabet", "bottom", "accept-by")
    jflap = Jflap(pda_to_jflap, pda_differences)
    conversions = MappingProxyType({"finite": _from_finite, "grammar": to_pda})

    def read(self, fields: Fields, alphabet: Alphabet, limits: Limits) -> Reading | None:
        return read_pda(fields, alphabet, limits)

    def restate(
        self, model: PushdownAutomaton, fields: Fields, alphabet: Alphabet, limits: Limits
    ) -> PushdownAutomaton:
        return restated_pda(model, fields, alphabet, limits)

    def following(
        self,
        model: PushdownAutomaton,
        stated: Collection[str],
        given: Sequence[PushdownAutomaton],
        alphabet: Word,
    ) -> tuple[PushdownAutomaton, list[str]]:
        has_space = any(" " in pda.stack_alphabet for pda in given)
        pda, assumed = following_pda(model, stated, has_space, *_conventions(given or [model]))
        return pda, [*pda_slips(pda, alphabet), *assumed]

    def document(self, model: PushdownAutomaton) -> Document:
        return pda_document(model)

    def trace(
        self, model: PushdownAutomaton, word: Word, limits: Limits, epsilon: str
    ) -> Iterator[str]:
        for state, unread, stack in runs.trace(model, word, limits) or ():
            rest = show_word(unread, model.alphabet, epsilon)
            yield f"({state}, {rest}, {show_word(stack, model.stack_alphabet, epsilon)})"

    def draw(self, request: Request, source: Source, key: str, title: str = "") -> Pane:
        return pushdown.draw(request, key, title or "PDA", source.given(PushdownAutomaton))

    def data(self, model: PushdownAutomaton) -> Data:
        return pushdown.machine_data(model)

    def settings(self, limits: Limits) -> Data:
        return {
            "phrases": PHRASES,
            "mostWork": limits.max_parse_steps,
            "mostMoves": most_moves(limits),
            "longest": limits.max_word_length,
        }

    def workbench(self, request: Request, starter: Source | None) -> Data:
        pdas = self.own_models(request, starter)
        bottom, accept_by = _conventions(pdas)
        long = {symbol for pda in pdas for symbol in pda.stack_alphabet if len(symbol) > 1}
        return super().workbench(request, starter) | {
            "conventions": {"bottom": bottom, "acceptBy": accept_by},
            "longSymbols": sorted(long),
        }

    def conventions(self, request: Request, starter: Source | None) -> str:
        bottom, accept_by = _conventions(self.own_models(request, starter))
        return pushdown.conventions(
            PushdownAutomaton(start="q0", bottom=bottom, accept_by=accept_by)
        )

    def editor_note(self, model: PushdownAutomaton) -> str:
        return pushdown.conventions(model)


PUSHDOWN = PushdownKind()


def _conventions(pdas: Sequence[PushdownAutomaton]) -> tuple[Word, Acceptance]:
    """Each is the block's, or where that is silent the starter's."""
    bottom = next((pda.bottom for pda in pdas if pda.bottom), ())
    acceptances = [pda.accept_by for pda in pdas if pda.accept_by != "final-state"]
    return bottom, acceptances[0] if acceptances else "final-state"
