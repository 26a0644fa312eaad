"""Practice survives a reload."""

import json
from urllib.parse import urlsplit

import pytest
from machines import ND
from pages import feedback, press, rules, served, states
from playwright.sync_api import expect
from sites import Site

PRACTICE = ND + "practice: true\n"
INSTANT = "theme: {name: material, font: false, features: [navigation.instant]}\n"


def left(scope):
    return scope.locator(".fsm-count").text_content()


def stored(page):
    found = page.evaluate("({...localStorage})")
    return {key: value for key, value in found.items() if key.startswith("fsmdocs")}


def test_a_reload_keeps_moves_question_ticks_and_closures(visit):
    page = visit("practice")
    press(page, "expand", 2)
    page.get_by_role("button", name="Work out {A,B} on b").click()
    page.locator("[data-pane=input] [data-name=C]").click()
    page.locator("[name=final]").check()
    press(page, "closures")
    page.reload()
    assert rules(page, "result", "current") == {"{S} a {A,B}", "{S} b ∅"}
    assert [each.input_value() for each in page.locator(".fsm select").all()] == ["{A,B}", "b"]
    assert states(page, "input", "[data-mark=target]") == {"C"}
    assert page.locator("[name=final]").is_checked()
    assert page.locator("[data-pane=empties] td > :visible").count() == 6
    press(page, "undo")
    assert (left(page), states(page, "result")) == ("10 rules left", {"{S}"})
    press(page, "finish")
    page.reload()
    assert (left(page), feedback(page)[1]) == ("0 rules left", "The DFA is complete.")


def test_start_again_clears_it_and_can_be_undone(visit):
    page = visit("practice")
    assert stored(page) == {}
    press(page, "expand", 2)
    press(page, "restart", 2)
    press(page, "undo")
    page.reload()
    assert left(page) == "8 rules left"
    press(page, "closures")
    press(page, "restart")
    page.reload()
    assert states(page, "result") == set()
    assert page.locator("[data-action=closures]").get_attribute("aria-pressed") == "false"


def test_damaged_work_or_another_version_is_dropped(visit):
    page = visit("practice")
    press(page, "expand", 2)
    ((key, text),) = stored(page).items()
    work = json.loads(text)
    assert (work["version"], work["moves"]) == (1, [[0], [1, 2]])
    for value in json.dumps(work | {"version": 2}), json.dumps(work | {"moves": [[0], [9]]}):
        page.evaluate("([key, value]) => localStorage.setItem(key, value)", [key, value])
        page.reload()
        assert (left(page), states(page, "result")) == ("10 rules left", set()), value


def test_with_no_storage_it_works_all_the_same(visit):
    page = visit("practice")
    page.add_init_script("""for (const name of ["getItem", "setItem", "removeItem"]) {
        Storage.prototype[name] = (key) => {
            if (key.startsWith("fsmdocs")) throw new DOMException("denied", "SecurityError");
            return null;
        };
    }""")
    page.reload()
    press(page, "restart")
    press(page, "expand", 2)
    assert left(page) == "8 rules left"
    assert page.get_by_text("Keep this page open").is_visible()


@pytest.mark.parametrize(
    ("old", "new", "kept"),
    [
        ("finals: [S]", "finals: [A]", False),
        ("C a E", "C b E", False),
        ("S a A, S a B", "S a B, S a A", True),
    ],
)
def test_work_lasts_as_long_as_the_machine(visit, tmp_path, old, new, kept):
    site = Site(tmp_path)
    site.page("p", PRACTICE).build()
    page = visit(site.url("p/index.html"))
    press(page, "expand")
    site.page("p", PRACTICE.replace(old, new)).build()
    page.reload()
    assert states(page, "result") == ({"{S}"} if kept else set())


def test_namesakes_and_pages_keep_apart_under_instant_navigation(visit, tmp_path):
    site = Site(tmp_path)
    site.configure(INSTANT + "site_url: http://127.0.0.1/\nplugins: [fsmdocs]\n")
    site.page("one", PRACTICE, PRACTICE, "show: exercise\nregex: a*").page("two", PRACTICE).build()
    with served(site.folder / "site") as origin:
        sitemap = site.folder / "site/sitemap.xml"  # it must name the port that we were given
        sitemap.write_text(sitemap.read_text().replace("127.0.0.1", urlsplit(origin).netloc))
        page = visit(f"{origin}/one/")
        page.wait_for_load_state("networkidle")
        page.evaluate("window.stayed = true")
        practices, counts = page.locator("fsm-practice"), page.locator("fsm-practice .fsm-count")
        press(practices.first, "expand", 2)
        press(practices.last, "finish")
        page.locator(".md-nav--primary").get_by_role("link", name="two", exact=True).click()
        expect(counts).to_have_text(["10 rules left"])
        press(page, "expand", 3)
        page.go_back()
        expect(counts).to_have_text(["8 rules left", "0 rules left"])
        page.go_forward()
        expect(counts).to_have_text(["6 rules left"])
        assert page.evaluate("window.stayed")
        places = "/one/:0:", "/one/:1:", "/two/:0:"
        assert set(stored(page)) == {f"fsmdocs-practice:{place}" for place in places}
