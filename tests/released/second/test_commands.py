"""The command line. Each case of commands.yaml is run in a copy of the course's machines/."""

import csv
from pathlib import Path

import pytest
from released import test_commands as first
from released.helpers import recorded
from released.second.models import described

import fsmdocs

CASES = recorded("second/commands.yaml")


def rows(text):
    sheet = csv.DictReader(text.removeprefix("\ufeff").splitlines())
    assert sheet.fieldnames == ["file", "verdict", "word", "detail"]
    return [f"{Path(row['file']).name} {row['verdict']} {row['word']}".strip() for row in sheet]


READINGS = first.READINGS | {"machine": lambda text: described(fsmdocs.loads(text)), "rows": rows}


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["run"])
def test_a_command_gives_its_result(command, case):
    code, out, err = command(case["run"], case.get("stdin", ""))
    assert code == case["exit"], out + err
    text = Path(case["file"]).read_text("utf-8") if "file" in case else out
    for key in READINGS.keys() & case.keys():
        assert READINGS[key](text) == case[key]
    assert case.get("mentions", "") in text + err


def test_a_sheet_has_a_byte_order_mark_and_no_formula(command):
    Path("=1+1.yaml").write_text("grammar: S -> ab", "utf-8")
    assert command("grade anbn.yaml =1+1.yaml --up-to 2 -o out.csv")[0] == 1
    text = Path("out.csv").read_text("utf-8")
    assert text.startswith("\ufeff") and rows(text) == ["'=1+1.yaml wrong ε"]


def test_check_passes_over_pages_that_the_site_leaves_out(command):
    Path("draft.md").write_text("```fsm\nregex: a\naccepts: b\n```\n", "utf-8")
    assert command("check .")[0] == 1
    with Path("../../mkdocs.yml").open("a", encoding="utf-8") as config:
        config.write("exclude_docs: draft.md\n")
    assert command("check .")[0] == 0
