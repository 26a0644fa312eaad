"""A verdict from an answer and a submission alone, with no file or command."""

import pytest
from machines import ANBN, EVEN_AS, FLIP

from fsmdocs.blocks.loading import load_source
from fsmdocs.blocks.options import Options
from fsmdocs.limits import DEFAULT_LIMITS
from fsmdocs.tasks.forms.words import KIND_WORDS
from fsmdocs.tasks.marking import mark
from fsmdocs.tasks.requirements import requirements_of
from fsmdocs.tasks.task import task_of
from fsmdocs.tasks.terms import Terms


def marked(answer, submission, require=None, computes=()):
    source = load_source(None, Options(), answer)
    requirements = requirements_of(require and [require], None, source)
    task = task_of(source, Terms(requirements, computed=computes, up_to=4), DEFAULT_LIMITS)
    return mark(load_source(None, Options(), submission), task)


@pytest.mark.parametrize(
    ("answer", "submission", "verdict", "word"),
    [
        ("regex: (ab)*", "grammar: S -> abS | ε", "right", ""),
        (ANBN, "grammar: S -> aSb | ε", "agrees", ""),
        (ANBN, "regex: a*b*", "wrong", "a"),
        ("regex: (a|b)*", FLIP, "agrees", ""),
    ],
)
def test_any_kind_is_marked_against_any_other(answer, submission, verdict, word):
    finding = marked(answer, submission)
    assert (finding.verdict, finding.word) == (verdict, word)


@pytest.mark.parametrize("require", KIND_WORDS)
def test_a_dfa_is_an_nfa_too_and_nothing_else(require):
    expected = "right" if require in ("dfa", "nfa") else "wrong"
    assert marked(EVEN_AS, EVEN_AS, require).verdict == expected


def test_only_a_machine_with_a_tape_can_leave_one():
    assert marked(FLIP, FLIP, computes=[("a",)]).verdict == "agrees"
    assert marked(FLIP, "regex: (a|b)*", computes=[("a",)]).verdict == "wrong"
