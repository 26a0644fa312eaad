"""Union: a new start that guesses which machine will accept."""

from collections.abc import Iterator

from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.words import EPSILON
from fsmdocs.constructions.regular.closure.assembly import (
    Assembly,
    apart,
    new_start,
    no_longer_start,
    renaming_note,
)
from fsmdocs.constructions.regular.closure.product import Product
from fsmdocs.constructions.regular.parts.diagrams import FINITE, MachineDiagram
from fsmdocs.constructions.regular.parts.operands import WITH, operand_names, operands, request_for
from fsmdocs.constructions.regular.parts.result_keys import DEAD_STATE, NAMES
from fsmdocs.constructions.regular.parts.tables import TABLES
from fsmdocs.errors import FsmError
from fsmdocs.limits import DEFAULT_LIMITS, Limits
from fsmdocs.walkthrough import Request, Step, View, Walkthrough
from fsmdocs.walkthrough.keys import Choice
from fsmdocs.walkthrough.prose import sentences

METHOD = Choice("method", "epsilon", ("epsilon", "product"))
PRODUCT = Product("∪", lambda first, second: first or second, "{first} or {second} accepts")


def _assembly(first: Machine, second: Machine) -> Assembly:
    second = apart(first, second)
    start = new_start(first, second)
    joins = [(start, EPSILON, first.start), (start, EPSILON, second.start)]
    return Assembly([first, second], start, first.finals + second.finals, joins)


def union(
    machine: Machine, other: Machine, method: str = "epsilon", *, limits: Limits = DEFAULT_LIMITS
) -> Machine:
    """An NFA for the words of either machine; with `method="product"`, a DFA."""
    if method not in METHOD.options:
        raise FsmError(f"method is epsilon or product, not {method!r}.")
    if method == "product":
        return PRODUCT.result(request_for(machine, other, limits))
    return _assembly(machine, other).machine


def _result(request: Request) -> Machine:
    if request[METHOD] == "product":
        return PRODUCT.result(request)
    return _assembly(*operands(request)).machine


def _walkthrough(request: Request) -> Walkthrough:
    if request[METHOD] == "product":
        return PRODUCT.walkthrough(request)
    assembly = _assembly(*operands(request))
    first, second = operand_names(request)
    diagram = assembly.diagram(request, f"NFA for {first} ∪ {second}", operand_names(request))
    opening = sentences(
        f"Put {first} and {second} side by side. The union accepts a word if either does.",
        renaming_note(request, assembly.copies[1]),
    )
    return assembly.walkthrough(diagram, opening, _steps(request, assembly, diagram))


def _steps(request: Request, assembly: Assembly, diagram: MachineDiagram) -> Iterator[Step]:
    yield Step(
        f"Add a new start, {assembly.start}, where the NFA guesses which machine will accept.",
        diagram.states([assembly.start], "target"),
    )
    for name, rule in zip(operand_names(request), assembly.joins, strict=True):
        caption = sentences(
            f"{request.epsilon} leads from {assembly.start} to {rule[2]}, the old start of "
            f"{name}, so every word of {name} is accepted.",
            "The final states stay as they were." if rule == assembly.joins[-1] else "",
        )
        yield Step(caption, diagram.move(rule), no_longer_start(diagram, rule[2]))


VIEW = View("union", FINITE, _walkthrough, _result, (WITH, DEAD_STATE, NAMES, TABLES, METHOD))
