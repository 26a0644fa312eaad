"""Finite automata, and their constructions step by step. These names are the public interface."""

from fsmdocs.automata.equivalence import counterexample
from fsmdocs.automata.machine import Machine
from fsmdocs.constructions.complement import complement
from fsmdocs.constructions.concat import concat
from fsmdocs.constructions.elimination import to_regex
from fsmdocs.constructions.epsilon_removal import remove_epsilon
from fsmdocs.constructions.minimize import minimize
from fsmdocs.constructions.product import difference, intersection
from fsmdocs.constructions.reverse import reverse
from fsmdocs.constructions.star import star
from fsmdocs.constructions.subset import nfa_to_dfa
from fsmdocs.constructions.union import union
from fsmdocs.errors import FsmError
from fsmdocs.limits import Limits
from fsmdocs.site.loading import from_regex, load, loads

__version__ = "0.1.0"

__all__ = [
    "FsmError",
    "Limits",
    "Machine",
    "complement",
    "concat",
    "counterexample",
    "difference",
    "from_regex",
    "intersection",
    "load",
    "loads",
    "minimize",
    "nfa_to_dfa",
    "remove_epsilon",
    "reverse",
    "star",
    "to_regex",
    "union",
]
