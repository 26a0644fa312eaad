"""A laid-out diagram as SVG. It holds no id, so any number of copies can share a page."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from html import escape

from fsmdocs.automata.words import show_symbol
from fsmdocs.constructions.prose import counted, listed
from fsmdocs.constructions.walkthrough import Diagram, Mark, Part
from fsmdocs.render.geometry import ENTRY_LENGTH, HEAD_LENGTH, Arrow, Box, Layout
from fsmdocs.render.measure import FONT_SIZE, LINE_HEIGHT, RADIUS, text_lines
from fsmdocs.render.timeline import UNTOUCHED, Timeline, attributes, combined

_BASELINE = 5
_PRECEDENCE: tuple[Mark, ...] = ("current", "unused", "used", "dropped", "hidden")
_FILE_STYLE = (
    f"text{{font:{FONT_SIZE}px Arial,Helvetica,sans-serif;text-anchor:middle;white-space:pre}}"
    "circle,rect,path{fill:none;stroke:#000;stroke-width:1.3}.fsm-body{fill:#fff}"
    ".fsm-head{fill:#000}.fsm-entry{fill:#17703a;stroke:#17703a}"
    ".fsm-entry~.fsm-body{fill:#dcf3e1}.fsm-entry~:not(text){stroke:#17703a}"
)


@dataclass(frozen=True)
class Svg:
    diagram: Diagram
    layout: Layout
    epsilon: str = "ε"
    timelines: Mapping[Part, Timeline] | None = None  # None for a still picture
    hooks: Mapping[Part, str] = field(default_factory=dict)  # further attributes of states

    def embedded(self) -> str:
        return self._svg(f'role="group" aria-label="{escape(self.diagram.title)}"', "")

    def standalone(self) -> str:
        namespace = 'xmlns="http://www.w3.org/2000/svg" role="img"'
        return self._svg(namespace, f"<style>{_FILE_STYLE}</style>") + "\n"

    def _svg(self, role: str, style: str) -> str:
        diagram, layout = self.diagram, self.layout
        starts = {diagram.machine.start, *diagram.former_starts}
        finals = {*diagram.machine.finals, *diagram.former_finals}
        frame = layout.frame(starts)
        width, height = round(frame.size.real), round(frame.size.imag)
        return "".join(
            [
                f'<svg {role} width="{width}" height="{height}" ',
                f'viewBox="{_point(frame.corners()[0])} {width} {height}">',
                f"<desc>{escape(self._description())}</desc>{style}",
                *(_group(name, box) for name, box in layout.groups.items()),
                *(self._state(q, q in starts, q in finals) for q in diagram.machine.states),
                *(
                    self._arrow(arrow, drawing)
                    for drawing, arrows in enumerate(layout.drawings)
                    for arrow in arrows
                ),
                "</svg>",
            ]
        )

    def _description(self) -> str:
        machine = self.diagram.machine
        rules = [f"{p} on {show_symbol(a, self.epsilon)} to {q}" for p, a, q in machine.rules]
        return (
            f"{counted(machine.states, 'state')}. Start: {machine.start}. "
            f"Final: {listed(machine.finals or ['none'])}. Rules: {'; '.join(rules) or 'none'}."
        )

    def _timeline(self, part: Part, default: Timeline = ()) -> Timeline:
        return () if self.timelines is None else self.timelines.get(part, default)

    def _state(self, name: str, start: bool, final: bool) -> str:
        diagram, (centre, size) = self.diagram, self.layout.states[name]
        part = diagram.state(name)
        svg = (
            f'<g{attributes(self._timeline(part), "fsm-state")} data-name="{escape(name)}"'
            f'{self.hooks.get(part, "")} transform="translate({_point(centre)})">'
        )
        if self.timelines is not None:
            svg += _outline(size, 5, ' class="fsm-halo"')
        if start:
            edge = round(-size.real / 2) - 1
            svg += (
                f"<path{attributes(self._timeline(diagram.entry(name)), 'fsm-entry')} "
                f'd="M{edge - ENTRY_LENGTH} 0H{edge - 9}v-4l9 4-9 4v-4"/>'
            )
        svg += _outline(size, 0, ' class="fsm-body"')
        if final:
            svg += _outline(size, -4, attributes(self._timeline(diagram.ring(name)), "fsm-ring"))
        return f"{svg}<text{_lines(0, [*map(escape, text_lines(name))])}</text></g>"

    def _arrow(self, arrow: Arrow, drawing: int) -> str:
        parts = [self.diagram.rule(rule, drawing) for rule in arrow.rules]
        own = [self._timeline(part, UNTOUCHED) for part in parts]
        whole = combined(own, _strongest) if own[1:] else own[0]
        ends = f' data-from="{escape(arrow.source)}" data-to="{escape(arrow.target)}"'
        hooks = [
            f'{attributes(timeline, "fsm-rule")}{ends} data-symbol="{escape(symbol)}"'
            for timeline, (_, symbol, _) in zip(own, arrow.rules, strict=True)
        ]
        label = (
            self._one_label(arrow, hooks)
            if self.diagram.one_label
            else self._list(arrow, hooks, own)
        )
        first, *rest = arrow.curve
        across = (arrow.tip - rest[-1]) / (abs(arrow.tip - rest[-1]) or 1) * 0.42j * HEAD_LENGTH
        head = arrow.tip, rest[-1] + across, rest[-1] - across
        return (
            f'<g{attributes(whole, "fsm-arrow")}><path d="M{_point(first)}C{_points(rest)}"/>'
            f'<path class="fsm-head" d="M{_points(head)}z"/>{label}</g>'
        )

    def _one_label(self, arrow: Arrow, hooks: list[str]) -> str:
        return "".join(
            f"<text{hook}{_lines(arrow.label.centre, [*map(escape, text_lines(label))])}</text>"
            for hook, (_, label, _) in zip(hooks, arrow.rules, strict=True)
        )

    def _list(self, arrow: Arrow, hooks: list[str], own: list[Timeline]) -> str:
        symbols = [symbol for line in arrow.lines for symbol in line]
        spans = iter(
            f"<tspan{hook}>{escape(symbol)}</tspan>{comma}"
            for hook, symbol, comma in zip(hooks, symbols, self._commas(own), strict=True)
        )
        lines = ["".join([next(spans) for _ in line]) for line in arrow.lines]
        return f"<text{_lines(arrow.label.centre, lines)}</text>"

    def _commas(self, own: list[Timeline]) -> Iterator[str]:
        """A comma shows once a symbol shows on each side of it."""
        for index in range(1, len(own)):
            pair = own[index - 1 : index + 1]
            if any(timeline and timeline[0][1] == "hidden" for timeline in pair):
                yield f"<tspan{attributes(combined(pair, _both_shown))}>,</tspan>"
            else:
                yield ","
        yield ""


def _strongest(marks: list[Mark]) -> Mark:
    return next(mark for mark in _PRECEDENCE if mark in marks)


def _both_shown(marks: list[Mark]) -> Mark:
    return "hidden" if "hidden" in marks else "used"


def _point(point: complex) -> str:
    return f"{round(point.real)} {round(point.imag)}"


def _points(points: Sequence[complex]) -> str:
    return " ".join(map(_point, points))


def _outline(size: complex, margin: int, hooks: str) -> str:
    if size == 2 * RADIUS * (1 + 1j):
        return f'<circle{hooks} r="{RADIUS + margin}"/>'
    x, y = round(size.real / 2) + margin, round(size.imag / 2) + margin
    return (
        f'<rect{hooks} x="{-x}" y="{-y}" width="{2 * x}" height="{2 * y}" rx="{RADIUS + margin}"/>'
    )


def _lines(centre: complex, lines: Sequence[str]) -> str:
    """The rest of a <text> tag, and its lines centred on a point."""
    x, y = round(centre.real), round(centre.imag + _BASELINE - LINE_HEIGHT * (len(lines) - 1) / 2)
    more = "".join(f'<tspan x="{x}" dy="{LINE_HEIGHT}">{line}</tspan>' for line in lines[1:])
    return (f' x="{x}"' if x else "") + f' y="{y}">{lines[0]}{more}'


def _group(name: str, box: Box) -> str:
    corner, size = box.corners()[0], box.size
    return (
        f'<g class="fsm-group" transform="translate({_point(corner)})">'
        f'<rect width="{round(size.real)}" height="{round(size.imag)}" rx="10"/>'
        f'<text x="8" y="17">{escape(name)}</text></g>'
    )
