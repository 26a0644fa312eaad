"""A finite automaton as a pane, and as words in a caption."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from fsmdocs.automata.finite.grouping import Grouping
from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.finite.quintuple import Rule
from fsmdocs.automata.names import indexed
from fsmdocs.automata.words import EPSILON
from fsmdocs.walkthrough import Diagram, Download, Label, Mark, Request, Takes
from fsmdocs.walkthrough.prose import listed, sentences

FINITE = Takes.of(Machine)
RULE_LEGEND: dict[Mark, str] = {
    "current": "rule of this step",
    "used": "used earlier",
    "unused": "not used yet",
    "source": "state it leaves",
    "target": "state it reaches",
}


@dataclass(frozen=True, kw_only=True)
class MachineDiagram(Diagram):
    """A diagram that remembers its machine, for the construction's own use."""

    machine: Machine
    grouping: Grouping


def draw(request: Request, key: str, title: str, machine: Machine, **style: Any) -> MachineDiagram:
    """`style` is any further field of a `Diagram`."""
    return MachineDiagram(
        key=key,
        title=title,
        nodes=machine.states,
        start=machine.start,
        finals=machine.finals,
        drawings=[_labels(request, machine)],
        has_shortcuts=any(symbol == EPSILON for _, symbol, _ in machine.rules),
        machine=machine,
        grouping=request.grouping,
        **style,
    )


def _labels(request: Request, machine: Machine) -> list[Label]:
    """On each arrow the symbols follow the alphabet, and ε comes last."""
    arrows: dict[tuple[str, str], list[Rule]] = {}
    for rule in machine.rules:
        arrows.setdefault((rule[0], rule[2]), []).append(rule)
    rank, labels = indexed([*machine.alphabet, EPSILON]), []
    for rules in arrows.values():
        rules.sort(key=lambda rule: rank[rule[1]])
        reading = [rule for rule in rules if rule[1] != EPSILON]
        if request.grouping.groups and reading:
            labels += _joined(request, reading)
            rules = rules[len(reading) :]
        labels += [Label(rule, request.show(rule[1])) for rule in rules]
    return labels


def _joined(request: Request, rules: list[Rule]) -> list[Label]:
    """One label for an arrow's groups, such as Σ−{e,w}, where that is less to read."""
    grouping, firsts = request.grouping, [symbol for _, symbol, _ in rules]
    whole = grouping.label(firsts)
    if whole.weight < sum(grouping.label([first]).weight for first in firsts):
        return [Label(rules[0], whole.text, tuple(rules[1:]))]
    return [Label(rule, request.show(rule[1])) for rule in rules]


def input_diagram(
    request: Request, machine: Machine | None = None, fades: bool = False
) -> MachineDiagram:
    """The block's machine, or the one that stands in for it."""
    machine = machine or request.machine
    return draw(
        request, "input", sentences(machine.kind.upper(), request.name), machine, fades=fades
    )


def downloads(*diagrams: MachineDiagram) -> list[Download]:
    return [Download(each.grouping.widened(each.machine), each) for each in diagrams]


def listed_states(request: Request, states: Iterable[str], conjunction: str = "and") -> str:
    return listed(request.order.sorted(states), conjunction)


def arrow(request: Request, rule: Rule) -> str:
    source, symbol, target = rule
    return f"{source} –{request.show(symbol)}→ {target}"
