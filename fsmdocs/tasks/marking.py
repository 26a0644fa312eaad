"""One submission's verdict: exact where both languages are regular, and otherwise on a sample."""

from collections.abc import Iterator

from fsmdocs.automata.finite.equivalence import counterexample
from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.finite.runs import accepts
from fsmdocs.automata.listing.by_length import decoded
from fsmdocs.automata.models import Model
from fsmdocs.automata.words import Word
from fsmdocs.errors import FsmError
from fsmdocs.kinds.table import as_finite
from fsmdocs.limits import Limits
from fsmdocs.tasks.answer import Answer
from fsmdocs.tasks.trial import Trial, disagreement
from fsmdocs.tasks.verdicts import PASSING, Finding
from fsmdocs.walkthrough import Source

_RIGHT = Finding("right", "Has exactly the answer's language.")


def mark(source: Source, answer: Answer) -> Finding:
    try:
        finding = _compared(source.machine, answer)
    except (MemoryError, RecursionError):
        finding = Finding("undecided", "Comparing it takes too much memory.")
    requirements, is_passing = answer.requirements, finding.verdict in PASSING
    unmet = requirements.unmet_by(source, _members(answer), answer.limits)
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


def _members(answer: Answer) -> Iterator[Word]:
    sample = answer.sample
    for words in sample.accepted:
        yield from (decoded(word, sample.alphabet) for word in sorted(words))
    yield from (word for word, due in sample.verdicts.items() if due and len(word) > sample.up_to)


def _uncapitalized(finding: Finding) -> str:
    return finding.reason[0].lower() + finding.reason[1:]


def _compared(model: Model, answer: Answer) -> Finding:
    limits = answer.limits
    if answer.finite and (machine := as_finite(model, limits)):
        return _exactly(machine, answer.finite, limits)
    try:
        sample = answer.sample
    except FsmError as error:
        if not answer.finite:
            raise  # nobody can be graded
        return Finding("undecided", f"The answer's words can't be listed. {error}")
    return Trial(model, sample, limits).finding()


def _exactly(machine: Machine, answer: Machine, limits: Limits) -> Finding:
    try:
        word = counterexample(answer, machine, limits=limits)
    except FsmError as error:
        return Finding("undecided", f"Comparing it stopped: {error}")
    if word is None:
        return _RIGHT
    return disagreement(word, not accepts(answer, word), answer.alphabet)
