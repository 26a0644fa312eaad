"""The pumping lemma for regular languages, as a game on a language that may not be regular.

The script plays it. The steps made here are its rules, for paper.
"""

from dataclasses import replace

from fsmdocs.kinds.table import KINDS, kind_of, scripted
from fsmdocs.walkthrough import Activity, Request, Step, Takes, View, Walkthrough
from fsmdocs.walkthrough.prose import listed

RULES = (
    "Your opponent claims that this language is regular, and names a pumping length p.",
    "You pick a word w in the language, with |w| ≥ p.",
    "Your opponent splits it as w = xyz, with |xy| ≤ p and |y| ≥ 1.",
    "You pick i ≥ 0, and win if xyⁱz is not in the language. One win is not a proof: "
    "to show that the language is not regular, say how to win for every p and every split.",
)
NOT_FINITE = Takes(
    listed([kind.noun for kind in KINDS if not kind.is_regular], "or"),
    lambda source: not kind_of(source.machine).is_regular,
)


def _walkthrough(request: Request) -> Walkthrough:
    model = request.source.machine
    kind = scripted(kind_of(model))
    data = {"kind": kind.name, **kind.game_data(model, request.limits), "epsilon": request.epsilon}
    game = Activity("pumping-game", data)
    return replace(kind.view.walkthrough(request), steps=map(Step, RULES), activity=game)


VIEW = View("pumping", NOT_FINITE, _walkthrough)
