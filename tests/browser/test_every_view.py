"""What must hold of every view. A page costs more than a figure, so views share pages."""

import re
from collections import defaultdict

import pytest
from machines import EVERY_VIEW, nth_from_end
from pages import DARK, PHONE, assert_accessible, boxes_of, press
from playwright.sync_api import expect
from sites import Site

BUNDLES = ["steps", "runs", "all"]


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
