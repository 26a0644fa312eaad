"""Work that students stored or saved with the release opens whole, and is graded."""

import csv
import json
import re

import pytest
from released.helpers import HERE, recorded
from released.second import reading
from released.second.models import described

import fsmdocs

STORED = json.loads((HERE / "second/saved-work.json").read_text("utf-8"))
SAVED = recorded("second/saved-work.yaml")
HANDED_IN = {path.stem: path for path in sorted(HERE.glob("second/handed-in/*.json"))}
ANSWERS = SAVED["index.html"]


def assert_shown(figure, pinned):
    """What the figure shows of the work, with nothing pressed."""
    for key in pinned.keys() & {"across", "found"}:
        assert getattr(reading, key)(figure) == pinned[key], figure
    assert set(pinned.get("typed", ())) <= set(reading.fields(figure)), figure


@pytest.mark.parametrize("path", SAVED)
def test_stored_work_opens_whole_and_again_after_a_reload(visit, path):
    def act(page):
        # Written from a page with no exercise, which could save over it on leaving.
        origin = page.url.removesuffix("404.html")
        page.evaluate("(stored) => Object.assign(localStorage, stored)", STORED)
        page.goto(origin + path)
        for key, pinned in SAVED[path].items():
            assert_shown(page.locator(f"#fsm-{key}"), pinned)
        page.reload()
        for key, pinned in SAVED[path].items():
            assert_shown(figure := page.locator(f"#fsm-{key}"), pinned)
            for action in sorted(pinned.keys() & {"check", "saved"}):
                assert getattr(reading, action)(figure) == pinned[action], key

    visit("404.html", act)


def test_saved_files_open_in_the_page_and_an_editor_copies_its_block(visit):
    def shown(figure):
        return reading.fields(figure), reading.drawn(figure)["rules"]

    def act(page):
        for name, path in HANDED_IN.items():
            figure, pinned = page.locator(f"#fsm-{name}"), ANSWERS[name]
            before = shown(figure)
            with page.expect_file_chooser() as chooser:
                reading.choose(figure, "Open")
            chooser.value.set_files(path)
            reading.changed(figure, shown, before)
            assert_shown(figure, pinned)
            assert reading.saved(figure) == pinned["saved"], name
            if "check" not in pinned:
                assert reading.copied(figure) == pinned["saved"]

    visit("", act, permissions=["clipboard-read", "clipboard-write"])


@pytest.mark.parametrize("name", ANSWERS)
def test_a_saved_file_loads(name):
    assert described(fsmdocs.load(HANDED_IN[name])) == ANSWERS[name]["saved"]


@pytest.mark.parametrize("name", [name for name in ANSWERS if "grade" in ANSWERS[name]])
def test_a_saved_file_is_graded_against_its_exercise(command, name):
    page = (HERE / "second/course/docs/index.md").read_text("utf-8")
    block = re.search(rf"(?ms)^name: {name}$.*?(?=^```)", page)[0]
    code, out, err = command(f"grade - '{HANDED_IN[name]}'", block)
    (row,) = csv.DictReader(out.splitlines())
    assert row.items() >= ANSWERS[name]["grade"].items(), err
    assert code == (row["verdict"] == "wrong")
