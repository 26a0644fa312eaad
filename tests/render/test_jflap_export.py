from itertools import pairwise
from xml.dom import minidom

import pytest
from jflap_drawing import arrows_through_states, drawing
from machines import ND, nth_from_end, random_dfa, random_nfa
from writers import to_yaml

from fsmdocs import Machine, loads
from fsmdocs.cli import main
from fsmdocs.layout.geometry import Box, Layout
from fsmdocs.render.files.jflap import to_jff, to_jflap

ROW = {"A": 100 + 200j, "B": 220 + 200j, "C": 340 + 200j}


def in_a_row(rules, positions=ROW):
    return to_jflap(loads(f"states: [A, B, C]\nstart: A\nfinals: [C]\nrules: {rules}"), positions)


@pytest.fixture
def convert(tmp_path, capsys):
    def run(text):
        (tmp_path / "m.yaml").write_text(text, encoding="utf-8")
        assert main(["convert", str(tmp_path / "m.yaml"), "--to", "jff"]) == 0
        return capsys.readouterr()

    return run


@pytest.mark.parametrize(
    "text",
    [ND, nth_from_end(5), random_dfa(20, 4), random_dfa(16, 26), *map(random_nfa, range(6))],
    ids=range(10),
)
def test_no_arrow_runs_through_a_state_and_the_machine_reads_back(convert, text):
    jff, errors = convert(text)
    assert (arrows_through_states(jff), errors) == ([], "")
    read, given = loads(jff), loads(text)
    assert (read.states, read.start, read.rules) == (given.states, given.start, given.rules)
    assert set(read.finals) == set(given.finals)


def test_only_an_arrow_that_needs_it_is_bent():
    jff = in_a_row("[A a B, B a C, A b C]")
    assert jff.count("<controlx>") == 1 and not arrows_through_states(jff)
    assert arrows_through_states(jff.replace("control", "ignored")) == [("0", "2")]


def test_a_bent_arrow_stacks_its_labels_and_keeps_off_the_arrow_back():
    jff = in_a_row("[A a C, A b C, A c C, C a A, C b A, B a B]")
    heights = sorted(each.label.imag for each in drawing(jff)[1])
    assert min(lower - upper for upper, lower in pairwise(heights)) >= 14
    assert not arrows_through_states(jff)


def test_an_arrow_along_the_top_bends_down_to_stay_on_the_canvas():
    jff = in_a_row("[A a C]", {state: at - 180j for state, at in ROW.items()})
    assert min(point.imag for point in drawing(jff)[1][0].curve) > 0
    assert not arrows_through_states(jff)


def test_a_loop_keeps_off_the_state_above():
    jff = in_a_row("[A a A]", ROW | {"B": 100 + 138j})
    assert "<controlx>" in jff and not arrows_through_states(jff)


def test_states_are_spread_where_no_curve_gets_through():
    centres = {f"q{x}{y}": complex(x, y) * 32 for x in range(5) for y in range(5)}
    machine = Machine(centres, start="q22", rules=[("q22", "a", "q00")])
    layout = Layout({q: Box(centre, 30 + 30j) for q, centre in centres.items()}, [], "q22")
    assert not arrows_through_states(to_jff(machine, layout))


def test_a_jflap_file_keeps_its_positions_and_gains_control_points(convert):
    straight = in_a_row("[A a C]").replace("control", "ignored")
    jff, errors = convert(straight)
    assert list(drawing(jff)[0].values()) == list(ROW.values())
    assert (arrows_through_states(jff), errors) == ([], "")


def test_kept_positions_that_leave_no_way_round_get_a_warning(convert):
    _, errors = convert(in_a_row("[A a C]", ROW | {"B": ROW["A"] + 15}))
    assert "--layout auto" in errors


@pytest.mark.parametrize(
    ("symbol", "cause"),
    [("[", "range"), ("[a-z]", "range"), ("if", "long"), ("--->", "long"), ("\t", "tab")],
)
def test_a_symbol_that_jflap_cannot_run_is_named_on_stderr_and_in_the_file(convert, symbol, cause):
    machine = Machine(start="A", rules=[("A", symbol, "B"), ("B", symbol, "A"), ("A", "]", "A")])
    jff, errors = convert(to_yaml(machine))
    (warning,) = errors.splitlines()
    assert cause in warning and warning.endswith(f'rename "{repr(symbol)[1:-1]}".')
    assert minidom.parseString(jff).firstChild.data.replace("&#45;", "-").strip() == warning
    assert loads(jff) == machine


def test_symbols_that_run_or_that_no_rule_reads_get_no_warning(convert):
    rules = [("A", symbol, "A") for symbol in ["", " ", ",", "]", "-", "é"]]
    alphabet = [" ", ",", "]", "-", "é", "[", "if"]
    jff, errors = convert(to_yaml(Machine(alphabet=alphabet, start="A", rules=rules)))
    assert errors == "" and "<!--" not in jff


def test_a_thicket_of_arrows_is_written_straight_and_whole(tmp_path):
    (tmp_path / "m.yaml").write_text(random_dfa(40, 26))
    assert main(["convert", str(tmp_path / "m.yaml"), "-o", str(tmp_path / "m.jff")]) == 0
    text = (tmp_path / "m.jff").read_text("utf-8")
    assert "<controlx>" not in text and loads(text).rules == loads(random_dfa(40, 26)).rules
