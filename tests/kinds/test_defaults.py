"""A kind that writes only what it must is read and run, and refuses the rest in plain words."""

import pytest
from machines import ANBN
from sites import complaint, figure

from fsmdocs.cli import main
from fsmdocs.kinds import table
from fsmdocs.kinds.kind import Kind
from fsmdocs.kinds.pushdown import PUSHDOWN


class Plain(Kind):
    name, model, types, view = "plain", PUSHDOWN.model, ("pda",), PUSHDOWN.view
    keys = PUSHDOWN.keys
    read, document = PUSHDOWN.read, PUSHDOWN.document


@pytest.fixture(autouse=True)
def plain(monkeypatch):
    monkeypatch.setitem(table.BY_TYPE, "pda", Plain())


def test_it_is_drawn_and_offered_in_each_format_that_it_has():
    html = figure(ANBN + "accepts: [ab]", downloads=True)
    assert 'download="PDA.yaml"' in html and 'download="PDA.jff"' not in html


def test_the_commands_run_it_and_say_what_they_cannot_write(tmp_path, capsys):
    (file := tmp_path / "m.yaml").write_text(ANBN, "utf-8")
    assert main(["run", str(file), "ab", "a", "--trace"]) == 1
    assert capsys.readouterr().out == "ab: accept\na: reject\n"
    assert main(["convert", str(file), "--to", "jff"]) == 2
    assert "JFLAP has no file for a pushdown automaton" in capsys.readouterr().err


@pytest.mark.parametrize("show", ["editor", "pumping"])
def test_a_view_that_needs_a_script_says_so(show):
    assert "needs a script that runs a pushdown automaton" in complaint(f"{ANBN}show: {show}")


def test_a_key_beside_use_is_never_ignored():
    assert "bottom can't change" in complaint(ANBN + "name: m", "use: m\nbottom: Z")
