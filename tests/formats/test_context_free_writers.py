"""Any grammar or pushdown automaton that is written reads back equal."""

import random

import pytest
from writers import to_json, to_yaml

from fsmdocs import loads
from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.automata.pushdown.machine import PushdownAutomaton
from fsmdocs.automata.pushdown.septuple import ACCEPTANCES

CAPITALS = ["S", "A", "AB", "B", "S'", "S''", "A_1", "Z0", "Z", "E", "M", "P", "None", "<e>"]
USUAL = [*"abeps01+*()$[]{},;/=-!?&%@", "id", "ab", "on", "null", "to", "from", "move"]
AWKWARD = [*"|#'\"\\:→∅<>😀", "->", "::=", "a b", " a", "a,b", "a\nb", "e\u0301", r"\epsilon", "𝜀"]
AWKWARD += ["aB", "[p,A,q]", "{p,q}", "(p", "a: b", "//", "'a'", "“a”", "a\xa0b", "δ(p"]


def names(rng, pool):
    return rng.sample(pool + rng.choice([[], [], AWKWARD]), rng.randint(1, 5))


def word(rng, symbols):
    return rng.choices(symbols, k=rng.randint(0, 3)) if symbols else []


def grammar(rng):
    variables = names(rng, CAPITALS)
    terminals = [each for each in names(rng, USUAL + CAPITALS[:4]) if each not in variables]
    terminals += rng.choice([[], [], [], [" "]])
    pairs = [
        (rng.choice(variables), word(rng, variables + terminals)) for _ in range(rng.randint(0, 6))
    ]
    return Grammar(pairs, rng.choice(variables), terminals, variables)


def pda(rng):
    states = names(rng, CAPITALS + USUAL[-7:])
    alphabet, stack = names(rng, [*USUAL, " "]), names(rng, USUAL + CAPITALS)
    rules = [
        (
            rng.choice(states),
            word(rng, alphabet),
            word(rng, stack),
            word(rng, stack),
            rng.choice(states),
        )
        for _ in range(rng.randint(0, 6))
    ]
    keys = {
        "stack_alphabet": stack,
        "bottom": word(rng, stack),
        "accept_by": rng.choice(ACCEPTANCES),
    }
    return PushdownAutomaton(states, alphabet, rng.choice(states), word(rng, states), rules, **keys)


@pytest.mark.parametrize("write", [to_yaml, to_json])
@pytest.mark.parametrize("make", [grammar, pda])
def test_what_is_written_reads_back_equal(make, write):
    rng = random.Random(14)
    for _ in range(200):
        model = make(rng)
        assert loads(write(model)) == model, write(model)


def test_a_symbol_that_holds_a_space_is_not_two():
    rules = [("p", ["a", "b"], "", "", "p"), ("p", "a b", "", " ", "p")]
    model = PushdownAutomaton(start="p", finals=["p"], rules=rules)
    assert loads(to_yaml(model)) == model


def test_a_usual_grammar_is_written_as_it_is_typed():
    assert to_yaml(loads("grammar: S -> aSb | ε")).endswith("grammar:\n  - S -> a S b | ε\n")
