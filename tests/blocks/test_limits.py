import sys

import pytest
from machines import ANBN, EVEN_AS, ND, nth_from_end, random_dfa, written
from sites import complaint, figure

import fsmdocs
from fsmdocs import FsmError, Limits
from fsmdocs.layout.graphviz import process as graphviz_process

ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40))
ENTITIES = "".join(f'<!ENTITY e{n + 1} "&e{n};&e{n};">' for n in range(40))
LETTERS = [f"s{n}" for n in range(100)]
TOO_MUCH = {
    "long": ("regex: a\n# " + "x" * 1_000_000, "max_source_size"),
    "aliases": (ALIASES, "max_source_size"),
    "lists multiply": (f"start: s1\nrules: [[{LETTERS}, {LETTERS}, {LETTERS}]]", "max_source_size"),
    "brackets": ("rules: " + "[" * 50_000, "max_nesting"),
    "parentheses": ("regex: " + "(" * 101 + "a" + ")" * 101, "max_nesting"),
    "stars": ("regex: a" + "*" * 5000, "max_nesting"),
    "40th from the end": (nth_from_end(40), "max_drawn_states"),
    "chain": (written(["q200"], [f"q{n} a q{n + 1}" for n in range(200)]), "max_drawn_states"),
    "dense": (random_dfa(200, 31), "max_drawn_rules"),
    "steps": ("type: nfa\n" + random_dfa(80, 26), "max_steps"),
    "word": ("regex: a*\nword: " + "a" * 2000, "max_steps"),
    "claim": (nth_from_end(40) + "show: diagram\ninvariants: {q0: Σ*}", "max_explored_states"),
    "result": (nth_from_end(40) + "show: minimize\nresult: R", "max_drawn_states"),
    "long run": ("regex: " + "a*" * 5000 + "\naccepts: " + "a" * 2000, "max_explored_states"),
    "sigmas": (f"alphabet: {LETTERS}\nregex: {'Σ' * 5000}", "max_regex_length"),
    "right side": ("grammar: S -> " + "a" * 900_000, "max_productions"),
    "labels": ("show: to-regex\n" + random_dfa(30, 3), "max_label_length"),
}


@pytest.mark.parametrize(("block", "option"), TOO_MUCH.values(), ids=TOO_MUCH)
def test_too_much_is_refused_with_its_place_and_option(block, option):
    message = complaint(block)
    assert message.startswith("<page>:") and message.endswith(f"raise the option {option}.")


def test_claims_stop_at_the_first_that_is_refused():
    block = nth_from_end(9) + "show: diagram\ninvariants:\n  q0: Σ*\n  q1: Σ*\n  q2: Σ*"
    assert complaint(block, max_explored_states=100).count("max_explored_states") == 1


@pytest.mark.parametrize("body", ["<structure>&e40;</structure>", '<structure a="&e40;"/>'])
def test_xml_entities(body):
    with pytest.raises(FsmError, match="max_source_size"):
        fsmdocs.loads(f'<!DOCTYPE s [<!ENTITY e0 "xxxxxxxx">{ENTITIES}]>{body}')


def test_xml_nesting():
    with pytest.raises(FsmError, match="max_nesting"):
        fsmdocs.loads("<structure>" * 101)


def test_state_elimination_stops_growing():
    with pytest.raises(FsmError, match="max_regex_length"):
        fsmdocs.to_regex(fsmdocs.loads(random_dfa(100, 2)))


def test_a_limit_is_exact_and_its_option_moves_it():
    assert "<fsm-steps" in figure(ND, max_steps=11, max_drawn_states=6)
    assert "max_steps" in complaint(ND, max_steps=10)
    assert "max_drawn_states" in complaint(ND, max_drawn_states=5)
    assert (
        len(fsmdocs.nfa_to_dfa(fsmdocs.loads(ND), limits=Limits(max_explored_states=5)).states) == 5
    )
    with pytest.raises(FsmError, match="max_explored_states"):
        fsmdocs.nfa_to_dfa(fsmdocs.loads(ND), limits=Limits(max_explored_states=4))


def test_long_chains_need_no_recursion():
    chain = fsmdocs.loads(written(["q5000"], [f"q{n} a q{n + 1}" for n in range(5000)]))
    assert len(fsmdocs.minimize(chain).states) == 5002
    assert fsmdocs.to_regex(chain) == "a" * 5000


@pytest.mark.parametrize(
    ("fault", "message"), [("os.abort()", "crashed"), ("time.sleep(99)", "took more")]
)
def test_a_fault_in_graphviz_is_one_blocks_error(monkeypatch, fault, message):
    stand_in = f"""
import os, runpy, sys, time
def requests(lines):
    for line in lines:
        if "5[width" in line:
            {fault}
        yield line
sys.stdin = requests(sys.stdin)
runpy.run_path({graphviz_process.COMMAND[-1]!r}, run_name="__main__")
"""
    monkeypatch.setattr(graphviz_process, "COMMAND", [sys.executable, "-c", stand_in])
    (problem,) = complaint(EVEN_AS, ND, EVEN_AS, max_layout_seconds=4).split("\n")
    assert problem.startswith(f"<page>:8: Graphviz {message}")


@pytest.mark.parametrize("source", ["grammar: S -> aSb | ε\n", ANBN])
def test_claimed_words_share_one_allowance(source):
    word = "a" * 10 + "b" * 10
    assert figure(f"{source}accepts: [{word}]", max_parse_steps=3000)
    message = complaint(f"{source}accepts: [{', '.join([word] * 40)}]", max_parse_steps=3000)
    assert message.count("this block's claims take more than 3,000 steps in all.") == 1


@pytest.mark.parametrize("right", ["a" * 21, f"[[{', '.join('a' * 21)}]]"])
def test_right_sides_hold_twenty_symbols_a_production_in_all(right):
    assert figure(f"grammar:\n  S: {right}", max_productions=2)
    assert "more than 20 symbols" in complaint(f"grammar:\n  S: {right}", max_productions=1)


def test_claims_of_different_keys_share_one_allowance():
    words = f"accepts: [{', '.join(['a' * 10 + 'b' * 10] * 6)}]\n"
    same = "equivalent-to: {grammar: S -> aSb | ab | ε}\nup-to: 30\n"
    grammar = "grammar: S -> aSb | ε\n"
    assert figure(grammar + words, grammar + same, max_parse_steps=3000)
    assert "claims take more" in complaint(grammar + words + same, max_parse_steps=3000)


def test_a_limit_is_known_by_its_code_from_a_file_too(tmp_path):
    (tmp_path / "inner.yaml").write_text("regex: '[a-z]'")
    (tmp_path / "outer.yaml").write_text("file: inner.yaml")
    with pytest.raises(FsmError) as raised:
        fsmdocs.load(tmp_path / "outer.yaml", limits=Limits(max_symbols=5))
    assert raised.value.code == "max_symbols"


def test_a_word_that_only_sounds_like_a_limit_stops_no_claim():
    machine = "start: p\nfinals: [p]\nalphabet: [raise, the, option]\nrules: []\n"
    assert complaint(machine + "accepts: [raise the option, the]").count("accepts lists") == 2
