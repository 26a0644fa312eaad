"""The course's figures, read in a browser."""

import pytest
from released.browsing import press
from released.helpers import recorded
from released.second import reading
from released.second.models import described

import fsmdocs

FIGURES = recorded("second/figures.yaml")
FILES = {case["files"][0]: case["machine"] for case in recorded("second/files.yaml")}


def assert_pinned(figure, pinned):
    for part in pinned.get("shows", ()):
        figure.scroll_into_view_if_needed()
        assert part in "".join(figure.inner_text().split()), figure
    for key in pinned.keys() & {"across", "ring", "tables"}:
        assert getattr(reading, key)(figure) == pinned[key], figure
    seen = reading.stepped(figure)
    for key in pinned.keys() & {"first", "steps"}:
        assert seen[key] == pinned[key], figure
    for pane in pinned.keys() & {"input", "result"}:
        assert {part: seen[pane][part] for part in pinned[pane]} == pinned[pane], figure
    if "ending" in pinned:
        assert reading.ending(figure) == pinned["ending"], figure
    for word, due in pinned.get("words", {}).items():
        assert reading.run(figure, word) == due, (figure, word)


@pytest.mark.parametrize("path", FIGURES)
def test_each_figure_has_its_machines_steps_marks_and_verdicts(visit, path):
    def act(page):
        for key, pinned in FIGURES[path].items():
            assert_pinned(page.locator(f"#fsm-{key}"), pinned)

    visit(path, act)


def test_a_turing_machine_takes_a_link_skips_and_is_offered_as_a_file(visit):
    def act(page):
        figure = page.locator("#fsm-run")
        figure.locator('fsm-steps[data-step="1"]').wait_for()
        assert figure.locator("input[name=word]").input_value() == "1111"
        press(figure, "skip")
        figure.locator('fsm-steps[data-step="5"]').wait_for()

        value = "(figure, name) => getComputedStyle(figure).getPropertyValue(`--fsm-${name}`)"
        assert all(figure.evaluate(value, name) for name in ("source-fill", "target-fill"))

        figure = page.locator("#fsm-computes")
        figure.get_by_text("Download", exact=True).click()
        for label in "YAML", "JFLAP":
            machine = fsmdocs.loads(reading.download(figure, label))
            assert described(machine) == FILES["course/docs/machines/swap.yaml"]

    visit("turing/#fsm-run-step-1,1111", act)
