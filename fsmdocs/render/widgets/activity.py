"""What the widgets in which the reader types have in common."""

import json
from html import escape

from fsmdocs.render.widgets.contents import Contents
from fsmdocs.render.widgets.player import INPUT

FEEDBACK = '<p class="fsm-feedback" role="status"></p>'
KEEPING = '<p class="fsm-keeping fsm-scripted" role="status"></p>'  # where a Store speaks


def text_button(action: str, label: str, toggles: bool = False) -> str:
    state = ' aria-pressed="false"' if toggles else ""
    return f'<button type="button" data-action="{action}"{state}>{label}</button>'


def word_bar(buttons: str = "") -> str:
    """The form that word-bar.js works. It goes inside the player, and `buttons` follow Run."""
    return (
        f'<form class="fsm-bar fsm-word"><label>Word {INPUT}name="word" autocomplete="off" '
        'autocapitalize="off" spellcheck="false"></label>'
        f"<button>Run</button>{FEEDBACK}{buttons}</form>"
    )


def config(contents: Contents) -> str:
    """The attributes of an activity's element. Instant navigation would run a JSON <script>."""
    data = json.dumps(contents.data, ensure_ascii=False, separators=(",", ":"))
    return f' data-config="{escape(data)}" class="fsm-activity"'
