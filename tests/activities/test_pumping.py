"""The pumping lemma's split, and which blocks get it."""

import pytest
from hypothesis import given
from sites import figure
from strategies import machines

import fsmdocs
from fsmdocs.activities.pumping import game, split
from fsmdocs.activities.pumping.loop import first_loop, long_word
from fsmdocs.automata.finite.runs import accepting_path
from fsmdocs.walkthrough import Request, Source


def captions(text, **values):
    request = Request(Source(fsmdocs.loads(text)), values)
    return [step.caption for step in split.VIEW.walkthrough(request).steps]


@given(machines())
def test_the_split_is_as_the_lemma_says(machine):
    word, p = long_word(machine), len(machine.states)
    if word is not None:
        x, y, z = first_loop(accepting_path(machine, word)).split(word)
        assert len(word) >= p >= len(x + y) and y and x + y + z == word
        assert all(machine.accepts(x + y * i + z) for i in range(4))


def test_an_epsilon_cycle_is_no_loop():
    last = captions("start: p\nfinals: [r]\nrules: [p ε q, q ε p, q a r]", word=("a",))[-1]
    assert "no loop to pump" in last and "This language is finite" in last


def test_a_block_with_no_word_gets_one_that_is_long_enough():
    assert "w = abb," in captions("start: p\nfinals: [r]\nrules: [p a q, q b r, r b r]")[0]


def test_a_turing_machine_that_only_computes_has_no_game():
    tm = fsmdocs.loads("type: tm\nstart: s\nrules: [s a -> R s]")
    with pytest.raises(fsmdocs.FsmError, match="has no final state"):
        game.VIEW.walkthrough(Request(Source(tm)))


@pytest.mark.parametrize(("source", "tag"), [("regex: a*", "run"), ("grammar: S -> a", "derive")])
def test_a_word_alone_does_not_ask_for_pumping(source, tag):
    assert f"<fsm-{tag} " in figure(f"{source}\nword: a")
