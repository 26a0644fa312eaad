"""From a block that has been read to what its page shows."""

from collections.abc import Callable

from fsmdocs.blocks.block import Block
from fsmdocs.blocks.options import Options
from fsmdocs.errors import Report
from fsmdocs.layout.graphviz.process import Graphviz
from fsmdocs.render.figure import Style, render
from fsmdocs.render.files.menu import slug
from fsmdocs.render.typeset import html_title
from fsmdocs.site.entries import Shown


def start_drawing(
    block: Block, report: Report, options: Options, graphviz: Graphviz
) -> Callable[[], Shown | None]:
    """The function returned waits for Graphviz. It gives None if the report has a problem."""
    finish_figure, title = None, ""
    with report.at(1, block.lines):
        style = Style(options.limits, block.step, options.downloads, _storage_key(block))
        walkthrough = block.walkthrough()
        for notice in walkthrough.notices:
            report.notice(1, notice)
        finish_figure = render(walkthrough, style, graphviz)
    with report.at(block.lines.get("title")):
        title, unknown = html_title(block.title)
        for command in unknown:
            cause = f"title uses {command}, which is not a known command."
            report.notice(block.lines.get("title"), f"{cause} Check its spelling.")

    def finish() -> Shown | None:
        if finish_figure is not None and not report.problems:
            with report.at(1):
                figure = finish_figure()
                return Shown(figure.widget, slug(block.name), title, block.listing, figure.html)
        return None

    return finish


def _storage_key(block: Block) -> str:
    """Students' saved work is found by this, so it must never change between releases."""
    return block.name or block.title
