"""What the page shows of a form that is broken."""

import pytest
from pages import feedback, press
from sites import Site

EXERCISES = {
    "cnf": "require: cnf\ngrammar: S -> aSa | b",
    "unambiguous": "require: unambiguous\ngrammar: E -> E+E | a",
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("forms"))
    for name, block in EXERCISES.items():
        site.page(name, f"show: exercise\n{block}")
    site.build()
    return site


def checked(page, text):
    page.locator("[name=answer]").fill(text)
    press(page, "check")
    page.locator(".fsm-checking .fsm-feedback[data-verdict]").wait_for()
    return feedback(page.locator(".fsm-checking"))


def test_the_production_that_breaks_a_form_is_marked(visit, site):
    page = visit(site.url("cnf/index.html"))
    assert checked(page, "S -> b | aSa")[0] == "wrong"
    assert page.locator(".fsm-excerpt mark").text_content() == "aSa"
    assert checked(page, "S -> AX | b\nX -> SA\nA -> a")[0] == "right"


def test_an_ambiguous_word_has_both_its_trees_drawn(visit, site):
    page = visit(site.url("unambiguous/index.html"))
    verdict, text = checked(page, "E -> E+E | a")
    assert verdict == "wrong" and "a+a+a has two parse trees" in text
    for pane in ("tree", "second"):
        assert page.locator(f"[data-pane={pane}] svg text:visible").count() == 10
    verdict, text = checked(page, "E -> E+a | a")
    assert verdict == "right" and "a longer one might" in text
