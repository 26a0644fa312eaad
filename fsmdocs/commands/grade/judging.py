"""One submission's row. Nothing in a submission stops the others from getting theirs."""

from fsmdocs.blocks.options import Options
from fsmdocs.commands.grade.folders import Submission
from fsmdocs.commands.grade.reading import read_submission
from fsmdocs.commands.grade.rows import Row
from fsmdocs.errors import FsmError
from fsmdocs.tasks.marking import mark
from fsmdocs.tasks.task import Task
from fsmdocs.tasks.verdicts import Finding


def judge(submission: Submission, task: Task, options: Options) -> Row:
    try:
        source, notes = read_submission(submission, task.conventions, options)
    except FsmError as error:
        problem = error.problems[0]
        return Row(submission.name, Finding("unreadable", problem.message), line=problem.line)
    except Exception as error:  # a fault of ours must not cost the class its grades
        return Row(submission.name, Finding("unreadable", f"reading this failed: {error!r}."))
    source, assumed = task.with_finals(source)
    return Row(submission.name, mark(source, task), (*notes, *assumed))
