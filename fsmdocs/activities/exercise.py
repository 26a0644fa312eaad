"""The student builds a machine, a regex or a grammar; the block's own is the hidden answer."""

from dataclasses import replace

from fsmdocs.activities.starter import starter_panes
from fsmdocs.automata.regular_expressions.parser import PLUS_READINGS
from fsmdocs.constructions.parts.activities import activity
from fsmdocs.constructions.regular.parts.script_data import machine_data
from fsmdocs.constructions.regular.subset import as_dfa
from fsmdocs.limits import Limits
from fsmdocs.tasks import answer_key
from fsmdocs.tasks.question import STARTER, question_of
from fsmdocs.tasks.requirements import MAX_STATES, REQUIRE
from fsmdocs.tasks.solution import solution_pane
from fsmdocs.tasks.statement import statement
from fsmdocs.walkthrough import Request, Takes, View, Walkthrough
from fsmdocs.walkthrough.keys import Choice, Flag, Prose

HINT = Prose("hint")
SOLUTION = Flag("solution")
PLUS = Choice("plus", "", PLUS_READINGS)  # for a regex that the student types

# How far a check may search beyond what the answer itself needs, before it gives up with a message.
SPARE_MOVES = 40_000
# One word is decided without a pause, so it gets this part of what the build would allow it.
_SHARE = 10


def _walkthrough(request: Request) -> Walkthrough:
    request, requirements, kind, regular = question_of(request)
    answer, starter = request.source.machine, request[STARTER]

    key: dict[str, object] = {"upTo": 0, "claims": []}
    if not regular or not kind.is_regular or requirements.needs_words:
        key = answer_key.answer_key(request, regular, kind.model.has_tape)
    budget = SPARE_MOVES
    if regular:
        narrowed = request.grouping.narrowed(regular)
        key["machine"] = machine_data(narrowed)
        dfa = as_dfa(narrowed, request.limits.explored)
        budget += 2 * len(dfa.states) * len(dfa.alphabet)

    panes = starter_panes(request, kind, starter)
    if request[SOLUTION]:
        panes.append(solution_pane(request, requirements, regular, answer_key.members(request)))
    settings = {"epsilon": request.epsilon, **kind.settings(_for_one_word(request.limits))}
    checking = activity(
        request,
        "exercise",
        kind=kind.name,
        alphabet=answer.alphabet,
        key=key,
        budget=budget,
        requirements=requirements.data(),
        computes=bool(request[answer_key.COMPUTES]) or answer.only_computes,
        task=statement(requirements, request, starter is not None),
        conventions=kind.conventions(request, starter),
        hint=request[HINT],
        **kind.answer_data(requirements.applied(request), starter, settings),
    )
    return Walkthrough(panes, legend=kind.legend, activity=checking)


def _for_one_word(limits: Limits) -> Limits:
    return replace(
        limits,
        max_parse_steps=max(1, limits.max_parse_steps // _SHARE),
        max_machine_steps=max(1, limits.max_machine_steps // _SHARE),
    )


VIEW = View(
    "exercise",
    Takes("a machine or a grammar", lambda _: True),
    _walkthrough,
    keys=(REQUIRE, MAX_STATES, STARTER, HINT, SOLUTION),
    also_reads=(PLUS, *answer_key.KEYS),
)
