"""A step-through as plain data: panes whose parts have ids, and steps that mark those parts."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from fsmdocs.automata.models import Model
from fsmdocs.walkthrough.diagram import Diagram
from fsmdocs.walkthrough.panes import Line, Table, Triangle
from fsmdocs.walkthrough.productions import Productions, Stages
from fsmdocs.walkthrough.steps import Mark, Part, Step
from fsmdocs.walkthrough.tree import Tree

Pane = Diagram | Table | Line | Productions | Stages | Tree | Triangle


class Download(NamedTuple):
    """A machine or grammar that the reader can save, and how it is shown."""

    machine: Model
    pane: Diagram | Productions


@dataclass(frozen=True)
class Activity:
    """Something that the reader does: the widget's name, and the data that its script needs."""

    name: str
    data: Mapping[str, object]


@dataclass(frozen=True)
class Walkthrough:
    panes: Sequence[Pane]
    steps: Iterable[Step] = ()  # lazy, so that a limit can stop it; none for a still figure
    legend: Mapping[Mark, str] = field(default_factory=dict)
    downloads: Sequence[Download] = ()
    members: Mapping[Part, Sequence[Part]] = field(default_factory=dict)  # shown when pointed at
    note: str = ""
    names: Sequence[str] = ()  # those that may have a subscript, besides the diagrams' states
    activity: Activity | None = None
    notices: Sequence[str] = ()  # for the author

    def with_diagrams(self, change: Callable[[Diagram], Diagram]) -> "Walkthrough":
        panes = [change(pane) if isinstance(pane, Diagram) else pane for pane in self.panes]
        downloads = [
            Download(machine, change(pane) if isinstance(pane, Diagram) else pane)
            for machine, pane in self.downloads
        ]
        return replace(self, panes=panes, downloads=downloads)
