"""JFLAP's regular expressions, respelled in our notation. All but a few signs are symbols there."""

import re

from fsmdocs.automata.regular_expressions.algebra import SPELLED_EPSILON, atom
from fsmdocs.errors import FsmError, Problem, Report
from fsmdocs.formats.jflap.xml_nodes import Element

_SIGNS = {"+": "∪", "!": "ε", "ø": "∅"} | {sign: sign for sign in "()*∅∪"}
_SPACES = (
    "this regex is read without its spaces, but JFLAP reads each as a symbol. "
    "Remove them there, and the two agree."
)


def read_expression(root: Element, report: Report) -> str:
    elements = [*root.descendants("expression"), *root.descendants("exp")]
    text = re.sub(r"\s", "", "".join(element.text for element in elements))
    if not text:
        raise FsmError(Problem("this JFLAP file holds an empty regular expression.", root.line))
    for element in elements:
        if any(" " in line for line in _typed_lines(element)):
            report.notice(element.line, _SPACES)
    respelled = "".join(_SIGNS.get(each) or atom(each).text for each in text)
    # A dot keeps the symbols e, p, s from passing for ε.
    return re.sub(SPELLED_EPSILON, lambda found: "·".join(found[0]), respelled)


def _typed_lines(element: Element) -> list[str]:
    """Where the text has lines of its own, the indents are XML's and not the author's."""
    lines = element.text.split("\n")
    return lines if len(lines) == 1 else [line.strip() for line in lines]
