"""From an answer and the teacher's terms to the words that are tried, and what counts on them."""

from dataclasses import replace

from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.models import Model
from fsmdocs.tasks.answer_key import AnswerKey, Counts
from fsmdocs.tasks.purpose import goals, is_tape_the_point
from fsmdocs.tasks.terms import Terms
from fsmdocs.tasks.word_choice import longer_words, usual_length, valid_words
from fsmdocs.tasks.word_limits import WordLimits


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
    has_language = terms.compare != "tape" and not key.answer.only_computes
    if not _accepts_some(key, terms) or (terms.inputs and not has_language):
        return Counts(has_language, tape=True, every_tape=True)
    has_tape = bool(terms.compare) or is_tape_the_point(key.outcome, key.sample(terms.claimed))
    return Counts(has_language, has_tape)


def _accepts_some(key: AnswerKey, terms: Terms) -> bool:
    words = () if key.answer.only_computes else key.sample(terms.claimed)
    return any(key.outcome(word).ending == "accepted" for word in words)
