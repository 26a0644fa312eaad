"""Reading the teacher's answer, and what its keys and the flags ask for."""

from argparse import Namespace

from fsmdocs.blocks.claims import claimed_words
from fsmdocs.blocks.loading import scope_of
from fsmdocs.blocks.options import Options
from fsmdocs.blocks.settling import settle
from fsmdocs.blocks.sources import (
    Scope,
    is_jflap,
    read_checked,
    read_document,
    read_fields,
    read_second,
)
from fsmdocs.blocks.view_aliases import VIEW_ALIASES, view_spelling
from fsmdocs.commands.files import path_of, read_text
from fsmdocs.errors import Report
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.nodes import Pairs
from fsmdocs.tasks.keys import COMPARE, INPUTS
from fsmdocs.tasks.requirements import from_fields
from fsmdocs.tasks.task import Task, task_of
from fsmdocs.tasks.terms import Terms
from fsmdocs.walkthrough import Source

_ASKING = ("require", "compare", "inputs", "up-to")


def read_task(args: Namespace, options: Options) -> Task:
    """A flag overrides the file's key of the same name."""
    path, report, task = path_of(args.answer), Report(), None
    scope = scope_of(path, options)
    with report.at(None):
        text = read_text(args.answer, options, report)
        if is_jflap(text) or not text.strip():
            fields, source = Fields(Pairs(1), (), report), read_document(text, scope, report)
        else:
            fields = read_fields(text, scope, report)
            source = read_checked(fields, scope)
        if source:
            terms = _terms(fields, source, scope, args)
            with report.at(None, {key: fields.line(key) for key in _ASKING if key in fields}):
                task = None if report.problems else task_of(source, terms, options.limits)
    settle(report.placed(str(path)))
    assert task is not None  # or there would have been a problem
    return task


def _terms(fields: Fields, answer: Source, scope: Scope, args: Namespace) -> Terms:
    requirements = from_fields(fields, answer, args.require, args.max_states)
    shown = view_spelling(fields.text("show") or "")
    if VIEW_ALIASES.get(shown, shown) == "exercise":
        requirements = requirements.or_kind_of(answer)
    accepted, rejected, computed = (
        claimed_words(fields, key, answer.machine) for key in ("accepts", "rejects", "computes")
    )
    return Terms(
        requirements,
        decided=accepted + rejected,
        computed=computed,
        up_to=fields.number("up-to", least=0) if args.up_to is None else args.up_to,
        compare=args.compare or fields.choice(COMPARE.name, COMPARE.options) or "",
        inputs=args.inputs or fields.text(INPUTS.name, prose=True) or "",
        starter=read_second(fields, "starter", scope, answer),
        lends_finals="finals" in fields and ("file" in fields or "use" in fields),
    )
