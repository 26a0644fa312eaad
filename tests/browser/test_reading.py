"""Screens, paper, keyboards and colours."""

from itertools import combinations

import pytest
from pages import DARK, PHONE, boxes_of, inside, press, rules, states, step
from playwright.sync_api import expect

TEXT_SIZE = "(e) => parseFloat(getComputedStyle(e).fontSize) * e.getScreenCTM().a"


def result(page):
    return page.locator("[data-pane=result] .fsm-viewport")


def width(page):
    return result(page).locator("svg").bounding_box()["width"]


def test_nd_is_whole_on_a_small_laptop_and_nothing_shifts(visit):
    page = visit("nd")
    page.locator(".fsm").evaluate("(e) => e.scrollIntoView()")
    parts, places = page.locator(".fsm-controls button, .fsm svg"), set()
    for _ in range(11):
        boxes = boxes_of(parts)
        places.add(str(boxes))
        page.locator("fsm-steps").evaluate(
            "(e) => e.querySelector('[data-action=forward]').click()"
        )
    assert len(places) == 1
    assert all(inside(box, {"x": 0, "y": 48, "width": 1280, "height": 672}) for box in boxes)
    assert min(page.locator(".fsm text").evaluate_all(f"(all) => all.map({TEXT_SIZE})")) >= 12


@pytest.mark.parametrize("name", ["nd", "large", "intersection", "regex-to-nfa", "minimize"])
def test_real_text_overlaps_nothing(visit, name):
    boxes = """(svg) => [...svg.querySelectorAll(".fsm-arrow text, .fsm-state > .fsm-body")]
        .map((e) => e.getBoundingClientRect())
        .map((r) => [r.left + 2, r.top + 2, r.right - 2, r.bottom - 2])"""
    page = visit(name)
    for svg in page.locator(".fsm svg").all():
        for a, b in combinations(svg.evaluate(boxes), 2):
            assert a[2] < b[0] or b[2] < a[0] or a[3] < b[1] or b[3] < a[1]


def test_a_large_diagram_stays_readable_and_follows_the_rule(visit):
    page = visit("large")
    look = f"""(port) => [
        ({TEXT_SIZE})(port.querySelector("text")),
        ...[port, ...port.querySelectorAll(".fsm-rule[data-mark=current]")]
            .map((e) => e.getBoundingClientRect().toJSON())]"""
    viewport = result(page).element_handle()
    page.locator("fsm-steps").focus()
    for _ in range(64):
        page.keyboard.press("ArrowRight")
        size, port, rule = viewport.evaluate(look)
        assert size >= 12 and inside(rule, port)
    assert step(page) == 64


def test_zoom_and_pan_by_buttons_mouse_and_keys(visit):
    page = visit("large")
    press(page, "forward")
    pane, at_first = page.locator("[data-pane=result]"), width(page)
    press(pane, "zoom-in")
    assert width(page) > at_first
    result(page).hover()
    box, left = result(page).bounding_box(), result(page).evaluate("(e) => e.scrollLeft")
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] / 2 - 100, box["y"] + box["height"] / 2, steps=4)
    page.mouse.up()
    assert result(page).evaluate("(e) => e.scrollLeft") == pytest.approx(left + 100, abs=3)
    pane.locator("[data-action=zoom-in]").press("Shift+ArrowRight")
    assert result(page).evaluate("(e) => e.scrollLeft") == pytest.approx(left + 160, abs=3)
    assert step(page) == 1
    press(pane, "zoom-fit")
    assert inside(result(page).locator("svg").bounding_box(), result(page).bounding_box())


def test_the_wheel_still_scrolls_the_page(visit):
    page = visit("large")
    result(page).hover()
    before, top = page.evaluate("scrollY"), result(page).evaluate("(e) => e.scrollTop")
    page.mouse.wheel(0, 100)
    page.wait_for_function(f"scrollY > {before}")
    assert result(page).evaluate("(e) => e.scrollTop") == top


def test_a_pinch_zooms(visit):
    page = visit("large", **PHONE)
    result(page).scroll_into_view_if_needed()
    box, at_first, touch = (
        result(page).bounding_box(),
        width(page),
        page.context.new_cdp_session(page),
    )
    for kind, gap in ("touchStart", 30), ("touchMove", 45), ("touchMove", 60), ("touchMove", 90):
        points = [{"x": 187 + side * gap, "y": box["y"] + 150} for side in (-1, 1)]
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    assert width(page) > 1.5 * at_first


