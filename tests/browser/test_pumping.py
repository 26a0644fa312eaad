"""The pumping lemma on a finite automaton: the split and the pump."""

import pytest
from pages import assert_accessible, press, rules, states, step
from sites import Site

LASSO = "show: pumping\nstart: s\nfinals: [f]\nrules: [s a q, q b r, r a q, q c f]\nword: ababac"
DIGITS = "show: pumping\nregex: '[0-9]+'\nword: '2718'"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("pumping"))
    site.page("lasso", LASSO).page("digits", DIGITS).build()
    return site


@pytest.fixture
def lasso(visit, site):
    return visit(site.url("lasso/index.html"))


def pieces(page):
    return page.locator(".fsm-pieces [data-piece] > span").all_text_contents()


def verdict(page):
    return page.locator(".fsm-pump .fsm-feedback").text_content()


def run(page, word):
    page.fill("[name=word]", word)
    page.keyboard.press("Enter")
    return page.locator(".fsm-caption").text_content()


def test_the_run_stops_at_the_first_repeated_state(lasso):
    press(lasso, "forward", 3)
    assert "leads to q again" in lasso.locator(".fsm-caption").text_content()
    assert states(lasso, "input", "[data-mark=both]") == {"q"}
    press(lasso, "forward", 2)
    assert pieces(lasso) == ["a", "ba", "bac"]
    assert rules(lasso, "input", "current") == {"q b r", "r a q"}


def test_the_diagram_names_each_route_and_adds_no_ring(lasso):
    press(lasso, "end")
    assert sorted(lasso.locator(".fsm-tag").all_text_contents()) == ["x", "y", "z"]
    dashes = "(all) => all.map((line) => getComputedStyle(line).strokeDasharray)"
    assert len(set(lasso.locator("g[data-piece] > path:first-child").evaluate_all(dashes))) == 3
    assert lasso.locator(".fsm-ring").count() == 1


def test_the_reader_pumps(lasso):
    press(lasso, "pump-up")
    assert pieces(lasso) == ["a", "ba", "ba", "bac"]
    assert verdict(lasso) == "xy²z = abababac is accepted."
    press(lasso, "pump-down", 2)
    assert verdict(lasso) == "xy⁰z = abac is accepted."
    lasso.fill("[name=i]", "150")
    lasso.keyboard.press("ArrowLeft")
    assert step(lasso) == 8 and verdict(lasso).startswith("xy¹⁵⁰z = abab")
    lasso.fill("[name=i]", "-1")
    assert verdict(lasso) == "Choose a whole number from 0 to 200."


def test_a_word_with_no_loop_gets_an_account(lasso):
    assert "no state came twice" in run(lasso, "ac")
    assert "rejects ab" in run(lasso, "ab") and not lasso.locator(".fsm-pump").is_visible()
    assert "xz = ac and xyyz = ababac" in run(lasso, "abac")
    assert lasso.locator(".fsm-pump").is_visible()


def test_grouped_symbols_stay_as_typed(visit, site):
    page = visit(site.url("digits/index.html"))
    press(page, "end")
    assert "".join(pieces(page)).replace("ε", "") == "2718"
    assert page.locator("g[data-piece=y]").count() > 0 and verdict(page).endswith("is accepted.")


def test_with_no_script_the_captions_tell_it_all(visit, site):
    page = visit(site.url("lasso/index.html"), java_script_enabled=False)
    assert "y = ba" in page.locator(".fsm-captions").inner_text()
    assert not page.locator(".fsm-pump").is_visible()


def test_axe_finds_nothing(lasso):
    press(lasso, "pump-up")
    assert_accessible(lasso)
