"""What an exercise's answer does with words, worked out for the script that marks the student's."""

from base64 import b64encode
from collections.abc import Iterator, Sequence
from itertools import product

from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.listing.by_length import coded_words, decoded
from fsmdocs.automata.words import Word
from fsmdocs.errors import FsmError, Problem
from fsmdocs.walkthrough import Request
from fsmdocs.walkthrough.keys import ClaimedWords, Length

UP_TO = Length("up-to")
ACCEPTS, REJECTS, COMPUTES = map(ClaimedWords, ("accepts", "rejects", "computes"))
KEYS = (UP_TO, ACCEPTS, REJECTS, COMPUTES)

# With no up-to, so many words at most are checked. A machine with a tape is run on each.
_USUAL_WORDS, _USUAL_RUNS = 10_000, 2_500


def answer_key(request: Request, regular: Machine | None, has_tape: bool) -> dict[str, object]:
    """The `AnswerKeyData` of answer-key.js, less the machine of a regular answer."""
    up_to = request[UP_TO]
    if up_to is None:
        up_to = _usual_length(request)
    try:
        short = _short_words(request, up_to, regular)
    except FsmError as error:
        cause = f"the exercise checks all words of up to {up_to} symbols (up-to), but {error}"
        raise FsmError(Problem(cause, about="show")) from None
    return {"upTo": up_to, "claims": _claims(request, has_tape), **short}


def members(request: Request) -> Iterator[Word]:
    """The words tried that the answer accepts."""
    answer, up_to = request.source.machine, request[UP_TO]
    up_to = _usual_length(request) if up_to is None else up_to
    for words in coded_words(answer, answer.alphabet, up_to, request.limits):
        yield from (decoded(word, answer.alphabet) for word in sorted(words))
    yield from (word for word in request[ACCEPTS] if len(word) > up_to)


def _usual_length(request: Request) -> int:
    answer = request.source.machine
    most = _USUAL_RUNS if answer.has_tape else _USUAL_WORDS
    size, length = len(answer.alphabet), 1
    while length < (10 if size > 1 else 20) and _count(size, length + 1) <= most:
        length += 1
    return length


def _count(size: int, up_to: int) -> int:
    return sum(size**length for length in range(up_to + 1))


def _all_words(alphabet: Sequence[str], up_to: int) -> Iterator[Word]:
    return (word for length in range(up_to + 1) for word in product(alphabet, repeat=length))


def _short_words(request: Request, up_to: int, regular: Machine | None) -> dict[str, object]:
    answer, limits = request.source.machine, request.limits
    alphabet = answer.alphabet
    limits.word.check(up_to)
    limits.compared_words.check(_count(len(alphabet), up_to))
    if regular:
        return {}
    if answer.only_computes:
        run = answer.runner(limits)
        return {"tapes": [run(word).output() for word in _all_words(alphabet, up_to)]}
    lengths = coded_words(answer, alphabet, up_to, limits)
    accepted = {decoded(word, alphabet) for words in lengths for word in words}
    bits = bytearray(_count(len(alphabet), up_to) // 8 + 1)
    for number, word in enumerate(_all_words(alphabet, up_to)):
        if word in accepted:
            bits[number // 8] |= 1 << number % 8
    return {"accepted": b64encode(bits).decode()}


def _claims(request: Request, has_tape: bool) -> list[tuple[Word, dict[str, object]]]:
    """The build has shown each to be true."""
    due: dict[Word, dict[str, object]] = {word: {"accepted": True} for word in request[ACCEPTS]}
    due |= {word: {"accepted": False} for word in request[REJECTS]}
    answer = request.source.machine
    if answer.has_tape:
        runner = answer.runner(request.limits)
        for word in request[COMPUTES]:
            run = runner(word)
            due[word] = {} if answer.only_computes else {"accepted": run.accepted()}
            if has_tape:
                due[word]["tape"] = run.output()
    # Only a machine with a tape can be asked about a word that holds a blank or the like.
    if not (has_tape and answer.has_tape):
        due = {word: due[word] for word in due if set(word) <= set(answer.alphabet)}
    return sorted(due.items(), key=lambda claim: len(claim[0]))