def test_full_screen_enlarges_both_diagrams(visit):
    page = visit("nd", viewport={"width": 1920, "height": 1080})
    press(page, "fullscreen")
    page.wait_for_function(
        "document.querySelector(':fullscreen .fsm-state text')?.getScreenCTM().a > 1.5"
    )
    for svg in page.locator(".fsm svg").all():
        assert inside(svg.bounding_box(), {"x": 0, "y": 0, "width": 1920, "height": 1080})


def test_colours_follow_the_scheme_at_once(visit):
    page = visit("nd")
    expect(page.locator(".fsm")).to_have_css("background-color", "rgb(255, 255, 255)")
    page.get_by_title("Dark").click()
    expect(page.locator(".fsm")).to_have_css("background-color", DARK)
    page.add_style_tag(content=":root { --fsm-background: rgb(1, 2, 3) }")
    expect(page.locator(".fsm")).to_have_css("background-color", "rgb(1, 2, 3)")


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_diagram_colours_meet_wcag_aa(visit, scheme):
    """axe-core does not judge text and lines inside SVG."""
    figure = visit("nd", color_scheme=scheme).locator(".fsm")
    read = """(e, name) => {
        e.style.color = `var(--fsm-${name})`;
        return getComputedStyle(e).color.match(/[0-9]+/g);
    }"""

    def contrast(*names):
        def luminance(name):
            linear = [((int(c) / 255 + 0.055) / 1.055) ** 2.4 for c in figure.evaluate(read, name)]
            return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2] + 0.05

        low, high = sorted(map(luminance, names))
        return high / low

    assert all(contrast(name, "background") >= 4.5 for name in ("ink", "used", "current", "wrong"))
    assert all(contrast(name, "background") >= 3 for name in ("start", "source", "target"))
    assert all(contrast("ink", fill) >= 4.5 for fill in ("start-fill", "member", "first", "second"))
    assert all(contrast("ink", fill) >= 4.5 for fill in ("source-fill", "target-fill"))
    assert all(contrast("current", fill) >= 4.5 for fill in ("first", "second"))


def test_captions_are_announced_diagrams_described_and_nothing_animates(visit):
    page = visit("nd", reduced_motion="reduce")
    press(page, "end")
    assert page.locator(".fsm-caption").get_attribute("aria-live") == "polite"
    assert (
        "Start: S. Final: S. Rules: S on a to A;"
        in page.locator("[data-pane=input] desc").text_content()
    )
    assert page.locator(".fsm").evaluate("(e) => e.getAnimations({subtree: true}).length") == 0


@pytest.mark.parametrize("medium", ["no script", "print"])
@pytest.mark.parametrize("name", ["nd", "practice", "complement", "to-regex", "run", "exercise"])
def test_paper_gets_the_finished_figure_and_no_dead_control(visit, name, medium):
    page = visit(name, java_script_enabled=medium == "print")
    page.emulate_media(media="print" if medium == "print" else "screen")
    controls = ".fsm :is(button:not(td > :only-child), input, select):visible"
    assert page.locator(controls).count() == 0
    if name == "exercise":
        assert page.get_by_text("Build this machine on paper").is_visible()
        return
    assert page.locator(".fsm-captions li:visible").count() > 5
    if name in ("nd", "practice"):
        assert len(states(page, "result")) == 5
        assert page.locator("[data-pane=result] .fsm-rule:visible").count() == 10
        assert page.locator("[data-pane=transitions] td:visible").all_inner_texts()[-1] == "{S,C,D}"
    if name == "complement":
        assert states(page, "result", ":has(.fsm-ring:visible)") == {"A", "B", "G", "dead"}
    if name == "to-regex":
        assert page.locator("[data-pane=result] .fsm-rule:visible").all_text_contents() == [
            "(aba∪ab)*"
        ]


def test_a_still_diagram_has_its_start_and_finals_and_no_marks(visit):
    page = visit("diagram")
    assert states(page, "input", ":has(.fsm-ring):has(.fsm-entry)") == {"S"}
    expect(page.locator("[data-name=S] .fsm-ring")).to_have_css("stroke", "rgb(23, 112, 58)")
    assert len(rules(page, "input", None)) == 7
