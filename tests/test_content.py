"""The manual and the course say what the code does."""

import doctest
import re
from dataclasses import asdict

import pytest
import yaml
from sites import ROOT

import fsmdocs
from fsmdocs.blocks.keys import BLOCK_KEYS
from fsmdocs.blocks.options import OPTIONS
from fsmdocs.blocks.registry import VIEW_NAMES
from fsmdocs.cli import main
from fsmdocs.site.fences import fences
from fsmdocs.site.plugin import FsmConfig


def manual(page):
    return (ROOT / f"content/manual/{page}.md").read_text(encoding="utf-8")


def row_headings(text):
    return re.findall(r"^\| `([a-z_-]{3,})` \|", text, re.M)


def test_every_key_and_option_has_one_row():
    assert sorted(row_headings(manual("blocks"))) == sorted(BLOCK_KEYS)
    assert (
        sorted(row_headings(manual("options")))
        == sorted(FsmConfig())
        == sorted([*OPTIONS, "zip", "cache"])
    )


def test_limits_are_stated():
    for option, value in asdict(fsmdocs.Limits()).items():
        assert f"| `{option}` | {value:,} |" in manual("options")


def test_every_view_is_in_the_gallery():
    pages = [path.read_text("utf-8") for path in (ROOT / "content/manual").glob("gallery*.md")]
    assert {*re.findall("^## ([a-z-]+)$", "".join(pages), re.M)} == {*VIEW_NAMES, "practice"}


@pytest.mark.parametrize("command", ["new", "check", "run", "render", "convert"])
def test_every_flag_is_described(command, capsys):
    with pytest.raises(SystemExit):
        main([command, "--help"])
    flags = set(re.findall(r"--(?!max)[a-z][a-z-]+", capsys.readouterr().out))
    assert not [flag for flag in flags if f"`{flag}`" not in manual("commands")]


def test_the_python_page():
    assert all(re.search(f"`(limits=)?{name}[(`]", manual("python")) for name in fsmdocs.__all__)
    examples = doctest.DocTestParser().get_doctest(manual("python"), {}, "python.md", None, 0)
    assert examples.examples and doctest.DocTestRunner().run(examples).failed == 0


@pytest.mark.parametrize(
    "lesson", sorted((ROOT / "content/course").glob("*.md")), ids=lambda p: p.stem
)
def test_each_lesson_has_exercises_and_checks_its_machines(lesson):
    blocks = [
        yaml.load(fence.text, yaml.CBaseLoader) for fence in fences("", lesson.read_text("utf-8"))
    ]
    assert sum(block.get("show") == "exercise" or "practice" in block for block in blocks) >= 2
    assert all(
        block.keys() & {"use", "accepts", "rejects", "equivalent-to", "computes"}
        for block in blocks
    )
