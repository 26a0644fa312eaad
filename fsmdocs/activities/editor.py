"""A machine to draw freely."""

from fsmdocs.activities.starter import starter_panes
from fsmdocs.automata.models import Automaton
from fsmdocs.kinds.table import kind_of, scripted
from fsmdocs.walkthrough import Activity, Request, Takes, View, Walkthrough


def _walkthrough(request: Request) -> Walkthrough:
    source, limits, machine = request.source, request.limits, request.given(Automaton)
    kind = scripted(kind_of(machine))
    data = kind.workbench(request, source)
    data |= {"free": not request.grouping.groups}
    data |= {"maxSteps": limits.max_steps, "longest": limits.max_word_length}
    data |= kind.editor_data(machine, limits)
    is_blank = len(machine.states) == 1 and not machine.rules
    return Walkthrough(
        starter_panes(request, kind, None if is_blank else source),
        legend=kind.legend,
        note=kind.editor_note(machine),
        activity=Activity("editor", data),
    )


MACHINE = Takes("a machine", lambda source: kind_of(source.machine).has_states)
VIEW = View("editor", MACHINE, _walkthrough)
