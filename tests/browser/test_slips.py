"""The page names a student's slip under the verdict."""

from pages import press
from sites import Site


def test_plus_in_two_senses(visit, tmp_path):
    site = Site(tmp_path)
    site.page("task", "show: exercise\nrequire: regex\nregex: a(a|b)*a")
    site.build()
    page = visit(site.url("task/index.html"))
    page.locator("[name=answer]").fill("a+(a|b)*a+")
    press(page, "check")
    page.locator(".fsm-checking .fsm-feedback[data-verdict=wrong]").wait_for()
    notices = page.locator(".fsm-notices").text_content()
    assert "as union at character 2, and as “one or more” at character 10" in notices
