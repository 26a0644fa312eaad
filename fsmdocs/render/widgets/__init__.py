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
    **dict.fromkeys(["pumping-grammar", "pumping-pda", "pumping-tm"], pumping.game),
    **dict.fromkeys(["editor", "editor-pda", "editor-tm"], editor.markup),
    **dict.fromkeys(
        ["exercise", "exercise-regex", "exercise-grammar", "exercise-pda", "exercise-tm"],
        exercise.markup,
    ),
}
