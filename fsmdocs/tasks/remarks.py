"""What a task checks and what it assumed, in words: for the student, and for the teacher."""

from collections.abc import Iterator

from fsmdocs.automata.models import Model, finals_of
from fsmdocs.automata.symbol_sets import listing
from fsmdocs.errors import quoted
from fsmdocs.messages import say
from fsmdocs.tasks.task import Task
from fsmdocs.tasks.verdicts import sentence
from fsmdocs.walkthrough.prose import listed, sentences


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
    if regex := task.terms.inputs:
        return sentences(looks, say("It tries only inputs of the form {regex}.", regex=regex))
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
        return "Tapes are not compared." + ("" if is_asked else " If they matter: --compare both.")
    where = "on every word on which the answer halts"
    if not every_tape:
        where = f"on the words that bring the answer to {_states(key.answer, 'or')}"
    if not language:
        return f"Only tapes are compared, {where}."
    if is_asked:
        return f"Tapes are compared too, {where}."
    return sentence(
        f"the answer's language is too plain to be the point, so tapes are compared too, {where}. "
        "If they don't matter: --compare language."
    )


def _states(answer: Model, conjunction: str) -> str:
    return listed([quoted(state) for state in finals_of(answer)], conjunction)
