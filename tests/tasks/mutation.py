"""Testing the test: how many mutants of real answers are marked wrong?

A mutant that is not marked wrong gets a search that is many times longer than the check. Mutants
that are compared exactly are not counted, since they would flatter the figure.
"""

from collections import defaultdict
from contextlib import suppress
from dataclasses import replace
from itertools import chain, islice
from pathlib import Path
from random import Random

from tasks.mutants import mutant, trivial_machines

from fsmdocs import FsmError
from fsmdocs.automata.edits import grown, neighbours
from fsmdocs.automata.enumeration import all_words
from fsmdocs.automata.listing.by_length import coded_words, decoded
from fsmdocs.blocks.block import read_block
from fsmdocs.blocks.loading import load_source, scope_of
from fsmdocs.blocks.options import Options
from fsmdocs.errors import Report
from fsmdocs.kinds.table import as_finite
from fsmdocs.limits import DEFAULT_LIMITS
from fsmdocs.site.fences import fences
from fsmdocs.tasks.marking import mark
from fsmdocs.tasks.question import question_of
from fsmdocs.tasks.requirements import Requirements
from fsmdocs.tasks.task import task_of
from fsmdocs.tasks.terms import Terms
from fsmdocs.walkthrough import Source

COURSE = Path(__file__).parents[2] / "content" / "course"
PASSING = ("right", "agrees")


def lesson_tasks():
    """With no form required, since an answer need not have it."""
    for page in sorted(COURSE.glob("*.md")):
        scope = scope_of(page, Options())
        for fence in fences(str(page), page.read_text("utf-8")):
            block = read_block(fence.text, scope, Report())
            if block.view.name == "exercise":
                task = question_of(block.request).task
                terms = task.terms._replace(requirements=Requirements())
                yield f"{page.name}:{fence.line}", replace(task, terms=terms)


def real_tasks(folder):
    """The task is None where the file can't be read."""
    for file in sorted(Path(folder).rglob("*.jf*")):
        try:
            yield file.name, task_of(load_source(file, Options()), Terms(), DEFAULT_LIMITS)
        except FsmError:
            yield file.name, None


def verdict(model, task):
    return mark(task.with_finals(Source(model))[0], task).verdict


def mutate(tasks, mutants_each, effort):
    """The names of the answers, or of their mutants, under what became of them."""
    found = defaultdict(list)
    for name, task in tasks:
        found["answers"].append(name)
        if task is None or task.weakness:
            found["can't serve"].append(name)
            continue
        if verdict(task.given, task) not in PASSING:
            found["a copy fails"].append(name)
        is_trivial = task.finite and len(task.finite.states) == 1
        if not is_trivial and any(
            verdict(m, task) in PASSING for m in trivial_machines(task.given)
        ):
            found["a trivial machine passes"].append(name)
        random = Random(name)
        for model in {mutant(task.machine, random): None for _ in range(mutants_each)}:
            if not (task.finite and as_finite(model, task.limits)):
                given = verdict(model, task)
                if given == "wrong":
                    found["marked wrong"].append(name)
                elif (word := difference(model, task, effort)) is not None:
                    found["missed"].append((name, given, "".join(word)))
                else:
                    found[f"no difference, {given}"].append(name)
    return found


def difference(model, task, effort):
    """A word on which it halts with the wrong result, or never halts though it should accept."""
    key, outcome = task.key, model.outcomes(task.word_limits.submission)
    slow = 0
    for word in _many_words(model, task, effort):
        due = key.due(word)
        if due and due.is_checked and slow < 20:
            ending, tape = outcome(word)
            slow += ending in ("unfinished", "undecided")
            if ending in ("loops", "escapes") and due.accepted:
                return word
            if ending in ("accepted", "rejected"):
                has_wrong_tape = due.tape is not None and tape() not in (None, due.tape)
                if has_wrong_tape or due.accepted == (ending == "rejected"):
                    return word
    return None


def _many_words(model, task, effort):
    answer, alphabet, random = task.key.answer, task.alphabet, Random(1)
    if answer.has_tape:
        yield from islice(all_words(alphabet, 150), 10 * effort)
    else:
        lists = (coded_words(each, alphabet, 60, task.limits) for each in (answer, model))
        with suppress(FsmError):  # as far as the limits allow
            for ours, theirs in zip(*lists, strict=False):
                yield from (decoded(word, alphabet) for word in sorted(ours ^ theirs)[:1])
    limits = task.word_limits.answer
    members = [w for each in (answer, model) for w in each.telling_words(limits, (), effort // 100)]
    yield from members
    near = chain.from_iterable(
        neighbours(w, alphabet) for w in random.sample(members, len(members))
    )
    yield from islice(near, effort if answer.has_tape else effort // 10)
    for _ in range(effort if members and answer.has_tape else 0):
        yield grown(random.choice(members), random.choice(members), alphabet, random)
