"""Reading a submission: the machine that it holds, and nothing that it says or names."""

import re
from dataclasses import replace
from pathlib import Path

from fsmdocs.blocks.keys import BLOCK_KEYS, SOURCE_KEYS
from fsmdocs.blocks.options import Options
from fsmdocs.blocks.paths import MACHINE_SUFFIXES, Lookup
from fsmdocs.blocks.sources import Scope, is_jflap, read_checked, read_document, read_fields
from fsmdocs.commands.files import read_text
from fsmdocs.commands.grade.folders import Submission
from fsmdocs.errors import CONVENTION, LABEL_READING, FsmError, Problem, Report
from fsmdocs.formats.jflap.finite.departures import departures
from fsmdocs.formats.text import checked
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.nodes import Pairs, Scalar
from fsmdocs.kinds.table import kind_of
from fsmdocs.tasks.conventions import Conventions
from fsmdocs.walkthrough import Source

_NO_FILES = Lookup(Path(), roots=())
_NAMING_KEYS = ("file", "use")
_IGNORED_KEYS = tuple(key for key in BLOCK_KEYS if key not in SOURCE_KEYS)
_ARCHIVES = (".zip", ".7z", ".rar", ".tar", ".gz", ".tgz")
_MOST_NOTES = 6
_SIGN_OF_A_MACHINE = re.compile(r"""<structure|\b(rules|regex|grammar|file|use)["']?:""")
_FENCE = re.compile(r"`{3,} ?\w*\s*")
_KEY_TO_ADD = re.compile(r"\b(accept-by|labels): (?=[a-z])")


def read_submission(
    submission: Submission, conventions: Conventions, options: Options
) -> tuple[Source, tuple[str, ...]]:
    """Its machine, and notes on how that was read."""
    if submission.fault:
        raise FsmError(submission.fault)
    report, source, text = Report(), None, ""
    with report.at(None):
        text = _unfenced(read_text(submission.path, options, report))
        own = replace(options, plus=conventions.plus or options.plus)
        scope = Scope(own, _NO_FILES, task=conventions.symbols)
        if is_jflap(text) or not text.strip():
            source = read_document(text, scope, report)
        else:
            source = read_checked(_machine_only(read_fields(text, scope, report)), scope)
    if source is None or report.problems:
        raise FsmError(_first_problem(submission, text, report))
    source, slips = conventions.applied_to(source)
    notices = [notice for notice in report.notices if notice.code != CONVENTION]
    notes = [_with_flags(notice.message) for notice in notices]
    has_labels = is_jflap(text) and kind_of(source.machine).is_regular and not source.regex
    if has_labels and (notes or options.labels):
        differing = departures(
            checked(text, options.limits), options.labels, options.limits, conventions.symbols
        )
        notes = [
            *differing,
            *(_with_flags(each.message) for each in notices if each.code != LABEL_READING),
        ]
    notes = list(dict.fromkeys([*slips, *notes]))
    if len(notes) > _MOST_NOTES:
        notes[_MOST_NOTES:] = [f"Notes left out: {len(notes) - _MOST_NOTES}."]
    return source, tuple(notes)


def _unfenced(text: str) -> str:
    """A block as an editor copies it. Its lines keep their numbers."""
    first, _, rest = text.strip().partition("\n")
    body, _, last = rest.rpartition("\n")
    if not (_FENCE.fullmatch(first) and _FENCE.fullmatch(last)):
        return text
    return text[: text.index(first)] + "\n" + body


def _machine_only(fields: Fields) -> Fields:
    for key in _NAMING_KEYS:
        if key in fields:
            cause = f'a submission must hold its machine, and "{key}" names one elsewhere.'
            raise FsmError(Problem(cause, fields.line(key)))
    if not any(key in fields for key in _IGNORED_KEYS):
        return fields
    kept = Pairs(fields.first_line)
    for key in SOURCE_KEYS:
        if key in fields:
            kept.items += Scalar(fields.line(key), key), fields[key]
    return Fields(kept, SOURCE_KEYS, fields.report)


def _first_problem(submission: Submission, text: str, report: Report) -> Problem:
    """Of a PDF or a photo, the fault in its first line would tell nobody anything."""
    suffix = Path(submission.path).suffix.lower()
    if suffix in _ARCHIVES:
        return Problem("this is an archive. Unpack it, and grade again.")
    if suffix not in MACHINE_SUFFIXES and not _SIGN_OF_A_MACHINE.search(text):
        return Problem("this is not a JFLAP, JSON or YAML machine file.")
    first = report.problems[0]
    return Problem(_with_flags(first.message), first.line) if is_jflap(text) else first


def _with_flags(message: str) -> str:
    """A JFLAP file has no place for a key, so the teacher gives it as a flag."""
    return _KEY_TO_ADD.sub(r"--\1 ", message)
