"""The step-through: controls, a caption, and the panes."""

from collections.abc import Sequence

from fsmdocs.render.panes import button
from fsmdocs.render.widgets.contents import Contents

_STEPPING = (("start", "Start"), ("back", "Back"), ("forward", "Forward"), ("end", "End"))
_EXTRAS = (("play", "Play"), ("link", "Copy a link to this step"), ("fullscreen", "Full screen"))
# The print-site plugin rewrites the next name="…" on the line of any <input, data-name too.
INPUT = "<input\n"


def player(captions: Sequence[str], first: int, panes: str, before: str = "") -> str:
    last = len(captions) - 1
    return (
        f'<fsm-steps data-step="{first}" data-steps="{last + 1}" role="group" '
        f'aria-label="Step-through" tabindex="0">{before}<div class="fsm-controls">'
        f"<span>{''.join(button(*each) for each in _STEPPING)}</span>"
        f'{INPUT}type="range" max="{last}" value="{first}" aria-label="Step" autocomplete="off">'
        f'<span class="fsm-count"></span>'
        f"<span>{''.join(button(*each) for each in _EXTRAS)}</span></div>"
        f'<div class="fsm-captioning"><p class="fsm-caption" aria-live="polite"></p></div>'
        f"{panes}{numbered(captions)}</fsm-steps>"
    )


def numbered(captions: Sequence[str]) -> str:
    items = "\n".join(f"<li>{caption}</li>" for caption in captions)
    return f'<ol class="fsm-captions" start="0">{items}</ol>'


def staged(panes: str) -> str:
    """Have the panes in this markup arranged to fit the reader's screen."""
    return f"<fsm-stage>{panes}</fsm-stage>"


def still(contents: Contents) -> str:
    return staged(contents.body)


def steps(contents: Contents, before: str = "") -> str:
    return player(contents.captions, contents.first_step, staged(contents.body), before)
