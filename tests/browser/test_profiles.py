"""What one browser test does never reaches the next."""

import pytest
from pages import served


@pytest.mark.parametrize("scheme", ["file", "http"])
def test_a_page_finds_nothing_that_another_stored(profiles, tmp_path, scheme):
    (tmp_path / "index.html").write_text("")
    with served(tmp_path) as origin:
        url = origin if scheme == "http" else (tmp_path / "index.html").as_uri()
        for _ in range(2):
            with profiles.page() as first, profiles.page() as second:
                for page in first, second:
                    page.goto(url)
                    assert page.evaluate("localStorage.length + sessionStorage.length") == 0
                    page.evaluate("localStorage.work = sessionStorage.work = 'saved'")


def test_a_fake_clock_ends_with_its_page(profiles):
    with profiles.page() as page:
        page.clock.install(time=0)
    with profiles.page() as page:
        assert page.evaluate("new Date().getFullYear()") > 1970
