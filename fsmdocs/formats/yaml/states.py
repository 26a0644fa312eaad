"""The start state and the final states, as the kinds of machine share them."""

from collections.abc import Iterable, Sequence
from typing import Any

from fsmdocs.errors import quoted, suggestion
from fsmdocs.formats.yaml.fields import Fields

NO_START = "the machine has no start state. Add one, as in start: S."


def read_start(fields: Fields, states: Sequence[str] | None) -> str:
    """The start state, or a stand-in if it is missing."""
    start = _start(fields)
    return stand_in_start(states) if start is None else start


def stand_in_start(states: Sequence[str] | None) -> str:
    """Takes the place of a missing start, so that the rest of the machine is still checked."""
    return states[0] if states else "?"


def restated_start(fields: Fields, start: str) -> str:
    """The start that is written beside a file or name, or else the machine's own."""
    return (_start(fields) if "start" in fields else None) or start


def _start(fields: Fields) -> str | None:
    starts = fields.texts("start", braces=True) or []
    if len(starts) > 1:
        fields.error("start", "this kind of machine has one start state. Keep one.")
    elif not starts and "start" not in fields.misspelled:
        fields.error("start", NO_START)
    return starts[0] if starts else None


def notice_loose_ends(fields: Fields, rules: Iterable[tuple[Any, ...]]) -> None:
    """With no `states` to catch typos, look at the names that no rule starts or ends with."""
    in_rules = {state: None for rule in rules for state in (rule[0], rule[-1])}
    if "states" in fields or not in_rules:
        return
    for key in ("start", "finals", "rejecting"):
        for name in (fields.texts(key, braces=True) or [])[:20]:
            if name not in in_rules:
                mend = suggestion(name, in_rules, "Write several as [p, q]." if "," in name else "")
                fields.report.notice(fields.line(key), f"{quoted(name)} is in no rule.{mend}")
