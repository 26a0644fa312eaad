"""A pushdown automaton on the reader's own word."""

import pytest
from pages import assert_accessible, feedback, press, rules, states, step
from pushdown_machines import PALINDROMES, doubling
from sites import Site

from fsmdocs.constructions.context_free.parts.pushdown import machine_data

FOLLOWED = "[data-pane=branches] [data-mark=current] > :first-child"
AMBIGUOUS = "type: pda\nstart: p\nbottom: S\naccept-by: empty-stack\nword: a\n"
AMBIGUOUS += "rules: [[p, ε, S, SS, p], [p, a, S, ε, p]]"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("pushdown"))
    site.page("palindromes", PALINDROMES + "word: abba").page("ambiguous", AMBIGUOUS).build()
    return site


@pytest.fixture
def page(visit, site):
    return visit(site.url("palindromes/index.html"))


def run(page, word):
    page.locator("input[name=word]").fill(word)
    page.keyboard.press("Enter")


def texts(page, selector):
    return page.locator(selector).all_text_contents()


def test_a_step_shows_the_tape_stack_state_and_rule(page):
    press(page, "forward", 2)
    assert texts(page, ".fsm-stack div") == ["b", "a", "Z0"]
    assert texts(page, ".fsm-stack sub") == ["0"]
    assert texts(page, "[data-pane=tape] [data-mark=current]") == ["b"]
    assert rules(page, "input", "current") == {"p b, ε → b p"}
    assert states(page, "input", "[data-mark=both]") == {"p"}
    assert texts(page, FOLLOWED) == ["(p, ba, b a Z0)"]
    assert "(q, abba, Z0)" in texts(page, "[data-pane=branches] text")


@pytest.mark.parametrize("width", [1280, 390])
def test_nothing_moves_between_steps(visit, site, width):
    page = visit(site.url("palindromes/index.html"), viewport={"width": width, "height": 720})
    run(page, "abababbbbababa")
    boxes = """(panes) => panes.map((p) => [p.offsetTop, p.offsetLeft, p.offsetHeight,
        p.getBoundingClientRect().top - p.closest(".fsm").getBoundingClientRect().top])"""
    at_the_end = page.locator(".fsm-pane").evaluate_all(boxes)
    for _ in range(step(page)):
        press(page, "back")
        assert page.locator(".fsm-pane").evaluate_all(boxes) == at_the_end


def test_a_typed_word_has_its_verdict_at_once(page):
    run(page, "abb")
    assert feedback(page) == ("reject", "Rejected")
    run(page, "a" * 20)
    assert feedback(page) == ("accept", "Accepted")
    assert page.locator("[data-pane=branches] [data-sign=⋯]").count() > 0
    run(page, "aab" * 30 + "baa" * 30)
    assert texts(page, FOLLOWED) == ["(f, ε, Z0) ✓"]
    run(page, "abc")
    assert feedback(page) == ("wrong", "“c” is not in the alphabet (a, b).")
    run(page, "ab" * 5000)
    assert feedback(page) == ("reject", "Rejected")


def test_a_word_that_takes_too_long_is_refused_and_the_run_stays(visit, site):
    page = visit(site.url("ambiguous/index.html"))
    run(page, "a" * 3000)
    assert feedback(page) == ("wrong", "This word takes too long to decide. Try a shorter one.")
    press(page, "end")
    assert page.inner_text(".fsm-caption").startswith("a is accepted")


def test_the_runner_takes_another_machine(page):
    give = "(data) => document.querySelector('fsm-pushdown').widget.run(data, [])"
    page.evaluate(give, machine_data(doubling(80)))
    assert feedback(page) == ("accept", "Accepted")
    assert page.inner_text(".fsm-caption").endswith("1,998 moves, which is too long to show.")


def test_with_no_script_the_captions_are_listed(visit, site):
    page = visit(site.url("palindromes/index.html"), java_script_enabled=False)
    assert page.locator(".fsm-captions li:visible").count() == 8


def test_axe_finds_nothing(page):
    press(page, "end")
    assert_accessible(page)
