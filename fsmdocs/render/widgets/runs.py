"""The reader's own word, on a machine of each kind or on a grammar."""

from dataclasses import replace
from typing import NamedTuple

from fsmdocs.render.panes import diagram_pane, line_pane
from fsmdocs.render.widgets.activity import config, text_button, word_bar
from fsmdocs.render.widgets.contents import Contents
from fsmdocs.render.widgets.player import player, staged, steps
from fsmdocs.walkthrough import Line

TREE_PANE = f"<template>{diagram_pane('tree', '', '')}</template>"
_TAPE = line_pane(Line("tape", "Tape", ()), {})
_FINITE_BAR = word_bar(text_button("dial", "Control view", toggles=True))
_SPEEDS = "<option value=1>1 step/s</option>" + "".join(
    f"<option value={speed}>{speed:,} steps/s</option>" for speed in (3, 10, 100, 10_000)
)
_TURING_BAR = word_bar(
    f'<span class="fsm-pace">{text_button("skip", "Next change of state")}'
    f'<select name="speed" aria-label="Speed of play">{_SPEEDS}</select></span>'
)


class RunParts(NamedTuple):
    """What a kind's runner expects beside a machine that the reader draws."""

    bar: str = word_bar()
    tape: str = _TAPE


_OWN_PARTS = {"finite": RunParts(_FINITE_BAR), "tm": RunParts(_TURING_BAR, tape="")}


def run_parts(contents: Contents) -> RunParts:
    return _OWN_PARTS.get(str(contents.data["kind"]), RunParts())


def finite(contents: Contents) -> str:
    return f"<fsm-run{config(contents)}>{steps(contents, _FINITE_BAR)}</fsm-run>"


def grammar(contents: Contents) -> str:
    panes = staged(contents.body) + TREE_PANE
    inside = player(contents.captions, contents.first_step, panes, word_bar())
    return f"<fsm-derive{config(contents)}>{inside}</fsm-derive>"


def pushdown(contents: Contents) -> str:
    return f"<fsm-pushdown{config(contents)}>{steps(contents, word_bar())}</fsm-pushdown>"


def turing(contents: Contents) -> str:
    """The one caption is the outcome. It and the table are for paper, and a page with no script."""
    panes = staged(contents.main + contents.legend) + contents.asides
    first = None if contents.starts_at_end else contents.first_step
    settings = config(replace(contents, data={**contents.data, "step": first}))
    return f"<fsm-turing{settings}>{player(contents.captions, 0, panes, _TURING_BAR)}</fsm-turing>"
