"""What an exercise's block tells its script, and what it refuses."""

import html
import json
import re

import pytest
from sites import complaint, figure

ANBN = "show: exercise\ngrammar: S -> a S b | ε\n"
REGEX = "show: exercise\nregex: a*b\n"
PDA = "show: exercise\ntype: pda\nstart: p\nfinals: [p]\nrules: ['p a,ε -> A p']\n"
MARKING = (
    "show: exercise\ntype: tm\nstart: s\nfinals: [f]\nrules: ['s a -> X,R s', 's X,_ -> S f']\n"
)


def config(block):
    return json.loads(html.unescape(re.search('data-config="(.*?)"', figure(block))[1]))


@pytest.mark.parametrize(
    ("block", "task"),
    [
        (REGEX, "Build a DFA or an NFA over {a, b}."),
        (ANBN, "Write a context-free grammar over {a, b}."),
        (PDA + "max-states: 1", "Build a pushdown automaton over {a}, with at most 1 state."),
        (MARKING, "Build a Turing machine over {a}."),
        (MARKING + "rejects: [ab]", "Build a Turing machine over {a, b}."),
    ],
)
def test_the_task_is_of_the_answers_own_kind(block, task):
    assert config(block)["task"] == task


@pytest.mark.parametrize(("symbols", "length"), [("a", 20), ("ab", 10), ("abc", 8), ("abcd", 6)])
def test_the_usual_length_fits_the_alphabet(symbols, length):
    block = f"show: exercise\ngrammar: S -> S S | {' | '.join(symbols)}"
    assert config(block)["key"]["upTo"] == length


@pytest.mark.parametrize(
    ("block", "plus"),
    [
        ("regex: a", "union"),
        ("regex: a+", "repeat"),
        ("start: p\nfinals: [p]\nplus: repeat", "repeat"),
    ],
)
def test_plus_means_what_it_does_to_the_author(block, plus):
    assert config(f"show: exercise\nrequire: regex\n{block}")["notation"]["plus"] == plus


def test_the_key_has_the_claims_long_members_and_near_misses():
    key = config(ANBN + "up-to: 2\naccepts: [aabb]\nrejects: [aab, abc]")["key"]
    verdicts = {word: due["accepted"] for word, due in key["claims"]}
    assert verdicts == {"aabb": True, "aab": False}
    assert {"aab", *("a" * n + "b" * n for n in range(2, 11))} < set(key["others"])
    assert any(len(word) == 21 for word in key["others"])


@pytest.mark.parametrize("require", ["dfa", "nfa", "regex", "grammar", "pda", "tm"])
@pytest.mark.parametrize("block", [REGEX, ANBN, PDA, MARKING])
def test_any_answer_suits_any_kind_and_is_shown_only_if_asked(block, require):
    block += f"require: {require}\nup-to: 3\n"
    assert 'data-pane="solution"' not in figure(block)
    assert 'data-pane="solution"' in figure(block + "solution: true")


@pytest.mark.parametrize(
    ("block", "message"),
    [
        (ANBN + "starter: {regex: a}", "starter is a regex, but the exercise asks for a context"),
        (REGEX + "require: regex\nmax-states: 2", "a regex has no states"),
        (ANBN + "up-to: 30", "more than 200,000 words"),
        (ANBN + "up-to: many", "up-to"),
        (ANBN + "inputs: a*", "inputs can be given only where"),
        (MARKING + "inputs: (a", "inputs is a regex, and"),
        (MARKING + "inputs: ab*", 'inputs has "b", which the answer'),
        (MARKING.replace("X,_", "+,_") + "inputs: a*+a*", "For the symbol, write \\+."),
        (ANBN + "compare: tape", "only where the answer and the student's are Turing machines"),
        (MARKING + "compare: both\nrequire: pda", "are Turing machines. Remove compare."),
        (MARKING.replace("[f]", "[]") + "compare: language", "it has no language to compare"),
        ("regex: a\nhint: Look.", "hint does nothing for regex-to-nfa"),
    ],
)
def test_what_cannot_be_set_is_refused(block, message):
    assert message in complaint(block)
