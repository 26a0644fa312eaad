"""A machine reading a word, with all of an NFA's computations at once.

The reader can type other words, so web/kinds/finite/narration.js makes these same captions.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.finite.runs import States, accepting_path, live_states, move, targets
from fsmdocs.automata.words import show_symbol
from fsmdocs.constructions.parts.activities import activity
from fsmdocs.constructions.parts.runs import RUN_LEGEND, abridged, tape
from fsmdocs.constructions.regular.diagram import shown_diagram
from fsmdocs.constructions.regular.parts.diagrams import FINITE, downloads
from fsmdocs.constructions.regular.parts.result_keys import DEAD_STATE
from fsmdocs.constructions.regular.parts.script_data import machine_data
from fsmdocs.walkthrough import Activity, Pane, Request, Step, Table, View, Walkthrough
from fsmdocs.walkthrough.keys import WORD
from fsmdocs.walkthrough.prose import agree, listed, sentences


def _walkthrough(request: Request) -> Walkthrough:
    request.limits.steps.check(len(request[WORD]) + 2)
    diagram = shown_diagram(request)
    panes: list[Pane] = [tape(request[WORD]), diagram]
    if rows := [[state, invariant.regex] for state, invariant in request.source.invariants.items()]:
        panes.append(Table("invariants", "Invariants", ["State", "Words that lead to it"], rows))
    steps = map(Step, _captions(request, request.grouping.widened(diagram.machine)))
    return Walkthrough(
        panes, steps, RUN_LEGEND, downloads(diagram), activity=_activity(request, diagram.machine)
    )


def _activity(request: Request, machine: Machine) -> Activity:
    invariants = [
        [state, invariant.regex, machine_data(invariant.machine)]
        for state, invariant in request.source.invariants.items()
    ]
    return activity(
        request,
        "run",
        machine=machine_data(machine),
        word=request[WORD],
        invariants=invariants,
        order=request.source.order,
    )


def _captions(request: Request, machine: Machine) -> Iterator[str]:
    word, before = request[WORD], States()
    for read, now in enumerate(live_states(machine, word)):
        live = tuple(request.order.sorted(now))
        if not live:
            yield f"{_no_rule(before, word[read - 1])}, so the machine is stuck."
            yield (
                f"{abridged(request, word)} is rejected: the machine is stuck in {listed(before)}, "
                f"with {abridged(request, word[read - 1 :])} unread."
            )
            return
        if read == 0:
            caption = f"Start in {machine.start}{_empties(request, [machine.start], live)}."
        else:
            caption = _reading(request, machine, before, word[read - 1], live)
        yield sentences(caption, *_broken_invariants(request, live, read))
        before = live
    yield _verdict(request, machine, before)


def _reading(request: Request, machine: Machine, before: States, symbol: str, live: States) -> str:
    reached = request.order.sorted(move(machine, before, symbol))
    stuck = [state for state in before if not targets(machine, state, symbol)]
    moving = [state for state in before if state not in stuck]
    caption = (
        f"Reading {show_symbol(symbol)} takes {listed(moving)} to {listed(reached)}"
        f"{_empties(request, reached, live)}."
    )
    if not stuck:
        return caption
    return f"{caption} {_no_rule(stuck, symbol)} and {agree(stuck, 'drops', 'drop')} out."


def _no_rule(states: Sequence[str], symbol: str) -> str:
    return f"{listed(states)} {agree(states, 'has', 'have')} no rule for {show_symbol(symbol)}"


def _empties(request: Request, reached: Sequence[str], live: States) -> str:
    added = [state for state in live if state not in reached]
    return f"; {request.epsilon} adds {listed(added)}" if added else ""


def _broken_invariants(request: Request, live: States, read: int) -> Iterator[str]:
    for state in live:
        invariant, prefix = request.source.invariants.get(state), request[WORD][:read]
        if invariant and not invariant.machine.accepts(prefix):
            yield (
                f"The invariant of {state} breaks here: "
                f"{abridged(request, prefix)} is not in {invariant.regex}."
            )


def _verdict(request: Request, machine: Machine, live: States) -> str:
    word = request[WORD]
    spelled = abridged(request, word)
    if path := accepting_path(machine, word):
        states = machine.start + "".join(
            f" –{show_symbol(word[before] if read > before else '', request.epsilon)}→ {state}"
            for (before, _), (read, state) in pairwise(path)
        )
        accepted = f"{spelled} is accepted: all of it is read, and {path[-1][1]} is final."
        if machine.kind == "nfa" and len(path) <= 13:
            return f"{accepted} One accepting path is {states}."
        return accepted
    which = agree(live, "which is not final", "and none of them is final")
    return f"{spelled} is rejected: it ends in {listed(live)}, {which}."


VIEW = View("run", FINITE, _walkthrough, keys=(WORD, DEAD_STATE))
