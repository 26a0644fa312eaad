"""A walkthrough as HTML."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, islice

from fsmdocs.errors import FsmError, Problem
from fsmdocs.layout.engines import lay_out
from fsmdocs.layout.geometry import Layout
from fsmdocs.layout.graphviz.process import Graphviz
from fsmdocs.limits import Limits
from fsmdocs.render import panes
from fsmdocs.render.files.menu import menu
from fsmdocs.render.productions import productions_pane, stages_pane
from fsmdocs.render.svg import Svg
from fsmdocs.render.timeline import timelines
from fsmdocs.render.trees import tree_pane
from fsmdocs.render.typeset import html_text, names_in
from fsmdocs.render.widgets import WIDGETS
from fsmdocs.render.widgets.contents import Contents
from fsmdocs.walkthrough import (
    Diagram,
    Line,
    Pane,
    Part,
    Productions,
    Stages,
    Step,
    Table,
    Tree,
    Triangle,
    Walkthrough,
)


@dataclass(frozen=True)
class Figure:
    html: str
    widget: str  # "still", "steps" or an activity's name: it decides which scripts load


@dataclass(frozen=True)
class Style:
    limits: Limits
    first_step: int | None = 0  # None for the last
    downloads: bool = False
    storage_key: str = ""


def render(walkthrough: Walkthrough, style: Style, graphviz: Graphviz) -> Callable[[], Figure]:
    """Start on a figure. The function returned finishes it, once Graphviz has done its part."""
    downloads = walkthrough.downloads if style.downloads else ()
    diagrams = {
        p.key: p
        for p in (*(each.pane for each in downloads), *walkthrough.panes)
        if isinstance(p, Diagram)
    }
    started = {k: lay_out(d, style.limits, graphviz) for k, d in diagrams.items()}
    steps = list(islice(walkthrough.steps, style.limits.max_steps + 1))
    style.limits.steps.check(len(steps))
    # A run that gets stuck ends early, and its script takes a later step for the last.
    if style.first_step and 0 < len(steps) <= style.first_step and not walkthrough.activity:
        cause = f"step is {style.first_step}, but the last step is {len(steps) - 1}."
        raise FsmError(Problem(f"{cause} Choose an earlier one, or write step: end.", about="step"))

    def finish() -> Figure:
        layouts = {key: wait() for key, wait in started.items()}
        widget = _widget_name(walkthrough, steps)
        html = _note(walkthrough) + WIDGETS[widget](_contents(walkthrough, steps, layouts, style))
        return Figure(html + menu(downloads, layouts), widget)

    return finish


def _note(walkthrough: Walkthrough) -> str:
    if not walkthrough.note:
        return ""
    return f'<p class="fsm-note">{html_text(walkthrough.note, names_in(walkthrough))}</p>'


def _widget_name(walkthrough: Walkthrough, steps: Sequence[Step]) -> str:
    if walkthrough.activity:
        return walkthrough.activity.name
    return "steps" if steps else "still"


def _contents(
    walkthrough: Walkthrough, steps: Sequence[Step], layouts: Mapping[str, Layout], style: Style
) -> Contents:
    marks, hooks = timelines(steps), _member_hooks(walkthrough.members)
    names = names_in(walkthrough)

    def markup(pane: Pane) -> str:
        if isinstance(pane, Table):
            return panes.table_pane(pane, marks, names)
        if isinstance(pane, Line):
            return panes.line_pane(pane, marks)
        if isinstance(pane, Productions):
            return productions_pane(pane, marks, names)
        if isinstance(pane, Stages):
            return stages_pane(pane, marks, names)
        if isinstance(pane, Triangle):
            return panes.triangle_pane(pane, marks, names)
        if isinstance(pane, Tree):
            return tree_pane(pane, marks, names)
        svg = Svg(pane, layouts[pane.key], marks, hooks, still=not steps)
        return panes.diagram_pane(pane.key, pane.title, svg.markup(), pane.fades, names)

    below = _asides(walkthrough.panes)
    shown = {mark for timeline in marks.values() for _, mark in timeline}
    activity = walkthrough.activity
    legend = panes.legend(
        {m: words for m, words in walkthrough.legend.items() if activity or m in shown | {"unused"}}
    )
    main = {p.key: markup(p) for p in walkthrough.panes if not any(p is b for b in below)}
    return Contents(
        main=f'<div class="fsm-panes">{"".join(main.values())}</div>',
        legend=legend,
        asides="".join(map(markup, below)),
        captions=[html_text(step.caption, names) for step in steps],
        first_step=len(steps) - 1 if style.first_step is None else style.first_step,
        data=activity.data if activity else {},
        storage_key=style.storage_key,
        starts_at_end=style.first_step is None,
        panes=main,
    )


def _asides(shown: Sequence[Pane]) -> list[Pane]:
    """A triangle's tree comes only at the end, so it needn't share the screen with each step."""
    has_triangle = any(isinstance(pane, Triangle) for pane in shown)
    trees = [pane for pane in shown if has_triangle and isinstance(pane, Tree)]
    return [*trees, *(p for p in shown if isinstance(p, Table | Productions) and p.aside)]


def _member_hooks(members: Mapping[Part, Sequence[Part]]) -> dict[Part, str]:
    """Number the states that are members, and have each super state list its own."""
    number = {part: n for n, part in enumerate(dict.fromkeys(chain(*members.values())))}
    hooks = {part: f' data-n="{n}"' for part, n in number.items()}
    for part, own in members.items():
        hooks[part] = (
            f' data-members="{" ".join(str(number[member]) for member in own)}" tabindex="0"'
        )
    return hooks
