"""What to type for the other meaning of a character that a regex reads as a symbol."""

import re

from fsmdocs.automata.words import EPSILON_LOOK_ALIKES

_ALONE = r"(?<![^(|∪+\s]){}(?![^)|∪+\s])"
_WHOLE_WORD = "A regex always matches the whole word, so leave an anchor out"
# A symbol as it stands in the text, and what to type for its other meaning. The first fit counts.
_SYMBOLS = [
    (re.compile(pattern), mend)
    for pattern, mend in {
        _ALONE.format(r"\^") + r"|(?<![^(|∪\s])\^": _WHOLE_WORD,
        r"\^|ⁿ": "For a power, write a number, as in a^3",
        _ALONE.format("[$!€∈]") + "|Λ": "For the empty word, write ε",
        r"^\$(?=.*\$\s*$)": "Leave out the dollars round a formula",
        r"\$(?=\s*(?:[)|∪]|$))": _WHOLE_WORD,
        r"\.(?=\.\.)|…": "For a range, write a class such as [a-z]",
        r"\.": "For any symbol of the alphabet, write Σ; for concatenation, write ·",
        "[ΦφϕøØ]": "For the empty language, write ∅",
        r"∨|(?<=\s)U(?=\s)|(?<=\(\w),(?=\s*\w\))": "For union, write ∪ or |",
        r"[∩¬∖]|(?<=[Σ∑])[-−]|~(?=\()": "A regex has no intersection, complement or difference, "
        "but [^ab] is any symbol except a and b",
        r"(?<=[0-8])[-–](?=9)|(?<=a)[-–](?=[fz])|(?<=A)[-–](?=[FZ])": "For a range, write a class "
        "such as [a-z]",
        r"^/(?=.+/[a-z]?\s*$)": "Leave out the slashes round a regex",
        r"\\(?=\{[^{}]*,[^{}]*\\\})": "For a set, leave out the backslashes, as in {0,1}",
        r"\\(?=[,;])": "For a space in TeX, write a plain one",
        r"\\(?=eps)": "For the empty word, write ε",
        r"\\(?=[bBAZz])": _WHOLE_WORD,
        r"\\(?=[1-9])": "A regex has no back-references",
        r"\\(?![eE](?![A-Za-z]{2}))(?=[A-Za-z])": "No command or class has this name",
    }.items()
]
# These are too often meant as symbols for a notice, but not where the alphabet lacks them.
_FOREIGN = [
    (re.compile(f"(?:{'|'.join(EPSILON_LOOK_ALIKES)})(?![A-Za-z])"), "For the empty word, write ε"),
    (re.compile("[U,]"), "For union, write ∪ or |"),
]


def hint_at(text: str, offset: int, is_foreign: bool = False) -> str | None:
    hints = _SYMBOLS + _FOREIGN if is_foreign else _SYMBOLS
    return next((hint for pattern, hint in hints if pattern.match(text, offset)), None)
