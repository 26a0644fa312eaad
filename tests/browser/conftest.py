"""These never skip: with no browser they fail, and `make test` installs one."""

import re
from contextlib import ExitStack

import chromium
import pytest
from machines import AA_AB, EVEN_AS, EVERY_VIEW, ND, fenced, nth_from_end
from playwright.sync_api import sync_playwright
from profiles import ONE_PROCESS, Profiles
from sites import Site

CONFIG = """\
repo_url: https://github.com/example/course
theme:
  name: material
  features: [navigation.instant]
  palette:
    - scheme: default
      media: "(prefers-color-scheme: light)"
      toggle: {icon: material/eye, name: Dark}
    - scheme: slate
      media: "(prefers-color-scheme: dark)"
      toggle: {icon: material/eye, name: Light}
site_url: http://127.0.0.1/cs101/
nav: [index.md, nd.md, run.md, practice.md, exercise.md]
plugins: [search, offline, fsmdocs]
markdown_extensions: [pymdownx.details, pymdownx.tabbed: {alternate_style: true}]
"""
SUBSCRIPTS = """\
start: q_0
finals: [q_2]
rules: ["q_0 a q_{10}", q_0 a q_2, q_2 b q_0, q_2 _ q_2]
"""
ENDS_IN_B = "show: exercise\nregex: (a|b)*b\n"
# Only the theme has animations, and each of their frames would be drawn in software.
SCREEN = {"viewport": {"width": 1280, "height": 720}, "reduced_motion": "reduce"}
# A pattern, since with a function every request would wait for Python.
OUTSIDE = re.compile(r"^http(?!://127\.0\.0\.1[:/])")
SEARCH_WORKER = re.compile(r"/assets/javascripts/workers/search\.")


@pytest.fixture(scope="session")
def profiles(tmp_path_factory):
    (empty_file := tmp_path_factory.mktemp("profiles") / "empty.html").touch()
    with sync_playwright() as playwright:
        yield Profiles(chromium.launch(playwright, ONE_PROCESS), empty_file)


@pytest.fixture(scope="session")
def course(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("course")).configure(CONFIG)
    for name, block in EVERY_VIEW.items():
        site.page(name, block)
    site.page("nd", "name: ND\ntitle: Quokka\n" + ND).page("aa-ab", AA_AB).page(
        "two", ND, ND + "step: 3"
    )
    site.page("large", nth_from_end(5)).page("partial", ND + "practice: true\ndead-state: false")
    site.page("dfa-run", EVEN_AS + "word: ab\ninvariants: {o: a}\ncheck-invariants: false")
    site.page("stuck", "start: p\nfinals: [q]\nrules: [p a p, p b q]\nword: abaab")
    site.page("subscripts", SUBSCRIPTS + "word: ab").page(
        "subscripts-practice", SUBSCRIPTS + "practice: true\nnames: short"
    )
    site.page(
        "subscripts-task", ENDS_IN_B + "starter: {start: q_0, finals: [], rules: [q_0 a q_0]}"
    )
    starter = "starter: {start: '{p,q}', finals: [], rules: [['{p,q}', a, '{p,q}']]}"
    site.page("tasks", ENDS_IN_B + "require: dfa\nmax-states: 2", ENDS_IN_B + starter)
    blowing_up = nth_from_end(30).replace("[q30]", "[q0]").replace("\n", "\n  ")
    site.page("blow-up", f"show: exercise\nregex: (a|b)*\nstarter:\n  {blowing_up}")
    inside = "".join(f"    {line}\n" for line in fenced(ND).splitlines())
    site.write("docs/folded.md", f'??? note\n\n{inside}\n=== "A"\n\n    a\n\n=== "B"\n\n{inside}')
    site.write("docs/index.md", "# Home\n\n[To ND](nd.md) [To step 7](nd.md#fsm-ND-step-7)").build()
    return site


@pytest.fixture
def visit(profiles, request):
    """Opens a page of the course, or a URL. An error or an outside request fails the test."""
    pages, faults = ExitStack(), []

    def open_page(name, allow_faults=False, search=False, **options):
        url = name if "://" in name else request.getfixturevalue("course").url(f"{name}.html")
        page = pages.enter_context(profiles.page(**SCREEN | options))
        seen = [] if allow_faults else faults
        page.set_default_timeout(15_000)

        def refuse(route):
            seen.append(route.request.url)
            route.abort()

        page.route(OUTSIDE, refuse)
        if not search:  # or the theme would index the whole site again at each page
            page.route(
                SEARCH_WORKER, lambda route: route.fulfill(content_type="text/javascript", body="")
            )
        page.on("pageerror", lambda error: seen.append(error))
        page.on("console", lambda message: message.type == "error" and seen.append(message.text))
        page.goto(url)
        return page

    with pages:
        yield open_page
    assert faults == []
