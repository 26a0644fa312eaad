"""A machine that the reader draws, or types into a table."""

from collections.abc import Mapping
from html import escape

from fsmdocs.render.widgets.activity import KEEPING, config, text_button
from fsmdocs.render.widgets.contents import Contents
from fsmdocs.render.widgets.player import INPUT, player
from fsmdocs.render.widgets.runs import run_parts

_HINT = (
    "Click to add a state, or to edit. Drag a state to move it, onto another for an arrow, "
    "out and back for a loop."
)
DRAWING = (
    '<div class="fsm-panes">'
    '<div data-pane="input" class="fsm-pane fsm-drawing fsm-bench fsm-scripted">'
    '<div class="fsm-board">'
    '<div class="fsm-canvas" tabindex="0" role="group" aria-label="Drawing"></div></div>'
    f'<p class="fsm-hint" role="status">{_HINT}</p></div></div>'
)
EDITS = "".join(
    text_button(*each) for each in (("undo", "Undo"), ("redo", "Redo"), ("reset", "Start again"))
)
FILED = '<p class="fsm-filed" role="status"></p>'


def toolbar(starter: str, more: str = "") -> str:
    """The buttons above a drawing, and the starter's pane, which one of them shows."""
    if not starter:
        return f'<div class="fsm-bar fsm-bench">{EDITS}{more}</div>'
    button = text_button("original", "Original", toggles=True)
    return (
        f'<div class="fsm-bar fsm-bench">{EDITS}{button}{more}</div>'
        f'<div class="fsm-original"><div class="fsm-panes">{starter}</div></div>'
    )


def table(data: Mapping[str, object]) -> str:
    buttons = text_button("add", "Add a state")
    advice = "Or type the next states in each cell, with commas between them; empty is no rule."
    if data.get("requireDfa"):
        advice = "Or type the next state in each cell; an empty cell is no rule."
    if data["kind"] != "finite":
        advice = "Or add states and rules in the tables."
        buttons += text_button("add-rule", "Add a rule")
    elif data.get("free"):
        buttons += (
            f'<form class="fsm-bar fsm-symbol">{INPUT}aria-label="New symbol" autocomplete="off" '
            'autocapitalize="off" required><button>Add a symbol</button></form>'
        )
    return (
        f'<p class="fsm-table-hint">{advice}</p><form class="fsm-scroll fsm-tables"></form>'
        f'<div class="fsm-bar">{buttons}</div>'
    )


def markup(contents: Contents) -> str:
    bar, tape = run_parts(contents)
    starter = contents.panes.get("starter", "")
    files = text_button("copy", "Copy as a block") + text_button("save", "Save")
    inside = (
        f"{toolbar(starter)}{player([''], 0, tape + contents.legend, DRAWING + bar)}"
        f'{KEEPING}<div class="fsm-bench fsm-scripted">{table(contents.data)}'
        f'<div class="fsm-bar">{files}{text_button("open", "Open")}{FILED}</div>'
        '<textarea class="fsm-copied" aria-label="The block" rows="10" readonly hidden></textarea>'
        "</div>"
    )
    if not starter:
        inside += '<p class="fsm-original">Draw on paper, or on the page with JavaScript on.</p>'
    key = escape(contents.storage_key)
    return f'<fsm-editor data-key="{key}"{config(contents)}>{inside}</fsm-editor>'
