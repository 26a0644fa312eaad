"""Intersection: in the product, a pair is final when both of its states are."""

from fsmdocs.automata.finite.machine import Machine
from fsmdocs.constructions.regular.closure.product import Product
from fsmdocs.constructions.regular.parts.operands import request_for
from fsmdocs.limits import DEFAULT_LIMITS, Limits

PRODUCT = Product("∩", lambda first, second: first and second, "both {first} and {second} accept")


def intersection(machine: Machine, other: Machine, *, limits: Limits = DEFAULT_LIMITS) -> Machine:
    """A DFA for the words that both machines accept."""
    return PRODUCT.result(request_for(machine, other, limits))


VIEW = PRODUCT.view("intersection")
