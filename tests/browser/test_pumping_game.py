"""The pumping game, on a grammar, a PDA and a Turing machine."""

import pytest
from pages import assert_accessible, press
from playwright.sync_api import expect
from sites import Site

TM = "type: tm\nstart: s\nfinals: [f]\nrules:\n"
BLOCKS = {
    "grammar": "grammar: S -> aSb | ε",
    "pda": "type: pda\nstart: p\nfinals: [f]\nrules:\n- p ε,ε -> $ q\n- q a,ε -> A q\n"
    "- q ε,ε -> ε r\n- r b,A -> ε r\n- r ε,$ -> ε f",
    "tm": TM + "- s a -> _,R r\n- r a,b -> R r\n- r _ -> L e\n- e b -> _,L l\n"
    "- l a,b -> L l\n- l _ -> R s\n- s _ -> S f",
    "equal": "grammar: S -> aSbS | bSaS | ε",
    # It accepts aaaa. On any other number of a's it runs off for ever, and on b it stands still.
    "endless": TM + "- s a -> R t\n- t a -> R u\n- u a -> R v\n- v a -> R w\n- w _ -> S f\n"
    "- s _ -> R o\n- t _ -> R o\n- u _ -> R o\n- v _ -> R o\n- w a -> R o\n- o a,_ -> a,R o\n"
    "- s b -> S s",
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("game"))
    for name, block in BLOCKS.items():
        site.page(name, f"show: pumping\n{block}")
    site.build()
    return site


@pytest.fixture
def game(visit, site):
    return lambda name, **options: visit(site.url(f"{name}/index.html"), **options)


def play(page, move, typed):
    page.fill(f"[name={move}]", typed)
    page.keyboard.press("Enter")
    return page.locator(f"[data-move={move}] .fsm-feedback")


def said(page, move):
    return page.locator(f"[data-move={move}] .fsm-said")


@pytest.mark.parametrize("kind", ["grammar", "pda", "tm"])
def test_a_round_is_won_after_illegal_moves(game, kind):
    page = game(kind)
    expect(play(page, "word", "ab")).to_contain_text("ab is too short: its length is 2")
    expect(play(page, "word", "a^5 b^4")).to_contain_text("a⁵b⁴ is not in the language")
    expect(play(page, "word", "a<b>")).to_contain_text("“<” is not in the alphabet (a, b)")
    expect(play(page, "word", "a^p b^p")).to_contain_text("a⁴b⁴ is in the language")
    expect(page.locator("[name=i]")).to_be_focused()
    expect(play(page, "i", "two")).to_contain_text("Choose a whole number")
    expect(play(page, "i", "1")).to_have_text("You lose with i = 1.")
    expect(said(page, "outcome")).to_contain_text("can be beaten")
    expect(play(page, "i", "2")).to_have_text("You win this round.")
    expect(said(page, "outcome")).to_contain_text("a⁶b⁴ is not in the language. But one win is not")
    assert_accessible(page)
    press(page, "round")
    expect(said(page, "word")).to_contain_text("p = 6")
    expect(said(page, "outcome")).to_be_hidden()
    page.keyboard.press("Enter")
    expect(said(page, "i")).to_contain_text("z = ab⁶")


def test_a_poor_word_gets_the_split_that_no_i_beats(game):
    page = game("equal")
    play(page, "word", "a^3 b^3")
    expect(said(page, "i")).to_contain_text("x = aa, y = ab and z = bb")
    expect(play(page, "i", "0")).to_have_text("You lose with i = 0.")
    expect(said(page, "outcome")).to_contain_text("No i from 0 to 6 beats this split")


def test_not_halting_is_no_rejection(game):
    page = game("endless")
    expect(play(page, "word", "b^4")).to_contain_text("never halts on b⁴")
    expect(play(page, "word", "a^5")).to_contain_text("is still running on a⁵")
    play(page, "word", "a^4")
    expect(play(page, "i", "2")).to_have_text("Nobody wins.")
    play(page, "i", "1")
    expect(said(page, "outcome")).to_contain_text("no answer for i = 0, 2, 3, 4, 5 and 6")


def test_paper_and_a_page_with_no_script_get_the_rules(game):
    printed = game("pda")
    printed.emulate_media(media="print")
    for page in printed, game("pda", java_script_enabled=False):
        assert "One win is not a proof" in page.locator(".fsm").inner_text()
        assert not page.locator(".fsm-round").is_visible()
