"""Machines, grammars and regular expressions from JFLAP 4, 6, 7 and 8."""

from collections.abc import Collection
from dataclasses import dataclass

from fsmdocs.automata.models import Model
from fsmdocs.errors import FsmError, Problem, Report, quoted
from fsmdocs.formats.jflap import xml_nodes
from fsmdocs.formats.jflap.drawing import Drawing
from fsmdocs.formats.jflap.finite.reader import read_finite
from fsmdocs.formats.jflap.grammar.reader import read_grammar
from fsmdocs.formats.jflap.pushdown.reader import read_pda
from fsmdocs.formats.jflap.regex.reader import read_expression
from fsmdocs.formats.jflap.turing.reader import read_turing, refuse_building_blocks
from fsmdocs.formats.task_symbols import TaskSymbols
from fsmdocs.limits import Limits

_OTHER_KINDS = {
    **dict.fromkeys(["tm", "turing"], "a Turing machine from JFLAP 8"),
    "block_tm": "a Turing machine from JFLAP 8, with building blocks",
    **dict.fromkeys(["mealy", "mealy_machine"], "a Mealy machine"),
    **dict.fromkeys(["moore", "moore_machine"], "a Moore machine"),
    "lsystem": "an L-system",
}
_READABLE = (
    "Only finite and pushdown automata, grammars, regexes and the Turing machines of JFLAP 4 to 7 "
    "can be read."
)
_WRAPPERS = ("editor_panel", "transition_graph")


@dataclass(frozen=True)
class Drawn:
    machine: Model
    positions: dict[str, complex]
    stated: Collection[str] = ()  # the keys whose values the file gives


def read_jflap(
    text: str,
    labels: str | None,
    limits: Limits,
    report: Report,
    accept_by: str | None = None,
    task: TaskSymbols | None = None,
) -> Drawn | str:
    """A machine or grammar, or the text of a regex in our own notation."""
    root = xml_nodes.parse(text, limits)
    if root.tag != "structure":
        cause = f"this is XML, but not from JFLAP: it starts with <{root.tag}>, not <structure>."
        raise FsmError(Problem(cause, root.line))
    types = [each.attributes.get("type", "") for each in root.descendants("structure")]
    kind = root.child_text("type").strip() or next((t for t in types if t not in _WRAPPERS), "")
    if kind in ("re", "regex"):
        return read_expression(root, report)
    if kind == "grammar":
        return Drawn(read_grammar(root, limits, report, task), {})
    if kind in ("fa", "fsa"):
        drawing = Drawing(root, report)
        return Drawn(*read_finite(drawing, labels, limits, report, task), drawing.exact)
    if kind == "pda":
        drawing = Drawing(root, report)
        stated = [*drawing.exact, *(["accept-by"] if accept_by else [])]
        return Drawn(*read_pda(drawing, accept_by, report, task), stated)
    if kind in ("turing", "turingbb") and root.all("type"):
        refuse_building_blocks(root)
        drawing = Drawing(root, report)
        return Drawn(*read_turing(root, drawing, limits, report), [*drawing.exact, "finals"])
    what = _OTHER_KINDS.get(kind, f"something of type {quoted(kind)}")
    raise FsmError(Problem(f"this JFLAP file holds {what}. {_READABLE}", root.line))
