"""The markup of what a reader handles. The scripts and styles are in `web/`."""

from collections.abc import Callable

from fsmdocs.render.widgets import editor, exercise, player, practice, pumping, runs
from fsmdocs.render.widgets.contents import Contents

WIDGETS: dict[str, Callable[[Contents], str]] = {
    "still": player.still,
    "steps": player.steps,
    "practice": practice.markup,
    "run": runs.finite,
    "derive": runs.grammar,
    "pushdown": runs.pushdown,
    "turing": runs.turing,
    "pumping": pumping.split,
    "pumping-game": pumping.game,
    "editor": editor.markup,
    "exercise": exercise.markup,
}
