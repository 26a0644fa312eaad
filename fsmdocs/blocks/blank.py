"""An editor needs no machine: with none, it starts from a single state."""

from fsmdocs.blocks.keys import SOURCE_KEYS, source_keys
from fsmdocs.blocks.sources import Scope, read_checked, read_fields
from fsmdocs.blocks.view_aliases import view_spelling
from fsmdocs.errors import Report
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.nodes import Scalar
from fsmdocs.kinds.table import BY_TYPE, kind_of, scripted
from fsmdocs.walkthrough import Source

_START = "q0"


def is_blank_editor(fields: Fields) -> bool:
    if source_keys(fields) or fields.misspelled & {*SOURCE_KEYS}:
        return False
    kind = BY_TYPE.get(_typed(fields, "type").lower())
    return view_spelling(_typed(fields, "show")) == "editor" and (kind is None or kind.has_states)


def _typed(fields: Fields, key: str) -> str:
    """It reports nothing: the key is read again later."""
    if key not in fields:
        return ""
    node = fields[key]
    return node.text if isinstance(node, Scalar) else ""


def read_blank(text: str, scope: Scope, report: Report) -> Source | None:
    """Of the block's type, with its alphabet and conventions."""
    fields = read_fields(text, scope, Report(), _START)  # its keys' faults have been reported
    fields.report, noticed = report, len(report.notices)
    source = read_checked(fields, scope)
    del report.notices[noticed:]  # such as that no state is final
    return scripted(kind_of(source.machine)).as_empty(source) if source else None
