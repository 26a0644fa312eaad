"""Figures in pages that other plugins lock, translate, cut up or join."""

import re
import shutil
from importlib.resources import files

import pytest
from machines import EVERY_VIEW, ND, fenced
from pages import assert_nd_works, feedback, press, served_under_cs101
from sites import MATERIAL

PASSWORD = "a long enough Password, 4 once!"
LANGUAGES = "languages: [{locale: en, name: English, default: true}, {locale: fr, name: French}]"


def ids_are_unique(page):
    ids = page.locator(".fsm").evaluate_all("(all) => all.map((figure) => figure.id)")
    return len(ids) == len(set(ids)) > 1


@pytest.mark.parametrize("inject", ["", ", inject: {md-content: [div, class]}"])
def test_a_locked_page_leaks_nothing_and_steps_once_unlocked(visit, site, tmp_path, order, inject):
    site.with_plugin(f"encryptcontent: {{webcrypto: true{inject}}}", order, "  - offline\n").page(
        "index", ND
    )
    locked = f"---\npassword: '{PASSWORD}'\n---\n# Key\n\nThe wombat knows.\n\n"
    site.write("docs/key.md", locked + fenced(ND + "title: Numbat", "file: answer.yaml"))
    site.write("docs/answer.yaml", "start: Quokka\nfinals: [Quokka]").write("docs/prose.md", locked)
    assert "answer.yaml is left out" in site.build().stderr
    leaks = [
        name for name, data in site.files().items() if re.search(b"Quokka|Numbat|wombat", data)
    ]
    assert leaks == []
    assert "data-files" not in site.built("key.html")
    assert "assets/fsmdocs" not in site.built("prose.html")
    with served_under_cs101(site, tmp_path) as root:
        page = visit(root + "key.html")
        page.locator("#mkdocs-content-password").fill(PASSWORD)
        page.keyboard.press("Enter")
        assert_nd_works(page.locator(".fsm").first)
        page.locator("[data-name='{A,B}']").hover()
        assert page.locator(".fsm-member").count() == 2


@pytest.mark.parametrize(
    ("structure", "english", "french", "machine"),
    [
        ("suffix", "index", "index.fr", "nd.en.yaml"),
        ("folder", "en/index", "fr/index", "en/nd.yaml"),
    ],
)
def test_every_language_works(visit, site, tmp_path, order, structure, english, french, machine):
    i18n = f"i18n: {{docs_structure: {structure}, {LANGUAGES}}}"
    site.with_plugin(i18n, order, "  - offline\n").write(f"docs/{machine}", ND)
    site.page(english, "file: nd.yaml").page(french, "file: nd.yaml", EVERY_VIEW["run"]).build()
    assert site.run("check", ".", host="fsmdocs").returncode == 0
    with served_under_cs101(site, tmp_path) as root:
        for address in "", "fr/":  # Material asks for a French sitemap, which i18n doesn't write
            assert_nd_works(visit(root + address, allow_faults=True).locator(".fsm").first)


def test_blog_excerpts_step_and_repeat_no_id(visit, site, tmp_path, order):
    site.with_plugin("blog", order).page("index").page("blog/index")
    for day in 1, 2:
        post = f"---\ndate: 2026-01-0{day}\n---\n# Day {day}\n\n{fenced(ND)}<!-- more -->\n\n"
        site.write(f"docs/blog/posts/{day}.md", post + fenced(EVERY_VIEW["exercise"]))
    site.build()
    assert "assets/fsmdocs/steps." in site.built("blog/index.html")  # the exercise is cut off
    with served_under_cs101(site, tmp_path) as root:
        for address in "blog/", "blog/archive/2026/":
            page = visit(root + address)
            assert ids_are_unique(page)
            assert_nd_works(page.locator(".fsm").last)


def test_the_print_page_works_offline(visit, site):
    site.configure(MATERIAL + "plugins: [search, offline, fsmdocs, print-site]\n")
    site.page("index", ND).build()
    assert_nd_works(visit(site.url("print_page.html")).locator(".fsm"))


def test_the_print_page_works(visit, site, tmp_path, order):
    site.with_plugin("print-site", order, "site_url: http://127.0.0.1/cs101/").page("index", ND)
    site.page("a/b", *(EVERY_VIEW[view] for view in ("run", "practice", "exercise")))
    assert site.run("build").returncode == 0  # print-site warns unless it is listed last
    with served_under_cs101(site, tmp_path) as root:
        page = visit(root + "print_page/")
        assert ids_are_unique(page)
        steps, run, practice, exercise = page.locator(".fsm").all()
        assert_nd_works(steps)
        assert steps.locator("[data-name='{S,C,D}']").count() == 1
        press(run, "end")
        press(practice, "check")
        press(exercise, "check")
        assert [feedback(each)[0] for each in (run, practice, exercise)] == [
            "accept",
            "wrong",
            "wrong",
        ]


def test_katex_typesets_the_prose_and_leaves_figures_alone(visit, site):
    scripts = "extra_javascript: [katex.min.js, auto-render.min.js]\n"
    site.configure(f"theme: {{name: material, font: false}}\nplugins: [fsmdocs]\n{scripts}")
    dollars = "start: p\nfinals: [q]\nrules: [p $ p, p $ q, q $ q]\nword: $$"
    site.write("docs/index.md", "# Money\n\n$x^2$\n\n" + fenced(dollars, r"regex: \(a\)"))
    for name in "katex.min.js", "auto-render.min.js":
        shutil.copy(files("sphinxcontrib") / name, site.folder / "docs")
    site.build()
    page = visit(site.url())
    page.evaluate(
        r"""renderMathInElement(document.body, {delimiters: [
          {left: "$", right: "$"}, {left: "\\(", right: "\\)"}]})"""
    )
    assert (page.locator(".katex").count(), page.locator(".fsm .katex").count()) == (1, 0)
    press(page, "end")
    assert page.locator(".fsm-caption").first.inner_text().startswith("$$ is accepted")
