"""What a student can be asked for, and what the script needs in order to take and run each."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from fsmdocs.activities import editor
from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.automata.pushdown.machine import PushdownAutomaton
from fsmdocs.automata.regular_expressions.parser import PLUS_READINGS
from fsmdocs.automata.turing.machine import TuringMachine
from fsmdocs.constructions.context_free import derive
from fsmdocs.constructions.context_free.parts import pda_captions, pushdown
from fsmdocs.constructions.context_free.parts.derivation_wording import WORDING
from fsmdocs.constructions.context_free.parts.grammars import GRAMMAR, listing
from fsmdocs.constructions.context_free.parts.pushdown import PUSHDOWN
from fsmdocs.constructions.parts.runs import RUN_LEGEND, most_moves
from fsmdocs.constructions.regular.parts.diagrams import FINITE
from fsmdocs.constructions.turing import commentary
from fsmdocs.constructions.turing import parts as turing
from fsmdocs.constructions.turing.parts import TURING
from fsmdocs.tasks.answer_key import only_computes
from fsmdocs.walkthrough import Line, Mark, Pane, Request, Source
from fsmdocs.walkthrough.keys import Choice, SecondSource

STARTER = SecondSource("starter")
PLUS = Choice("plus", "", PLUS_READINGS)

# One word is decided without a pause, so it gets this part of what the build would allow it.
_SHARE = 10


class Kind(NamedTuple):
    name: str  # for the script
    noun: str
    fits: Callable[[Source], bool]
    legend: Mapping[Mark, str] = RUN_LEGEND


KINDS = {
    "dfa": Kind("finite", "a DFA", FINITE.fits),
    "nfa": Kind("finite", "a DFA or an NFA", FINITE.fits),
    "regex": Kind("regex", "a regex", lambda source: source.regex is not None, {}),
    "grammar": Kind("grammar", "a context-free grammar", GRAMMAR.fits, derive.LEGEND),
    "pda": Kind("pda", PUSHDOWN.noun, PUSHDOWN.fits),
    "tm": Kind("tm", TURING.noun, TURING.fits),
}


def starter_panes(request: Request, kind: str) -> list[Pane]:
    starter, title = request[STARTER], "To start from"
    if starter and isinstance(starter.machine, Grammar):
        return [listing(request, "starter", title, starter.machine)]
    if starter and starter.regex and kind == "regex":
        return [Line("starter", title, [starter.regex.text])]
    return [*editor.starter_panes(request, starter)] if starter else []


def script_data(request: Request, kind: str) -> dict[str, object]:
    starter = request[STARTER]
    if kind == "regex":
        text = starter.regex.text if starter and starter.regex else ""
        notation = {
            "alphabet": request.source.machine.alphabet,
            "classes": request.source.classes,
            "plus": _plus(request),
        }
        return {"starter": text, "notation": notation}
    settings = {"epsilon": request.epsilon, **_settings(request, kind)}
    if kind != "grammar":
        return {"settings": settings, "workbench": editor.workbench_data(request, kind, starter)}
    if starter and isinstance(starter.machine, Grammar):
        return {"settings": settings, "starter": _as_typed(starter.machine, request.epsilon)}
    return {"settings": settings}


def conventions(request: Request, kind: str) -> str:
    """Books disagree on these, so the task says which the student's machine follows."""
    if kind not in ("pda", "tm"):
        return ""
    own = editor.workbench_data(request, kind, request[STARTER])["conventions"]
    assert isinstance(own, dict)
    if kind == "pda":
        pda = PushdownAutomaton(start="q0", bottom=own["bottom"], accept_by=own["acceptBy"])
        return pushdown.conventions(pda)
    finals = [] if only_computes(request) else ["q0"]
    return turing.conventions(TuringMachine(start="q0", finals=finals, **own))


def _plus(request: Request) -> str:
    """As the author reads it, or else as books do."""
    readings = (source.regex.plus for source in reversed(request.sources) if source.regex)
    return next(filter(None, readings), request[PLUS] or "union")


def _settings(request: Request, kind: str) -> dict[str, object]:
    limits = request.limits
    work, longest = max(1, limits.max_parse_steps // _SHARE), limits.max_word_length
    if kind == "grammar":
        sizes = {"maxSteps": limits.max_steps, "maxNodes": limits.max_drawn_states}
        return {"wording": WORDING, "method": "leftmost", "maxParseSteps": work, **sizes}
    if kind == "pda":
        sizes = {"mostMoves": most_moves(limits), "longest": longest}
        return {"phrases": pda_captions.PHRASES, "mostWork": work, **sizes}
    if kind == "tm":
        steps = max(1, limits.max_machine_steps // _SHARE)
        return {"phrases": commentary.PHRASES, "mostSteps": steps, "longest": longest}
    return {"maxSteps": limits.max_steps}


def _as_typed(grammar: Grammar, epsilon: str) -> str:
    """The start variable's line comes first. Quotes keep a terminal from being notation."""

    def typed(symbol: str) -> str:
        if symbol in grammar.variables or not (symbol.isspace() or set(symbol) & set("|∣│'\"")):
            return symbol
        return f'"{symbol}"' if "'" in symbol else f"'{symbol}'"

    def side(body: tuple[str, ...]) -> str:
        return " ".join(map(typed, body)) or epsilon

    return "\n".join(
        f"{variable} -> {' | '.join(map(side, grammar.bodies[variable])) or '∅'}"
        for variable in dict.fromkeys([grammar.start, *grammar.variables])
    )
