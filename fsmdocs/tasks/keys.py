"""The keys that set a task. Every block is checked against these, so this file imports little."""

from fsmdocs.walkthrough.keys import Choice, ClaimedWords, Count, Length, Names, Prose, SecondSource

REQUIRE = Names("require")
MAX_STATES = Count("max-states")
COMPARE = Choice("compare", "", ("language", "tape", "both"))
INPUTS = Prose("inputs")
STARTER = SecondSource("starter")
UP_TO = Length("up-to")
ACCEPTS, REJECTS, COMPUTES = map(ClaimedWords, ("accepts", "rejects", "computes"))
