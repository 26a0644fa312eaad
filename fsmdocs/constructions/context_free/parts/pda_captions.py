"""The captions of a PDA's computation.

The reader can type other words, so the script is given `PHRASES`, and narration.js chooses among
them as this file does.
"""

from collections.abc import Iterator

from fsmdocs.automata.pushdown.runs import Computation, Configuration, fitting
from fsmdocs.automata.pushdown.septuple import Septuple, StackRule, spelled
from fsmdocs.automata.words import Word, show_word
from fsmdocs.messages import say
from fsmdocs.walkthrough.prose import sentences

PHRASES = {
    "start-empty": "Start in {state} with an empty stack: {now}.",
    "start": "Start in {state} with {stack} on the stack: {now}.",
    "follow-accepting": "The steps follow a shortest computation that accepts.",
    "follow-furthest": "No computation accepts, so the steps follow one that reads most.",
    "fits": "The rule {rule} fits whatever the input and the stack hold.",
    "fits-read": "The input goes on with {read}, so the rule {rule} fits.",
    "fits-pop": "The stack has {pop} on top, so the rule {rule} fits without reading.",
    "fits-read-pop": (
        "The input goes on with {read} and the stack has {pop} on top, so the rule {rule} fits."
    ),
    "keep": "It leaves the stack as it is and {goes}, giving {now}.",
    "push": "It pushes {push} and {goes}, giving {now}.",
    "pop": "It pops {pop} and {goes}, giving {now}.",
    "replace": "It replaces {pop} with {push} and {goes}, giving {now}.",
    "stays": "stays in {state}",
    "moves": "moves to {state}",
    "choice": "This was a choice among {count} rules that fit.",
    "accepted-final-state": "{word} is accepted: all of it is read, and {state} is final.",
    "accepted-empty-stack": "{word} is accepted: all of it is read, and the stack is empty.",
    "accepted-both": (
        "{word} is accepted: all of it is read, {state} is final, and the stack is empty."
    ),
    "leftover": "What is left on the stack does not matter.",
    "reads-none": "{word} is rejected: no computation reads any of it.",
    "reads-part": "{word} is rejected: no computation reads more than {prefix}.",
    "stuck": "This one is stuck: no rule of {state} fits the input {unread} and the stack {stack}.",
    "stuck-empty": (
        "This one is stuck: no rule of {state} fits the input {unread} and an empty stack."
    ),
    "never-reads": "Only rules that read nothing fit here, and they never lead to one that reads.",
    "reads-all": "{word} is rejected: it can all be read, but no computation then accepts.",
    "not-final": "This one ends in {state}, which is not final.",
    "not-empty": "This one ends with {stack} still on the stack.",
    "no-rule": "No rule fits any more.",
    "never-accepts": "It could go on by rules that read nothing, but would never accept.",
    "long-accepted": (
        "{word} is accepted, but the shortest computation that accepts it has more than {most} "
        "moves, which is too long to show."
    ),
    "long-rejected": (
        "{word} is rejected. Reading as much of it as can be read takes more than {most} moves, "
        "which is too long to show."
    ),
}
_SHOWN = 16  # symbols of a word or a stack


def captions(
    pda: Septuple, word: Word, computation: Computation, epsilon: str, most: int
) -> Iterator[str]:
    """One for the start, one for each move, and the verdict."""

    def text(symbols: Word) -> str:
        return show_word(symbols[:_SHOWN], pda.alphabet, epsilon) + _rest(symbols)

    def phrases(keys: list[str], now: Configuration, **more: str | int) -> str:
        unread, stack = text(now.unread), spelled(now.stack[:_SHOWN], epsilon) + _rest(now.stack)
        values = {
            "word": text(word),
            "prefix": text(word[: computation.read]),
            "state": now.state,
            "unread": unread,
            "stack": stack,
            "now": f"({now.state}, {unread}, {stack})",
            "most": f"{most:,}",
        }
        return sentences(*(say(PHRASES[key], **values, **more) for key in keys))

    now = Configuration(pda.start, word, pda.bottom)
    start = "start" if pda.bottom else "start-empty"
    if computation.rules is None:
        yield phrases([start], now)
        yield phrases(["long-accepted" if computation.accepted else "long-rejected"], now)
        return
    yield phrases([start, "follow-accepting" if computation.accepted else "follow-furthest"], now)
    for rule in computation.rules:
        count, now = len(fitting(pda, now)), now.after(rule)
        yield phrases(
            _move(rule, count),
            now,
            rule=f"“{rule.label(epsilon)}”",
            read=spelled(rule.read),
            pop=spelled(rule.pop),
            push=spelled(rule.push),
            goes=phrases(["stays" if rule.source == rule.target else "moves"], now),
            count=count,
        )
    yield phrases(
        _acceptance(pda, now) if computation.accepted else _rejection(pda, word, now), now
    )


def _rest(symbols: Word) -> str:
    return "…" if len(symbols) > _SHOWN else ""


def _move(rule: StackRule, choices: int) -> list[str]:
    why = "fits" + ("-read" if rule.read else "") + ("-pop" if rule.pop else "")
    if rule.pop == rule.push:
        effect = "keep"
    elif rule.pop and rule.push:
        effect = "replace"
    else:
        effect = "pop" if rule.pop else "push"
    return [why, effect, "choice"] if choices > 1 else [why, effect]


def _acceptance(pda: Septuple, end: Configuration) -> list[str]:
    verdict = f"accepted-{pda.accept_by}"
    return [verdict, "leftover"] if end.stack else [verdict]


def _rejection(pda: Septuple, word: Word, end: Configuration) -> list[str]:
    can_move = bool(fitting(pda, end))
    if end.unread:
        verdict = "reads-none" if end.unread == word else "reads-part"
        stuck = "stuck" if end.stack else "stuck-empty"
        return [verdict, "never-reads" if can_move else stuck]
    state_suits = pda.accept_by == "empty-stack" or end.state in pda.finals
    fault = "not-empty" if state_suits else "not-final"
    return ["reads-all", fault, "never-accepts" if can_move else "no-rule"]
