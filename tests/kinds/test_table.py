"""What must hold of every kind, so that a new one can't be added by halves."""

import pytest
from machines import ANBN, EXPRESSIONS, FLIP, ND

from fsmdocs import loads
from fsmdocs.blocks.keys import BLOCK_KEYS
from fsmdocs.blocks.loading import load_source
from fsmdocs.blocks.options import Options
from fsmdocs.blocks.registry import VIEWS
from fsmdocs.kinds.table import BY_NAME, BY_TYPE, KINDS, kind_as_written
from fsmdocs.limits import DEFAULT_LIMITS
from fsmdocs.tasks.requirements import Requirements

# A block of each kind, and a word that it accepts.
EXAMPLES = {
    "finite": (ND, "ab"),
    "regex": ("regex: a*b", "ab"),
    "pda": (ANBN, "ab"),
    "grammar": (EXPRESSIONS, "a+a"),
    "tm": (FLIP, "ab"),
}
each_kind = pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.name)


def example(kind):
    return load_source(None, Options(), EXAMPLES[kind.name][0])


def test_no_two_kinds_share_a_name_or_a_type():
    assert len(BY_NAME) == len(KINDS)
    assert len(BY_TYPE) == sum(len(kind.types) for kind in KINDS)


@each_kind
def test_a_block_is_known_as_its_kind(kind):
    source = example(kind)
    assert kind_as_written(source) is kind and kind.fits(source)
    assert Requirements(kind).named.kind == kind.name
    assert Requirements(kind).unmet_by(source, (), DEFAULT_LIMITS) is None


@each_kind
def test_its_keys_and_its_view_are_in_the_block_language(kind):
    assert set(kind.keys) <= set(BLOCK_KEYS)
    assert kind.view in VIEWS and kind.view.takes.fits(example(kind))


@each_kind
def test_what_it_writes_reads_back(kind):
    source = example(kind)
    assert loads(kind.to_yaml(source)) == loads(kind.to_json(source)) == source.machine


@each_kind
def test_it_runs_a_word(kind):
    model = example(kind).machine
    word = model.read(EXAMPLES[kind.name][1])
    (outcome,) = kind.run(model, [word], DEFAULT_LIMITS, "ε")
    assert (outcome.verdict, outcome.is_success, outcome.problems) == ("accept", True, ())
