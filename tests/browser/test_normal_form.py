"""Listings of productions, the stages of normal form, and the CYK table."""

import pytest
from pages import assert_accessible, press
from sites import Site

BALANCED = "grammar: S -> aSb | ε\n"
TEXTBOOK = "grammar: [S -> AB | BC, A -> BA | a, B -> CC | b, C -> AB | a]\n"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("normal-form"))
    site.page("cnf", BALANCED + "show: to-cnf")
    site.page("cyk", TEXTBOOK + "show: cyk\nword: baaba").build()
    return site


def shown(page, selector):
    return page.locator(f"{selector}:visible").all_text_contents()


def test_a_stage_appends_and_strikes_out_while_nothing_moves(visit, site):
    page = visit(site.url("cnf/index.html"))
    places = "(all) => all.map((each) => [each.offsetLeft, each.offsetTop])"
    before = page.locator(".fsm-production").evaluate_all(places)
    press(page, "forward", 8)
    assert shown(page, ".fsm-stage-titles [data-mark=current]") == ["ε rules"]
    assert shown(page, ".fsm-sheets .fsm-production") == ["S", "ε", "a S b", "ε", "a b"]
    removed = page.locator(".fsm-production[data-mark=current]")
    assert (removed.get_attribute("data-variable"), removed.text_content()) == ("S", "ε")
    press(page, "end")
    assert len(shown(page, ".fsm-sheets .fsm-production")) == 8
    assert page.locator(".fsm-production").evaluate_all(places) == before


def test_with_no_script_every_stage_is_listed(visit, site):
    page = visit(site.url("cnf/index.html"), java_script_enabled=False)
    assert len(shown(page, ".fsm-sheets .fsm-heading")) == 7


def test_a_cell_is_filled_from_its_marked_pairs(visit, site):
    page = visit(site.url("cyk/index.html"))
    press(page, "forward", 11)
    assert shown(page, "td[data-mark=current] > *") == ["aab", "B"]
    assert sorted(shown(page, "td[data-mark=source] small")) == ["a", "ab"]
    assert shown(page, ".fsm-production[data-mark=current]") == ["C C"]
    assert len(shown(page, ".fsm-triangle span")) == 11 and not shown(page, ".fsm-node")
    press(page, "end")
    assert "".join(shown(page, ".fsm-leaf")) == "baaba"


@pytest.mark.parametrize("name", ["cnf", "cyk"])
def test_it_fits_a_screen_and_axe_finds_nothing(visit, site, name):
    page = visit(site.url(f"{name}/index.html"))
    press(page, "forward", 11)
    assert page.locator(".fsm").bounding_box()["height"] < 660
    assert_accessible(page)
