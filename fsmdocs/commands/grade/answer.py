"""Reading the teacher's answer, and what its keys and the flags ask for."""

from argparse import Namespace

from fsmdocs.automata.models import Model
from fsmdocs.blocks.claims import claimed_words
from fsmdocs.blocks.loading import scope_of
from fsmdocs.blocks.options import Options
from fsmdocs.blocks.settling import settle
from fsmdocs.blocks.sources import is_jflap, read_checked, read_document, read_fields, read_second
from fsmdocs.commands.files import path_of, read_text
from fsmdocs.errors import Report
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.nodes import Pairs
from fsmdocs.tasks.answer import Answer
from fsmdocs.tasks.requirements import from_fields
from fsmdocs.tasks.sample import Claims


def read_answer(args: Namespace, options: Options) -> Answer:
    """A flag overrides the file's key of the same name."""
    path, report, answer = path_of(args.answer), Report(), None
    scope = scope_of(path, options)
    with report.at(None):
        text = read_text(args.answer, options, report)
        if is_jflap(text) or not text.strip():
            fields, source = Fields(Pairs(1), (), report), read_document(text, scope, report)
        else:
            fields = read_fields(text, scope, report)
            source = read_checked(fields, scope)
        if source:
            requirements = from_fields(fields, source, args.require, args.max_states)
            up_to = fields.number("up-to", least=0) if args.up_to is None else args.up_to
            claims = _claims(fields, source.machine)
            starter = read_second(fields, "starter", scope, source)
            answer = Answer(str(path), source, options.limits, requirements, claims, up_to, starter)
    settle(report.placed(str(path)))
    assert answer is not None  # or there would have been a problem
    return answer


def _claims(fields: Fields, machine: Model) -> Claims:
    accepted, rejected, computed = (
        claimed_words(fields, key, machine) for key in ("accepts", "rejects", "computes")
    )
    return Claims(accepted + rejected, computed)
