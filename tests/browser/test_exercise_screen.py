"""An exercise fits one screen, and its run and its table come when they are wanted."""

import pytest
from machines import fenced
from pages import PHONE, assert_accessible, feedback, inside, open_table, press, rules, states
from sites import MATERIAL, Site

SCREEN = {"x": 0, "y": 48, "width": 1280, "height": 672}
TITLE = "title: " + "A task that takes more than one line to say. " * 3
# Its six branches make a drawing that is taller than the room for it.
FAN = ", ".join(f"'s {a} -> R q{a}', 'q{a} {a} -> x,L s'" for a in "abcdef")
EXERCISES = {
    "dfa": "regex: (a|b)*b\nrequire: dfa\nmax-states: 2",
    "nfa": "regex: a*b\nstarter: {start: p, finals: [q], rules: [p a p, p a q]}",
    "regex": "regex: a*b\nrequire: regex\nstarter: {regex: a*}",
    "grammar": "grammar: S -> aSb | ε\nstarter: {grammar: S -> aS | ε}",
    "pda": "grammar: S -> aSb | ε\nrequire: pda",
    "tm": "regex: a*b\nrequire: tm\nup-to: 3",
    "tall": f"regex: a|b|c|d|e|f\nrequire: tm\nup-to: 2\n"
    f"starter: {{type: tm, start: s, finals: [qa], rules: [{FAN}]}}",
}
DRAWN = ["dfa", "nfa", "pda", "tm"]
RUN = ".fsm-controls, .fsm-caption, [data-pane=tape], [data-pane=tapes], .fsm-computations"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """Material's narrow column, between both of its side bars."""
    site = Site(tmp_path_factory.mktemp("exercise-screen"))
    site.configure(MATERIAL + "plugins: [fsmdocs]\n")
    for name, block in EXERCISES.items():
        figure = fenced(f"{TITLE}\nshow: exercise\nhint: Think.\nsolution: true\n{block}")
        site.write(f"docs/{name}.md", f"# {name}\n\n{figure}" + "\n\nMore to scroll by." * 20)
    site.build()
    return site


@pytest.fixture
def task(visit, site):
    return lambda name, **options: visit(site.url(f"{name}/index.html"), **options)


def check(page):
    press(page, "check")
    page.locator(".fsm-checking [data-verdict]").wait_for()
    return feedback(page.locator(".fsm-checking"))


def box(page, selector):
    """Where it is once the figure is at the top of the screen."""
    page.locator(".fsm").evaluate("(figure) => figure.scrollIntoView()")
    return page.locator(selector).bounding_box()


@pytest.mark.parametrize("name", EXERCISES)
def test_the_task_the_answer_check_and_its_feedback_share_one_screen(task, name):
    page = task(name)
    answer = ".fsm-canvas, [name=answer]"
    if name != "tall":  # which may push the rows below Check off the screen
        assert inside(box(page, ".fsm"), SCREEN)
    before = box(page, answer)
    assert check(page)[0] == "wrong"
    assert box(page, answer) == before
    for part in ".fsm-title", answer, ".fsm-checking":
        assert inside(box(page, part), SCREEN), part


@pytest.mark.parametrize("name", DRAWN)
def test_the_run_comes_below_the_verdict_and_goes_with_the_next_edit(task, name):
    page = task(name)
    run = page.locator(RUN).locator("visible=true")
    assert (run.count(), page.locator(".fsm-tables").is_visible()) == (0, False)
    assert states(page, "input", ":not([data-mark=unused])") == set()
    assert check(page)[1].endswith("Its run is below.")
    verdict = box(page, ".fsm-checking")
    assert run.count() >= 3
    assert all(part.bounding_box()["y"] > verdict["y"] for part in run.all())
    open_table(page)
    table = box(page, ".fsm-tables")
    press(page, "add")
    assert (run.count(), box(page, ".fsm-tables")["y"]) == (0, table["y"])
    page.locator("[name=word]").press("Enter")
    assert page.locator(".fsm-caption").is_visible()


def test_the_table_is_one_key_press_from_the_drawing_and_leads_to_check(task):
    page = task("dfa")
    page.locator(".fsm-canvas").focus()
    for key in "Tab", "Enter", "Tab", "Tab", "Tab", "Space", "Tab":
        page.keyboard.press(key)
    page.keyboard.type("q0")
    assert rules(page, "input", "unused") == {"q0 a q0"}
    assert_accessible(page)
    for key in "Tab", "Tab", "Tab", "Tab", "Enter":
        page.keyboard.press(key)
    assert "accepts ε" in feedback(page.locator(".fsm-checking"))[1]


def test_on_a_phone_nothing_is_wider_than_the_screen(task):
    page = open_table(task("pda", **PHONE))
    check(page)
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    assert box(page, "[data-pane=stack]")["y"] > box(page, ".fsm-checking")["y"]
