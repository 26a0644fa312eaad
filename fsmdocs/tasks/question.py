"""An exercise's block as a task, checked for what the page needs."""

from dataclasses import replace
from typing import Any, NamedTuple

from fsmdocs.errors import FsmError, Problem, quoted
from fsmdocs.kinds.scripted import ScriptedKind
from fsmdocs.kinds.table import scripted
from fsmdocs.tasks.feasibility import check_can_be_met, check_starter
from fsmdocs.tasks.keys import ACCEPTS, COMPARE, COMPUTES, INPUTS, REJECTS, STARTER, UP_TO
from fsmdocs.tasks.requirements import from_request
from fsmdocs.tasks.task import Task, task_of
from fsmdocs.tasks.terms import Terms
from fsmdocs.walkthrough import Request, Source


class Question(NamedTuple):
    request: Request  # with the alphabet that the student is given
    task: Task
    kind: ScriptedKind[Any]  # of the student's answer


def question_of(request: Request) -> Question:
    requirements, starter = from_request(request), request[STARTER]
    assert requirements.kind is not None
    kind = scripted(requirements.kind)
    check_starter(requirements, starter)
    source = request.source
    if not kind.groups_symbols:
        source, starter = _ungrouped(source), starter and _ungrouped(starter)
    terms = Terms(
        requirements,
        decided=[*request[ACCEPTS], *request[REJECTS]],
        computed=request[COMPUTES],
        up_to=request[UP_TO],
        compare=request[COMPARE],
        inputs=request[INPUTS],
        starter=starter,
    )
    task = task_of(source, terms, request.limits)
    _check_alphabet(task)
    values = {**request.values, STARTER.name: starter} if starter else request.values
    request = replace(request, source=task.source, values=values)
    narrowed = task.regular and request.grouping.narrowed(task.regular)
    check_can_be_met(task.requirements, narrowed, request.limits)
    return Question(request, task, kind)


def _ungrouped(source: Source) -> Source:
    return replace(source, grouped=False)


def _check_alphabet(task: Task) -> None:
    if task.machine.has_tape and not task.alphabet:
        cause = "the machine's rules don't show which symbols are input."
        raise FsmError(Problem(f"{cause} List them under alphabet.", about="show"))
    starter = task.starter
    read = starter.machine.alphabet if starter and not starter.machine.has_tape else ()
    if extra := [symbol for symbol in read if symbol not in task.alphabet]:
        cause = f"starter reads {quoted(extra[0])}, which is not in the answer's alphabet."
        raise FsmError(Problem(f"{cause} Add it to alphabet, or correct it.", about="starter"))
