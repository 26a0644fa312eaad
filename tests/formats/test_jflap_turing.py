import json
import os
import re
from itertools import product
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fsmdocs import FsmError, load, loads
from fsmdocs.automata.turing.description import Action, TapeRule
from fsmdocs.automata.turing.machine import TuringMachine
from fsmdocs.errors import Report
from fsmdocs.formats.jflap.reader import read_jflap
from fsmdocs.limits import DEFAULT_LIMITS
from fsmdocs.render.files.jflap import jflap_warnings, to_jff

REAL = os.environ.get("FSMDOCS_MORE_JFLAP_FILES")
EXPECTED = json.loads(Path(REAL, "expected.json").read_bytes()) if REAL else {}

STATES = '<state id="0"><initial/></state><state id="1"><final/></state><state id="2"/>'
BLOCKS = (
    '<block id="0" name="go"><tag>M0</tag><x>10</x><y>20</y><initial/></block>'
    '<block id="1" name="end"><tag>M1</tag><x>90</x><y>20</y><final/></block><M1/>'
)


def jff(*rules, states=STATES, tapes=1):
    """As in JFLAP 4. A rule is "source read;write;move|read;write;move target"."""
    rows = ""
    for rule in rules:
        source, label, target = rule.split()
        rows += f"<transition><from>{source}</from><to>{target}</to>"
        for tape, action in enumerate(label.split("|"), 1):
            for tag, text in zip(("read", "write", "move"), action.split(";"), strict=True):
                rows += f'<{tag} tape="{tape}">{text}</{tag}>'
        rows += "</transition>\n"
    return f"<structure><type>turing</type><tapes>{tapes}</tapes>{states}\n{rows}</structure>"


def read(text):
    report = Report()
    drawn = read_jflap(text, None, DEFAULT_LIMITS, report)
    return drawn.machine, [notice.message for notice in report.notices]


def moves(machine, state, cells):
    """Where the machine may go from here, with what it writes and how it moves."""
    return {
        (rule.target, *((a.write or c, a.move) for a, c in zip(rule.actions, cells, strict=True)))
        for rule in machine.leaving[state]
        if state not in machine.rejecting and all(map(Action.fits, rule.actions, cells))
    }


def targets(machine, *cells):
    return [" ".join(sorted(move[0] for move in moves(machine, "q0", each))) for each in cells]


@pytest.mark.skipif(not REAL, reason="set FSMDOCS_MORE_JFLAP_FILES to a folder of real files")
@pytest.mark.parametrize("name", [name for name in EXPECTED if EXPECTED[name]["kind"] == "turing"])
def test_real_files(name):
    row, machine = EXPECTED[name], load(Path(REAL, name))
    assert (len(machine.states), machine.tapes) == (row["states"], row["tapes"])
    assert [word for word in row["accepts"] if not machine.accepts(word)] == []
    assert [word for word in row["rejects"] if machine.accepts(word)] == []
    tapes = row.get("final_tape", {})
    assert {word: "".join(machine.output(word)) for word in tapes} == tapes
    assert loads(to_jff(machine, None)) == machine


def test_an_empty_field_is_the_blank_and_an_underscore_is_not():
    machine = loads(jff("0 _;x;R 0", "0 ;_;S 1"))
    assert machine.output("__") == ("x", "x", "_")


def test_blocks_that_hold_nothing_are_states_with_their_places():
    text = jff("0 a;b;R 1", states=f"{BLOCKS}<M0/>").replace(">turing<", ">turingbb<")
    drawn = read_jflap(text, None, DEFAULT_LIMITS, Report())
    assert drawn.positions == {"go": 10 + 20j, "end": 90 + 20j}
    assert drawn.machine.output("a") == ("b",)


def test_a_block_transition_only_reads():
    text = jff("0 a;;R 1").replace("<transition>", '<transition block="true">')
    assert moves(loads(text), "q0", "a") == {("q1", ("a", "S"))}


def test_two_tapes():
    machine = loads(jff("0 a;a;R|;a;R 0", "0 ;;S|;;L 2", "2 ;b;R|a;~;L 2", "2 ;;S|;;S 1", tapes=2))
    assert machine.output("aa") == tuple("aabb")


@pytest.mark.parametrize(
    ("wildcard", "fits"),
    [("~", ["q1", "q1", "q1"]), ("!a", ["", "q1", "q1"]), ("!", ["q1", "q1", ""])],
)
def test_wildcards(wildcard, fits):
    machine, notices = read(jff(f"0 {wildcard};~;R 1"))
    assert (targets(machine, "a", "z", "□"), notices) == (fits, [])
    assert machine.output("z") == ("z",)


