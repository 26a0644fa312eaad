"""A new kind of machine gets every form of a rule from the shape of its label alone."""

import pytest

from fsmdocs.errors import Report
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.nodes import parse
from fsmdocs.formats.yaml.rules.labels import Shape
from fsmdocs.formats.yaml.rules.move_forms import MoveForms
from fsmdocs.limits import DEFAULT_LIMITS

TRANSDUCER = Shape(("read",), ("output",), 'Write "p a/x q".')


def read(rules):
    fields = Fields(parse(f"rules: {rules}", DEFAULT_LIMITS), ["rules"], Report())
    moves = MoveForms(fields, TRANSDUCER).read()
    found = [(m.source, m.before[0].text, m.after[0].text, m.target) for m in moves]
    return found, list(map(str, fields.report.problems))


@pytest.mark.parametrize(
    "rules",
    [
        *("p a/x q", "δ(p, a) = (q, x)", "[δ(p, a) = (q, x)]", "|\n  p -a/x-> q"),
        *("[[p, a, x, q]]", "[{from: p, read: a, output: x, to: q}]"),
        *("{p -> q: a/x}", "{p: [a/x q]}", "{p: {a/x: q}}", "{p: {a: [q, x]}}"),
    ],
)
def test_every_form(rules):
    assert read(rules) == ([("p", "a", "x", "q")], [])


def test_errors_name_the_parts_of_the_label():
    found, problems = read("\n  - p q\n  - {from: p, pop: Z, to: q}")
    assert not found
    assert problems[0].startswith('line 2: rule "p q" needs a source, a target, and what to read')
    assert problems[1].startswith("line 3: this rule takes the keys from, read, output and to.")
