"""A machine or grammar as YAML or JSON that reads back the same."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from fsmdocs.formats.yaml.scalars import Value, as_json, flow


class Document(NamedTuple):
    entries: dict[str, Value]
    key: str  # of the rules or productions, which come last
    rows: Sequence[Value]  # the rules as lists, for JSON
    lines: list[str]  # the rules as a person would type them, for YAML

    def to_yaml(self) -> str:
        head = [f"{name}: {flow(value)}" for name, value in self.entries.items()]
        body = [f"  - {line}" for line in self.lines]
        return "\n".join([*head, f"{self.key}:" if body else f"{self.key}: []", *body]) + "\n"

    def to_json(self) -> str:
        texts = {name: as_json(value) for name, value in self.entries.items()}
        texts[self.key] = "[" + ",".join(f"\n    {as_json(row)}" for row in self.rows) + "\n  ]"
        return json_object(texts)


def json_object(texts: Mapping[str, str]) -> str:
    """One line for each key. The values are JSON already."""
    return "{\n" + ",\n".join(f'  "{key}": {text}' for key, text in texts.items()) + "\n}\n"
