"""The student does the subset construction."""

from html import escape

from fsmdocs.render.widgets.activity import FEEDBACK, KEEPING, config, text_button
from fsmdocs.render.widgets.contents import Contents
from fsmdocs.render.widgets.player import INPUT, numbered, staged


def _either(for_start: str, for_rule: str) -> str:
    """Two wordings in one place, of which the question at hand shows one."""
    return (
        f'<span class="fsm-either"><span data-for="start">{for_start}</span>'
        f'<span data-for="rule">{for_rule}</span></span>'
    )


def markup(contents: Contents) -> str:
    question = _either(
        "At the start, before it reads anything,",
        '<label>From <select name="source"></select></label>'
        '<label>reading <select name="symbol"></select></label>',
    )
    buttons = (
        ("hint", "Hint"),
        ("expand", _either("Find the start for me", "Expand this state for me")),
        ("finish", "Finish"),
        ("undo", "Undo"),
        ("restart", "Start again"),
        ("fullscreen", "Full screen"),
    )
    return (
        f'<fsm-practice{config(contents)} data-key="{escape(contents.storage_key)}">'
        f'<form autocomplete="off"><div class="fsm-bar">{question}'
        '<span class="fsm-count"></span></div>'
        '<fieldset class="fsm-bar"><legend>the NFA can be in (tick none for ∅)</legend></fieldset>'
        '<div class="fsm-bar">'
        f'<label>{INPUT}type="checkbox" name="final"> and that set is final</label>'
        '</div><div class="fsm-bar"><button data-action="check">Check</button>'
        f"{''.join(text_button(*each) for each in buttons)}</div></form>{FEEDBACK}{KEEPING}"
        f"{staged(contents.body)}{numbered(contents.captions)}</fsm-practice>"
    )
