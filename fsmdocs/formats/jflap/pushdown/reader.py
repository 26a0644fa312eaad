"""A PDA from JFLAP. A file says neither how it accepts nor, mostly, its bottom symbol."""

from collections import defaultdict
from typing import cast

from fsmdocs.automata.pushdown.machine import PushdownAutomaton
from fsmdocs.automata.pushdown.septuple import ACCEPTANCES, Acceptance, StackRule
from fsmdocs.automata.words import Word
from fsmdocs.errors import CONVENTION, Report
from fsmdocs.formats.jflap.drawing import Drawing
from fsmdocs.formats.jflap.exact import damaged, real_names, respelled
from fsmdocs.formats.jflap.pushdown.fitting import BOTTOM
from fsmdocs.formats.jflap.strings import Strings
from fsmdocs.formats.jflap.versions import declared_bottom
from fsmdocs.formats.task_symbols import TaskSymbols

_LOWER_CASE = (
    'this machine expects "z" at the bottom of its stack, and is read so. '
    'JFLAP starts with "Z": write that there, and the two agree.'
)
_NO_FINALS = (
    "this machine has no final state, so it is read as accepting by empty stack. "
    "Add accept-by: empty-stack to say so."
)
_EITHER_WAY = (
    "this machine is read as accepting by final state, but it may also empty its stack. "
    "Add accept-by: final-state or accept-by: empty-stack to say which it is."
)


def read_pda(
    drawing: Drawing, accept_by: str | None, report: Report, task: TaskSymbols | None
) -> tuple[PushdownAutomaton, dict[str, complex]]:
    strings = Strings(drawing.exact, report)
    rules = [
        StackRule(
            each.source,
            strings.read(each.read, task),
            strings.read(each.element.all("pop")),
            strings.read(each.element.all("push")),
            each.target,
        )
        for each in drawing.transitions()
    ]
    if drawing.exact:
        pda = _as_we_wrote_it(drawing, rules, accept_by)
    else:
        bottom = _bottom(drawing, rules, report)
        acceptance = cast(Acceptance, accept_by or _acceptance(drawing, rules, bottom, report))
        parts = drawing.states, None, drawing.start, drawing.finals, rules
        pda = PushdownAutomaton(*parts, bottom=bottom, accept_by=acceptance)
    return pda, {q: drawing.positions[q] for q in pda.states if q in drawing.positions}


def _bottom(drawing: Drawing, rules: list[StackRule], report: Report) -> Word:
    bottom = declared_bottom(drawing.element) or BOTTOM
    popped = {symbol for rule in rules for symbol in rule.pop}
    expects_z = "z" in popped and BOTTOM not in popped and not _makes_z(drawing.start, rules)
    if bottom == BOTTOM and expects_z:
        report.notice(drawing.element.line, _LOWER_CASE)
        return ("z",)
    return tuple(bottom)


def _makes_z(start: str, rules: list[StackRule]) -> bool:
    """Whether the machine may push a z of its own, before it has needed one."""
    leaving = defaultdict(list)
    for rule in rules:
        if "z" not in rule.pop:
            leaving[rule.source].append(rule)
    waiting = [start]
    while waiting:
        for rule in leaving.pop(waiting.pop(), []):
            if "z" in rule.push:
                return True
            waiting.append(rule.target)
    return False


def _acceptance(drawing: Drawing, rules: list[StackRule], bottom: Word, report: Report) -> str:
    if not drawing.finals:
        report.notice(drawing.element.line, _NO_FINALS, CONVENTION)
        return "empty-stack"
    # One that always puts its bottom symbol back can't have been meant to empty its stack.
    if any(rule.pop[-1:] == bottom[-1:] != rule.push[-1:] for rule in rules):
        report.notice(drawing.element.line, _EITHER_WAY, CONVENTION)
    return "final-state"


def _as_we_wrote_it(
    drawing: Drawing, rules: list[StackRule], accept_by: str | None
) -> PushdownAutomaton:
    """Undoes `fit_pda`."""
    exact, names = drawing.exact, real_names(drawing.exact)
    try:
        (start,), (written,) = exact["start"], exact["accept-by"]
    except (KeyError, ValueError):
        raise damaged(drawing.element) from None
    if written not in ACCEPTANCES:
        raise damaged(drawing.element)
    added, finals = set(exact.get("added", [])), exact.get("finals", [])
    if written != "both" and set(finals) != set(drawing.finals):
        finals = drawing.finals  # the file has been edited since
    own = [
        rule._replace(pop=respelled(rule.pop, names), push=respelled(rule.push, names))
        for rule in rules
        if added.isdisjoint([rule.source, rule.target])
    ]
    stacked = [symbol for rule in own for symbol in rule.pop + rule.push]
    return PushdownAutomaton(
        [state for state in drawing.states if state not in added],
        dict.fromkeys(
            [*exact.get("alphabet", []), *(symbol for rule in own for symbol in rule.read)]
        ),
        start if drawing.start in added else drawing.start,
        finals,
        own,
        stack_alphabet=dict.fromkeys([*exact.get("stack-alphabet", []), *stacked]),
        bottom=exact.get("bottom", []),
        accept_by=cast(Acceptance, accept_by or written),
    )
