"""What the readers of every kind share: their result, and the line that a problem belongs on."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from fsmdocs.automata.models import Model
from fsmdocs.errors import FsmError, Problem
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.keys import MACHINE_KEYS
from fsmdocs.formats.yaml.nodes import Scalar


class Reading(NamedTuple):
    machine: Model
    uses_sets: bool = False
    note: str = ""  # on what was added to it
    lines: Mapping[Any, int] = {}  # of its productions
    dead_state: str = ""  # which was added to a partial DFA


def has_failed(fields: Fields, problems_before: int) -> bool:
    """Whether reading found a problem, or went without a key that was only misspelled."""
    lacks_key = not fields.misspelled.isdisjoint(MACHINE_KEYS)
    return lacks_key or len(fields.report.problems) > problems_before


def report_problems(error: FsmError, fields: Fields, lines: Mapping[Any, int], key: str) -> None:
    """`lines` holds the line of each rule. A problem about no key or rule goes on `key`."""
    for problem in error.problems:
        fields.report.problems.append(replace(problem, line=_line(problem, fields, lines, key)))


def _line(problem: Problem, fields: Fields, lines: Mapping[Any, int], otherwise: str) -> int:
    """That of the rule at fault, or of the item in a list, or else of the list's key."""
    if isinstance(problem.about, tuple):
        return lines.get(problem.about) or fields.line(otherwise)
    key = str(problem.about or otherwise)
    items = fields.members(fields[key]) if key in fields else []
    found = [each.line for each in items if isinstance(each, Scalar) and each.text == problem.name]
    return found[-1] if found else fields.line(key)
