"""Making a machine on the drawing, and in its table."""

import pytest
from drawing import CANVAS, Finger, Mouse
from pages import assert_accessible, feedback, press, rules, states
from sites import Site

PHONE = {"viewport": {"width": 390, "height": 800}, "has_touch": True, "is_mobile": True}
STARTED = "show: editor\nstart: p\nfinals: [r]\nrules: [p a q, q b p, q a r, r a r]\n"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("drawing"))
    pages = {
        "task": "show: exercise\nregex: (a|b)*ab\nrequire: dfa",
        "digits": "show: exercise\nclasses: {digit: 0-9}\nregex: digit digit* x",
        "empty": "show: editor",
        "dfa": "show: editor\ntype: dfa\nalphabet: [a, b]",
        "started": STARTED,
        "pda": "show: editor\ntype: pda\nbottom: Z0\naccept-by: empty-stack",
        "tm": "show: editor\ntype: tm",
    }
    for name, block in pages.items():
        site.page(name, block)
    site.page("all", STARTED, pages["pda"], pages["tm"]).build()
    return site


@pytest.fixture
def open_page(visit, site):
    return lambda name, **options: visit(site.url(f"{name}/index.html"), **options)


def drawn(page):
    return rules(page, "input", "unused", "used", "current")


def hint(page):
    return page.locator(".fsm-hint").text_content()


def run(page, word):
    page.locator("[name=word]").fill(word)
    page.keyboard.press("Enter")
    return feedback(page.locator(".fsm-word"))[0]


def places(page, pane):
    found = page.locator(f"[data-pane={pane}] .fsm-state")
    return dict(
        found.evaluate_all("all => all.map(g => [g.dataset.name, g.getAttribute('transform')])")
    )


@pytest.mark.parametrize(("kind", "options"), [(Mouse, {}), (Finger, PHONE)])
def test_an_exercise_is_drawn_and_solved(open_page, kind, options):
    page = open_page("task", **options)
    hand = kind(page)
    hand.tap((0.5, 0.25))
    hand.tap((0.8, 0.6))
    for rule in "q0 q0 b", "q0 q1 a", "q1 q1 a", "q1 q2 b", "q2 q1 a", "q2 q0 b":
        hand.arrow(*rule.split())
    press(page, "check")
    page.locator(".fsm-checking [data-verdict=wrong]").wait_for()
    hand.double_tap("q2")
    assert page.get_by_label("q2 is final").is_checked()
    assert page.get_by_label("q1 on b").input_value() == "q2"
    press(page, "check")
    page.locator(".fsm-checking [data-verdict=right]").wait_for()


@pytest.mark.parametrize(("kind", "options"), [(Mouse, {}), (Finger, PHONE)])
def test_each_edit_is_undone_redone_and_kept(open_page, kind, options):
    page = open_page("started", **options)
    hand, first = kind(page), places(page, "input")
    assert first == places(page, "starter")
    hand.drag("q", (0.5, 0.85))
    assert places(page, "input")["q"] != first["q"]
    hand.tap("q")
    page.keyboard.type("<s>")
    hand.press("Start")
    hand.tap_label("b")
    hand.press("Delete")
    hand.tap("r")
    hand.press("Delete")
    last = places(page, "input")
    assert drawn(page) == {"p a <s>"} and states(page, "input", ".fsm-start") == {"<s>"}
    press(page, "undo", 5)
    assert places(page, "input") == first and len(drawn(page)) == 4
    press(page, "redo", 5)
    page.reload()
    assert places(page, "input") == last and drawn(page) == {"p a <s>"}
    assert not states(page, "starter")
    press(page, "original")
    assert states(page, "starter") == {"p", "q", "r"}


def test_the_keys_delete_and_undo(open_page):
    page = open_page("started")
    Mouse(page).tap("r")
    page.keyboard.press("Delete")
    assert states(page, "input") == {"p", "q"}
    page.keyboard.press("Control+z")
    assert run(page, "aaa") == "accept"


