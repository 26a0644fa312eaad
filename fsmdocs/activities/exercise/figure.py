"""An exercise's panes, and its task as data for the script."""

from fsmdocs.activities.starter import starter_panes
from fsmdocs.constructions.parts.activities import activity
from fsmdocs.constructions.regular.parts.script_data import machine_data
from fsmdocs.constructions.regular.subset import as_dfa
from fsmdocs.kinds.table import kind_of, scripted
from fsmdocs.tasks.question import question_of
from fsmdocs.tasks.remarks import what_counts
from fsmdocs.tasks.solution import solution_pane
from fsmdocs.tasks.statement import statement
from fsmdocs.tasks.task import Task
from fsmdocs.walkthrough import Request, Walkthrough
from fsmdocs.walkthrough.prose import sentences

# How far a check may search beyond what the answer itself needs, before it gives up with a message.
SPARE_MOVES = 40_000


def exercise(request: Request, hint: str, shows_solution: bool) -> Walkthrough:
    request, task, kind = question_of(request)
    requirements, starter, regular = task.requirements, task.starter, task.regular
    tries_words = not regular or not kind.is_regular or requirements.needs_words

    key = _key(task) if tries_words else {}
    budget = SPARE_MOVES
    if regular:
        narrowed = request.grouping.narrowed(regular)
        key["machine"] = machine_data(narrowed)
        dfa = as_dfa(narrowed, request.limits.explored)
        budget += 2 * len(dfa.states) * len(dfa.alphabet)

    panes = starter_panes(request, kind, starter)
    if shows_solution:
        panes.append(solution_pane(request, requirements, regular, task.members()))
    settings = {"epsilon": request.epsilon, **kind.settings(task.word_limits.submission)}
    checking = activity(
        request,
        "exercise",
        kind=kind.name,
        alphabet=task.alphabet,
        key=key,
        budget=budget,
        requirements=requirements.data(),
        task=statement(requirements, request, starter is not None),
        conventions=sentences(kind.conventions(request, starter), what_counts(task)),
        hint=hint,
        **kind.answer_data(requirements.applied(request), starter, settings),
    )
    notices = [task.weakness] if tries_words and task.weakness else []
    return Walkthrough(panes, legend=kind.legend, activity=checking, notices=notices)


def _key(task: Task) -> dict[str, object]:
    key = task.key
    data = key.data() | {"isWeak": bool(task.weakness)}
    if not task.regular:
        kind = scripted(kind_of(key.answer))
        data["answer"] = {"kind": kind.name, "data": kind.data(key.answer)}
    return data
