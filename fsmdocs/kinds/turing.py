"""Turing machines."""

from collections.abc import Collection, Iterator, Sequence
from typing import Any

from fsmdocs.automata.turing import runs
from fsmdocs.automata.turing.machine import TuringMachine
from fsmdocs.automata.turing.runs import Configuration, Run
from fsmdocs.automata.words import Word, show_word
from fsmdocs.constructions.turing import diagram, parts
from fsmdocs.constructions.turing.labels import show, tape_symbols
from fsmdocs.constructions.turing.narration import PHRASES
from fsmdocs.errors import FsmError
from fsmdocs.formats.jflap.turing.differences import tm_differences
from fsmdocs.formats.jflap.turing.writer import tm_to_jflap
from fsmdocs.formats.submitted.turing import following_tm
from fsmdocs.formats.yaml.alphabet import Alphabet
from fsmdocs.formats.yaml.document import Document
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.keys import TURING_TYPES
from fsmdocs.formats.yaml.result import Reading
from fsmdocs.formats.yaml.turing.reader import read_tm, restated_tm
from fsmdocs.formats.yaml.turing.writer import tm_document
from fsmdocs.kinds.kind import STATE_KEYS, Jflap, Outcome
from fsmdocs.kinds.scripted import Data, ScriptedKind
from fsmdocs.limits import Limits
from fsmdocs.walkthrough import Pane, Request, Source
from fsmdocs.walkthrough.prose import sentences

# An editor runs the word again after each edit, and a machine that is half drawn often never halts.
MOST_EDITOR_STEPS = 100_000

_VERDICTS = {
    "accept": "accept",
    "reject": "reject",
    "loops": "loops for ever",
    "unfinished": "has not halted yet",
}


class TuringKind(ScriptedKind[TuringMachine]):
    name = "tm"
    model = TuringMachine
    types = TURING_TYPES
    view = diagram.VIEW
    keys = (*STATE_KEYS, "rejecting", "blank", "tape", "tapes", "tape-alphabet")
    fixed_keys = ()
    jflap = Jflap(tm_to_jflap, tm_differences)

    def read(self, fields: Fields, alphabet: Alphabet, limits: Limits) -> Reading | None:
        return read_tm(fields, alphabet, limits)

    def restate(
        self, model: TuringMachine, fields: Fields, alphabet: Alphabet, limits: Limits
    ) -> TuringMachine:
        return restated_tm(model, fields, alphabet, limits)

    def following(
        self,
        model: TuringMachine,
        stated: Collection[str],
        given: Sequence[TuringMachine],
        alphabet: Word,
    ) -> tuple[TuringMachine, list[str]]:
        own = _conventions(list(given), alphabet)
        return following_tm(model, stated, own["blank"], own["tape"], alphabet)

    def document(self, model: TuringMachine) -> Document:
        return tm_document(model)

    def run(
        self, model: TuringMachine, words: Sequence[Word], limits: Limits, epsilon: str
    ) -> Iterator[Outcome]:
        """A word that has no verdict doesn't keep the others from theirs."""
        for word in words:
            yield _outcome(runs.run(model, word, limits), limits, epsilon)

    def draw(self, request: Request, source: Source, key: str, title: str = "") -> Pane:
        return parts.draw(key, title or "Turing machine", source.given(TuringMachine))

    def data(self, model: TuringMachine) -> Data:
        return parts.machine_data(model)

    def settings(self, limits: Limits) -> Data:
        return {
            "phrases": PHRASES,
            "mostSteps": limits.max_machine_steps,
            "longest": limits.max_word_length,
        }

    def workbench(self, request: Request, starter: Source | None) -> Data:
        tms = self.own_models(request, starter)
        long = {symbol for tm in tms for symbol in tape_symbols(tm) if len(symbol) > 1}
        return super().workbench(request, starter) | {
            "conventions": _conventions(tms, request.source.machine.alphabet),
            "longSymbols": sorted(long),
        }

    def conventions(self, request: Request, starter: Source | None) -> str:
        answer = request.source.machine
        own = _conventions(self.own_models(request, starter), answer.alphabet)
        finals = [] if answer.only_computes else ["q0"]
        return parts.conventions(TuringMachine(start="q0", finals=finals, **own))

    def editor_data(self, model: TuringMachine, limits: Limits) -> Data:
        most = min(limits.max_machine_steps, MOST_EDITOR_STEPS)
        return {"phrases": PHRASES, "takesAny": not model.lists_alphabet, "mostSteps": most}

    def editor_note(self, model: TuringMachine) -> str:
        return sentences(
            parts.label_conventions(model),
            f"The blank is {show(model.blank, model.blank)}.",
            "A move off the left end stays there." if model.tape == "one-way" else "",
        )

    def game_data(self, model: TuringMachine, limits: Limits) -> Data:
        if not model.finals:
            raise FsmError(
                "pumping needs a language, and this Turing machine has no final state. "
                "List the states that accept under finals."
            )
        # The page waits for each answer, and the whole limit would hold it for a second.
        return {"language": self.data(model), "budget": max(limits.max_machine_steps // 4, 1)}


TURING = TuringKind()


def _conventions(tms: list[TuringMachine], alphabet: Word) -> dict[str, Any]:
    """A starter comes last, and its rules hold only for its own blank and number of tapes."""
    conventions = {"blank": "□" if "_" in alphabet else "_", "tapes": 1, "tape": "two-way"}
    for tm in tms[:1] + [tm for tm in tms if tm.rules]:
        conventions |= {"blank": tm.blank, "tapes": tm.tapes}
    if any(tm.tape == "one-way" for tm in tms):
        conventions["tape"] = "one-way"
    return conventions


def _outcome(run: Run, limits: Limits, epsilon: str) -> Outcome:
    machine, verdict, trace = (
        run.program.machine,
        _VERDICTS[run.ending.verdict],
        _trace(run, limits),
    )
    try:
        is_success = run.accepted() or machine.only_computes
        if not machine.finals:
            verdict = "halts" if machine.only_computes else verdict
            output = run.output()
            verdict = f"{verdict}, leaving {show_word(output, set(output), epsilon)}"
    except FsmError as error:
        return Outcome(verdict, False, trace, error.problems)
    return Outcome(verdict, is_success, trace)


def _trace(run: Run, limits: Limits) -> Iterator[str]:
    """The configurations, until one comes again, and for at most `max_steps` steps."""
    most, seen = limits.max_steps, set()
    for step, configuration in enumerate(run.configurations()):
        if step > most:
            yield f"… and on to step {run.ending.steps:,}. To see more, raise --max-steps."
            return
        line = _as_in_books(configuration, run.program.machine.blank)
        yield f"⊢ {line}" if step else line
        if run.ending.verdict == "loops":
            if configuration[:3] in seen:
                return
            seen.add(configuration[:3])


def _as_in_books(configuration: Configuration, blank: str) -> str:
    """Each tape, with the state written before the symbol under its head."""
    tapes = []
    for cells, head in zip(configuration.tapes, configuration.heads, strict=True):
        used = [head, *(index for index, symbol in enumerate(cells) if symbol != blank)]
        left, right = cells[min(used) : head], cells[head : max(used) + 1]
        symbols = set(cells)
        parts = show_word(left, symbols, ""), configuration.state, show_word(right, symbols)
        tapes.append(" ".join(filter(None, parts)))
    return " | ".join(tapes)