def test_a_plain_rule_outranks_a_wildcard():
    machine, notices = read(jff("0 a;a;R 2", "0 ~;~;R 1"))
    assert (targets(machine, "a", "z", "□"), notices) == (["q2", "q1", "q1"], [])
    late, (notice,) = read(jff("0 ~;~;R 1", "0 a;a;R 2"))
    assert set(late.rules) == set(machine.rules)
    assert "first in the file" in notice


def test_all_but_two_symbols_are_listed():
    machine, (notice,) = read(jff("0 a;c;R 2", "0 !b;~;R 1"))
    assert targets(machine, "a", "b", "c", "□") == ["q2", "", "q1", "q1"]
    assert "no rule names" in notice


def test_equal_readings_branch():
    machine, _ = read(jff("0 a;a;R 0", "0 ~;~;R 1", "0 ~;~;L 2"))
    assert targets(machine, "a", "z") == ["q0", "q1 q2"]


def test_wildcards_are_ranked_on_several_tapes():
    machine, _ = read(jff("0 a;a;R|b;b;R 2", "0 ~;~;R|~;~;R 1", tapes=2))
    assert targets(machine, "ab", "az", "zb", "zz") == ["q2", "q1", "q1", "q1"]


def test_on_several_tapes_a_lone_exclamation_mark_is_a_symbol():
    machine, _ = read(jff("0 !;!;R|;;S 1", tapes=2))
    assert targets(machine, "!□", "a□") == ["q1", ""]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (jff(states=f'{BLOCKS}<M0><block id="0"/></M0>'), 'line 1: "go" is a building block'),
        (jff("0 a,b}w;w;R 1"), 'line 2: "a,b}w" .*variable'),
        (jff("0 ab;a;R 1"), 'line 2: .*reads "ab"'),
        (jff("0 a;ab;R 1"), 'line 2: .*writes "ab"'),
        (jff("0 λ;a;R 1"), 'line 2: .*"λ".*leave the field empty'),
        (jff("0 a;a;U 1"), 'line 2: "U" is not a move'),
        (jff("0 a;a;R|a;a;R 1"), 'line 2: .*tape "2"'),
        (jff(tapes="two"), "not a number of tapes"),
        ('<structure type="block_tm"/>', "JFLAP 8"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(FsmError, match=message):
        loads(text)


@st.composite
def machines(draw):
    symbols = ["a", "A", "if", "~", "!", "}", "<", "𝑥"]
    blank, tapes = draw(st.sampled_from("_B□")), draw(st.integers(1, 2))
    symbol, state = st.sampled_from([*symbols, blank]), st.sampled_from(["p", "q", "yes", "no"])
    write, move = symbol | st.just(""), st.sampled_from("LRS")
    action = st.builds(Action, symbol, write, move, st.booleans())
    action |= st.builds(Action, st.just(""), write, move, st.just(True))
    rules = draw(st.lists(st.builds(TapeRule, state, st.tuples(*[action] * tapes), state)))
    parts = ["p", "q", "yes", "no"], symbols, "p", ["yes"], rules[:6]
    return TuringMachine(*parts, rejecting=["no"], blank=blank, tapes=tapes)


@settings(max_examples=60, derandomize=True, deadline=None)
@given(machines())
def test_a_written_file_reads_back_and_moves_alike_without_our_attributes(machine):
    text = to_jff(machine, None)
    assert loads(text) == machine
    theirs, notices = read(re.sub(' fsmdocs="[^"]*"', "", text))
    assert notices == []
    (warning,) = jflap_warnings(machine)
    letters = {name: letter for letter, name in re.findall('(.) for "(.+?)"', warning)}
    letters = {a: letters.get(a, a) for a in machine.alphabet} | {machine.blank: "□"}
    for state, cells in product(machine.states, product(letters, repeat=machine.tapes)):
        ours = {
            (target, *((letters[symbol], move) for symbol, move in actions))
            for target, *actions in moves(machine, state, cells)
        }
        assert moves(theirs, state, [letters[cell] for cell in cells]) == ours


@pytest.mark.parametrize(
    ("tapes", "tape", "warned"),
    [(1, "two-way", []), (1, "one-way", ["is two-way"]), (6, "two-way", ["more than 5 tapes"])],
)
def test_warnings(tapes, tape, warned):
    rule = TapeRule("p", (Action("a", "", "L"),) * tapes, "p")
    machine = TuringMachine(None, None, "p", [], [rule], tapes=tapes, tape=tape)
    assert all(a in b for a, b in zip(warned, jflap_warnings(machine), strict=True))
    assert loads(to_jff(machine, None)) == machine


def test_wildcards_too_broad_to_list_are_warned_of():
    rule = TapeRule("p", (Action("a", "", "R", negated=True),) * 4, "p")
    machine = TuringMachine(None, list("abcdefgh"), "p", [], [rule], tapes=4)
    assert "too many symbols" in jflap_warnings(machine)[0]
    assert loads(to_jff(machine, None)) == machine
