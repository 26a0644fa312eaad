"""From a student's page to the teacher's table."""

import csv

import pytest
from drawing import Mouse
from pages import download, open_table
from sites import Site

from fsmdocs.cli import main

ANSWERS = {
    kind: f"regex: a*\nrequire: {kind}\n" for kind in ("dfa", "regex", "grammar", "pda", "tm")
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("handing-in"))
    for kind, answer in ANSWERS.items():
        site.page(kind, f"show: exercise\n{answer}")
    site.build()
    return site


def tick_final(page):
    page.get_by_label("q0 is final").check()


def fill_cell(page):
    page.get_by_label("q0 on a").fill("q0")


def write(text):
    return lambda page: page.fill("[name=answer]", text)


def draw_loop(label):
    return lambda page: Mouse(page).arrow("q0", "q0", label)


def accept_on_blank(page):
    page.get_by_role("button", name="Add a state").click()
    page.get_by_label("q1 is final").check()
    Mouse(page).arrow("q0", "q1", "_ -> S")


# For each kind: work that accepts only ε, the edit that finishes it, and the verdict then.
WORK = {
    "dfa": (tick_final, fill_cell, "right"),
    "regex": (write("ε"), write("a*"), "right"),
    "grammar": (write("S -> ε"), write("S -> SS | a | ε"), "agrees"),
    "pda": (tick_final, draw_loop("a,ε -> ε"), "agrees"),
    "tm": (accept_on_blank, draw_loop("a -> R"), "agrees"),
}


@pytest.mark.parametrize("kind", ANSWERS)
def test_saved_answers_are_graded(visit, site, tmp_path, kind):
    begin, finish, verdict = WORK[kind]
    page, handed_in = open_table(visit(site.url(f"{kind}/index.html"))), tmp_path / "class"
    handed_in.mkdir()
    for name, edit in ("early.json", begin), ("late.json", finish):
        edit(page)
        (handed_in / name).write_text(download(page.get_by_text("Save my answer"))[1], "utf-8")

    answer, marks = tmp_path / "answer.yaml", tmp_path / "marks.csv"
    answer.write_text(ANSWERS[kind])
    assert main(["grade", str(answer), str(handed_in), "-o", str(marks)]) == 1
    rows = csv.DictReader(marks.read_text("utf-8-sig").splitlines())
    assert [(row["verdict"], row["word"]) for row in rows] == [("wrong", "a"), (verdict, "")]
