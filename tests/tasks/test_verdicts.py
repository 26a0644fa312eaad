"""Each answer in verdicts.yaml is marked in the page, saved, and then graded."""

import json
from pathlib import Path

import pytest
import yaml
from commands.submissions import graded
from tasks.page import as_grade, config_of, marked_in_pages

from fsmdocs.automata.words import show_word

TASKS = yaml.safe_load(Path(__file__).with_name("verdicts.yaml").read_text("utf-8"))
CASES = [(task, name) for task in TASKS for name in TASKS[task]["answers"]]


@pytest.fixture(scope="module")
def in_pages():
    """One run of Node serves all the cases."""
    configs = [config_of(task["block"], **task.get("options", {})) for task in TASKS.values()]
    answers = [[row[0] for row in task["answers"].values()] for task in TASKS.values()]
    results = marked_in_pages(zip(configs, answers, strict=True))
    return dict(zip(CASES, (each for group in results for each in group), strict=True))


@pytest.mark.parametrize(("task", "name"), CASES)
def test_the_page_and_grade_give_the_right_verdict(task, name, in_pages):
    _, expected, *says = TASKS[task]["answers"][name]
    verdict, _, word = expected.partition(" ")
    result, options = in_pages[task, name], TASKS[task].get("options", {})
    flags = [f"--{option.replace('_', '-')}={value}" for option, value in options.items()]
    block = json.dumps({"show": "exercise"} | TASKS[task]["block"])
    row = graded(block, json.dumps(result["file"]), *flags)

    assert (as_grade(result), row["verdict"]) == (verdict, verdict), (result["text"], row)
    if word:
        shown = show_word(result.get("word", "?"), result["file"]["alphabet"])
        assert (shown, row["word"].removeprefix("'")) == (word, word)
    assert all(part in result["text"] for part in says), result["text"]


def test_too_much_to_compare_is_not_right():
    config = config_of({"grammar": "S -> aS | b", "require": "nfa"}) | {"budget": 1}
    [[result]] = marked_in_pages([(config, [["p a p", "p b f"]])])
    assert result["verdict"] == "undecided"
    assert "too many sets of states" in result["text"]
