"""The sentences that set an exercise's task."""

from fsmdocs.automata.symbol_sets import listing
from fsmdocs.messages import say
from fsmdocs.tasks.requirements import Requirements
from fsmdocs.walkthrough import Request

# By what the student does: with no bound on the states, with one state, and with more.
_BUILD = (
    "Build {noun} over {alphabet}.",
    "Build {noun} over {alphabet}, with at most 1 state.",
    "Build {noun} over {alphabet}, with at most {most} states.",
)
_CHANGE = (
    "Change this into {noun} over {alphabet}.",
    "Change this into {noun} over {alphabet}, with at most 1 state.",
    "Change this into {noun} over {alphabet}, with at most {most} states.",
)
_WRITE = ("Write {noun} over {alphabet}.",)


def statement(requirements: Requirements, request: Request, has_starter: bool) -> str:
    """The request has the alphabet that the student is given."""
    symbols = request.source.machine.alphabet
    alphabet = ", ".join(map(request.show, symbols))
    # A label such as Σ−{e,w} can't say what Σ is.
    if request.grouping.groups or len(symbols) > 12:
        alphabet = listing(symbols, {}).text
    is_drawn, most = requirements.kind and requirements.kind.has_states, requirements.max_states
    messages = _CHANGE if has_starter else _BUILD if is_drawn else _WRITE
    message, noun = messages[min(most or 0, 2)], requirements.named.noun
    task = say(message, noun=noun, alphabet=f"{{{alphabet}}}", most=most or 0)
    return " ".join([task, *requirements.demands])
