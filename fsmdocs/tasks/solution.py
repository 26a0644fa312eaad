"""An exercise's answer as it is shown on request: of the kind and the forms that are required."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from fsmdocs.automata.finite.machine import Machine, completed
from fsmdocs.automata.finite.trimming import renamed, without_dead_states
from fsmdocs.automata.models import Model
from fsmdocs.automata.words import Word
from fsmdocs.constructions.regular.closure.reverse import reverse
from fsmdocs.constructions.regular.minimization.minimize import minimize
from fsmdocs.constructions.regular.state_elimination.elimination import to_regex
from fsmdocs.errors import FsmError, Problem
from fsmdocs.kinds.table import kind_of, scripted
from fsmdocs.limits import Limits
from fsmdocs.tasks.forms.conversions import as_dpda, mirrored, simplified
from fsmdocs.tasks.requirements import Requirements
from fsmdocs.walkthrough import Line, Pane, Request, Source

KEY = "solution"


def solution_pane(
    request: Request, requirements: Requirements, regular: Machine | None, members: Iterable[Word]
) -> Pane:
    """`members` are the words tried that the answer accepts."""
    assert requirements.kind is not None
    source, limits = request.source, request.limits
    if regular and requirements.kind.name == "regex":
        text = source.regex.text if source.regex else to_regex(regular, limits=limits)
        return Line(KEY, "Regex", [text])
    answer = solution(request, requirements, regular, members)
    return scripted(kind_of(answer)).draw(request, Source(answer), KEY)


def solution(
    request: Request, requirements: Requirements, regular: Machine | None, members: Iterable[Word]
) -> Model:
    """The first version of the answer that has every form."""
    forms, reason = replace(requirements, max_states=None), ""
    words = list(members) if forms.needs_words else []
    for version in _versions(request, requirements, regular):
        if kind_of(version) is not forms.kind and not forms.demands:
            return version  # no construction makes that kind, so it is shown in its own
        if not (unmet := forms.unmet_by(Source(version), words, request.limits)):
            return version
        reason = reason or unmet.reason
    cause = "the solution would not meet require, and no construction here makes one that does."
    fix = "Write the answer in the form required, or remove solution."
    raise FsmError(Problem(f"{cause} {reason} {fix}", about=KEY))


def _versions(
    request: Request, requirements: Requirements, regular: Machine | None
) -> Iterator[Model]:
    """Each has the answer's language. Those that change it least come first."""
    assert requirements.kind is not None
    kind, source, limits = scripted(requirements.kind), request.source, request.limits

    def converted(model: Model) -> Model:
        convert = kind.conversions.get(kind_of(model).name)
        return convert(model, limits=limits) if convert else model

    def variants(model: Model) -> Iterator[Model]:
        yield model
        if kind_of(model).name == "grammar":
            yield from simplified(model, limits)

    def finite(machine: Machine) -> Machine:
        is_partial = requirements.has("complete") and machine.kind == "dfa"
        return completed(machine) if is_partial else machine

    if not regular or not (source.regex or kind.is_regular):
        yield from variants(converted(source.machine))
    elif not source.regex:
        machine = finite(regular)
        fits = len(machine.states) <= (requirements.max_states or len(machine.states))
        if fits and (machine.kind == "dfa" or not requirements.is_dfa):
            yield machine
    if regular:
        yield from variants(converted(finite(_smallest_dfa(regular, limits))))
    if regular and kind.name == "pda":
        yield as_dpda(_smallest_dfa(regular, limits))
    if regular and requirements.has("left-linear"):
        backward = _smallest_dfa(reverse(regular), limits)
        yield from variants(mirrored(converted(backward)))


def _smallest_dfa(machine: Machine, limits: Limits) -> Machine:
    """Its states are numbered, since the sets that name them would mean nothing here."""
    dfa = without_dead_states(minimize(machine, limits=limits))
    return renamed(dfa, {state: f"q{number}" for number, state in enumerate(dfa.states)})
