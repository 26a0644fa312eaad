"""A text alone is read as it is in the file that the page saves, which lists the alphabet."""

import json
from random import Random

import pytest
from web.reading import scramble

from fsmdocs import FsmError, counterexample
from fsmdocs.blocks.loading import load_source
from fsmdocs.blocks.options import Options
from fsmdocs.commands.grade.folders import Submission
from fsmdocs.commands.grade.reading import read_submission
from fsmdocs.tasks.conventions import conventions_of

SAVED = {"alphabet": ["a", "b", "id", "+", "0", "1"]}
FOR_A_REGEX = {"classes": {"bit": ["0", "1"]}, "plus": "union"}
PIECES = {
    "grammar": [*"ab+SS|   ε", "id", "ab", " id ", "01", " eps "],
    "regex": [*"ab+|*Σ ε", "id", r"\+", "(id+a)", "bit", "[^a]", "[a-z]", r"\d"],
}


@pytest.mark.parametrize("key", PIECES)
def test_random_texts(key, tmp_path):
    saved = SAVED | FOR_A_REGEX if key == "regex" else SAVED
    answer = load_source(None, Options(), json.dumps({"regex": "a", **SAVED, **FOR_A_REGEX}))
    conventions = conventions_of(answer, None, answer.machine.alphabet)

    def read(keys):
        (tmp_path / "mine.json").write_text(json.dumps(keys))
        submission = Submission(str(tmp_path / "mine.json"))
        return read_submission(submission, conventions, Options())[0].machine

    random, compared = Random(1), 0
    for _ in range(200):
        text = ("S -> " if key == "grammar" else "") + scramble(random, PIECES[key], 6)
        try:
            in_page = read({key: text, **saved})
        except FsmError:
            continue
        alone = read({key: text})
        if key == "grammar":
            assert alone.productions == in_page.productions, text
        else:
            assert counterexample(alone, in_page) is None, text
        compared += 1
    assert compared > 100
