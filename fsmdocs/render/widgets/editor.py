"""A machine that the reader draws, or types into a table."""

from collections.abc import Callable
from html import escape

from fsmdocs.render.widgets.activity import config, text_button
from fsmdocs.render.widgets.contents import Contents
from fsmdocs.render.widgets.player import INPUT, player
from fsmdocs.render.widgets.runs import run_parts

_HINT = (
    "Click to add a state, or to edit. Drag a state to move it, onto another for an arrow, "
    "out and back for a loop."
)


def workbench(contents: Contents, around: Callable[[str], str]) -> str:
    """The buttons, drawing, original, table and files.

    A runner looks for the drawing in its player. `around` puts it there, and leaves the rest out.
    """
    buttons = text_button("undo", "Undo") + text_button("redo", "Redo")
    buttons += text_button("reset", "Start again")
    original = ""
    if 'data-pane="starter"' in contents.main:
        buttons += text_button("original", "Original", toggles=True)
        original = f'<div class="fsm-original">{contents.main}</div>'
    drawing = (
        '<div class="fsm-panes">'
        '<div data-pane="input" class="fsm-pane fsm-drawing fsm-bench fsm-scripted">'
        '<div class="fsm-board">'
        '<div class="fsm-canvas" tabindex="0" role="group" aria-label="Drawing"></div></div>'
        f'<p class="fsm-hint" role="status">{_HINT}</p></div></div>'
    )
    return (
        f'<div class="fsm-bar fsm-bench">{buttons}</div>{original}{around(drawing)}'
        f'<div class="fsm-bench fsm-scripted">{_table(contents)}{_files(contents)}</div>'
    )


def _table(contents: Contents) -> str:
    buttons = text_button("add", "Add a state")
    advice = "Or type the next states in each cell, with commas between them; empty is no rule."
    if contents.data.get("requireDfa"):
        advice = "Or type the next state in each cell; an empty cell is no rule."
    if contents.data["kind"] != "finite":
        advice = "Or add states and rules in the tables."
        buttons += text_button("add-rule", "Add a rule")
    elif contents.data.get("free"):
        buttons += (
            f'<form class="fsm-bar fsm-symbol">{INPUT}aria-label="New symbol" autocomplete="off" '
            'autocapitalize="off" required><button>Add a symbol</button></form>'
        )
    return (
        f'<p class="fsm-table-hint">{advice}</p><form class="fsm-scroll fsm-tables"></form>'
        f'<div class="fsm-bar">{buttons}</div>'
    )


def _files(contents: Contents) -> str:
    buttons = text_button("save", "Save my answer")
    if contents.data.get("hasNoTask"):
        buttons = text_button("copy", "Copy as a block") + text_button("save", "Save")
    return (
        f'<div class="fsm-bar">{buttons}{text_button("open", "Open")}'
        '<p class="fsm-filed" role="status"></p></div>'
        '<textarea class="fsm-copied" aria-label="The block" rows="10" readonly hidden></textarea>'
    )


def markup(contents: Contents) -> str:
    bar, tape = run_parts(contents)
    inside = workbench(
        contents, lambda drawing: player([""], 0, tape + contents.legend, drawing + bar)
    )
    if 'data-pane="starter"' not in contents.main:
        inside += '<p class="fsm-original">Draw on paper, or on the page with JavaScript on.</p>'
    key = escape(contents.storage_key)
    return f'<fsm-editor data-key="{key}"{config(contents)}>{inside}</fsm-editor>'
