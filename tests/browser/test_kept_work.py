"""No widget loses a student's work: to another tab, to "Start again", or to a teacher's edit."""

from collections.abc import Callable
from typing import NamedTuple

import pytest
from drawing import Mouse
from machines import ND
from pages import assert_accessible, open_table, press, served, states
from playwright.sync_api import expect
from sites import Site

DEAF = "addEventListener('storage', (event) => event.stopImmediatePropagation())"
FILL_UP = """() => {
    for (let size = 2 ** 22, n = 0; size >= 1; n++) {
        try { localStorage.setItem(n, "x".repeat(size)); } catch { size /= 2; }
    }
}"""


class Widget(NamedTuple):
    block: str
    edit: Callable  # each call adds to the work
    counted: str  # there is one more of these after each edit
    restart: str = "reset"


def add_state(page):
    count = page.locator(".fsm-canvas .fsm-state").count()
    Mouse(page).tap((0.2 + 0.2 * count, 0.2))


def add_line(page):
    page.locator("[name=answer]").press("ControlOrMeta+End")
    page.keyboard.insert_text("\nS -> a")


def amount(page, widget):
    if widget.counted:
        return page.locator(widget.counted).count()
    return page.input_value("[name=answer]").count("\n")


WIDGETS = {
    "drawn": Widget("show: exercise\nregex: a*", add_state, ".fsm-canvas .fsm-state"),
    "editor": Widget("show: editor\ntype: tm", add_state, ".fsm-canvas .fsm-state"),
    "written": Widget(
        'show: exercise\ngrammar: S -> aSb | ε\nstarter: {grammar: "S -> A\\nA -> b"}', add_line, ""
    ),
    "practice": Widget(
        ND + "practice: true",
        lambda page: press(page, "expand"),
        "[data-pane=transitions] tbody th:visible",
        "restart",
    ),
}
each_widget = pytest.mark.parametrize("name", WIDGETS)


@pytest.fixture(scope="module")
def url(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("kept"))
    for name, widget in WIDGETS.items():
        site.page(name, widget.block)
    site.build()
    with served(site.folder / "site") as origin:
        yield lambda name: f"{origin}/{name}/"


def wait_for(page, widget, wanted):
    for _ in range(500):
        if amount(page, widget) == wanted:
            return
        page.wait_for_timeout(20)
    assert amount(page, widget) == wanted


@each_widget
def test_two_tabs_stay_in_step(visit, url, name):
    first, widget = visit(url(name)), WIDGETS[name]
    with first.context.new_page() as second:
        second.goto(first.url)
        for writer, reader in (first, second), (second, first):
            before = amount(writer, widget)
            widget.edit(writer)
            assert amount(writer, widget) > before
            wait_for(reader, widget, amount(writer, widget))


@each_widget
def test_a_tab_that_missed_the_news_writes_over_nothing(visit, url, name):
    first, widget = visit(url(name)), WIDGETS[name]
    with first.context.new_page() as stale:
        stale.add_init_script(DEAF)
        stale.goto(first.url)
        widget.edit(first)
        widget.edit(first)
        done = amount(first, widget)
        stale.wait_for_function("Object.keys(localStorage).some((key) => /^fsmdocs/.test(key))")
        widget.edit(stale)
        expect(stale.locator(".fsm-keeping")).to_contain_text("changed in another tab")
        wait_for(stale, widget, done)
    first.reload()
    assert amount(first, widget) == done


@each_widget
def test_start_again_can_be_undone_at_once_and_after_a_reload(visit, url, name):
    page, widget = visit(url(name)), WIDGETS[name]
    at_first = amount(page, widget)
    widget.edit(page)
    widget.edit(page)
    done = amount(page, widget)
    press(page, widget.restart)
    press(page, "undo")
    assert amount(page, widget) == done
    press(page, widget.restart)
    page.reload()
    assert amount(page, widget) == at_first != done
    press(page, "undo")
    page.reload()
    assert amount(page, widget) == done


@each_widget
def test_a_student_is_told_that_the_storage_is_full_until_there_is_room(visit, url, name):
    page, widget = visit(url(name)), WIDGETS[name]
    page.evaluate(FILL_UP)
    widget.edit(page)
    warning = page.get_by_text("storage is full")
    assert warning.is_visible()
    assert_accessible(page)
    page.evaluate("localStorage.clear()")
    widget.edit(page)
    assert not warning.is_visible()


@pytest.mark.parametrize("title", ["", "title: Exercise\n"])
def test_work_stays_with_its_question_when_the_page_is_edited(visit, tmp_path, title):
    def publish(*regexes):
        site.page("p", *(f"{title}show: exercise\nregex: {each}" for each in regexes)).build()

    def sizes():
        page.reload()
        return [len(states(figure, "input")) for figure in page.locator(".fsm").all()]

    site = Site(tmp_path)
    publish("a*b", "ab*")
    page = open_table(visit(site.url("p/index.html")))
    press(page.locator(".fsm").first, "add")
    press(page.locator(".fsm").last, "add", 2)
    publish("(ab)*", "ab*", "a*b")
    assert sizes() == [1, 3, 2]
    publish("(ab)*", "ab*a", "a*b")  # only a title says that this is a correction
    assert sizes() == [1, 3 if title else 1, 2]
