"""What an exercise's block asks of the student, checked against the block's own answer."""

from dataclasses import replace
from typing import Any, NamedTuple

from fsmdocs.automata.finite.machine import Machine
from fsmdocs.errors import FsmError, Problem, quoted
from fsmdocs.kinds.scripted import ScriptedKind
from fsmdocs.kinds.table import as_finite, scripted
from fsmdocs.tasks.answer_key import ACCEPTS, COMPUTES, REJECTS
from fsmdocs.tasks.feasibility import check_can_be_met, check_starter
from fsmdocs.tasks.requirements import Requirements, from_request
from fsmdocs.walkthrough import Request
from fsmdocs.walkthrough.keys import SecondSource

STARTER = SecondSource("starter")


class Question(NamedTuple):
    request: Request  # with the alphabet that the student is given
    requirements: Requirements
    kind: ScriptedKind[Any]  # of the student's answer
    regular: Machine | None  # the answer, where its form shows that it is a finite automaton


def question_of(request: Request) -> Question:
    requirements = from_request(request)
    assert requirements.kind is not None
    kind = scripted(requirements.kind)
    check_starter(requirements, request[STARTER])
    request = _as_asked(request, kind)
    regular = as_finite(request.source.machine, request.limits)
    check_can_be_met(requirements, regular and request.grouping.narrowed(regular), request.limits)
    return Question(request, requirements, kind, regular)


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
