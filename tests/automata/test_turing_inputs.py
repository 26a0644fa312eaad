"""What is worked out about a Turing machine whose file says little."""

import pytest
from turing_machines import ANBN, tm

from fsmdocs import Limits
from fsmdocs.tasks.purpose import accepting_by_name, goals


@pytest.mark.parametrize(
    ("rules", "alphabet"),
    [
        ("p 0 1 R p; p 1 0 R p; p _ _ S f", "01"),
        ("p a b R p; p b b R q; q b b R q; q _ _ S f", "ab"),
        ("p 1 1 R p; p + 1 R q; q 1 1 R q; q _ _ L r; r 1 _ S f", "+1"),
        ("p I I R p; p + I R q; q I I R q; q _ _ L r; r I _ S f", "+I"),
        ("p a X R p; p b Y R p; p _ _ L q; q X a L q; q Y b L q; q _ _ R f", "ab"),
        ("p a X R p; p X X R p; p _ _ S f", "a"),  # a spare rule for a marker
        ("p ( ( R p; p ) X L q; p X X R p; q X X L q; q ( X R p; f X X R f", "()"),
    ],
)
def test_the_input_alphabet(rules, alphabet):
    assert "".join(tm(rules).with_inputs([]).alphabet) == alphabet


@pytest.mark.parametrize("name", ["accept", "q_accept", "qAcc", "q_a", "YES", "aceita", "acepta"])
def test_a_name_can_say_that_a_state_accepts(name):
    machine = tm(f"p a a R {name}; p b b R q_reject; p c c R done; p d d R a", finals="")
    assert accepting_by_name(machine) == (name,)
    assert goals(machine) == (name, "done", "a")


def test_a_name_counts_for_nothing_beside_a_final_state():
    assert accepting_by_name(tm("p a a R accept; p b b R f")) == ()


def test_long_members_are_found():
    found = ANBN.with_inputs([]).telling_words(Limits(), (), 4)
    assert ("a",) * 6 + ("b",) * 6 in found


@pytest.mark.parametrize(
    ("rules", "tape", "ending"),
    [
        ("p a a R p; p _ x R q; q _ _ R p", "two-way", "escapes"),
        ("p a a L p; p _ _ L p", "two-way", "escapes"),
        ("p a a L p; p _ _ L p", "one-way", "loops"),
        ("p a _ R q; q a a L r; r _ _ L s; s _ _ R t; t _ _ R t; t a a S f", "two-way", "accepted"),
        ("p a a R p; p _ _ R f; f _ _ R p", "two-way", "accepted"),
    ],
)
def test_walking_over_blanks_for_ever_is_proved(rules, tape, ending):
    assert tm(rules, tape=tape).outcomes(Limits())(("a", "a")).ending == ending
