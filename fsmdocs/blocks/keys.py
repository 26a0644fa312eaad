"""Every key that a block or machine file may have, and which of them give it a source."""

from fsmdocs.blocks.registry import VIEWS
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.keys import CONVENTION_KEYS, MACHINE_KEYS, folded
from fsmdocs.formats.yaml.nodes import text_of

SOURCE_KEYS = (
    *MACHINE_KEYS,
    "regex",
    "plus",
    "file",
    "labels",
    "layout",
    "positions",
    "use",
    "group",
)
CLAIM_KEYS = (
    "accepts",
    "rejects",
    "equivalent-to",
    "up-to",
    "computes",
    "form",
    "invariants",
    "check-invariants",
)
VIEW_KEYS = tuple(dict.fromkeys(key.name for view in VIEWS for key in view.keys))
BLOCK_KEYS = (
    *SOURCE_KEYS,
    *CLAIM_KEYS,
    *VIEW_KEYS,
    *("name", "result", "title", "show", "step", "listing"),
)
BORROWING_KEYS = ("regex", "file", "use")


def source_keys(fields: Fields) -> list[str]:
    """A key for each source that is given. Beside file or use, `start` and `finals` restate."""
    given = [key for key in ("finals", "rules", "states") if key in fields][:1]
    if "grammar" in fields:  # a machine's other keys are then told that they don't suit
        given = [key for key in ("rules", "grammar") if key in fields]
    borrowed = [key for key in BORROWING_KEYS if key in fields]
    if borrowed in (["file"], ["use"]) and "rules" not in fields and "states" not in fields:
        given = [key for key in given if key != "finals"]
    if "start" in fields and "grammar" not in fields and (given or borrowed in ([], ["regex"])):
        given = ["start"]
    return given + borrowed


def stated_in(fields: Fields) -> dict[str, str]:
    """For `Source.stated`."""
    return {key: folded(text_of(fields[key])) for key in CONVENTION_KEYS if key in fields}


def refuse_second_source(fields: Fields, first: str, second: str) -> None:
    cause = f"{first} and {second} each give a machine, and a block has one source."
    fields.error(second, f"{cause} Remove one; a second machine goes under with.")
