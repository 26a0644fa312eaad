"""The pumping lemma on a finite automaton: a word's run, its first loop, and x, y and z.

The reader can type other words, so web/widgets/pumping/narration.js orders the same sentences.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from fsmdocs.activities.pumping.loop import Loop, first_loop, long_word
from fsmdocs.activities.pumping.wording import WORDING
from fsmdocs.automata.finite.runs import accepting_path
from fsmdocs.automata.words import EPSILON, Word
from fsmdocs.constructions.parts.activities import activity
from fsmdocs.constructions.parts.runs import abridged, tape
from fsmdocs.constructions.regular.parts.diagrams import FINITE, downloads, input_diagram
from fsmdocs.constructions.regular.parts.script_data import machine_data
from fsmdocs.messages import say
from fsmdocs.walkthrough import Mark, Request, Step, View, Walkthrough
from fsmdocs.walkthrough.keys import WORD
from fsmdocs.walkthrough.prose import sentences

_WORD = replace(WORD, chooses_view=False)  # a word with no `show` is run
LEGEND: dict[Mark, str] = {
    "current": "rule just used",
    "source": "visited before",
    "target": "state it is in now",
}


def _walkthrough(request: Request) -> Walkthrough:
    diagram = input_diagram(request)
    request.limits.drawn_states.check(len(diagram.nodes))
    example = long_word(request.machine)
    word = request[_WORD] if _WORD.name in request.values else example or ()
    request.limits.word.check(len(word))
    advice = _say(request, "finite")
    if example:
        advice = _say(request, "suggestion", example=request.spell(example))
    script = activity(
        request,
        "pumping",
        machine=machine_data(request.machine),
        order=request.source.order,
        word=word,
        longest=request.limits.max_word_length,
        wording=WORDING,
        advice=advice,
    )
    panes = tape(word), diagram
    steps = map(Step, _captions(request, word, advice))
    return Walkthrough(panes, steps, LEGEND, downloads(diagram), activity=script)


def _captions(request: Request, word: Word, advice: str) -> Iterator[str]:
    machine, w = request.source.finite, abridged(request, word)
    path = accepting_path(request.grouping.widened(request.machine), word)
    if path is None:
        yield sentences(_say(request, "rejected", w=w), advice)
        return
    is_long = len(word) >= len(machine.states)
    yield sentences(
        _say(request, "long" if is_long else "short", w=w, length=len(word)),
        _say(request, "start" if machine.kind == "dfa" else "start_nfa", state=machine.start),
    )
    loop = first_loop(path)
    for count, ((before, _), (read, state)) in enumerate(pairwise(path), start=2):
        symbol = abridged(request, word[before:read])
        parts: dict[str, str | int] = {"symbol": symbol, "state": state, "count": count}
        if loop and (read, state) == loop.second:
            yield _say(request, "again" if read > before else "again_silently", **parts)
            yield from _pieces(request, word, loop, final=path[-1][1])
            return
        yield _say(request, "new" if read > before else "new_silently", **parts)
    yield sentences(_say(request, "no_loop"), advice)


def _pieces(request: Request, word: Word, loop: Loop, final: str) -> Iterator[str]:
    x, y, z = loop.split(word)
    words = {"x": x, "y": y, "z": z, "down": x + z, "up": x + y + y + z}
    spelled = {name: abridged(request, each) for name, each in words.items()}

    def told(sentence: str) -> str:
        lengths = {"y_length": len(y), "xy_length": len(x + y)}
        return _say(request, sentence, state=loop.first[1], final=final, **spelled, **lengths)

    has_epsilon = any(symbol == EPSILON for _, symbol, _ in request.machine.rules)
    yield told("x" if x else "x_empty")
    yield sentences(told("y"), told("no_silent_loop") if has_epsilon else "")
    yield told("bound")
    yield told("z" if z else "z_empty")
    yield told("pump")


def _say(request: Request, sentence: str, **parts: str | int) -> str:
    p = len(request.machine.states)
    return say(WORDING[sentence], p=p, epsilon=request.epsilon, **parts)


VIEW = View("pumping", FINITE, _walkthrough, keys=(_WORD,))
