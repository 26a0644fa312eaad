"""One submission's verdict: exact if both languages are regular, and otherwise on some words."""

from fsmdocs.automata.finite.equivalence import counterexample
from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.finite.runs import accepts
from fsmdocs.automata.models import Model
from fsmdocs.errors import FsmError
from fsmdocs.kinds.table import as_finite
from fsmdocs.limits import Limits
from fsmdocs.tasks.task import Task
from fsmdocs.tasks.trial import Trial, disagreement
from fsmdocs.tasks.verdicts import PASSING, Finding
from fsmdocs.walkthrough import Source

_RIGHT = Finding("right", "Has exactly the answer's language.")
_SO_WOULD_A_TRIVIAL_ONE = "A machine that ignores its input would agree too, so this shows nothing."


def mark(source: Source, task: Task) -> Finding:
    try:
        finding = _compared(source.machine, task)
    except (MemoryError, RecursionError):
        finding = Finding("undecided", "Comparing it takes too much memory.")
    requirements, is_passing = task.requirements, finding.verdict in PASSING
    unmet = requirements.unmet_by(source, task.members(), task.limits)
    if unmet and is_passing:
        return unmet._replace(
            reason=f"{unmet.reason} Apart from that, it {_uncapitalized(finding)}"
        )
    if unmet and unmet.verdict == "wrong":
        word = finding.word if finding.verdict == "wrong" else unmet.word
        return Finding("wrong", f"{unmet.reason} {finding.reason}", word)
    if is_passing and requirements.caveat:
        return Finding("agrees", f"{finding.reason} {requirements.caveat}")
    return finding


def _uncapitalized(finding: Finding) -> str:
    return finding.reason[0].lower() + finding.reason[1:]


def _compared(model: Model, task: Task) -> Finding:
    if task.finite and (machine := as_finite(model, task.limits)):
        return _exactly(machine, task.finite, task.limits)
    finding = Trial(model, task.key).finding()
    if finding.verdict == "agrees" and task.weakness:
        return Finding("undecided", f"{finding.reason} {_SO_WOULD_A_TRIVIAL_ONE}")
    return finding


def _exactly(machine: Machine, answer: Machine, limits: Limits) -> Finding:
    try:
        word = counterexample(answer, machine, limits=limits)
    except FsmError as error:
        return Finding("undecided", f"Comparing it stopped: {error}")
    if word is None:
        return _RIGHT
    return disagreement(word, not accepts(answer, word), answer.alphabet)
