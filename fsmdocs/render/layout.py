"""Asking Graphviz where states and arrows go.

It is given numbers and sizes, never text: so it needs no font, and nothing that an author typed
can be taken for DOT.
"""

import cmath
from collections.abc import Callable, Iterator, Mapping, Sequence
from math import ceil, sqrt, tau

from fsmdocs.automata.explore import explore
from fsmdocs.constructions.shared import indexed
from fsmdocs.constructions.walkthrough import Diagram, Positions
from fsmdocs.limits import Limits
from fsmdocs.render.geometry import Arrow, Box, Layout, arrows_of, attach, bounds
from fsmdocs.render.graphviz_process import Graphviz
from fsmdocs.render.labels import tidy_labels
from fsmdocs.render.measure import state_size
from fsmdocs.render.routing import route

POINTS_PER_INCH = 72
GROUP_MARGIN = 14
# The engine is chosen by the graph and not by the clock, so that output is reproducible.
MOST_WORK_FOR_DOT = 3000  # about a third of a second
MOST_ARROWS_PER_STATE_FOR_NEATO = 4  # beyond that, a circle keeps arrows off states better


def lay_out(
    diagram: Diagram, epsilon: str, limits: Limits, graphviz: Graphviz
) -> Callable[[], Layout]:
    """Start on a layout. The function returned waits for it."""
    machine = diagram.machine
    limits.drawn_states.check(len(machine.states))
    limits.drawn_rules.check(sum(map(len, diagram.drawings)))
    sizes = {state: state_size(state) for state in machine.states}
    drawings = [arrows_of(rules, epsilon, diagram.one_label) for rules in diagram.drawings]
    if diagram.positions:
        centres = _with_added_states(diagram.positions, machine.states)
        return lambda: route(centres, sizes, drawings, machine.start)

    arrows = _every_arrow(drawings) if diagram.redrawings else drawings[0]
    order = _left_to_right(diagram, drawings[0])
    ranked = _work_for_dot(arrows, order) <= MOST_WORK_FOR_DOT
    if not ranked and len(arrows) > MOST_ARROWS_PER_STATE_FOR_NEATO * len(order):
        return lambda: route(_circle(sizes, arrows, order), sizes, drawings, machine.start)
    graph = (
        _dot_graph(diagram, sizes, arrows, order) if ranked else _neato_graph(sizes, arrows, order)
    )
    answer = graphviz.submit("dot" if ranked else "neato", graph, limits.max_layout_seconds)

    def finish() -> Layout:
        centres, splines = _read(answer(), list(order))
        if not ranked:
            return route(_start_on_the_left(centres, machine.start), sizes, drawings, machine.start)
        states = {state: Box(centres[state], sizes[state]) for state in machine.states}
        curves = {}
        for arrow in arrows:
            curve, label = splines[_forward(arrow, order)].pop(0)
            curve = curve[::-1] if order[arrow.source] > order[arrow.target] else curve
            curves[arrow.source, arrow.target] = curve
            attach(arrow, curve, states[arrow.source], states[arrow.target])
            arrow.label = Box(label, arrow.label.size)
        if diagram.redrawings:  # arrows keep their paths, and each drawing places its own labels
            return route(centres, sizes, drawings, machine.start, curves)
        tidy_labels(arrows, states)
        groups = {
            name: _around(members, states, arrows) for name, members in diagram.groups.items()
        }
        return Layout(states, drawings, machine.start, groups)

    return finish


def _every_arrow(drawings: Sequence[Sequence[Arrow]]) -> list[Arrow]:
    """One for each two states that any drawing joins, with room for its longest label."""
    room: dict[tuple[str, str], complex] = {}
    for arrow in (arrow for arrows in drawings[:-2] or drawings for arrow in arrows):
        old, new = room.get((arrow.source, arrow.target), 0), arrow.label.size
        room[arrow.source, arrow.target] = complex(
            min(max(old.real, new.real), 110), min(max(old.imag, new.imag), 36)
        )
    for arrow in drawings[-1]:  # the answer has the whole pane to itself
        room.setdefault((arrow.source, arrow.target), 18 + 18j)
    return [Arrow(*pair, label=Box(0, size)) for pair, size in room.items() if pair[0] != pair[1]]


