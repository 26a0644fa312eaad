"""What an exercise's block asks of the student, checked against the block's own answer."""

from dataclasses import replace
from typing import Any, NamedTuple

from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.finite.trimming import without_dead_states
from fsmdocs.automata.symbol_sets import listing
from fsmdocs.constructions.regular.minimization.minimize import minimize
from fsmdocs.errors import FsmError, Problem, quoted
from fsmdocs.kinds.scripted import ScriptedKind
from fsmdocs.kinds.table import as_finite, kind_as_written, kind_of, scripted
from fsmdocs.tasks.answer_key import ACCEPTS, COMPUTES, REJECTS
from fsmdocs.tasks.requirements import REQUIRED, Required, widest
from fsmdocs.walkthrough import Request
from fsmdocs.walkthrough.keys import Choice, Count, SecondSource

REQUIRE = Choice("require", "", tuple(REQUIRED))
MAX_STATES = Count("max-states")
STARTER = SecondSource("starter")


class Question(NamedTuple):
    request: Request  # with the alphabet that the student is given
    required: Required
    regular: Machine | None  # the answer, where its form shows that it is a finite automaton

    @property
    def kind(self) -> ScriptedKind[Any]:
        """That of the student's answer."""
        return scripted(self.required.kind)

    @property
    def sentence(self) -> str:
        request, verb = self.request, "Build" if self.kind.has_states else "Write"
        if request[STARTER]:
            verb = "Change this into"
        symbols = request.source.machine.alphabet
        alphabet = ", ".join(map(request.show, symbols))
        # A label such as Σ−{e,w} can't say what Σ is.
        if request.grouping.groups or len(symbols) > 12:
            alphabet = listing(symbols, {}).text
        size = ""
        if most := request[MAX_STATES]:
            size = f", with at most {most} {'state' if most == 1 else 'states'}"
        return f"{verb} {self.required.noun} over {{{alphabet}}}{size}."


def question_of(request: Request) -> Question:
    """With no `require`, it asks for the answer's own kind."""
    name = request[REQUIRE]
    required = REQUIRED[name] if name else widest(kind_of(request.source.machine))
    _check_starter(request, required)
    request = _as_asked(request, scripted(required.kind))
    regular = as_finite(request.source.machine, request.limits)
    _check_max_states(request, required, regular)
    return Question(request, required, regular)


def _as_asked(request: Request, kind: ScriptedKind[Any]) -> Request:
    source, values = request.source, dict(request.values)
    if source.machine.only_computes and not kind.model.has_tape:
        cause = "this machine only computes, and has no language for another kind to match."
        raise FsmError(Problem(f"{cause} Give it finals, or remove require.", about="require"))
    answer = source.machine.with_inputs([*request[ACCEPTS], *request[REJECTS], *request[COMPUTES]])
    if answer is None:
        cause = "the machine's rules don't show which symbols are input."
        raise FsmError(Problem(f"{cause} List them under alphabet.", about="show"))
    source = replace(source, machine=answer, grouped=source.grouped and kind.groups_symbols)
    starter = request[STARTER]
    if starter and not starter.machine.has_tape:
        if extra := [a for a in starter.machine.alphabet if a not in answer.alphabet]:
            cause = f"starter reads {quoted(extra[0])}, which is not in the answer's alphabet."
            raise FsmError(Problem(f"{cause} Add it to alphabet, or correct it.", about="starter"))
        if not kind.groups_symbols:
            values[STARTER.name] = replace(starter, grouped=False)
    return replace(request, source=source, values=values)


def _check_starter(request: Request, required: Required) -> None:
    starter = request[STARTER]
    if starter and not required.kind.fits(starter):
        given = kind_as_written(starter).noun
        cause = f"starter is {given}, but the exercise asks for {required.noun}."
        raise FsmError(Problem(f"{cause} Change starter, or require.", about="starter"))


def _check_max_states(request: Request, required: Required, regular: Machine | None) -> None:
    most = request[MAX_STATES]
    if most and not required.kind.has_states:
        cause = f"max-states does nothing here, since {required.noun} has no states."
        raise FsmError(Problem(f"{cause} Remove it.", about="max-states"))
    if most and regular and required.is_dfa:
        dfa = minimize(request.grouping.narrowed(regular), limits=request.limits)
        if most < (fewest := len(without_dead_states(dfa).states)):
            cause = f"max-states is {most}, but a DFA for this needs {fewest} states."
            raise FsmError(Problem(f"{cause} Raise it.", about="max-states"))
