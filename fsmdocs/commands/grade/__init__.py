"""`fsmdocs grade`: a class's submissions against one answer."""

import sys
from argparse import Namespace
from collections.abc import Iterator, Sequence
from pathlib import Path

from fsmdocs.blocks.options import Options
from fsmdocs.blocks.paths import MACHINE_SUFFIXES
from fsmdocs.blocks.project import config_file, site_options
from fsmdocs.commands.files import path_of, with_flags, write
from fsmdocs.commands.grade.answer import read_task
from fsmdocs.commands.grade.folders import Submission, is_among, submissions
from fsmdocs.commands.grade.judging import judge
from fsmdocs.commands.grade.rows import Row
from fsmdocs.commands.grade.sheet import BYTE_ORDER_MARK, sheet
from fsmdocs.commands.grade.summary import summary
from fsmdocs.errors import FsmError, Problem
from fsmdocs.tasks.task import Task
from fsmdocs.tasks.verdicts import PASSING

_CLEAR_LINE = "\r\x1b[K"


def grade(args: Namespace) -> bool:
    """grade files and folders against one answer, and write a CSV and a summary"""
    output = None if args.output == "-" else args.output
    if output:
        _check_output(Path(output), args)
    options = _options(args)
    task = read_task(args, options)
    found = submissions(args.paths, args.answer, output)
    rows = list(_graded(found, task, options))
    is_for_a_spreadsheet = output or not sys.stdout.isatty()
    write(output, (BYTE_ORDER_MARK if is_for_a_spreadsheet else "") + sheet(rows))
    sys.stdout.flush()
    print(summary(rows, task, str(path_of(args.answer))), file=sys.stdout if output else sys.stderr)
    return all(row.finding.verdict in PASSING for row in rows)


def _options(args: Namespace) -> Options:
    """Those of the answer's project, unless a student could have written them."""
    folder = path_of(args.answer).parent
    config = config_file(folder)
    if config and is_among(config, args.paths):
        cause = "this is among the submissions, so its options are not used."
        print(Problem(cause, path=str(config)), file=sys.stderr)
        return with_flags({}, args)
    return with_flags(site_options(folder), args)


def _check_output(path: Path, args: Namespace) -> None:
    """Before the work, so that neither it nor a machine is lost."""
    if path.suffix.lower() in MACHINE_SUFFIXES or (
        path.exists() and path_of(args.answer).exists() and path.samefile(args.answer)
    ):
        cause = "the grades would take a machine file's place. Name a file that ends in .csv."
    elif path.is_symlink() and is_among(path, args.paths):
        cause = "this is a link among the submissions. Write the grades elsewhere."
    elif not path.parent.is_dir():
        cause = "can't write this file: its folder does not exist."
    else:
        return
    raise FsmError(Problem(cause, path=str(path)))


def _graded(found: Sequence[Submission], task: Task, options: Options) -> Iterator[Row]:
    if not sys.stderr.isatty():
        yield from (judge(submission, task, options) for submission in found)
        return
    try:
        for number, submission in enumerate(found, 1):
            sys.stderr.write(f"{_CLEAR_LINE}Grading {number:,} of {len(found):,}")
            sys.stderr.flush()
            yield judge(submission, task, options)
    finally:
        sys.stderr.write(_CLEAR_LINE)
        sys.stderr.flush()
