"""The student builds a machine, a regex or a grammar; the block's own is the hidden answer."""

from contextlib import suppress
from dataclasses import replace

from fsmdocs.activities import answer_kinds
from fsmdocs.activities.answer_kinds import KINDS, STARTER, Kind
from fsmdocs.activities.solution import solution_pane
from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.finite.trimming import without_dead_states
from fsmdocs.automata.models import NOUNS
from fsmdocs.automata.symbol_sets import listing
from fsmdocs.automata.turing.machine import TuringMachine
from fsmdocs.automata.words import Word
from fsmdocs.constructions.context_free.to_nfa import to_nfa
from fsmdocs.constructions.parts.activities import activity
from fsmdocs.constructions.regular.minimization.minimize import minimize
from fsmdocs.constructions.regular.parts.script_data import machine_data
from fsmdocs.constructions.regular.subset import as_dfa
from fsmdocs.errors import FsmError, Problem, quoted
from fsmdocs.tasks import answer_key
from fsmdocs.walkthrough import Request, Takes, View, Walkthrough
from fsmdocs.walkthrough.keys import Choice, Count, Flag, Prose

REQUIRE = Choice("require", "", tuple(KINDS))
MAX_STATES = Count("max-states")
HINT = Prose("hint")
SOLUTION = Flag("solution")

# How far a check may search beyond what the answer itself needs, before it gives up with a message.
SPARE_MOVES = 40_000


def _walkthrough(request: Request) -> Walkthrough:
    answer = request.source.machine
    require = request[REQUIRE] or ("nfa" if isinstance(answer, Machine) else answer.kind)
    kind = KINDS[require]
    _check_starter(request, require)
    request = _as_asked(request, kind.name)
    regular = _regular(request)
    _check_max_states(request, require, regular)

    key: dict[str, object] = {"upTo": 0, "claims": []}
    if not regular or kind.name not in ("finite", "regex"):
        key = answer_key.answer_key(request, regular, has_tape=require == "tm")
    budget = SPARE_MOVES
    if regular:
        narrowed = request.grouping.narrowed(regular)
        key["machine"] = machine_data(narrowed)
        dfa = as_dfa(narrowed, request.limits.explored)
        budget += 2 * len(dfa.states) * len(dfa.alphabet)

    panes = answer_kinds.starter_panes(request, kind.name)
    if request[SOLUTION]:
        panes.append(solution_pane(request, require, regular, request[MAX_STATES]))
    checking = activity(
        request,
        "exercise" if kind.name == "finite" else f"exercise-{kind.name}",
        kind=kind.name,
        alphabet=request.source.machine.alphabet,
        key=key,
        budget=budget,
        requireDfa=require == "dfa",
        maxStates=request[MAX_STATES],
        computes=bool(request[answer_key.COMPUTES]) or answer_key.only_computes(request),
        task=_task(request, kind),
        conventions=answer_kinds.conventions(request, kind.name),
        hint=request[HINT],
        **answer_kinds.script_data(request, kind.name),
    )
    return Walkthrough(panes, legend=kind.legend, activity=checking)


def _as_asked(request: Request, kind: str) -> Request:
    """With the alphabet that the student is given. Only a finite automaton's table has groups."""
    source, values = request.source, dict(request.values)
    if isinstance(tm := source.machine, TuringMachine):
        if answer_key.only_computes(request) and kind != "tm":
            cause = "this machine only computes, and has no language for another kind to match."
            raise FsmError(Problem(f"{cause} Give it finals, or remove require.", about="require"))
        source = replace(source, machine=_over(tm, answer_key.input_alphabet(request)))
    if kind != "finite":
        source = replace(source, grouped=False)
    starter = request[STARTER]
    if starter and not isinstance(starter.machine, TuringMachine):
        if extra := [a for a in starter.machine.alphabet if a not in source.machine.alphabet]:
            cause = f"starter reads {quoted(extra[0])}, which is not in the answer's alphabet."
            raise FsmError(Problem(f"{cause} Add it to alphabet, or correct it.", about="starter"))
        if kind != "finite":
            values[STARTER.name] = replace(starter, grouped=False)
    return replace(request, source=source, values=values)


def _over(tm: TuringMachine, alphabet: Word) -> TuringMachine:
    return TuringMachine(
        *(tm.states, alphabet, tm.start, tm.finals, tm.rules),
        rejecting=tm.rejecting,
        blank=tm.blank,
        tapes=tm.tapes,
        tape=tm.tape,
    )


def _regular(request: Request) -> Machine | None:
    """The answer as a finite automaton, where its form shows that it is one."""
    answer = request.source.machine
    if isinstance(answer, Grammar):
        with suppress(FsmError):  # it is neither right- nor left-linear
            return to_nfa(answer, limits=request.limits)
    return answer if isinstance(answer, Machine) else None


def _task(request: Request, kind: Kind) -> str:
    verb = "Write" if kind.name in ("regex", "grammar") else "Build"
    if request[STARTER]:
        verb = "Change this into"
    symbols = request.source.machine.alphabet
    alphabet = ", ".join(map(request.show, symbols))
    if request.grouping.groups or len(symbols) > 12:  # a label such as Σ−{e,w} can't say what Σ is
        alphabet = listing(symbols, {}).text
    size = ""
    if most := request[MAX_STATES]:
        size = f", with at most {most} {'state' if most == 1 else 'states'}"
    return f"{verb} {kind.noun} over {{{alphabet}}}{size}."


def _check_starter(request: Request, require: str) -> None:
    starter, kind = request[STARTER], KINDS[require]
    if starter and not kind.fits(starter):
        given = "a regex" if starter.regex else NOUNS[starter.machine.kind]
        cause = f"starter is {given}, but the exercise asks for {kind.noun}."
        raise FsmError(Problem(f"{cause} Change starter, or require.", about="starter"))


def _check_max_states(request: Request, require: str, regular: Machine | None) -> None:
    most = request[MAX_STATES]
    if most and require in ("regex", "grammar"):
        cause = f"max-states does nothing here, since {KINDS[require].noun} has no states."
        raise FsmError(Problem(f"{cause} Remove it.", about="max-states"))
    if most and regular and require == "dfa":
        dfa = minimize(request.grouping.narrowed(regular), limits=request.limits)
        if most < (fewest := len(without_dead_states(dfa).states)):
            cause = f"max-states is {most}, but a DFA for this needs {fewest} states."
            raise FsmError(Problem(f"{cause} Raise it.", about="max-states"))


VIEW = View(
    "exercise",
    Takes("a machine or a grammar", lambda _: True),
    _walkthrough,
    keys=(REQUIRE, MAX_STATES, STARTER, HINT, SOLUTION),
    also_reads=(answer_kinds.PLUS, *answer_key.KEYS),
)
