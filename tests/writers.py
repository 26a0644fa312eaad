"""A model as the text of a file, whatever its kind."""

from fsmdocs.kinds.table import kind_as_written
from fsmdocs.walkthrough import Source


def to_yaml(model, regex=None):
    source = Source(model, regex=regex)
    return kind_as_written(source).to_yaml(source)


def to_json(model, regex=None):
    source = Source(model, regex=regex)
    return kind_as_written(source).to_json(source)
