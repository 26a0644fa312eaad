"""A small part of the benchmark `verdicts`, and the same mutants in the page and in `grade`."""

import os
from dataclasses import replace
from random import Random

import pytest
from tasks.mutants import mutant
from tasks.mutation import lesson_tasks, mutate, real_tasks
from tasks.page import as_grade, marked_in_pages
from web.topics import shown_bare

from fsmdocs.automata.words import show_word
from fsmdocs.kinds.table import kind_of
from fsmdocs.tasks.marking import mark
from fsmdocs.tasks.terms import Terms
from fsmdocs.tasks.word_choice import own_words
from fsmdocs.walkthrough import Source

REAL = os.environ.get("FSMDOCS_MORE_JFLAP_FILES")
needs_files = pytest.mark.skipif(not REAL, reason="set FSMDOCS_MORE_JFLAP_FILES to real files")


def assert_sound(found):
    assert not found["a copy fails"] + found["a trivial machine passes"]
    assert len(found["marked wrong"]) >= max(30, 99 * len(found["missed"])), found["missed"]


def test_the_lessons():
    found = mutate(lesson_tasks(), mutants_each=6, effort=500)
    assert_sound(found)
    assert not found["can't serve"]


@needs_files
def test_real_files():
    found = mutate(real_tasks(REAL), mutants_each=2, effort=300)
    assert_sound(found)
    assert len(found["can't serve"]) <= len(found["answers"]) / 10


def test_the_longer_search_finds_what_a_poor_check_misses(monkeypatch):
    monkeypatch.setattr("fsmdocs.tasks.key_making.longer_words", lambda *_: [])
    monkeypatch.setattr("fsmdocs.tasks.trial.own_words", lambda *_: [])
    poor = [(name, replace(task, terms=Terms(up_to=2))) for name, task in lesson_tasks()]
    missed = mutate(poor, mutants_each=6, effort=500)["missed"]
    assert {"grammars", "turing-machines"} <= {name.partition(".")[0] for name, _, _ in missed}


def as_answer(model):
    if model.kind != "grammar":
        return kind_of(model).data(model)

    lines = [f"{v} -> {' '.join(body) or 'ε'}" for v, body in model.productions]
    return "\n".join(sorted(lines, key=lambda line: not line.startswith(f"{model.start} ")))


def is_whole(grammar):
    """A text can't hold a variable that has no production."""
    return {variable for variable, _ in grammar.productions} == set(grammar.variables)


@pytest.mark.parametrize(
    "files", [None, pytest.param(REAL, marks=needs_files)], ids=["lessons", "real"]
)
def test_the_page_and_grade_agree_on_mutants(files):
    random, pages, graded = Random(0), [], []
    for _, task in real_tasks(files) if files else lesson_tasks():
        if task is None or task.finite:
            continue
        terms, answer = task.terms, task.machine
        values = {"accepts": terms.decided, "computes": terms.computed, "up-to": terms.up_to or 4}
        task = replace(task, terms=terms._replace(up_to=values["up-to"]))
        config = shown_bare("exercise", task.given, values).activity.data
        models = [answer, *(mutant(answer, random) for _ in range(3))]
        models = [model for model in models if model.kind != "grammar" or is_whole(model)]
        pages.append(({**config, "listsOwnWords": True}, list(map(as_answer, models))))
        graded += [(task, model) for model in models]

    results = [result for group in marked_in_pages(pages) for result in group]
    assert len(results) > 30
    for (task, model), result in zip(graded, results, strict=True):
        finding = mark(Source(model), task)
        word = show_word(result["word"], task.alphabet) if "word" in result else ""
        assert (as_grade(result), word) == (finding.verdict, finding.word), model
        assert list(map(tuple, result["own"])) == own_words(model, task.word_limits.submission)
