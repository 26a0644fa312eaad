"""Where a tree's nodes go. Each subtree has a strip to itself, so the leaves read left to right.

web/kinds/grammar/tree.js does the same for a word that the reader types.
"""

from collections.abc import Sequence
from typing import NamedTuple

NODE_HEIGHT = 24
_LEVEL = 46
_GAP = 8


class TreeLayout(NamedTuple):
    centres: list[complex]
    size: complex


def lay_out_tree(parents: Sequence[int | None], widths: Sequence[float]) -> TreeLayout:
    """The nodes are in preorder. A parent stands midway over its first and last child."""
    children: list[list[int]] = [[] for _ in parents]
    for node, parent in enumerate(parents):
        if parent is not None:
            children[parent].append(node)
    nodes = range(len(parents))

    strips = [width + _GAP for width in widths]
    for node in reversed(nodes):
        strips[node] = max(strips[node], sum(strips[child] for child in children[node]))

    lefts, ys = [0.0 for _ in nodes], [(NODE_HEIGHT + _GAP) / 2 for _ in nodes]
    for node in nodes:
        left = lefts[node] + (strips[node] - sum(strips[child] for child in children[node])) / 2
        for child in children[node]:
            lefts[child], ys[child] = left, ys[node] + _LEVEL
            left += strips[child]

    xs = [lefts[node] + strips[node] / 2 for node in nodes]
    for node in reversed(nodes):
        if children[node]:
            middle = (xs[children[node][0]] + xs[children[node][-1]]) / 2
            half = (widths[node] + _GAP) / 2
            xs[node] = min(max(middle, lefts[node] + half), lefts[node] + strips[node] - half)

    size = complex(max(strips, default=_GAP), max(ys, default=0) + (NODE_HEIGHT + _GAP) / 2)
    return TreeLayout(list(map(complex, xs, ys)), size)
