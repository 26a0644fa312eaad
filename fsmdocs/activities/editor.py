"""A machine to draw freely, and what any workbench is told: an exercise has one too."""

from dataclasses import replace

from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.models import states_of
from fsmdocs.automata.pushdown.machine import PushdownAutomaton
from fsmdocs.automata.turing.machine import TuringMachine
from fsmdocs.constructions.context_free.parts import pda_captions, pushdown
from fsmdocs.constructions.parts.activities import groups_data
from fsmdocs.constructions.parts.runs import RUN_LEGEND, most_moves
from fsmdocs.constructions.regular.parts import diagrams, script_data
from fsmdocs.constructions.turing import commentary
from fsmdocs.constructions.turing import parts as turing
from fsmdocs.constructions.turing.labels import show, tape_symbols
from fsmdocs.walkthrough import Activity, Diagram, Request, Source, Takes, View, Walkthrough
from fsmdocs.walkthrough.prose import sentences

MACHINE = Takes("a machine", lambda source: not isinstance(source.machine, Grammar))

# The word is run again after each edit, and a machine that is half drawn often runs for ever.
MOST_MACHINE_STEPS = 100_000


def workbench_data(request: Request, kind: str, starter: Source | None) -> dict[str, object]:
    """The `WorkbenchData` of workbench.js. `kind` is "finite", "pda" or "tm"."""
    sources = [request.source, *([starter] if starter else [])]
    machines = [source.machine for source in sources]
    data: dict[str, object] = {
        "kind": kind,
        "epsilon": request.epsilon,
        "alphabet": request.source.machine.alphabet,
        "starter": _machine_data(request, starter) if starter else None,
        "conventions": {},
    }
    if kind == "pda":
        return data | _for_stack([m for m in machines if isinstance(m, PushdownAutomaton)])
    if kind == "tm":
        own = [m for m in machines if isinstance(m, TuringMachine)]
        return data | _for_tapes(own, request.source.machine.alphabet)
    return data | _for_finite(request)


def starter_panes(request: Request, starter: Source | None) -> list[Diagram]:
    """The original. The script takes its first places from this drawing."""
    if starter is None:
        return []
    machine, title = starter.machine, "To start from"
    if isinstance(machine, PushdownAutomaton):
        diagram = pushdown.draw(request, "starter", title, machine)
    elif isinstance(machine, TuringMachine):
        diagram = turing.draw("starter", title, machine)
    else:
        narrowed = request.grouping.narrowed(starter.finite)
        diagram = diagrams.draw(request, "starter", title, narrowed)
    return [replace(diagram, grid=starter.grid) if starter.grid else diagram]


def _machine_data(request: Request, source: Source) -> dict[str, object]:
    machine = source.machine
    if isinstance(machine, PushdownAutomaton):
        data = pushdown.machine_data(machine)
    elif isinstance(machine, TuringMachine):
        data = turing.machine_data(machine)
    else:
        data = script_data.machine_data(request.grouping.narrowed(source.finite))
    states = states_of(machine)
    shown = [state for state in source.order if state in states]
    return data | {"states": list(dict.fromkeys([*shown, *states]))}


def _for_finite(request: Request) -> dict[str, object]:
    data: dict[str, object] = {
        "classes": request.source.classes,
        "requireDfa": request.values.get("require") == "dfa",
    }
    if request.grouping.groups:
        data["alphabet"] = request.machine.alphabet
        data["symbols"] = request.source.machine.alphabet
        data["groups"] = groups_data(request)
    return data


def _for_stack(pdas: list[PushdownAutomaton]) -> dict[str, object]:
    """Each convention is the block's, or where that is silent the starter's."""
    acceptances = (pda.accept_by for pda in pdas if pda.accept_by != "final-state")
    conventions = {
        "bottom": next((pda.bottom for pda in pdas if pda.bottom), ()),
        "acceptBy": next(acceptances, "final-state"),
    }
    long = {symbol for pda in pdas for symbol in pda.stack_alphabet if len(symbol) > 1}
    return {"conventions": conventions, "longSymbols": sorted(long)}


def _for_tapes(tms: list[TuringMachine], alphabet: tuple[str, ...]) -> dict[str, object]:
    """A starter comes last, and its rules hold only for its own blank and number of tapes."""
    conventions = {"blank": "□" if "_" in alphabet else "_", "tapes": 1, "tape": "two-way"}
    for tm in tms[:1] + [tm for tm in tms if tm.rules]:
        conventions |= {"blank": tm.blank, "tapes": tm.tapes}
    if any(tm.tape == "one-way" for tm in tms):
        conventions["tape"] = "one-way"
    long = {symbol for tm in tms for symbol in tape_symbols(tm) if len(symbol) > 1}
    return {"conventions": conventions, "longSymbols": sorted(long)}


def _walkthrough(request: Request) -> Walkthrough:
    source, limits = request.source, request.limits
    machine = source.machine
    assert not isinstance(machine, Grammar)
    kind = "finite" if isinstance(machine, Machine) else machine.kind
    data = workbench_data(request, kind, source)
    data |= {"hasNoTask": True, "free": not request.grouping.groups}
    data |= {"maxSteps": limits.max_steps, "longest": limits.max_word_length}
    note = ""
    if isinstance(machine, PushdownAutomaton):
        note = pushdown.conventions(machine)
        data |= {"phrases": pda_captions.PHRASES, "mostWork": limits.max_parse_steps}
        data["mostMoves"] = most_moves(limits)
    elif isinstance(machine, TuringMachine):
        note = _tape_note(machine)
        data |= {"phrases": commentary.PHRASES, "takesAny": not machine.lists_alphabet}
        data["mostSteps"] = min(limits.max_machine_steps, MOST_MACHINE_STEPS)
    name = "editor" if kind == "finite" else f"editor-{kind}"
    is_blank = len(states_of(machine)) == 1 and not machine.rules
    panes = starter_panes(request, None if is_blank else source)
    return Walkthrough(panes, legend=RUN_LEGEND, note=note, activity=Activity(name, data))


def _tape_note(tm: TuringMachine) -> str:
    """Only the conventions that no edit can change."""
    return sentences(
        turing.label_conventions(tm),
        f"The blank is {show(tm.blank, tm.blank)}.",
        "A move off the left end stays there." if tm.tape == "one-way" else "",
    )


VIEW = View("editor", MACHINE, _walkthrough)
