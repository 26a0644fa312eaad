"""Symbols that behave alike share a label, a column and a step, and the language stays."""

import re
import string

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from machines import KEYWORDS, NUMBER
from sites import captions, figure
from strategies import machines
from views import block_of

import fsmdocs
from fsmdocs.automata.symbol_sets import set_label
from fsmdocs.blocks.block import result_of
from fsmdocs.blocks.options import Options
from fsmdocs.blocks.registry import VIEWS as ALL_VIEWS
from fsmdocs.constructions.regular.parts.diagrams import FINITE
from fsmdocs.walkthrough import Source

VIEWS = [v for v in ALL_VIEWS if v.takes is FINITE and v.name != "to-grammar"]
LETTERS, DIGITS = tuple(string.ascii_lowercase), tuple(string.digits)


def labels(html, pane):
    svg = re.search(f'data-pane="{pane}".*?</svg>', html)[0]
    return set(re.findall('class="fsm-rule[^>]*>([^<]*)', svg))


def columns(html):
    return re.findall("<th>(.*?)</th>", re.findall("<thead>.*?</thead>", html)[-1])[1:]


@pytest.mark.parametrize(
    ("symbols", "label"),
    [
        (DIGITS, "digit"),
        (LETTERS, "a–z"),
        ("ab", "a,b"),
        ((*DIGITS, "x"), "digit,x"),
        (LETTERS + DIGITS, "Σ"),
        (set(LETTERS + DIGITS) - {"e", "w"}, "Σ−{e,w}"),
    ],
)
def test_a_set_is_labelled_in_the_easiest_way(symbols, label):
    assert set_label(symbols, DIGITS + LETTERS, {"digit": DIGITS}).text == label


def test_the_keyword_search_takes_48_steps_and_not_208():
    html = figure(KEYWORDS)
    assert len(captions(html)) == 1 + 48 and columns(html) == [*"abewy", "Σ−{a,b,e,w,y}"]
    assert "Σ" in labels(html, "input") and "Σ−{e,w}" in labels(html, "result")
    assert len(captions(figure(KEYWORDS + "group: false"))) == 1 + 208


def test_a_figure_says_what_its_sets_hold():
    assert "Here Σ = {a–z}." in figure(KEYWORDS) and "digit = {0–9}" in figure(NUMBER)
    assert labels(figure(r"regex: \d{2}"), "result") == {"0–9", "ε"}


def test_a_block_that_lists_its_symbols_is_grouped_on_request():
    block = "start: p\nfinals: [q]\nrules: ['p 0,1,2,3 q', q x q]\nshow: table\n"
    assert columns(figure(block)) == list("0123x")
    assert columns(figure(block + "group: true")) == ["0–3", "x"]


@pytest.mark.parametrize("view", [view.name for view in VIEWS if view.name != "regex-to-nfa"])
def test_no_view_spells_a_group_out(view):
    second = "with: {regex: '[0-9]*'}" if view in PAIRWISE else ""
    text = re.sub("<[^>]*>", " ", figure(f"{NUMBER}show: {view}\n{second}"))
    assert re.search("digit|0[-–]9", text) and not re.search(r"\b7\b(?! (states|pairs))", text)


def test_a_result_has_the_real_symbols_and_stays_grouped():
    html = figure(KEYWORDS + "result: D", "use: D\nshow: table\naccepts: [webay, zzweb]")
    assert len(columns(html)) == 6


def test_a_download_has_the_real_symbols():
    machine = fsmdocs.loads(KEYWORDS)
    given, result = block_of("nfa-to-dfa", machine, grouped=True).walkthrough().downloads
    assert set(given.machine.rules) == set(machine.rules)
    assert set(result.machine.rules) == set(fsmdocs.nfa_to_dfa(machine).rules)


def with_twins(machine):
    """Each symbol gains two that behave just as it does."""
    twins = {"": [""], "a": "a01", "b": "b23", "c": "c45"}
    rules = [(p, twin, q) for p, symbol, q in machine.rules for twin in twins[symbol]]
    alphabet = sorted(twin for symbol in machine.alphabet for twin in twins[symbol])
    return fsmdocs.Machine(machine.states, alphabet, machine.start, machine.finals, rules)


PAIRWISE = {view.name for view in VIEWS if any(key.name == "with" for key in view.keys)}
CONSTRUCTIONS = [view.name for view in VIEWS if view.result and view.name != "regex-to-nfa"]


@settings(max_examples=150)
@given(st.sampled_from(CONSTRUCTIONS), machines(most=3), machines(most=3))
def test_a_grouped_block_makes_what_its_spelled_out_twin_makes(view, first, second):
    values = {"with": Source(with_twins(second))} if view in PAIRWISE else {}
    spelled, grouped = (
        result_of(block_of(view, with_twins(first), values, grouped=flag), Options()).machine
        for flag in (False, True)
    )
    assert fsmdocs.counterexample(spelled, grouped) is None
    assert set(spelled.alphabet) == set(grouped.alphabet)
