"""A Turing machine on the reader's own word."""

import json

import pytest
from pages import assert_accessible, feedback, press, states, step
from sites import Site

from fsmdocs import TuringMachine
from fsmdocs.constructions.turing.parts import machine_data

INCREMENT = """\
type: tm
start: scan
finals: [done]
alphabet: [0, 1]
rules:
  - scan 0,1 -> R scan
  - scan _ -> L carry
  - carry 1 -> 0,L carry
  - carry 0,_ -> 1,S done
word: "1011"
"""
# It counts down to zero, and halts; on x it shuttles, and on y it runs off.
COUNTDOWN = """\
type: tm
start: scan
rules:
  - scan 0,1 -> R scan
  - scan _ -> L borrow
  - borrow 0 -> 1,L borrow
  - borrow 1 -> 0,R scan
  - scan x -> L back
  - back 0,1,_ -> R scan
  - scan y -> R away
  - away _ -> 1,R away
"""
GUESS = "type: tm\nstart: p\nfinals: [f]\nword: ab\nrules:\n"
GUESS += "  - p a,b,_ -> R p\n  - p b -> S f"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("turing"))
    site.page("increment", INCREMENT).page("guess", GUESS).page("endless", COUNTDOWN + "word: y")
    site.page("countdown", COUNTDOWN + "word: '111111111111111'\nstep: end")
    site.page("short", COUNTDOWN + "word: '1'\nstep: 3").build()
    return site


@pytest.fixture
def open_page(visit, site):
    return lambda name, link="", **options: visit(site.url(f"{name}/index.html") + link, **options)


def run(page, word):
    page.locator("input[name=word]").fill(word)
    page.keyboard.press("Enter")


def texts(page, selector):
    return page.locator(selector).all_text_contents()


def test_a_step_shows_the_tape_state_rule_and_configuration(open_page):
    page = open_page("increment")
    press(page, "forward", 6)
    assert texts(page, ".fsm-configuration span") == ["10 carry 10"]
    assert texts(page, ".fsm-tapes :is([data-head], [data-written])") == ["1", "0"]
    assert texts(page, ".fsm-rule[data-mark=current]") == ["1 → 0, L"]
    assert states(page, "input", "[data-mark=both]") == {"carry"}
    assert page.inner_text(".fsm-caption") == (
        "In carry the machine reads 1, so the rule “1 → 0, L” applies. "
        "The head writes 0 and moves left. The state is still carry."
    )
    run(page, "1⊔1")
    assert texts(page, ".fsm-configuration span") == ["done 10⊔1"]
    run(page, "12")
    assert feedback(page) == ("wrong", "“2” is not in the alphabet (0, 1).")


def test_skipping_goes_to_each_change_of_state(open_page):
    page = open_page("increment")
    for expected in 5, 8:
        press(page, "skip")
        assert step(page) == expected
    assert feedback(page) == ("accept", "Accepted")


def test_not_halting_is_no_rejection(open_page):
    page = open_page("short")
    assert step(page) == 3
    run(page, "10")
    assert feedback(page) == ("halt", "Halted with output 11")
    run(page, "1x")
    assert feedback(page) == ("loop", "Loops for ever")
    assert "This is the configuration of step 1 again." in page.inner_text(".fsm-caption")
    run(page, "y")
    assert feedback(page) == ("undecided", "Has not halted after 1,000,000 steps")
    press(page, "back")
    assert step(page) == 999_999


def test_an_endless_branch_hides_no_accepting_one(open_page):
    page = open_page("guess")
    assert "a shortest computation that accepts" in page.inner_text(".fsm-caption")
    press(page, "end")
    assert (step(page), feedback(page)) == (2, ("accept", "Accepted"))
    assert "Of the 2 rules that fit" in page.inner_text(".fsm-caption")


def test_a_long_run_can_be_played_quickly_and_takes_no_room(open_page):
    page = open_page("countdown")
    last = step(page)
    assert last > 100_000
    assert page.locator(".fsm *").count() < 600
    page.locator("[type=range]").fill(str(last - 2000))
    page.select_option("[name=speed]", "10000")
    press(page, "play")
    page.wait_for_selector(f"fsm-steps[data-step='{last}'] [title=Play]")


def test_a_link_names_a_step_and_a_word(open_page):
    figure = open_page("increment").get_attribute(".fsm", "id")
    page = open_page("increment", f"#{figure}-step-5,111")
    assert (step(page), texts(page, ".fsm-configuration span")) == (5, ["1 carry 10"])


@pytest.mark.parametrize("width", [1280, 390])
def test_nothing_moves_between_steps(open_page, width):
    page = open_page("short", viewport={"width": width, "height": 720})
    run(page, "11")
    boxes = """(all) => all.map((each) => [each.offsetLeft, each.offsetHeight,
        each.getBoundingClientRect().top - each.closest(".fsm").getBoundingClientRect().top])"""
    parts = page.locator("fsm-stage .fsm-pane, .fsm-controls input, .fsm-pace")
    at_the_end = parts.evaluate_all(boxes)
    for _ in range(step(page)):
        page.locator("fsm-steps").press("ArrowLeft")
        assert parts.evaluate_all(boxes) == at_the_end


def test_print_has_a_table_for_the_word_typed(open_page):
    page = open_page("increment")
    run(page, "1" * 100)
    assert not page.is_visible(".fsm-table")
    page.emulate_media(media="print")
    assert page.locator(".fsm-table tbody tr:visible").count() == 41
    assert "Steps 30 to 192 are left out." in page.inner_text(".fsm-table")
    assert not page.is_visible(".fsm-tapes")


def test_with_no_script_a_word_that_does_not_halt_says_so(open_page):
    page = open_page("endless", java_script_enabled=False)
    assert "The later steps are left out." in page.inner_text(".fsm-table")
    assert "has not halted on y after 1,000,000 steps" in page.inner_text(".fsm-captions")


def test_the_runner_takes_another_machine(open_page):
    page = open_page("increment")
    other = TuringMachine(start="p", finals=["f"], rules=[("p", "a", "b", "R", "f")])
    give = "(data) => document.querySelector('fsm-turing').widget.run(data, ['b'])"
    page.evaluate(give, json.loads(json.dumps(machine_data(other))))
    assert feedback(page) == ("reject", "Rejected")


def test_axe_finds_nothing(open_page):
    page = open_page("increment")
    press(page, "end")
    assert_accessible(page)
