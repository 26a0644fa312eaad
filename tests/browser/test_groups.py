"""Runs, practice and exercises on a real alphabet, whose symbols are grouped."""

import pytest
from machines import KEYWORDS
from pages import feedback, open_table, press
from sites import Site


@pytest.fixture(scope="module")
def grouped(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("grouped"))
    site.page("run", KEYWORDS + "word: web").page("practice", KEYWORDS + "practice: true")
    site.page("exercise", "classes: {digit: 0-9}\nregex: digit digit*\nshow: exercise").build()
    return site


def run(page, word):
    page.locator("input[name=word]").fill(word)
    page.keyboard.press("Enter")


def marked(page):
    return page.locator("[data-pane=input] .fsm-rule[data-mark=current]").all_text_contents()


def test_a_typed_word_is_of_real_symbols(visit, grouped):
    page = visit(grouped.url("run/index.html"))
    run(page, "zwebay")
    assert feedback(page)[0] == "accept" and sorted(marked(page)) == [*"abeyΣ"]
    press(page, "start")
    press(page, "forward")
    assert marked(page) == ["Σ"] and "Reading z takes 1 to 1" in page.inner_text(".fsm-caption")
    run(page, "w3b")
    assert feedback(page) == ("wrong", "“3” is not in the alphabet (a, …, z).")


def test_practice_asks_once_for_each_group(visit, grouped):
    page = visit(grouped.url("practice/index.html"))
    assert page.locator("[data-pane=transitions] thead th").count() == 1 + 6
    assert "Σ−{a,b,e,w,y}" in page.locator("[data-pane=transitions] thead").inner_text()


def test_an_exercise_has_one_column_a_group(visit, grouped):
    page = open_table(visit(grouped.url("exercise/index.html")))
    press(page, "add")
    page.get_by_label("q0 on digit").fill("q1")
    page.get_by_label("q1 is final").check()
    press(page, "check")
    assert feedback(page)[0] == "wrong" and "rejects 00" in feedback(page)[1]
    page.get_by_label("q1 on digit").fill("q1")
    press(page, "check")
    assert feedback(page)[0] == "right"
    run(page, "42")
    assert "42 is accepted" in page.inner_text(".fsm-caption")
