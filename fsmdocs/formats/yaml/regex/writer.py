"""A regex as YAML or JSON that reads back the same."""

from collections.abc import Sequence

from fsmdocs.automata.regular_expressions.algebra import Regex
from fsmdocs.formats.yaml.document import json_object
from fsmdocs.formats.yaml.scalars import as_json, flow


def regex_to_yaml(regex: Regex, alphabet: Sequence[str]) -> str:
    plus = f"plus: {regex.plus}\n" if regex.plus else ""
    return f"regex: {as_json(regex.text)}\n{plus}alphabet: {flow(alphabet)}\n"


def regex_to_json(regex: Regex, alphabet: Sequence[str]) -> str:
    texts = {"regex": as_json(regex.text), "alphabet": as_json(alphabet)}
    texts |= {"plus": as_json(regex.plus)} if regex.plus else {}
    return json_object(texts)
