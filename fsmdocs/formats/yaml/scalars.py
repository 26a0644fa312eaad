"""Names and symbols as YAML that reads back the same."""

import json
import re
from collections.abc import Iterable, Mapping
from functools import lru_cache

from fsmdocs.formats.text import clean

# Plain only where every YAML reader sees the same text.
_PLAIN = re.compile(r"(?!(?i:true|false|yes|no|on|off|null|none)\Z)([^\W\d_][\w']*|0|[1-9][0-9]*)")

Value = str | Mapping[str, str] | Iterable["Value"]


class Keyword(str):
    """One of our own words, such as final-state, which needs no quotes in YAML."""


def flow(value: Value) -> str:
    if isinstance(value, Keyword):
        return value
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{flow(key)}: {flow(each)}" for key, each in value.items()) + "}"
    return _scalar(value) if isinstance(value, str) else f"[{', '.join(map(flow, value))}]"


def as_json(value: Value) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{as_json(k)}: {as_json(each)}" for k, each in value.items()) + "}"
    return _string(value) if isinstance(value, str) else f"[{', '.join(map(as_json, value))}]"


def all_match(pattern: re.Pattern[str], names: Iterable[str]) -> bool:
    """Whether every name fits the pattern, and is not changed when it is read back."""
    return all(pattern.fullmatch(name) and clean(name) == name for name in names)


@lru_cache(maxsize=1024)
def _scalar(text: str) -> str:
    return text if _PLAIN.fullmatch(text) and clean(text) == text else _string(text)


def _string(text: str) -> str:
    """A JSON string, which is YAML too. Escapes shield what reading would clean."""
    if clean(f'"{text}"') == f'"{text}"':
        return json.dumps(text, ensure_ascii=False)
    return '"' + "".join(c if ord(c) > 0xFFFF else json.dumps(c)[1:-1] for c in text) + '"'
