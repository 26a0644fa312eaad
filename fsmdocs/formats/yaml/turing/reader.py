"""A Turing machine from its own keys."""

from collections.abc import Iterable, Sequence
from itertools import product
from math import prod

from fsmdocs.automata.turing.checks import MOST_TAPES
from fsmdocs.automata.turing.description import TAPES, Action, TapeRule
from fsmdocs.automata.turing.machine import TuringMachine
from fsmdocs.errors import FsmError, quoted
from fsmdocs.formats.yaml.alphabet import Alphabet
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.nodes import Node, Scalar
from fsmdocs.formats.yaml.result import Reading, has_failed, report_problems
from fsmdocs.formats.yaml.rules.move_forms import MoveForms
from fsmdocs.formats.yaml.states import notice_loose_ends, read_start, restated_start
from fsmdocs.formats.yaml.turing.labels import read_move, tape_shape
from fsmdocs.formats.yaml.turing.slips import notice_symbols
from fsmdocs.formats.yaml.turing.symbols import TapeSymbols
from fsmdocs.limits import Limits

_SHORTEST_LABEL = len("a -> R")


def read_tm(fields: Fields, alphabet: Alphabet, limits: Limits) -> Reading | None:
    """None if it is wrong; the report then holds every problem found."""
    problems_before = len(fields.report.problems)
    usual = "□" if alphabet.task and "_" in alphabet.task else "_"
    tapes, blank = fields.number("tapes", least=1), _blank(fields, usual)
    if "tapes" in fields and tapes is None:
        return None  # no label can be read
    tapes = tapes or 1
    if tapes > MOST_TAPES:
        fields.error("tapes", f"tapes is a whole number from 1 to {MOST_TAPES}, not {tapes}.")
        return None
    lines = _rules(fields, TapeSymbols(fields, list(alphabet.known), blank), tapes, limits)
    states = fields.texts("states", braces=True)
    start = read_start(fields, states)
    try:
        machine = TuringMachine(
            states,
            alphabet.listed,
            start,
            _states(fields, "finals", ()),
            list(lines),
            rejecting=_states(fields, "rejecting", ()),
            blank=blank,
            tapes=tapes,
            tape=fields.choice("tape", TAPES) or "two-way",
        )
    except FsmError as error:
        report_problems(error, fields, lines, "rules")
        return None
    if has_failed(fields, problems_before):
        return None
    notice_loose_ends(fields, lines)
    notice_symbols(fields, machine, lines)
    return Reading(machine)


def restated_tm(
    machine: TuringMachine, fields: Fields, alphabet: Alphabet, limits: Limits
) -> TuringMachine:
    """A machine from a file or name, under the keys written beside it."""
    if fields.number("tapes", least=1) not in (None, machine.tapes):
        fields.error("tapes", f"this machine's rules are for tapes: {machine.tapes}. Remove tapes.")
    if "tape-alphabet" in fields:
        fields.error("tape-alphabet", "tape-alphabet goes with the machine's own rules. Remove it.")
    blank = _blank(fields, machine.blank)
    symbols = alphabet.listed
    if symbols is None and machine.lists_alphabet:
        symbols = [symbol for symbol in machine.alphabet if symbol != blank]
    return TuringMachine(
        machine.states,
        symbols,
        restated_start(fields, machine.start),
        _states(fields, "finals", machine.finals),
        _renamed(machine.rules, {machine.blank: blank}),
        rejecting=_states(fields, "rejecting", machine.rejecting),
        blank=blank,
        tapes=machine.tapes,
        tape=fields.choice("tape", TAPES) or machine.tape,
    )


def _rules(fields: Fields, symbols: TapeSymbols, tapes: int, limits: Limits) -> dict[TapeRule, int]:
    """Each with its line. A label that reads one of several symbols is a rule for each."""
    lines: dict[TapeRule, int] = {}
    for line, source, reads, done, target in MoveForms(fields, tape_shape(tapes)).read():
        with fields.report.at(line):
            choices = [
                _actions(symbols, *nodes)
                for nodes in zip(reads, done[:tapes], done[tapes:], strict=True)
            ]
            count = len(lines) + prod(map(len, choices))
            limits.source.check(count * tapes * _SHORTEST_LABEL)  # as if each were written out
            for actions in product(*choices):
                lines.setdefault(TapeRule(source, actions, target), line)
    return lines


def _actions(symbols: TapeSymbols, read: Node, write: Node, move: Node) -> list[Action]:
    direction = read_move(move)
    if direction is None:
        typed = quoted(move.text) if isinstance(move, Scalar) else "a list"
        raise FsmError(f"{typed} is not a move. Write L, R or S, after the symbol that is written.")
    written = symbols.write(write)
    return [Action(symbol, written, direction, negated) for symbol, negated in symbols.reads(read)]


def _renamed(rules: Iterable[TapeRule], names: dict[str, str]) -> list[TapeRule]:
    def renamed(action: Action) -> Action:
        read, write = (names.get(symbol, symbol) for symbol in (action.read, action.write))
        return action._replace(read=read, write=write)

    return [rule._replace(actions=tuple(map(renamed, rule.actions))) for rule in rules]


def _states(fields: Fields, key: str, default: Sequence[str]) -> Sequence[str]:
    listed = fields.texts(key, braces=True)
    return default if listed is None else listed


def _blank(fields: Fields, default: str) -> str:
    typed = fields.text("blank")
    if typed == "":
        fields.error("blank", "blank is one symbol. Write blank: _, or for a space, blank: ' '.")
    return typed or default
