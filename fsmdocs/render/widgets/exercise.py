"""The student builds a machine, a regex or a grammar, and has it checked."""

from html import escape

from fsmdocs.render.typeset import html_text
from fsmdocs.render.widgets import answers
from fsmdocs.render.widgets.activity import config
from fsmdocs.render.widgets.contents import Contents

_TRIALS = (
    '<details class="fsm-trials fsm-scripted"><summary>Try many words</summary>'
    f'<div><textarea rows="4" aria-label="Words to try, one a line" {answers.AS_TYPED} '
    'placeholder="One word a line"></textarea><div class="fsm-results"></div></div></details>'
)


def markup(contents: Contents) -> str:
    task, hint = str(contents.data["task"]), str(contents.data["hint"])
    starter, make = contents.panes.get("starter", ""), "Write your answer"
    if "workbench" in contents.data:  # which shows the starter itself
        starter, make = "", "Build this machine"
    conventions = html_text(str(contents.data["conventions"]), ())
    note = f'<p class="fsm-note">{conventions}</p>' if conventions else ""
    return (
        f'<fsm-exercise data-key="{escape(contents.storage_key)}"{config(contents)}>'
        f"<p>{escape(task)}</p>{note}{answers.answer(contents)}"
        f'<div class="fsm-still"><div class="fsm-panes">{starter}</div>'
        f"<p>{make} on paper, or on the page with JavaScript on.</p></div>"
        f'<div class="fsm-extras">{_TRIALS}{_on_request("Hint", html_text(hint, ()))}'
        f"{_on_request('Solution', contents.panes.get('solution', ''))}</div></fsm-exercise>"
    )


def _on_request(title: str, inside: str) -> str:
    if not inside:
        return ""
    return f"<details><summary>{title}</summary><div>{inside}</div></details>"
