"""Difference: in the product, a pair is final when its first state is and its second is not."""

from fsmdocs.automata.finite.machine import Machine
from fsmdocs.constructions.regular.closure.product import Product
from fsmdocs.constructions.regular.parts.operands import request_for
from fsmdocs.limits import DEFAULT_LIMITS, Limits

PRODUCT = Product(
    "−", lambda first, second: first and not second, "{first} accepts and {second} doesn't"
)


def difference(machine: Machine, other: Machine, *, limits: Limits = DEFAULT_LIMITS) -> Machine:
    """A DFA for the words that the first machine accepts and the second rejects."""
    return PRODUCT.result(request_for(machine, other, limits))


VIEW = PRODUCT.view("difference")
