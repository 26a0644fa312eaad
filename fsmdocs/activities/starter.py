"""The machine, regex or grammar that an editor or an exercise starts from."""

from dataclasses import replace
from typing import Any

from fsmdocs.kinds.scripted import ScriptedKind
from fsmdocs.walkthrough import Diagram, Pane, Request, Source


def starter_panes(request: Request, kind: ScriptedKind[Any], starter: Source | None) -> list[Pane]:
    """The original. The script takes a machine's first places from this drawing."""
    if starter is None:
        return []
    pane = kind.draw(request, starter, "starter", "To start from")
    if starter.grid and isinstance(pane, Diagram):
        pane = replace(pane, grid=starter.grid)
    return [pane]
