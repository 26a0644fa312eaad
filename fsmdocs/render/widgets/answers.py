"""Where each kind of answer is made and checked, and a word is shown on it."""

from collections.abc import Mapping
from html import escape

from fsmdocs.render.panes import line_pane, scrolling_pane
from fsmdocs.render.widgets import editor
from fsmdocs.render.widgets.activity import FEEDBACK, KEEPING, text_button, word_bar
from fsmdocs.render.widgets.contents import Contents
from fsmdocs.render.widgets.player import player
from fsmdocs.render.widgets.runs import TREE_PANE, run_parts
from fsmdocs.walkthrough import Line

AS_TYPED = 'autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false"'
_FILES = text_button("save", "Save my answer") + text_button("open", "Open")


def answer(contents: Contents) -> str:
    if "workbench" in contents.data:
        return _drawn(contents)
    return {"regex": _regex, "grammar": _grammar}[str(contents.data["kind"])](contents)


def _drawn(contents: Contents) -> str:
    """The verdict and the run stand by the drawing, on which the run is marked."""
    data = contents.data["workbench"]
    assert isinstance(data, Mapping)
    bar, tape = run_parts(contents)
    panes = f'{tape}{contents.legend}<div class="fsm-panes fsm-computations"></div>'
    # The table is above the verdict and the run, so that it stays put when an edit clears them.
    table = (
        '<details class="fsm-tabled fsm-bench fsm-scripted"><summary>Edit as a table</summary>'
        f"<div>{editor.table(data)}</div></details>"
    )
    toolbar = editor.toolbar(contents.panes.get("starter", ""), _FILES + editor.FILED)
    return toolbar + player([""], 0, panes, editor.DRAWING + table + _checking() + bar)


def _regex(contents: Contents) -> str:
    notation = contents.data["notation"]
    assert isinstance(notation, Mapping)
    advice = "Union is |, ∪ or +; star is *; one or more is ^+."
    if notation["plus"] == "repeat":
        advice = "Union is | or ∪; star is *; one or more is +."
    return _written("Your regex", 1, advice, [str(contents.data["epsilon"]), *"∅∪*()"])


def _grammar(contents: Contents) -> str:
    epsilon = str(contents.data["epsilon"])
    advice = f"One variable a line, like S -> AB | {epsilon}. The first is the start."
    listing = scrolling_pane("input", "Your grammar", '<div class="fsm-grammar"></div>')
    form = line_pane(Line("form", "Word", ()), {})
    panes = f'<div class="fsm-panes">{form}{listing}</div>{contents.legend}{TREE_PANE}'
    field = _written("Your grammar", 4, advice, [epsilon, "→", "|"])
    return field + player([""], 0, panes, word_bar())


def _written(label: str, rows: int, advice: str, signs: list[str]) -> str:
    """The signs that a keyboard lacks, or a phone's hides, have buttons."""
    keys = "".join(text_button("insert", escape(sign)) for sign in signs)
    field = f'<textarea name="answer" rows="{rows}" aria-label="{label}" {AS_TYPED}></textarea>'
    return (
        f'<div class="fsm-written fsm-scripted">{field}<div class="fsm-bar">{keys}'
        f'<span class="fsm-advice">{escape(advice)}</span></div></div>'
        f"{_checking(editor.EDITS + _FILES)}"
        '<p class="fsm-excerpt fsm-scripted" aria-live="polite"></p>'
    )


def _checking(buttons: str = "") -> str:
    check = text_button("check", "Check")
    notices = '<div class="fsm-notices" role="status"></div>'
    return f'<div class="fsm-bar fsm-checking">{check}{buttons}{FEEDBACK}{notices}{KEEPING}</div>'
