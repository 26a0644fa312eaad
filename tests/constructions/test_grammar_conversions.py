import pytest
from context_free import grammars, language, pdas
from hypothesis import given, settings
from hypothesis import strategies as st
from strategies import ANY_TEXT, machines, words
from views import block_of
from writers import to_yaml

from fsmdocs import FsmError, Grammar, Machine, PushdownAutomaton, counterexample, loads
from fsmdocs.constructions.context_free.to_grammar import to_grammar
from fsmdocs.constructions.context_free.to_nfa import to_nfa
from fsmdocs.constructions.context_free.to_pda import to_pda

few = settings(max_examples=40)


def grammar(*productions):
    return Grammar([(text[0], list(text[2:])) for text in productions])


def accepted(model):
    return set(filter(model.accepts, words(model.alphabet)))


def steps(show, model, **source):
    return list(block_of(show, model, **source).walkthrough().steps)


def assert_reveals_all(show, model):
    state = {}
    for step in steps(show, model):
        state |= step.marks | step.lasting
    assert "hidden" not in state.values()


@st.composite
def linear_grammars(draw):
    is_right, variable = draw(st.booleans()), st.sampled_from("SAB")
    parts = st.tuples(variable, st.text("ab", max_size=3), st.sampled_from(["", *"SAB"]))
    productions = [
        (head, list(word + other if is_right else other + word))
        for head, word, other in draw(st.lists(parts, min_size=2, max_size=7))
    ]
    return Grammar(productions, "S", ["a", "b"], list("SAB"))


@few
@given(grammars())
def test_a_grammar_keeps_its_language_as_a_pda_and_back(g):
    pda = to_pda(g)
    assert len(pda.states) == 3
    assert accepted(pda) == language(to_grammar(pda)) == language(g)
    assert_reveals_all("to-pda", g)


@given(pdas())
def test_a_pdas_grammar_has_its_language_and_only_useful_variables(pda):
    g = to_grammar(pda)
    assert language(g) == language(pda)
    productive = set(g.alphabet)
    for _ in g.variables:
        productive |= {head for head, body in g.productions if productive.issuperset(body)}
    assert productive.issuperset(g.variables) or g.productions == (("S", ("S",)),)
    assert_reveals_all("to-grammar", pda)


@few
@given(pdas())
def test_the_normal_form_that_is_shown_has_the_same_language(pda):
    shown = block_of("to-grammar", pda).walkthrough().downloads[0].machine
    assert accepted(shown) == accepted(pda)


@few
@given(machines())
def test_a_finite_automaton_keeps_its_language_as_a_grammar_and_back(machine):
    g = to_grammar(machine)
    assert language(g) == accepted(machine)
    assert counterexample(to_nfa(g), machine) is None
    assert_reveals_all("to-grammar", machine)


@given(machines(names=ANY_TEXT | st.sampled_from(["a", "ε", "a|b", "->", "'a'"])))
def test_variables_named_after_states_read_back(machine):
    g = to_grammar(machine)
    assert set(loads(to_yaml(g)).productions) == set(g.productions)


@few
@given(linear_grammars())
def test_a_linear_grammars_nfa_has_its_language(g):
    assert accepted(to_nfa(g)) == language(g)
    assert_reveals_all("to-nfa", g)


def test_the_grammar_of_anbn_is_small():
    rules = [("p", "a", "Z", "A", "p"), ("p", "a", "A", ["A", "A"], "p")]
    rules += [("p", "b", "A", "", "q"), ("q", "b", "A", "", "q")]
    g = to_grammar(PushdownAutomaton(start="p", rules=rules, bottom="Z", accept_by="empty-stack"))
    assert [f"{head} → {''.join(body)}" for head, body in g.productions] == [
        "S → [p,Z,q]",
        "[p,Z,q] → a[p,A,q]",
        "[p,A,q] → a[p,A,q][q,A,q]",
        "[p,A,q] → b",
        "[q,A,q] → b",
    ]
    assert loads(to_yaml(g)) == g


def test_the_marker_is_no_symbol_of_the_grammar():
    pda = to_pda(grammar("S $S⊥", "S "))
    assert accepted(pda) == {(), tuple("$⊥"), tuple("$$⊥⊥")}


def test_a_grouped_block_gets_real_symbols():
    machine = Machine(start="p", finals=["q"], rules=[("p", digit, "q") for digit in "012"])
    walkthrough = block_of("to-grammar", machine, grouped=True).walkthrough()
    assert accepted(walkthrough.downloads[1].machine) == {("0",), ("1",), ("2",)}
    assert len(list(walkthrough.steps)) == 3


@pytest.mark.parametrize(
    ("productions", "message"),
    [
        (["S aSb", "S "], '"S → aSb" has terminals on both sides'),
        (["S SS", "S a"], '"S → SS" has more than one variable'),
        (["S aS", "S bS", "S Sc"], '"S → Sc" is left-linear, but "S → aS" is right-linear'),
        (["S Sa", "S Sb", "S cS"], '"S → cS" is right-linear, but "S → Sa" is left-linear'),
    ],
)
def test_a_grammar_that_is_not_linear_is_told_why(productions, message):
    with pytest.raises(FsmError, match=message) as error:
        to_nfa(grammar(*productions))
    assert len(error.value.problems) == 1


def test_the_wrong_kind_is_named():
    for function in to_pda, to_nfa:
        with pytest.raises(FsmError, match="takes a grammar, and this is a finite automaton"):
            function(Machine(start="p"))
    with pytest.raises(FsmError, match="and this is a grammar"):
        to_grammar(grammar("S a"))


def test_a_grammar_that_blows_up_is_refused():
    rules = [(p, "a", "Z", "", q) for p in "pqrstu" for q in "pqrstu"]
    rules.append(("p", "b", "Z", ["Z"] * 8, "p"))
    with pytest.raises(FsmError, match="max_productions"):
        to_grammar(PushdownAutomaton(start="p", rules=rules, bottom="Z", accept_by="empty-stack"))


@pytest.mark.parametrize("kind", [Machine, PushdownAutomaton])
def test_a_machine_that_accepts_nothing_gets_a_still_figure_that_says_so(kind):
    walkthrough = block_of("to-grammar", kind(start="S")).walkthrough()
    assert "accepts no word" in walkthrough.note
    assert not list(walkthrough.steps)
    assert walkthrough.downloads[1].machine == grammar("S S")
