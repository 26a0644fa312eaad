import pytest
from machines import ND
from pages import press, rules, states, step
from playwright.sync_api import expect

import fsmdocs

# For each step: the DFA rule that it adds, and the current NFA rules.
TABLES = {
    "aa-ab": [
        ("", "S ε F"),
        ("{S,F} a {A,B}", "S a A; S a B"),
        ("{S,F} b ∅", ""),
        ("{A,B} a {A}", "A a A"),
        ("{A,B} b {B}", "B b B"),
        ("∅ a ∅", ""),
        ("∅ b ∅", ""),
        ("{A} a {A}", "A a A"),
        ("{A} b ∅", ""),
        ("{B} a ∅", ""),
        ("{B} b {B}", "B b B"),
    ],
    "nd": [
        ("", ""),
        ("{S} a {A,B}", "S a A; S a B"),
        ("{S} b ∅", ""),
        ("{A,B} a ∅", ""),
        ("{A,B} b {S,C,D}", "A b C; B b D; D ε S"),
        ("∅ a ∅", ""),
        ("∅ b ∅", ""),
        ("{S,C,D} a {S,A,B,E}", "S a A; S a B; C a E; E ε S"),
        ("{S,C,D} b ∅", ""),
        ("{S,A,B,E} a {A,B}", "S a A; S a B"),
        ("{S,A,B,E} b {S,C,D}", "A b C; B b D; D ε S"),
    ],
}


def listed(*texts):
    return {rule for text in texts for rule in text.split("; ") if rule}


@pytest.mark.parametrize("name", TABLES)
def test_the_papers_machines_forward_and_then_back_from_the_end(visit, name):
    page, (dfa, nfa) = visit(name), zip(*TABLES[name], strict=True)

    def check(n):
        assert step(page) == n and page.locator(".fsm-count").text_content() == f"step {n} of 10"
        assert rules(page, "result", "current") == listed(dfa[n])
        assert rules(page, "result", "hidden") == listed(*dfa[n + 1 :])
        assert rules(page, "input", "current") == listed(nfa[n])
        assert rules(page, "input", "used") == listed(*nfa[:n]) - listed(nfa[n])
        assert rules(page, "input", "unused") == listed(*nfa) - listed(*nfa[: n + 1])
        assert page.locator("[data-pane=transitions] td:visible").count() == n
        reached = {dfa[1].split()[0], *(rule.split()[2] for rule in dfa[1 : n + 1])}
        assert states(page, "result") == reached

    check(0)
    for n in range(1, 11):
        press(page, "forward")
        check(n)
    press(page, "start")
    check(0)
    press(page, "end")
    for n in range(10, 0, -1):
        check(n)
        press(page, "back")
    check(0)


def test_source_and_target_are_marked_and_marks_differ_in_more_than_colour(visit):
    page = visit("nd")
    press(page, "forward", 4)
    assert states(page, "input", "[data-mark=source]") == {"A", "B"}
    assert states(page, "input", "[data-mark=target]") == {"S", "C", "D"}
    look = "(e) => [getComputedStyle(e).strokeWidth, getComputedStyle(e).strokeDasharray].join()"
    lines = [
        f"[data-pane=input] .fsm-arrow[data-mark={m}] path" for m in ("current", "used", "unused")
    ]
    assert len({page.locator(line).first.evaluate(look) for line in lines}) == 3


def test_keys_and_slider_move_only_their_own_widget(visit):
    page = visit("two")
    first, second = page.locator(".fsm").all()
    page.keyboard.press("ArrowRight")
    first.locator("fsm-steps").focus()
    for key, expected in (
        ("ArrowRight", 1),
        ("End", 10),
        ("ArrowRight", 10),
        ("ArrowLeft", 9),
        ("Home", 0),
    ):
        page.keyboard.press(key)
        assert (step(first), step(second)) == (expected, 3)
    second.get_by_role("slider").fill("7")
    second.get_by_role("slider").press("ArrowRight")
    assert (step(first), step(second)) == (0, 8)


def test_play_runs_to_the_end_and_pause_holds(visit):
    page = visit("nd")
    page.clock.install()
    page.reload()  # or the theme would cancel, on the new clock, timers that it set on the old
    press(page, "play")
    page.clock.run_for(8000)
    page.get_by_role("button", name="Pause").click()
    paused = step(page)
    page.clock.run_for(60_000)
    assert 0 < step(page) == paused < 10
    press(page, "play")
    page.clock.run_for(60_000)
    assert step(page) == 10 and page.get_by_role("button", name="Play").is_visible()


def test_a_link_leads_to_its_step(visit):
    page = visit("nd")
    press(page, "forward", 4)
    press(page, "link")
    assert page.url.endswith("#fsm-ND-step-4") and step(visit(page.url)) == 4


@pytest.mark.parametrize("number", [1, 2])
def test_a_link_opens_closed_details_and_tabs(visit, course, number):
    figure = visit(course.url("folded.html") + f"#fsm-{number}-step-2").locator(f"#fsm-{number}")
    expect(figure.locator("[data-pane=result] svg")).to_be_visible()
    assert step(figure) == 2


def test_a_super_state_shows_its_members(visit):
    page = visit("nd")
    press(page, "end")
    page.locator('.fsm-state[data-name="{A,B}"]').hover()
    assert states(page, "input", ".fsm-member") == {"A", "B"}
    page.locator('.fsm-state[data-name="{S,C,D}"]').focus()
    assert states(page, "input", ".fsm-member") == {"S", "C", "D"}


def test_a_rule_or_cell_leads_to_its_step(visit):
    page = visit("nd")
    press(page, "end")
    page.locator('.fsm-rule[data-from="∅"][data-symbol=b]').click()
    assert step(page) == 6
    page.locator("[data-pane=transitions] td button").nth(3).press("Enter")
    assert step(page) == 4
    for _ in range(3):
        page.keyboard.press("ArrowLeft")
    assert step(page) == 1


def test_the_last_step_on_screen_is_the_functions_machine(visit):
    page, nfa = visit("reverse"), fsmdocs.reverse(fsmdocs.loads(ND))
    press(page, "end")
    assert rules(page, "result", "current", "used") == {
        f"{p} {a or 'ε'} {q}" for p, a, q in nfa.rules
    }
    assert states(page, "result", ":has(.fsm-ring:visible)") == set(nfa.finals)
    assert states(page, "result", ":has(.fsm-entry:visible)") == {nfa.start}


@pytest.mark.parametrize("forced_colors", ["none", "active"])
def test_a_mark_changes_a_states_body_and_leaves_its_ring_and_entry(visit, forced_colors):
    state = visit("nd", forced_colors=forced_colors).locator("[data-pane=input] [data-name=S]")
    looks = """(state) => ["unused", "source", "target", "both", "dropped"].map((mark) => {
        state.dataset.mark = mark;
        const body = getComputedStyle(state.querySelector(".fsm-body"));
        return `${body.strokeWidth} ${body.strokeDasharray}`;
    })"""
    assert len(set(state.evaluate(looks))) == 5
    state.evaluate("(state) => { state.dataset.mark = 'both' }")
    assert state.locator("circle:visible").count() == 2
    expect(state.locator(".fsm-ring")).to_have_css("stroke-dasharray", "none")
    expect(state.locator(".fsm-entry")).to_have_css("fill", "rgb(23, 112, 58)")
