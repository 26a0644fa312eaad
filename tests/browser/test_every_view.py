"""What must hold of every view. A page costs more than a figure, so views share pages."""

import re
from collections import defaultdict

import pytest
from machines import EVERY_VIEW, nth_from_end
from pages import DARK, PHONE, assert_accessible, boxes_of, press
from playwright.sync_api import expect
from sites import Site

BUNDLES = ["steps", "runs", "all"]
NOT_PLAYED = ("diagram", "table", "grammar", "practice", "exercise", "editor", "pumping-game")
PLAYED = [name for name in EVERY_VIEW if re.sub("^(pda|tm)-", "", name) not in NOT_PLAYED]
# All in the page, which would otherwise be painted at each of some 500 steps.
WALK = """(player, key) => {
    const all = (selector) => [...player.querySelectorAll(selector)];
    const look = () => [
        player.querySelector(".fsm-caption").textContent,
        all("[data-mark]").map((part) => part.dataset.mark).join(),
        all(".fsm-state").map((state) => state.getAttribute("transform")).join(),
    ];
    const seen = [look()];
    while (seen.length < player.dataset.steps) {
        player.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
        seen.push(look());
    }
    return seen;
}"""


@pytest.fixture(scope="module")
def gallery(course, tmp_path_factory):
    """A page for each bundle, so that a view has the same script and style as it has alone."""
    blocks = defaultdict(list)
    for name, block in (EVERY_VIEW | {"large": nth_from_end(5)}).items():
        bundle = re.search(r"assets/fsmdocs/(\w+)\.\w+\.css", course.built(f"{name}.html"))[1]
        blocks[bundle].append(f"name: {name}\n{block}")
    assert blocks.keys() == set(BUNDLES)
    site = Site(tmp_path_factory.mktemp("gallery"))
    config = (course.folder / "mkdocs.yml").read_text("utf-8")
    site.write("mkdocs.yml", re.sub("(?m)^nav:.*", "", config))
    for bundle in BUNDLES:
        site.page(bundle, *blocks[bundle])
    site.build()
    return site


def test_every_view_shows_the_same_step_from_either_side(visit, gallery):
    walked = []
    for bundle in BUNDLES:
        page = visit(gallery.url(f"{bundle}.html"))
        ids = page.locator(".fsm").evaluate_all("(all) => all.map((figure) => figure.id)")
        for name in (name for name in PLAYED if f"fsm-{name}" in ids):
            player = page.locator(f"#fsm-{name} fsm-steps")
            forward = player.evaluate(WALK, "ArrowRight")
            assert forward == player.evaluate(WALK, "ArrowLeft")[::-1], name
            captions, marks, places = map(set, zip(*forward, strict=True))
            assert all(captions) and len(places) == 1, name
            assert len(marks) > (len(forward) - 1) * 0.8, name
            walked.append(name)
    assert sorted(walked) == sorted(PLAYED)


@pytest.mark.parametrize("bundle", BUNDLES)
def test_a_phone_never_scrolls_sideways_and_buttons_suit_a_thumb(visit, gallery, bundle):
    page = visit(gallery.url(f"{bundle}.html"), **PHONE)
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    for figure in page.locator(".fsm").all():
        for box in boxes_of(figure.locator("button[data-action]:visible")):
            fits = min(box["width"], box["height"]) >= 44 and box["right"] <= 375
            assert fits, figure.get_attribute("id")


@pytest.mark.parametrize("bundle", BUNDLES)
def test_axe_finds_nothing_in_either_scheme(visit, gallery, bundle):
    page = visit(gallery.url(f"{bundle}.html"))
    for figure in page.locator(".fsm").all():
        for action in "check", "end":
            usable = f"button[data-action={action}]:visible:not([aria-disabled=true])"
            if figure.locator(usable).count():
                press(figure, action)
    assert_accessible(page)
    page.get_by_title("Dark").dispatch_event("click")  # which leaves the pointer where it is
    expect(page.locator(".fsm").first).to_have_css("background-color", DARK)
    assert_accessible(page)