def _left_to_right(diagram: Diagram, arrows: Sequence[Arrow]) -> dict[str, int]:
    """An order of the states. dot is handed every arrow pointing forward in it, and is far quicker.

    Breadth first is narrowest. But an ε shortcut would pull the end of a chain in front of its
    middle, so sparse machines with ε rules keep every arrow forward that closes no cycle.
    """
    machine = diagram.machine
    following: dict[str, list[str]] = {state: [] for state in machine.states}
    for arrow in arrows:
        if arrow.source != arrow.target:
            following[arrow.source].append(arrow.target)
    sparse = sum(map(len, following.values())) <= 1.6 * len(following)
    chains = sparse and any(not symbol for _, symbol, _ in machine.rules)
    order: dict[str, None] = {}
    for root in machine.start, *machine.states:
        if root not in order and chains:
            order |= dict.fromkeys(reversed(list(_postorder(root, following, set(order)))))
        elif root not in order:
            order |= {state: None for state, _ in explore(root, following.__getitem__)}
    dead_ends = {state for state in order if not following[state] and state != machine.start}
    return indexed(sorted(order, key=dead_ends.__contains__))


def _postorder(root: str, following: Mapping[str, list[str]], seen: set[str]) -> Iterator[str]:
    seen.add(root)
    path = [(root, reversed(following[root]))]
    while path:
        state, others = path[-1]
        if fresh := next((other for other in others if other not in seen), None):
            seen.add(fresh)
            path.append((fresh, reversed(following[fresh])))
        else:
            path.pop()
            yield state


def _forward(arrow: Arrow, order: Mapping[str, int]) -> tuple[int, int]:
    source, target = order[arrow.source], order[arrow.target]
    return (source, target) if source < target else (target, source)


def _work_for_dot(arrows: Sequence[Arrow], order: Mapping[str, int]) -> float:
    """Fitted to measured times, which grow with size and density, and steeply with long arrows."""
    edges = sorted(_forward(arrow, order) for arrow in arrows)
    rank = [0] * len(order)
    for tail, head in edges:
        rank[head] = max(rank[head], rank[tail] + (tail != head))
    spans = [rank[head] - rank[tail] for tail, head in edges]
    return sum(span * (len(edges) / len(order) + len(order) / 100 + span / 10) for span in spans)


def _nodes(sizes: Mapping[str, complex], order: Mapping[str, int]) -> str:
    inches = ((number, sizes[state] / POINTS_PER_INCH) for state, number in order.items())
    return 'node[label="",fixedsize=true];' + "".join(
        f"{number}[width={size.real:.3f},height={size.imag:.3f}];" for number, size in inches
    )


def _dot_graph(
    diagram: Diagram,
    sizes: Mapping[str, complex],
    arrows: Sequence[Arrow],
    order: Mapping[str, int],
) -> str:
    parts = [
        "digraph{rankdir=LR;nodesep=0.24;ranksep=0.36;",
        _nodes(sizes, order),
        "edge[dir=none];",
    ]
    for number, members in enumerate(diagram.groups.values()):
        nodes = " ".join(str(order[state]) for state in members)
        parts.append(f"subgraph cluster{number}{{margin={2 * GROUP_MARGIN};{nodes}}}")
    parts += [
        f"{tail}->{head}[style=invis,weight=0];" for tail, head in _kept_apart(diagram, order)
    ]
    for arrow in arrows:
        (tail, head), size = _forward(arrow, order), arrow.label.size
        parts.append(
            f'{tail}->{head}[label=<<table fixedsize="true" border="0" width="{ceil(size.real)}" '
            f'height="{ceil(size.imag)}"><tr><td></td></tr></table>>];'
        )
    return "".join(parts) + "}"


