"""The new options and limits, and keys that need no browser, through the Markdown extension."""

import re

import pytest
from released.helpers import recorded
from released.test_hosts import NFA, convert

import fsmdocs

ANBN = "grammar: S -> aSb | ab | ε\n"
TM = "type: tm\nstart: p\nfinals: f\nrules: [p a -> R p, p _ -> S f]\n"
# Each limit's default, and a block that is well past a limit of 2.
LIMITS = {
    "max_symbols": (2_000, "regex: '[a-z]'"),
    "max_productions": (5_000, ANBN),
    "max_word_length": (10_000, ANBN + "accepts: aaabbb"),
    "max_parse_steps": (3_000_000, ANBN + "accepts: aaabbb"),
    "max_compared_words": (200_000, ANBN + "equivalent-to: {grammar: S -> aSb | ε}\nup-to: 8"),
    "max_machine_steps": (1_000_000, TM + "accepts: aaaaaa"),
}
VIEWS = recorded("second/views.yaml")


def markup(html):
    return re.sub(r"(?s)<(script|style)\b.*?</\1>", "", html)


@pytest.mark.parametrize("option", LIMITS)
def test_a_limit_is_no_tighter_and_is_named_when_passed(option):
    default, block = LIMITS[option]
    assert getattr(fsmdocs.Limits(), option) >= default
    assert getattr(fsmdocs.Limits(**{option: 2}), option) == 2
    with pytest.raises(fsmdocs.FsmError, match=option):
        convert(block, **{option: 2})


def test_the_extension_alone_has_downloads_only_on_request():
    def has_menu(**options):
        return ">Download<" in convert(NFA, **options)

    assert (has_menu(), has_menu(downloads=False), has_menu(downloads=True)) == (False, False, True)


def test_the_extension_alone_keeps_a_cache_in_a_named_folder(tmp_path):
    assert convert(NFA, cache=str(tmp_path)) == convert(NFA, cache=str(tmp_path))
    assert any(tmp_path.iterdir())


def test_an_exercise_has_a_hint_and_a_solution_only_on_request():
    def text(keys):
        html = convert(f"show: exercise\nrequire: regex\nregex: xy*z\n{keys}")
        return re.sub(r"<[^>]*>|\s", "", markup(html))

    assert "xy*z" not in text("hint: Quokka") and "Quokka" in text("hint: Quokka")
    assert "xy*z" in text("solution: true")


@pytest.mark.parametrize("view", VIEWS)
def test_a_view_has_its_other_names(view):
    def figure(name):
        return markup(convert(f"regex: a\nshow: {name}\n{VIEWS[view].get('beside', '')}"))

    own = figure(view)
    assert [name for name in VIEWS[view]["names"] if figure(name) != own] == []
