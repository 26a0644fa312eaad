"""The Python interface, and through it the keys, the notation and the machine files."""

import doctest
import json

import pytest
from released.helpers import HERE, recorded
from released.second.models import described

import fsmdocs

TEXTS, FILES, REGEXES = (recorded(f"second/{name}.yaml") for name in ("texts", "files", "regexes"))


def test_the_program_prints_what_it_did(monkeypatch):
    monkeypatch.chdir(HERE / "second/course/docs/machines")
    results = doctest.testfile(
        str(HERE / "second/program.txt"), module_relative=False, encoding="utf-8", verbose=False
    )
    assert results.attempted and not results.failed


@pytest.mark.parametrize("name", TEXTS)
def test_a_text_gives_its_machine(name, monkeypatch):
    monkeypatch.chdir(HERE / "second/course")
    for text in TEXTS[name]["texts"]:
        assert described(fsmdocs.loads(text)) == TEXTS[name]["machine"], text


@pytest.mark.parametrize("case", FILES, ids=lambda case: case["files"][0])
def test_a_file_gives_its_machine(case):
    for name in case["files"]:
        assert described(fsmdocs.load(HERE / "second" / name)) == case["machine"], name


@pytest.mark.parametrize("case", REGEXES, ids=lambda case: case["plain"])
def test_a_regex_has_its_language(case):
    def machine(regex):
        return fsmdocs.loads(json.dumps({"regex": regex, **case.get("beside", {})}))

    for spelling in case["spellings"]:
        assert fsmdocs.counterexample(machine(spelling), machine(case["plain"])) is None, spelling
