"""Trying a submission on a task's words, shortest first. See web/widgets/exercise/trial.js."""

from collections.abc import Iterable
from contextlib import suppress
from itertools import chain, islice, repeat

from fsmdocs.automata.edits import shortenings
from fsmdocs.automata.listing.by_length import coded_words, decoded
from fsmdocs.automata.models import Model, Outcome
from fsmdocs.automata.words import Word, show_word
from fsmdocs.errors import FsmError, quoted
from fsmdocs.tasks.answer_key import AnswerKey, Due
from fsmdocs.tasks.verdicts import Finding, counted, sentence
from fsmdocs.tasks.word_choice import in_order, own_words

_PATIENCE = 3  # words that may use up their whole limit
_MOST_CUTS = 1_000  # that are tried, to shorten a word that shows a mistake
_SLOW = ("unfinished", "undecided")
_NO_HALT = {
    "loops": "Never halts on {word}: it repeats a configuration.",
    "escapes": "Never halts on {word}: it walks over blanks for ever.",
    "unfinished": "Has not halted on {word} after {steps:,} steps.",
    "undecided": "Checking it on {word} takes too many steps.",
}


def disagreement(word: Word, is_accepted: bool, alphabet: tuple[str, ...]) -> Finding:
    """`is_accepted` is the submission's verdict, and `alphabet` the answer's."""
    shown = show_word(word, (*alphabet, *word))
    if not is_accepted:
        return Finding("wrong", f"Rejects {quoted(shown)}, which the answer accepts.", shown)
    reason = f"Accepts {quoted(shown)}, which the answer rejects."
    if foreign := [symbol for symbol in word if symbol not in alphabet]:
        reason += f" The answer's alphabet has no {quoted(foreign[0])}."
    return Finding("wrong", reason, shown)


class Trial:
    """A word that gets no verdict doesn't end the trial, since a later one may show a mistake."""

    def __init__(self, model: Model, key: AnswerKey) -> None:
        self._model, self._key = model, key
        self._outcome = model.outcomes(key.limits.submission, is_trusted=False)
        self._doubt: Finding | None = None
        self._patience = _PATIENCE
        self._longer = self._left_out = 0

    def finding(self) -> Finding:
        key = self._key
        if key.has_tapes and not self._model.has_tape:
            return Finding("wrong", "The answer computes a tape, and this is no Turing machine.")
        try:
            for word, due in self._short_words():
                if mistake := self._try(word, due, is_needed=due.halts):
                    return mistake
        except FsmError as error:
            return Finding("undecided", sentence(str(error)))
        own = own_words(self._model, key.limits.submission)
        for word in in_order([*key.others, *(word for word in own if not key.is_short(word))]):
            if (found := self._due(word)) and found.is_checked:
                self._longer += 1
                if mistake := self._try(word, found, is_needed=word in key.claims):
                    return self._shortened(word, mistake)
        return self._doubt or Finding("agrees", self._extent())

    def _due(self, word: Word) -> Due | None:
        """A word with a symbol of the submission's own counts too, unless that is on a tape."""
        if self._model.has_tape or self._key.inputs or self._key.is_input(word):
            return self._key.due(word)
        return Due(accepted=False)

    def _short_words(self) -> Iterable[tuple[Word, Due]]:
        if not self._model.has_tape:
            with suppress(FsmError):
                return self._first_differences()
        return self._key.short_dues

    def _first_differences(self) -> list[tuple[Word, Due]]:
        """Where both sides' words can be listed, only those on just one list need to be tried."""
        key, model = self._key, self._model
        alphabet = tuple(dict.fromkeys(key.alphabet + model.alphabet))
        lengths = chain(coded_words(model, alphabet, key.up_to, key.limits.whole), repeat(set()))
        for ours, theirs in zip(key.short_members, lengths, strict=False):
            words = (decoded(coded, alphabet) for coded in sorted(ours ^ theirs))
            dues = ((word, self._due(word)) for word in words)
            if found := [(word, due) for word, due in dues if due and due.is_checked]:
                return found
        return []

    def _try(self, word: Word, due: Due, is_needed: bool) -> Finding | None:
        """The mistake that it shows. One that isn't needed is left out if it takes too long."""
        if self._patience <= 0 and (self._doubt or not is_needed):
            self._left_out += 1
            return None
        outcome = self._outcome(word)
        if outcome.ending in _SLOW:
            self._patience -= 1
            if not is_needed:
                self._left_out += 1
                return None
        fault = self._fault(word, due, outcome)
        if fault and fault.verdict == "undecided":
            self._doubt = self._doubt or fault
            return None
        return fault

    def _fault(self, word: Word, due: Due, outcome: Outcome) -> Finding | None:
        ending, tape = outcome
        if ending in _NO_HALT:
            if not due.halts:
                return None
            steps, shown = self._key.limits.submission.max_machine_steps, self._shown(word)
            reason = _NO_HALT[ending].format(word=quoted(shown), steps=steps)
            if due.accepted and ending not in _SLOW:
                return Finding("wrong", f"{reason} The answer accepts it.", shown)
            return Finding("undecided", reason, shown)
        if due.accepted is not None and due.accepted != (ending == "accepted"):
            return disagreement(word, not due.accepted, self._key.alphabet)
        if due.tape is None or tape is None or (left := tape()) == due.tape:
            return None
        shown = self._shown(word)
        if left is None:
            reason = f"On {quoted(shown)} its branches leave different tapes."
            return Finding("undecided", reason, shown)
        given, theirs, ours = (quoted(self._shown(each)) for each in (word, left, due.tape))
        reason = f"On {given} it leaves {theirs}, and the answer leaves {ours}."
        return Finding("wrong", reason, shown)

    def _shortened(self, word: Word, mistake: Finding) -> Finding:
        """Cut the word for as long as it still shows a mistake."""
        key, cuts = self._key, _MOST_CUTS
        while True:
            shorter = (each for each in shortenings(word) if not key.is_short(each))
            for each in islice(shorter, cuts):
                cuts -= 1
                due = self._due(each)
                if due and due.is_checked and (found := self._try(each, due, is_needed=False)):
                    word, mistake = each, found
                    break
            else:
                return mistake

    def _extent(self) -> str:
        key = self._key
        extent = f"Agrees with the answer on all words of up to {counted(key.up_to, 'symbol')}"
        if key.skips_words:
            count = len(key.short_dues) + self._longer
            extent = f"Agrees with the answer on {counted(count, 'valid input')}"
        elif self._longer:
            extent += f" and on {counted(self._longer, 'other word')}"
        if left_out := self._left_out + key.unknown_short_words:
            return f"{extent}, but for {left_out:,} on which one of the two takes too long."
        return f"{extent}."

    def _shown(self, word: Word) -> str:
        return show_word(word, (*self._key.alphabet, *word))
