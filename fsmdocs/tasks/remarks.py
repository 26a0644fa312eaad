"""What a task checks and what it assumed, in words: for the student, and for the teacher."""

from collections.abc import Iterator
from itertools import islice

from fsmdocs.automata.models import Model, finals_of
from fsmdocs.automata.symbol_sets import listing
from fsmdocs.automata.words import show_word
from fsmdocs.errors import quoted
from fsmdocs.messages import say
from fsmdocs.tasks.task import Task
from fsmdocs.walkthrough.prose import listed, sentences

_IF_IT_COMPUTES = "If the answer computes something, use --compare tape or --compare both."
_IF_IT_DECIDES = "The answer seems to compute; if only its language counts, use --compare language."


def what_counts(task: Task) -> str:
    """For the student, where a Turing machine is compared with a Turing machine."""
    if not task.takes_tapes:
        return ""
    if not task.key.counts.language:
        looks = say("The check looks at the tape that is left, and not at the last state.")
    elif task.key.has_tapes:
        looks = say("The check looks at whether it accepts, and at the tape that is left.")
    else:
        looks = say("The check looks at whether it accepts, and not at the tape that is left.")
    if task.inputs:
        words = islice((word for word in task.key.longer if word and task.key.is_input(word)), 3)
        examples = listed([show_word(word, word) for word in words] or ["ε"])
        return sentences(looks, say("It tries only valid inputs, such as {words}.", words=examples))
    return looks


def scope_of_check(task: Task) -> Iterator[str]:
    """For the teacher."""
    key, alphabet = task.key, f"{{{listing(task.alphabet, {}).text}}}"
    yield (
        f"Where a side isn't regular, the check covers all words over {alphabet} of length up to "
        f"{key.up_to}, other words that the answer suggests ({len(key.others):,}), and words of "
        'each submission\'s own. So "agrees" is no proof; --up-to sets the length.'
    )
    if not task.given.lists_alphabet:
        yield f"The answer lists no alphabet, so the input symbols are taken to be {alphabet}."
    if finals_of(task.machine) != finals_of(task.given):
        states = _states(task.machine, "and")
        yield f"The answer has no final state, so it is taken to accept in {states}."
    if task.takes_tapes:
        yield _compared(task)
    if task.inputs:
        yield f"Of all these words, only the claimed ones and those of {task.terms.inputs} count."
    elif key.counts.tape:
        yield "If only some words are valid input, give them as a regex with --inputs."
    if task.weakness:
        yield f"Warning: {task.weakness}"


def _compared(task: Task) -> str:
    key, is_asked = task.key, bool(task.terms.compare)
    language, tape, every_tape = key.counts
    if not tape and key.has_tapes:
        return "Tapes are compared only on the words under computes; --compare both compares all."
    if not tape:
        return sentences("Tapes are not compared.", "" if is_asked else _IF_IT_COMPUTES)
    where = "on every word on which the answer halts"
    if not every_tape:
        where = f"on the words that bring the answer to {_states(key.answer, 'or')}"
    if not language:
        advice = "" if is_asked or task.machine.only_computes else _IF_IT_DECIDES
        return sentences(f"Only tapes are compared, {where}.", advice)
    return sentences(f"Tapes are compared too, {where}.", "" if is_asked else _IF_IT_DECIDES)


def _states(answer: Model, conjunction: str) -> str:
    return listed([quoted(state) for state in finals_of(answer)], conjunction)
