"""The student builds a machine, a regex or a grammar; the block's own is the hidden answer."""

from fsmdocs.automata.regular_expressions.parser import PLUS_READINGS
from fsmdocs.tasks import keys
from fsmdocs.walkthrough import Request, Takes, View, Walkthrough
from fsmdocs.walkthrough.keys import Choice, Flag, Prose

HINT = Prose("hint")
SOLUTION = Flag("solution")
PLUS = Choice("plus", "", PLUS_READINGS)  # for a regex that the student types


def _walkthrough(request: Request) -> Walkthrough:
    # A site with no exercise is spared the time that marking takes to import.
    from fsmdocs.activities.exercise.figure import exercise

    return exercise(request, request[HINT], request[SOLUTION])


VIEW = View(
    "exercise",
    Takes("a machine or a grammar", lambda _: True),
    _walkthrough,
    keys=(keys.REQUIRE, keys.MAX_STATES, keys.COMPARE, keys.INPUTS, keys.STARTER, HINT, SOLUTION),
    also_reads=(PLUS, keys.UP_TO, keys.ACCEPTS, keys.REJECTS, keys.COMPUTES),
)
