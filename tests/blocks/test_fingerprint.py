"""What tells one block with no name or title from another."""

import re

import pytest
from sites import figure

TASK = "show: exercise\nstart: p\nfinals: [q]\nrules: [p a q, q b p]\n"


def question(block):
    return re.findall(r'data-question="(\w+)"', figure(block))


def test_it_never_changes_since_saved_work_is_found_by_it():
    assert question(TASK) == ["b74e8407107b"]


@pytest.mark.parametrize(
    "same",
    [
        TASK + "hint: Think.\nsolution: true\naccepts: [a]",
        "# Week 2\nrules:\n  - q b p\n  - 'p a q'\nfinals: [q]\nstart: p\nshow: exercise",
    ],
)
def test_asides_and_spelling_leave_the_question_as_it_is(same):
    assert question(same) == question(TASK)


@pytest.mark.parametrize(
    "other", [TASK.replace("q b p", "q b q"), TASK + "require: regex", TASK + "max-states: 2"]
)
def test_another_answer_or_demand_is_another_question(other):
    assert question(other) not in ([], question(TASK))


@pytest.mark.parametrize("block", [TASK + "name: p1", TASK + "title: One", "regex: a*"])
def test_a_named_block_has_none_nor_does_one_that_keeps_no_work(block):
    assert question(block) == []
