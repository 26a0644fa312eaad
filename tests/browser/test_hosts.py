"""Offline, under a sub-path, and on each host and theme."""

import shutil
import sys
from urllib.parse import urlsplit

import pytest
from machines import EVERY_VIEW, ND
from pages import (
    assert_nd_works,
    download,
    feedback,
    press,
    rules,
    served,
    served_under_cs101,
    step,
)
from playwright.sync_api import expect
from sites import MATERIAL, ROOT, Site, run

import fsmdocs


def search_and_step(page):
    page.get_by_role("link", name="To ND").click()
    press(page, "forward", 4)
    assert rules(page, "result", "current") == {"{A,B} b {S,C,D}"}
    page.locator("[data-md-component=search-query]").press_sequentially("quokka")
    expect(page.locator(".md-search-result__link").first).to_contain_text("nd")


def test_a_copy_works_whole_from_a_folder(visit, course, tmp_path):
    copy = shutil.copytree(course.folder / "site", tmp_path / "a copy")
    search_and_step(visit((copy / "index.html").as_uri(), search=True))


@pytest.fixture
def sub_path(course, tmp_path):
    shutil.copytree(course.folder / "site", tmp_path / "cs101")
    with served(tmp_path) as origin:
        yield f"{origin}/cs101/index.html"


def test_under_a_sub_path(visit, sub_path):
    search_and_step(visit(sub_path, search=True))


def test_instant_navigation(visit, sub_path, tmp_path):
    sitemap = tmp_path / "cs101/sitemap.xml"  # it must name the port that we were given
    sitemap.write_text(sitemap.read_text().replace("127.0.0.1", urlsplit(sub_path).netloc))
    page = visit(sub_path)
    page.wait_for_load_state("networkidle")
    page.evaluate("window.stayed = true")
    page.get_by_role("link", name="To step 7").click()
    expect(page.locator(".fsm-count")).to_have_text("step 7 of 10")
    for name in "run", "practice", "exercise", "run", "practice", "exercise":
        page.locator(".md-nav--primary").get_by_role("link", name=name, exact=True).click()
        expect(page.locator(f"fsm-{name}:defined .fsm-count")).not_to_be_empty()
        press(page, "end" if name == "run" else "check")
        assert feedback(page)[0] == ("accept" if name == "run" else "wrong")
    assert page.evaluate("window.stayed")


def test_the_menu_offers_each_machine_offline(visit):
    page = visit("nd")
    page.get_by_text("Download").click()
    links = page.locator(".fsm-menu a:visible")
    assert links.all_text_contents() == ["SVG", "TikZ", "JFLAP", "YAML"] * 2
    names, files = zip(*(download(link) for link in links.all()), strict=True)
    assert fsmdocs.loads(files[2]) == fsmdocs.loads(files[3]) == fsmdocs.loads(ND)
    assert fsmdocs.loads(files[7]) == fsmdocs.nfa_to_dfa(fsmdocs.loads(ND))
    assert "tikzpicture" in files[5] and "tikzpicture" not in page.content()
    assert names[2] == "NFA-ND.jff"


@pytest.mark.parametrize("directory_urls", ["true", "false"])
@pytest.mark.parametrize("new_course", [True, False], ids=["new course", "bare"])
def test_every_page_steps_under_a_sub_path(visit, site, tmp_path, new_course, directory_urls):
    if new_course:
        shutil.rmtree(site.folder)
        run(sys.executable, "-m", "fsmdocs", "new", site.folder, check=True)
    config = (site.folder / "mkdocs.yml").read_text("utf-8")
    site.write("mkdocs.yml", f"{config}use_directory_urls: {directory_urls}\n")
    site.page("index", ND).page("week/index", ND).page("week/two/nd", ND).build()
    nested = "week/two/nd/" if (site.folder / "site/week/two/nd").is_dir() else "week/two/nd.html"
    with served_under_cs101(site, tmp_path) as root:
        for address in "", "week/", nested:
            assert_nd_works(visit(root + address).locator(".fsm"))


@pytest.mark.parametrize(
    ("host", "config"),
    [
        ("mkdocs", "theme: mkdocs\nplugins: [fsmdocs]"),
        ("mkdocs", "theme: readthedocs\nplugins: [fsmdocs]"),
        ("mkdocs", MATERIAL + "plugins: [fsmdocs, minify: {minify_html: true}]"),
        ("mkdocs", MATERIAL + "markdown_extensions: [fsmdocs]"),
        ("properdocs", MATERIAL + "plugins: [fsmdocs]"),
        ("zensical", "theme: {font: false}\nmarkdown_extensions: [fsmdocs]"),
    ],
    ids=["mkdocs", "readthedocs", "minified", "extension", "properdocs", "zensical"],
)
def test_each_host(visit, site, host, config):
    site.configure(config).write("docs/a/nd.yaml", ND).page("index")
    site.page("a/b", "file: nd.yaml", EVERY_VIEW["run"], EVERY_VIEW["exercise"]).build(host)
    with served(site.folder / "site") as origin:
        # The built-in themes ask the network for a highlighter, which is refused.
        page = visit(f"{origin}/a/b/", allow_faults=config.startswith(("theme: mk", "theme: read")))
        steps, word, exercise = page.locator(".fsm").all()
        press(steps, "forward", 4)
        assert rules(steps, "input", "current") == {"A b C", "B b D", "D ε S"}
        assert steps.locator("[data-pane=result] .fsm-rule:visible").count() == 4
        press(word, "end")
        press(exercise, "check")
        assert (feedback(word)[0], feedback(exercise)[0]) == ("accept", "wrong")


def test_a_rendered_page_needs_nothing_else(visit, tmp_path):
    run(
        sys.executable,
        "-m",
        "fsmdocs",
        "render",
        "-",
        "-o",
        tmp_path / "nd.html",
        input=ND,
        check=True,
    )
    page = visit((tmp_path / "nd.html").as_uri(), color_scheme="dark")
    press(page, "end")
    assert step(page) == 10 and page.locator("[src], link[rel=stylesheet]").count() == 0
    expect(page.locator(".fsm")).to_have_css("background-color", "rgb(30, 33, 41)")


def test_our_own_site_builds_with_no_warning_and_every_page_runs_offline(visit, tmp_path):
    shutil.copytree(ROOT / "content", tmp_path / "own/content")
    site = Site(tmp_path / "own").write("mkdocs.yml", (ROOT / "mkdocs.yml").read_text("utf-8"))
    log = site.build().stderr
    assert "WARNING" not in log and "fsmdocs:" not in log
    page = visit(site.url())
    assert step(page) == 4 and page.locator("a[href$='.zip']").count() == 1
    for path in (site.folder / "site").glob("*/*.html"):
        page.goto(path.as_uri())
        assert page.locator(".fsm-error, .fsm :not(:defined)").count() == 0
        # What is left is prose, where a $ would be a formula that wasn't typeset.
        page.locator(".fsm, code, math").evaluate_all("(all) => all.forEach((e) => e.remove())")
        assert "$" not in page.locator("article").inner_text(), path.name
