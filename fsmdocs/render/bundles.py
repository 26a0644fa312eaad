"""The scripts and stylesheets that each kind of figure needs."""

from collections.abc import Iterable
from pathlib import Path

ASSETS = Path(__file__).with_name("assets")

_STILL = ("figure.css", "viewport.js")
_STEPS = (*_STILL, "player.css", "player.js")
_ACTIVITY = (*_STEPS, "activities.css", "machine.js", "text.js", "dom.js")
_RUN = (*_ACTIVITY, "computation.js", "dial.js", "trellis.js", "run.js")
_NEEDS = {
    "error": ("figure.css",),
    "still": _STILL,
    "steps": _STEPS,
    "practice": (*_ACTIVITY, "practice.js"),
    "run": _RUN,
    "exercise": (*_RUN, "sketch.js", "editor.js", "exercise.js"),
}


def needed(widgets: Iterable[str]) -> list[str]:
    """File names, each after those that it builds on."""
    return list(dict.fromkeys(name for widget in widgets for name in _NEEDS[widget]))


def inline(name: str) -> str:
    tag = "style" if name.endswith(".css") else "script"
    return f"<{tag}>{(ASSETS / name).read_text(encoding='utf-8')}</{tag}>"


def linked(name: str, folder: str) -> str:
    if name.endswith(".css"):
        return f'<link rel="stylesheet" href="{folder}/{name}">'
    return f'<script src="{folder}/{name}"></script>'
