"""A machine to draw freely."""

from fsmdocs.activities.starter import starter_panes
from fsmdocs.automata.models import Automaton
from fsmdocs.kinds.table import (
    is_scripted,
    kind_of,
    scripted_kind_of,
)
from fsmdocs.walkthrough import Activity, Request, Source, Takes, View, Walkthrough


def _walkthrough(request: Request) -> Walkthrough:
    source, limits, machine = request.source, request.limits, request.given(Automaton)
    kind = scripted_kind_of(machine)
    data = kind.workbench(request, source)
    data |= {"hasNoTask": True, "free": not request.grouping.groups}
    data |= {"maxSteps": limits.max_steps, "longest": limits.max_word_length}
    data |= kind.editor_data(machine, limits)
    is_blank = len(machine.states) == 1 and not machine.rules
    return Walkthrough(
        starter_panes(request, kind, None if is_blank else source),
        legend=kind.legend,
        note=kind.editor_note(machine),
        activity=Activity(kind.widget("editor"), data),
    )


def _can_be_edited(source: Source) -> bool:
    return is_scripted(source) and kind_of(source.machine).has_states


VIEW = View("editor", Takes("a machine", _can_be_edited), _walkthrough)
