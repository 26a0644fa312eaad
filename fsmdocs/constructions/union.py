"""Union: a new start that guesses which machine will accept."""

from collections.abc import Iterator

from fsmdocs.automata.machine import Machine
from fsmdocs.automata.words import EPSILON
from fsmdocs.constructions import product
from fsmdocs.constructions.assembly import (
    Assembly,
    apart,
    new_start,
    no_longer_start,
    renaming_note,
)
from fsmdocs.constructions.prose import sentences
from fsmdocs.constructions.view import Request, View
from fsmdocs.constructions.walkthrough import Diagram, Step, Walkthrough
from fsmdocs.errors import FsmError
from fsmdocs.limits import DEFAULT_LIMITS, Limits

METHODS = ("epsilon", "product")


def _assembly(first: Machine, second: Machine) -> Assembly:
    second = apart(first, second)
    start = new_start(first, second)
    joins = [(start, EPSILON, first.start), (start, EPSILON, second.start)]
    return Assembly([first, second], start, first.finals + second.finals, joins)


def union(
    machine: Machine, other: Machine, method: str = "epsilon", *, limits: Limits = DEFAULT_LIMITS
) -> Machine:
    """An NFA for the words of either machine; with `method="product"`, a DFA."""
    if method not in METHODS:
        raise FsmError(f"method is epsilon or product, not {method!r}.")
    return _result(Request(machine, other=other, method=method, limits=limits))


def _result(request: Request) -> Machine:
    if request.method == "product":
        return product.UNION.result(request)
    return _assembly(*request.machines).machine


def _walkthrough(request: Request) -> Walkthrough:
    if request.method == "product":
        return product.UNION.walkthrough(request)
    assembly = _assembly(*request.machines)
    first, second = request.names
    diagram = assembly.diagram(f"NFA for {first} ∪ {second}", request.names)
    opening = sentences(
        f"Put {first} and {second} side by side. The union accepts a word if either does.",
        renaming_note(request, assembly.copies[1]),
    )
    return assembly.walkthrough(diagram, opening, _steps(request, assembly, diagram))


def _steps(request: Request, assembly: Assembly, diagram: Diagram) -> Iterator[Step]:
    yield Step(
        f"Add a new start, {assembly.start}, where the NFA guesses which machine will accept.",
        diagram.states([assembly.start], "target"),
    )
    for name, rule in zip(request.names, assembly.joins, strict=True):
        caption = sentences(
            f"{request.epsilon} leads from {assembly.start} to {rule[2]}, the old start of "
            f"{name}, so every word of {name} is accepted.",
            "The final states stay as they were." * (rule == assembly.joins[-1]),
        )
        yield Step(caption, diagram.move(rule), no_longer_start(diagram, rule[2]))


VIEW = View(_walkthrough, _result, ("with", "dead-state", "names"), METHODS)
