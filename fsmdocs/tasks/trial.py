"""Trying a submission on the answer's sample, shortest words first."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import product

from fsmdocs.automata.listing.by_length import decoded
from fsmdocs.automata.models import Decider, Model
from fsmdocs.automata.words import Word, show_word
from fsmdocs.errors import FsmError, quoted
from fsmdocs.limits import Limits
from fsmdocs.tasks.sample import Sample, by_length
from fsmdocs.tasks.verdicts import Finding, counted, sentence


def disagreement(word: Word, is_accepted: bool, alphabet: tuple[str, ...]) -> Finding:
    """`is_accepted` is the submission's verdict, and `alphabet` the answer's."""
    shown = show_word(word, (*alphabet, *word))
    if not is_accepted:
        return Finding("wrong", f"Rejects {quoted(shown)}, which the answer accepts.", shown)
    reason = f"Accepts {quoted(shown)}, which the answer rejects."
    if foreign := [symbol for symbol in word if symbol not in alphabet]:
        reason += f" The answer's alphabet has no {quoted(foreign[0])}."
    return Finding("wrong", reason, shown)


def extent(sample: Sample) -> str:
    """The words that a submission agrees on, if it does."""
    words = f"all words of up to {counted(sample.up_to, 'symbol')}"
    if longer := {word for word in (*sample.verdicts, *sample.tapes) if len(word) > sample.up_to}:
        return f"{words} and {counted(len(longer), 'longer claimed word')}"
    return words


class Trial:
    def __init__(self, model: Model, sample: Sample, limits: Limits) -> None:
        self._model, self._sample, self._limits = model, sample, limits
        run = self._run = model.runner(limits) if model.has_tape else None
        # Verdicts and tapes come from one runner, so that they share its allowance.
        self._accepts: Decider = (lambda w: run(w).accepted()) if run else model.decider(limits)
        self._word: Word | None = None  # the one being run
        self._agreed = -1  # the length up to which all is well

    def finding(self) -> Finding:
        if self._sample.tapes and not self._run:
            return Finding("wrong", "The answer computes a tape, and this is no Turing machine.")
        try:
            agrees = Finding("agrees", f"Agrees with the answer on {extent(self._sample)}.")
            return next(self._mistakes(), agrees)
        except FsmError as error:
            reason = sentence(str(error))
            if self._agreed > 0:
                reason += f" It agrees on all words of up to {counted(self._agreed, 'symbol')}."
            return Finding("undecided", reason, self._shown(self._word))

    def _mistakes(self) -> Iterator[Finding]:
        sample, claimed = self._sample, defaultdict[int, list[Word]](list)
        for word in dict.fromkeys([*sample.verdicts, *sample.tapes]):
            claimed[len(word)].append(word)
        # A word with a symbol of its own counts too, but those on a tape are not input.
        alphabet = tuple(dict.fromkeys(sample.alphabet + self._model.alphabet))
        listing = by_length(self._model, alphabet, sample.up_to, self._limits)
        for length, accepted in enumerate(sample.accepted):
            if not self._run:
                self._word = None
                for coded in sorted(next(listing) ^ accepted)[:1]:
                    word = decoded(coded, alphabet)
                    yield disagreement(word, coded not in accepted, sample.alphabet)
            elif not sample.only_computes:
                yield from self._run_all(length, accepted)
            yield from self._run_claims(claimed.pop(length, []))
            self._agreed = length
        for length in sorted(claimed):
            yield from self._run_claims(claimed[length])

    def _run_all(self, length: int, accepted: set[str]) -> Iterator[Finding]:
        alphabet, self._word = self._sample.alphabet, None
        self._limits.compared_words.check(len(alphabet) ** length)
        codes = product(map(chr, range(len(alphabet))), repeat=length)
        for coded, word in zip(codes, product(alphabet, repeat=length), strict=True):
            self._word = word
            if (is_accepted := self._accepts(word)) != ("".join(coded) in accepted):
                yield disagreement(word, is_accepted, alphabet)

    def _run_claims(self, words: list[Word]) -> Iterator[Finding]:
        sample = self._sample
        for word in words:
            self._word = word
            if word in sample.verdicts and self._accepts(word) != sample.verdicts[word]:
                yield disagreement(word, not sample.verdicts[word], sample.alphabet)
            if self._run and word in sample.tapes:
                left, wanted = self._run(word).output(), sample.tapes[word]
                if left != wanted:
                    given, theirs, ours = (quoted(self._shown(w)) for w in (word, left, wanted))
                    reason = f"On {given} it leaves {theirs}, and the answer leaves {ours}."
                    yield Finding("wrong", reason, self._shown(word))

    def _shown(self, word: Word | None) -> str:
        return "" if word is None else show_word(word, (*self._sample.alphabet, *word))
