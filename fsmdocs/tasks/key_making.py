"""From an answer and the teacher's terms to the words that are tried, and what counts on them."""

from dataclasses import replace
from itertools import islice

from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.models import Model, finals_of
from fsmdocs.tasks.answer_key import AnswerKey, Counts
from fsmdocs.tasks.purpose import Behaviour, goals
from fsmdocs.tasks.terms import Terms
from fsmdocs.tasks.word_choice import longer_words, usual_length, valid_words
from fsmdocs.tasks.word_limits import WordLimits

_MOST_WATCHED = 600  # words, to see what a Turing machine is for


def make_key(answer: Model, inputs: Machine | None, terms: Terms, limits: WordLimits) -> AnswerKey:
    key = _aimed_at_goals(answer, terms, limits)
    if key is None:
        key = _with_words(answer, inputs, terms, limits)
        if terms.takes_tapes(answer) and terms.compare != "language":
            key = replace(key, counts=_counts(key, terms))
    outcome, claims = key.answer.outcomes(limits.whole), {}
    for word in terms.claimed:
        # Only a machine with a tape can be asked about a word that holds a blank or the like.
        if terms.takes_tapes(answer) or key.is_input(word):
            has_tape = terms.takes_tapes(answer) and word in terms.computed
            has_tape |= key.counts.every_tape or not key.counts.language
            if due := key.counts._replace(every_tape=has_tape).due(outcome(word)):
                claims[word] = due
    return replace(key, claims=claims)


def _with_words(
    answer: Model, inputs: Machine | None, terms: Terms, limits: WordLimits
) -> AnswerKey:
    kind, up_to = terms.requirements.kind, terms.up_to
    if up_to is None:
        has_tape = answer.has_tape or bool(kind and kind.model.has_tape)
        up_to = usual_length(len(answer.alphabet), has_tape)
    valid = valid_words(inputs, limits.whole) if inputs else []
    longer = valid + longer_words(answer, terms.claimed + valid, up_to, limits.answer)
    return AnswerKey(answer, inputs, Counts(), up_to, {}, longer, limits)


def _aimed_at_goals(answer: Model, terms: Terms, limits: WordLimits) -> AnswerKey | None:
    """For a machine that only computes. A word on which it gets stuck is no real input."""
    if not answer.only_computes or terms.compare or terms.inputs or not goals(answer):
        return None
    key = _with_words(answer.with_finals(goals(answer)), None, terms, limits)
    counts = Counts(language=False, tape=True)
    return replace(key, counts=counts) if _accepts_some(key, terms) else None


def _counts(key: AnswerKey, terms: Terms) -> Counts:
    answer = key.answer
    if answer.only_computes or terms.compare == "tape":
        every_tape = bool(terms.inputs) or not _accepts_some(key, terms)
        return Counts(language=False, tape=True, every_tape=every_tape)
    if terms.compare == "both" or not finals_of(answer):
        return Counts(tape=True, every_tape=not finals_of(answer))
    behaviour = Behaviour(answer, key.outcome, islice(key.sample(terms.claimed), _MOST_WATCHED))
    if behaviour.has_no_language():
        return Counts(tape=True)
    if (terms.computed or behaviour.leaves_results()) and behaviour.checks_only_a_format():
        # What it rejects is then no real input, unless the teacher makes a point of it.
        return Counts(language=bool(terms.decided), tape=True)
    return Counts(tape=bool(terms.computed))


def _accepts_some(key: AnswerKey, terms: Terms) -> bool:
    words = () if key.answer.only_computes else key.sample(terms.claimed)
    return any(key.outcome(word).ending == "accepted" for word in words)
