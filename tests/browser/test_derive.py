"""Derivations: what the reader sees and types."""

import pytest
from pages import assert_accessible, feedback, press
from sites import Site

SUMS = "grammar: E -> E+E | E*E | (E) | a\nword: a+a*a"


@pytest.fixture(scope="module")
def grammar_site(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("derive"))
    site.page("anbn", "grammar: S -> aSb | ε\nword: aabb").page("sums", SUMS).build()
    return site


@pytest.fixture
def sums(visit, grammar_site):
    return visit(grammar_site.url("sums/index.html"))


def run(page, word):
    page.locator("input[name=word]").fill(word)
    page.keyboard.press("Enter")


def texts(page, selector):
    return [text.replace(" ", "") for text in page.locator(selector).all_text_contents()]


def test_a_step_shows_the_form_the_production_and_the_tree(visit, grammar_site):
    page = visit(grammar_site.url("anbn/index.html"))
    assert texts(page, ".fsm-node:visible") == ["S"]
    place = page.locator(".fsm-node text").first.bounding_box()
    press(page, "forward", 2)
    assert texts(page, ".fsm-line") == ["aaSbb"]
    assert texts(page, ".fsm-production[data-mark=current]") == ["aSb"]
    assert texts(page, ".fsm-node[data-mark=source]") == ["S"]
    assert texts(page, ".fsm-node[data-mark=target]") == [*"aSb"]
    press(page, "end")
    assert texts(page, ".fsm-leaf:visible") == [*"aaεbb"]
    assert page.locator(".fsm-node text").first.bounding_box() == place


def test_a_typed_word_gets_its_verdict_and_its_trees(sums):
    for word, verdict, trees in ("a+", "reject", 0), ("(a)", "accept", 1), ("a*a*a", "accept", 2):
        run(sums, word)
        assert (feedback(sums)[0], sums.locator(".fsm-tree:visible").count()) == (verdict, trees)
    run(sums, "a+)a")
    assert texts(sums, ".fsm-line [data-mark=current]") == [*"a+"]
    assert texts(sums, ".fsm-line [data-mark=stuck]") == [")"]
    assert texts(sums, ".fsm-production[data-mark=current]") == ["(E)", "a"]


def test_a_word_past_the_limits_says_so(sums):
    for word in "a+" * 150 + "a", "(" * 900 + "a" + ")" * 900:
        run(sums, word)
        assert feedback(sums)[0] == "accept"
        assert "too large to show" in sums.inner_text(".fsm-caption")
    run(sums, "a+" * 900 + "a")
    assert feedback(sums) == ("wrong", "Undecided")


def test_the_widget_takes_another_grammar(sums):
    productions = [["T", ["<b>"]], ["S", ["T", "T"]], ["T", []]]
    data = {"variables": ["T", "S"], "alphabet": ["<b>"], "productions": productions, "start": "S"}
    sums.evaluate("(data) => document.querySelector('fsm-derive').widget.run(data, [])", data)
    run(sums, "<b> <b>")
    press(sums, "back")
    assert texts(sums, ".fsm-production") == ["TT", "<b>", "ε"]
    assert texts(sums, ".fsm-production[data-mark=current]") == ["<b>"]


def test_two_trees_fit_the_screen_and_axe_finds_nothing(sums):
    assert sums.locator(".fsm").bounding_box()["height"] < 660
    for word in "a+a*a", "a+)":
        run(sums, word)
        assert_accessible(sums)


def test_with_no_script_the_trees_and_captions_stand(visit, grammar_site):
    page = visit(grammar_site.url("sums/index.html"), java_script_enabled=False)
    assert texts(page, ".fsm-leaf:visible") == [*"a+a*a"] * 2
    assert page.locator(".fsm-captions li:visible").count() == 14
