"""Testing a task before it tests a student: would a machine that halts at once pass?"""

from fsmdocs.tasks.answer_key import AnswerKey

_NOTHING_CHECKED = (
    "the answer halts on no word that is tried, so no answer is marked right. "
    "Correct it, or add words under accepts or computes."
)
_NO_CHANGE = (
    "the answer leaves the tape as it was on every word that is tried, so a machine that does "
    "nothing would pass, and no answer is marked right. List the input symbols under alphabet, "
    "add a word that it changes under computes, or list the states that accept under finals."
)
_ALL = (
    "the answer accepts every word that is tried, so a machine that accepts everything would pass, "
    "and no answer is marked right. Add a word under rejects. If it has none, write it as a regex."
)
_ALL_WITH_TAPE = (
    "the answer accepts every word that is tried, so a machine that accepts at once would pass, "
    "and no answer is marked right. List the input symbols under alphabet, or add a word under "
    "rejects, or one that it changes under computes."
)
_NONE = (
    "the answer accepts no word that is tried, so a machine that rejects everything would pass, "
    "and no answer is marked right. Add a word under accepts."
)


def weakness_of(key: AnswerKey) -> str:
    """A message for the teacher, or "" if the words tried tell the answer from such a machine."""
    verdicts: set[bool | None] = set()
    for word in key.sample(key.claims):
        if (due := key.due(word)) and due.is_checked:
            verdicts.add(due.accepted)
            if {True, False} <= verdicts or due.tape not in (None, key.answer.trimmed(word)):
                return ""
    if True in verdicts:
        return _ALL_WITH_TAPE if key.answer.has_tape else _ALL
    if False in verdicts:
        return _NONE
    return _NO_CHANGE if verdicts else _NOTHING_CHECKED
