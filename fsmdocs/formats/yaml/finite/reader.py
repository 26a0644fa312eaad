"""A finite automaton from its own keys, with its rules in any of their forms."""

from fsmdocs.automata.finite.machine import Machine, completed, missing_moves
from fsmdocs.automata.finite.quintuple import Kind
from fsmdocs.automata.names import fresh
from fsmdocs.automata.words import EPSILON
from fsmdocs.errors import FsmError, quoted
from fsmdocs.formats.yaml.alphabet import Alphabet
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.finite.label_slips import notice_labels
from fsmdocs.formats.yaml.finite.rules import FiniteRules
from fsmdocs.formats.yaml.finite.slips import check_loose_names, notice_shape
from fsmdocs.formats.yaml.nodes import Scalar, is_blank
from fsmdocs.formats.yaml.result import Reading, has_failed, report_problems
from fsmdocs.formats.yaml.states import NO_START, stand_in_start
from fsmdocs.limits import Limits

_KINDS: dict[str | None, Kind] = {"dfa": "dfa", "nfa": "nfa", "ndfa": "nfa"}


def read_machine(fields: Fields, alphabet: Alphabet, limits: Limits) -> Reading | None:
    """None if it is wrong; the report then holds every problem found."""
    report = fields.report
    problems_before = len(report.problems)
    kind, no_dead = _type(fields)
    rules = FiniteRules(fields, alphabet, limits)
    starts, finals = _starts(fields, rules, kind), rules.names.of_key("finals")
    try:
        machine = _machine(rules, starts, finals, kind)
    except FsmError as error:
        report_problems(error, fields, rules.lines, "start")
        return None
    if starts and rules.names.listed is None:
        check_loose_names(fields, rules, starts, finals)
    written = len(machine.states)
    machine = _whole(machine, fields, kind, no_dead, limits)
    if has_failed(fields, problems_before) or not starts:
        return None
    first_lines = {symbol: line for (_, symbol, _), line in reversed(rules.lines.items())}
    notice_labels(report, rules.written, first_lines, alphabet)
    notice_shape(fields, rules, machine)
    dead_state = machine.states[-1] if len(machine.states) > written else ""
    return Reading(machine, rules.uses_sets, _note(machine, starts), dead_state=dead_state)


def restated(machine: Machine, fields: Fields, alphabet: Alphabet, limits: Limits) -> Machine:
    """A machine from a regex, file or name, under the `alphabet` and `type` written beside it."""
    kind, no_dead = _type(fields)
    if kind or alphabet.has_sets:
        symbols = alphabet.with_symbols(machine.alphabet) if alphabet.has_sets else machine.alphabet
        parts = machine.start, machine.finals, machine.rules
        machine = Machine(machine.states, symbols, *parts, kind or machine.kind)
    return _whole(machine, fields, kind, no_dead, limits)


def _starts(fields: Fields, rules: FiniteRules, kind: Kind | None) -> list[Scalar]:
    if "start" in fields and is_blank(fields["start"]):
        fields.text("start")  # which says how to fix it
        return []
    starts = list({name.text: name for name in rules.names.of_key("start")}.values())
    if not starts and "start" not in fields.misspelled:
        fields.error("start", NO_START)
    if len(starts) > 1 and kind == "dfa":
        fields.error("start", "a DFA has one start state. Keep one, or write type: nfa.")
        return starts[:1]
    return starts


def _machine(
    rules: FiniteRules, starts: list[Scalar], finals: list[Scalar], kind: Kind | None
) -> Machine:
    """Several start states get a new one before them, with an ε rule to each."""
    first, last = [name.text for name in starts], [name.text for name in finals]
    states, added = rules.names.listed, []
    start = first[0] if first else stand_in_start(states)
    if states is None:
        states = list(dict.fromkeys([start, *first, *rules.states, *last]))
    if len(first) > 1:
        start = fresh("start", {*states, *first, *last, *rules.states})
        states, added = [start, *states], [(start, EPSILON, name) for name in first]
    return Machine(states, rules.alphabet, start, last, [*added, *rules.lines], kind)


def _note(machine: Machine, starts: list[Scalar]) -> str:
    if len(starts) == 1:
        return ""
    *others, last = (name.text for name in starts)
    return (
        f"The machine starts in {', '.join(others)} and {last}, so a new state, {machine.start}, "
        "leads to each of them without reading a symbol."
    )


def _type(fields: Fields) -> tuple[Kind | None, bool]:
    kind, no_dead = fields.choice("type", ("dfa", "nfa", "ndfa")), fields.flag("no-dead", False)
    if no_dead and kind not in (None, "dfa"):
        fields.error("no-dead", "no-dead is for a DFA. Remove it, or write type: dfa.")
    return _KINDS.get(kind, "dfa" if no_dead else None), no_dead


def _whole(
    machine: Machine, fields: Fields, kind: Kind | None, no_dead: bool, limits: Limits
) -> Machine:
    """A declared DFA gains a dead state for its missing rules, or may have none."""
    if kind != "dfa":
        return machine
    limits.source.check(len(machine.states) * len(machine.alphabet))  # the rules that it will have
    for state, symbol in missing_moves(machine, machine.alphabet)[:20] if no_dead else ():
        cause = f"{quoted(state)} has no rule for {quoted(symbol)}, and no-dead is true."
        fields.error("no-dead", f"{cause} Add the rule, or remove no-dead.")
    return completed(machine)
