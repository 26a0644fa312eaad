"""The class at a glance: how many got each verdict, and who made the same mistake."""

import os
import textwrap
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from fsmdocs.commands.grade.rows import Row, printable
from fsmdocs.tasks.remarks import scope_of_check
from fsmdocs.tasks.task import Task
from fsmdocs.tasks.verdicts import PASSING, VERDICTS, counted, sentence

_MOST_GROUPS = 10  # of each verdict
_MOST_NAMES = 5  # in each group
_WIDTH = 100


def summary(rows: Sequence[Row], task: Task, name: str) -> str:
    """The totals come last, where a terminal still shows them."""
    common = _common_folder([row.file for row in rows])
    lines: list[str] = []
    for verdict in VERDICTS:
        given = [row for row in rows if row.finding.verdict == verdict]
        if given and verdict not in PASSING:
            lines += [f"{sentence(verdict)}: {len(given):,}", *_groups(given, common), ""]
    lines += [*_remarks(rows, task), _totals(rows, name)]
    return "\n".join(map(printable, lines))


def _common_folder(names: Sequence[str]) -> str:
    folder = names[0]
    while os.sep in folder:
        folder = folder.rpartition(os.sep)[0]
        if all(name.startswith(folder + os.sep) for name in names):
            return folder + os.sep
    return ""


def _groups(rows: Sequence[Row], common: str) -> Iterator[str]:
    files: defaultdict[str, list[str]] = defaultdict(list)
    for row in rows:
        files[row.finding.reason].append(row.file.removeprefix(common) or row.file)
    groups = sorted(files.items(), key=lambda group: -len(group[1]))
    for reason, names in groups[:_MOST_GROUPS]:
        yield from _wrapped(sentence(reason), f"{len(names):>5}  ")
        rest = f" and {len(names) - _MOST_NAMES:,} more" if len(names) > _MOST_NAMES else ""
        yield from _wrapped(", ".join(names[:_MOST_NAMES]) + rest, " " * 9)
    if others := sum(len(names) for _, names in groups[_MOST_GROUPS:]):
        yield f"{others:>5}  For rarer reasons, which the CSV gives."


def _wrapped(text: str, lead: str = "") -> list[str]:
    return textwrap.wrap(
        printable(text),
        _WIDTH,
        initial_indent=lead,
        subsequent_indent=" " * len(lead),
        break_long_words=False,
        break_on_hyphens=False,
    )


def _remarks(rows: Sequence[Row], task: Task) -> Iterator[str]:
    if task.requirements:
        yield from _wrapped(task.requirements.summary)
    if task.has_tried_words:
        for remark in scope_of_check(task):
            yield from _wrapped(remark)
    if noted := sum(1 for row in rows if row.notes):
        yield f"For {counted(noted, 'file')}, the detail column has a note on how it was read."


def _totals(rows: Sequence[Row], name: str) -> str:
    counts = Counter(row.finding.verdict for row in rows)
    totals = ", ".join(f"{counts[verdict]:,} {verdict}" for verdict in VERDICTS if counts[verdict])
    return f"{counted(len(rows), 'submission')} against {name}: {totals}."
