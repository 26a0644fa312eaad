"""The keys `states`, `start` and `finals` of a machine with one start state."""

from collections.abc import Collection

from fsmdocs.errors import quoted, suggestion
from fsmdocs.formats.yaml.fields import Fields


def read_start(fields: Fields) -> str | None:
    starts = fields.texts("start", braces=True) or []
    if len(starts) > 1:
        fields.error("start", "this kind of machine has one start state. Keep one.")
    elif not starts and "start" not in fields.misspelled:
        fields.error("start", "the machine has no start state. Add one, as in start: S.")
    return starts[0] if starts else None


def notice_loose_ends(fields: Fields, in_rules: Collection[str]) -> None:
    """With no `states` to catch typos, look at the names that no rule mentions."""
    if "states" in fields or not in_rules:
        return
    for key in ("start", "finals", "rejecting"):
        for name in (fields.texts(key, braces=True) or [])[:20]:
            if name not in in_rules:
                mend = suggestion(name, in_rules, "Write several as [p, q]." if "," in name else "")
                fields.report.notice(fields.line(key), f"{quoted(name)} is in no rule.{mend}")
