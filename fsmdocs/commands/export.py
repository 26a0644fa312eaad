"""A machine or grammar as the text of a file, in each format that `convert` writes."""

import sys

from fsmdocs.blocks.block import bare_block
from fsmdocs.blocks.options import Options
from fsmdocs.errors import FsmError
from fsmdocs.kinds.table import kind_as_written, kind_of
from fsmdocs.layout.engines import lay_out
from fsmdocs.layout.graphviz.process import Graphviz
from fsmdocs.render.files.dot import to_dot
from fsmdocs.render.files.jflap import jflap_curves, jflap_warnings, to_jff, to_jflap
from fsmdocs.render.files.listing import listing_svg, listing_tikz
from fsmdocs.render.files.svg import to_svg
from fsmdocs.render.files.tikz import to_tikz
from fsmdocs.walkthrough import Diagram, Productions, Source

FORMATS = ("yaml", "json", "jff", "dot", "svg", "tikz")

_CROWDED = (
    "With the file's own positions, an arrow can't keep clear of every state. "
    "Give --layout auto to place the states afresh."
)


def exported(source: Source, to: str, options: Options) -> str:
    machine = source.machine
    if to in ("yaml", "json"):
        kind = kind_as_written(source)
        return kind.to_yaml(source) if to == "yaml" else kind.to_json(source)
    if to == "jff":
        for warning in jflap_warnings(machine):
            print(warning, file=sys.stderr)
    show = kind_of(machine).view.name
    (download,) = bare_block(source, show, options).walkthrough().downloads
    if isinstance(download.pane, Diagram):
        return _drawing(source, download.pane, to, options)
    return _listing(source, download.pane, to)


def _listing(source: Source, pane: Productions, to: str) -> str:
    if to == "dot":
        raise FsmError("a grammar has no diagram to write as DOT. Give --apply to-pda first.")
    if to == "jff":
        return to_jff(source.machine, None)
    return listing_svg(pane) if to == "svg" else listing_tikz(pane)


def _drawing(source: Source, diagram: Diagram, to: str, options: Options) -> str:
    machine, positions = source.machine, diagram.positions
    if to == "dot":
        return to_dot(diagram)
    if to == "jff" and positions and positions.keys() >= set(diagram.nodes):
        curves = jflap_curves(machine, positions)
        if not curves.all_clear:
            print(_CROWDED, file=sys.stderr)
        return to_jflap(machine, positions, curves)
    with Graphviz() as graphviz:
        layout = lay_out(diagram, options.limits, graphviz)()
    if to == "svg":
        return to_svg(diagram, layout)
    return to_tikz(diagram, layout) if to == "tikz" else to_jff(machine, layout)