def test_a_finger_on_the_background_scrolls_and_adds_nothing(open_page):
    page = open_page("started", **PHONE | {"viewport": {"width": 390, "height": 500}})
    hand = Finger(page)
    (x, y), before = hand.point((0.5, 0.9)), page.evaluate("scrollY")
    hand.stroke([(x, y - 20 * step) for step in range(6)])
    page.wait_for_function("(before) => scrollY > before", arg=before)
    assert states(page, "input") == {"p", "q", "r"}


def test_a_member_of_a_class_means_its_group(open_page):
    page = open_page("digits")
    Mouse(page).arrow("q0", "q0", "7")
    assert page.locator(f"{CANVAS} .fsm-rule").all_text_contents() == ["digit"]
    assert page.get_by_label("q0 on digit").input_value() == "q0"


def test_a_wrong_label_is_explained_and_stays_to_be_fixed(open_page):
    page = open_page("task")
    Mouse(page).arrow("q0", "q0", "")
    assert "A DFA has no ε rules" in hint(page) and not drawn(page)
    page.get_by_label("Label", exact=True).fill("c")
    page.keyboard.press("Enter")
    assert "“c” is not in the alphabet (a, b)." in hint(page) and not drawn(page)
    assert page.get_by_label("Label", exact=True).input_value() == "c"
    page.keyboard.press("Escape")
    assert "add a state" in hint(page)


def test_an_empty_editor_takes_any_symbol(open_page):
    page = open_page("empty")
    Mouse(page).arrow("q0", "q0", "x")
    Mouse(page).arrow("q0", "q0", "0-9")  # an arrow that is drawn again keeps what it had
    assert page.locator(f"{CANVAS} .fsm-rule").all_text_contents() == ["0–9", "x"]
    page.get_by_label("New symbol").fill("#")
    page.keyboard.press("Enter")
    page.get_by_label("q0 on #").fill("q0")
    page.get_by_label("q0 is final").check()
    assert run(page, "x4#") == "accept"
    assert states(open_page("dfa"), "input") == {"q0"}


def test_a_pda_takes_each_books_labels(open_page):
    page = open_page("pda")
    for label in "a,Z0/AZ0", "a, A -> AA", "b,A;", ",Z0,eps":
        Mouse(page).arrow("q0", "q0", label)
    labels = ["a, Z0 → A Z0", "a, A → AA", "b, A → ε", "ε, Z0 → ε"]
    assert page.locator(f"{CANVAS} .fsm-rule").all_text_contents() == labels
    assert (run(page, "aab"), run(page, "aabb")) == ("reject", "accept")
    press(page, "start")
    press(page, "forward")
    assert rules(page, "input", "current") == {f"q0 {labels[0]} q0"}


def test_a_turing_machine_is_made_by_keyboard_in_the_table(open_page):
    page = open_page("tm")
    page.get_by_role("button", name="Add a state").press("Enter")
    page.get_by_label("q1 is final").press("Space")
    for keys in "\t0,1 -> R", "\t_/1,X\tq1":
        page.get_by_role("button", name="Add a rule").press("Enter")
        for index, text in enumerate(keys.split("\t")):
            if index:
                page.keyboard.press("Tab")
            page.keyboard.type(text)
    assert run(page, "01") == "wrong" and "Rule 2, from q0 to q1" in feedback(page)[1]
    page.get_by_label("Label of rule 2").fill("_;1,S")
    assert run(page, "01") == "accept"
    assert page.locator(f"{CANVAS} [data-mark=current].fsm-rule").text_content() == "⊔ → 1, S"


@pytest.mark.parametrize("options", [{}, PHONE])
def test_all_kinds_share_a_page_and_axe_finds_nothing(open_page, options):
    page = open_page("all", **options)
    for figure in page.locator(".fsm").all()[1:]:
        press(figure, "add-rule")
    page.locator(f"{CANVAS} .fsm-body").first.click(force=True)
    assert page.get_by_label("Name", exact=True).is_visible()
    assert_accessible(page)
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_with_no_script_the_machine_is_shown(open_page):
    assert states(open_page("started", java_script_enabled=False), "starter") == {"p", "q", "r"}