def _kept_apart(diagram: Diagram, order: Mapping[str, int]) -> list[tuple[int, int]]:
    """Pairs that must stand left to right, so that a concatenation's parts do."""
    machine, groups = diagram.machine, list(diagram.groups.values())
    if not groups[1:] or machine.start not in groups[0]:
        return []
    earlier, later = set(groups[0]), min(groups[1], key=order.__getitem__)
    onward = {min(order[p], order[q]) for p, _, q in machine.rules if p != q and {p, q} <= earlier}
    return [(tail, order[later]) for tail in sorted({order[state] for state in earlier} - onward)]


def _label_area(arrows: Sequence[Arrow]) -> float:
    return sum(arrow.label.size.real * arrow.label.size.imag for arrow in arrows)


def _circle(
    sizes: Mapping[str, complex], arrows: Sequence[Arrow], order: Mapping[str, int]
) -> dict[str, complex]:
    around = 1.6 * max(map(abs, sizes.values())) * len(order)
    radius = max(around / tau, sqrt(5 * _label_area(arrows)))
    return {
        state: -cmath.rect(radius, tau * number / len(order)) for state, number in order.items()
    }


def _neato_graph(
    sizes: Mapping[str, complex], arrows: Sequence[Arrow], order: Mapping[str, int]
) -> str:
    """Places for the states alone, far enough apart for the labels' area."""
    room = max(20, sqrt(14 * _label_area(arrows) / len(order)) / 2 - 10)
    edges = "".join(f"{t}--{h};" for t, h in sorted({_forward(a, order) for a in arrows}) if t != h)
    spaced = {state: size + 2 * room * (1 + 1j) for state, size in sizes.items()}
    return f"graph{{overlap=vpsc;splines=none;maxiter=40;{_nodes(spaced, order)}{edges}}}"


def _read(
    plain: str, states: Sequence[str]
) -> tuple[dict[str, complex], dict[tuple[int, int], list[tuple[list[complex], complex]]]]:
    """The states' centres, and each pair's splines and label places in the order given."""

    def point(x: str, y: str) -> complex:
        return complex(float(x), -float(y)) * POINTS_PER_INCH

    centres, splines = {}, dict[tuple[int, int], list[tuple[list[complex], complex]]]()
    for kind, *words in filter(None, map(str.split, plain.split(";"))):
        if kind == "node":
            centres[states[int(words[0])]] = point(words[1], words[2])
        elif kind == "edge" and words[-2] != "invis":
            end = 3 + 2 * int(words[2])
            curve = list(map(point, words[3:end:2], words[4:end:2]))
            label = point(words[-4], words[-3]) if words[end + 2 :] else 0
            splines.setdefault((int(words[0]), int(words[1])), []).append((curve, label))
    return centres, splines


def _start_on_the_left(centres: Mapping[str, complex], start: str) -> dict[str, complex]:
    """neato's picture, flipped so that the start is on the left, and then moved out in front."""
    lean = centres[start] - sum(centres.values()) / len(centres)
    upright = abs(lean.imag) > abs(lean.real)
    flip = -1 if (lean.imag if upright else lean.real) > 0 else 1
    placed = {q: flip * (complex(c.imag, c.real) if upright else c) for q, c in centres.items()}
    left = min(centre.real for centre in placed.values())
    if placed[start].real > left:
        placed[start] = complex(left - 100, placed[start].imag)
    return placed


def _with_added_states(positions: Positions, states: Sequence[str]) -> dict[str, complex]:
    """An author's positions; a state that a construction added goes underneath."""
    frame = bounds(list(positions.values()))
    below = frame.centre + 1j * (frame.size.imag / 2 + 110)
    return {state: positions.get(state, below) for state in states}


def _around(members: Sequence[str], states: Mapping[str, Box], arrows: Sequence[Arrow]) -> Box:
    inside = [
        arrow.label for arrow in arrows if arrow.source in members and arrow.target in members
    ]
    boxes = inside + [states[state] for state in members]
    frame = bounds([corner for box in boxes for corner in box.corners()], GROUP_MARGIN - 4)
    return Box(frame.centre - 7j, frame.size + 14j)  # room for the group's name
