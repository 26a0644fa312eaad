"""A step-through as plain data: panes whose parts have ids, and steps that mark those parts."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from fsmdocs.automata.machine import Machine, Rule

Part = tuple[object, ...]  # the pane's key, then what picks the part out of that pane
Mark = Literal["unused", "current", "used", "hidden", "source", "target", "both", "dropped"]
Marks = dict[Part, Mark]
Positions = Mapping[str, complex]  # x + yj, with y pointing down


@dataclass(frozen=True)
class Diagram:
    """Everything that a state diagram ever shows; steps hide what isn't there yet."""

    key: str
    title: str
    machine: Machine
    fades: bool = False  # whether used rules turn gray
    former_starts: Sequence[str] = ()
    former_finals: Sequence[str] = ()
    groups: Mapping[str, Sequence[str]] = field(default_factory=dict)
    redrawings: Sequence[Sequence[Rule]] = ()  # further sets of arrows between the same states
    one_label: bool = False  # an arrow's labels replace each other, rather than form a list
    positions: Positions | None = None

    @property
    def drawings(self) -> list[Sequence[Rule]]:
        return [self.machine.rules, *self.redrawings]

    def state(self, name: str) -> Part:
        return self.key, "state", name

    def entry(self, name: str) -> Part:
        """The arrow and colour that make a state the start."""
        return self.key, "entry", name

    def ring(self, name: str) -> Part:
        """The second circle of a final state."""
        return self.key, "ring", name

    def rule(self, rule: Rule, drawing: int = 0) -> Part:
        return self.key, drawing, rule

    def states(self, names: Iterable[str], mark: Mark) -> Marks:
        return {self.state(name): mark for name in names}

    def rules(self, rules: Iterable[Rule], mark: Mark = "current", drawing: int = 0) -> Marks:
        return {self.rule(rule, drawing): mark for rule in rules}

    def ends(self, sources: Iterable[str], targets: Iterable[str]) -> Marks:
        """Marks for where a move starts and where it ends."""
        marks = self.states(sources, "source")
        for part in map(self.state, targets):
            marks[part] = "both" if marks.get(part) in ("source", "both") else "target"
        return marks

    def move(self, *rules: Rule) -> Marks:
        return self.rules(rules) | self.ends([r[0] for r in rules], [r[2] for r in rules])

    def hidden(self) -> Marks:
        return self.states(self.machine.states, "hidden") | self.rules(self.machine.rules, "hidden")


@dataclass(frozen=True)
class Table:
    """The first cell of each row is its heading."""

    key: str
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    aside: bool = True  # set below the main panes

    def cell(self, row: int, column: int) -> Part:
        return self.key, row, column

    def row(self, row: int, mark: Mark = "current") -> Marks:
        return {self.cell(row, column): mark for column in range(len(self.rows[row]))}

    def hidden(self, from_column: int = 0) -> Marks:
        return {
            self.cell(row, column): "hidden"
            for row, cells in enumerate(self.rows)
            for column in range(from_column, len(cells))
        }


@dataclass(frozen=True)
class Line:
    """A row of pieces of text: a tape, or the characters of a regex."""

    key: str
    title: str
    pieces: Sequence[str]

    def piece(self, index: int) -> Part:
        return self.key, index

    def span(self, start: int, stop: int, mark: Mark = "current") -> Marks:
        return {self.piece(index): mark for index in range(start, stop)}


Pane = Diagram | Table | Line


@dataclass(frozen=True)
class Step:
    """`marks` hold for this step alone, and leave their parts "used". `lasting` marks stay."""

    caption: str
    marks: Marks = field(default_factory=dict)
    lasting: Marks = field(default_factory=dict)


@dataclass(frozen=True)
class Activity:
    """Something that the reader does, and the data that its script needs."""

    name: Literal["run", "practice", "exercise"]
    data: Mapping[str, object]


@dataclass(frozen=True)
class Walkthrough:
    panes: Sequence[Pane]
    steps: Iterable[Step] = ()  # lazy, so that a limit can stop it; none for a still figure
    legend: Mapping[Mark, str] = field(default_factory=dict)
    downloads: Sequence[Diagram] = ()
    members: Mapping[Part, Sequence[Part]] = field(default_factory=dict)  # shown when pointed at
    note: str = ""
    activity: Activity | None = None
