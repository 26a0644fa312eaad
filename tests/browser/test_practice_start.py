"""Practice before the first rule: the start super state, and closures on request."""

import pytest
from pages import assert_accessible, feedback, press, rules, states
from sites import MATERIAL, Site

CHAIN = "practice: true\nstart: P\nfinals: [R]\nrules: [P ε Q, Q ε R, P a T, T b P, R b R]\n"
PHONE = {"width": 390, "height": 800}


@pytest.fixture(scope="module")
def lesson(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("start"))
    site.configure(MATERIAL + "plugins: [fsmdocs]\nuse_directory_urls: false\n")
    site.page("chain", CHAIN).page("named", CHAIN + "names: letters")
    site.page("plain", "practice: true\nstart: P\nfinals: [Q]\nrules: [P a P, P a Q]").build()
    return lambda name: site.url(f"{name}.html")


def answer(page, members, final):
    for box in page.locator("fieldset input").all():
        box.set_checked(box.get_attribute("value") in members)
    page.locator("[name=final]").set_checked(final)
    press(page, "check")
    return feedback(page)


def test_each_wrong_start_is_explained_on_the_nfa(visit, lesson):
    page = visit(lesson("chain"))
    for members, words, concerned in [
        ("", "P is missing: the NFA starts there", set()),
        ("QR", "P is missing: the NFA starts there", set()),
        ("P", "Q is missing: you reached P; where does ε lead from P?", {"P ε Q"}),
        ("PQ", "R is missing: you reached Q; where does ε lead from Q?", {"Q ε R"}),
        ("PQRT", "T is extra: nothing has been read yet", {"P a T"}),
        ("PQR", "it holds R, which is final", set()),
    ]:
        verdict, text = answer(page, members, False)
        assert verdict == "wrong" and words in text
        assert (rules(page, "input", "current"), states(page, "result")) == (concerned, set())
    assert answer(page, "PQR", True) == ("right", "Right: the start super state, E(P) = {P,Q,R}.")
    assert states(page, "result") == {"{P,Q,R}"}
    assert page.locator("[name=source]").input_value() == "{P,Q,R}"


def test_the_start_by_keyboard(visit, lesson):
    page = visit(lesson("plain"))
    page.locator("fieldset input").first.focus()
    for key in "Space", "Tab", "Tab", "Tab", "Enter":
        page.keyboard.press(key)
    assert feedback(page)[0] == "right" and states(page, "result") == {"{P}"}


@pytest.mark.parametrize("name", ["chain", "named"])
def test_nothing_seen_or_read_out_gives_the_start_away(visit, lesson, name):
    page = visit(lesson(name))
    reader = page.context.new_cdp_session(page)
    for _ in range(2):
        assert "{" not in page.locator(".fsm").inner_text()
        nodes = reader.send("Accessibility.getFullAXTree")["nodes"]
        spoken = [n.get(part, {}).get("value") for n in nodes for part in ("name", "description")]
        assert "{P" not in str(spoken) and "Start: A" not in str(spoken)
        assert states(page, "input", ":not([data-mark=unused])") == set()
        assert rules(page, "input", "current", "used") == states(page, "result") == set()
        press(page, "finish")
        press(page, "undo")


def test_hints_for_the_start(visit, lesson):
    page = visit(lesson("chain"))
    press(page, "hint")
    assert "starts in P" in feedback(page)[1] and rules(page, "input", "current") == set()
    press(page, "hint", 2)
    assert rules(page, "input", "current") == {"P ε Q", "Q ε R"}
    page.get_by_role("button", name="Find the start for me").click()
    assert states(page, "result") == {"{P,Q,R}"}

    page = visit(lesson("plain"))
    press(page, "hint", 2)
    assert feedback(page)[1].startswith("No ε rule leaves P")
    assert page.get_by_role("button", name="Show closures").count() == 0


@pytest.mark.parametrize("options", [{}, {"viewport": PHONE}])
def test_closures_come_on_request_and_nothing_moves(visit, lesson, options):
    page = visit(lesson("chain"), **options)
    closures = page.locator("[data-pane=empties] td > :visible")
    parts = page.locator(".fsm :is(.fsm-pane, td, button)")
    places = "(all) => all.map((e) => e.getBoundingClientRect().toJSON())"
    page.get_by_role("button", name="Show closures").click(trial=True)
    before = parts.evaluate_all(places)
    for shown in ["{P,Q,R}", "{Q,R}", "{R}", "{T}"], []:
        press(page, "closures")
        assert sorted(closures.all_inner_texts()) == shown
        assert parts.evaluate_all(places) == before


def test_axe_finds_nothing(visit, lesson):
    page = visit(lesson("named"))
    for action in "check", "closures", "expand", "finish":
        press(page, action)
        assert_accessible(page)
