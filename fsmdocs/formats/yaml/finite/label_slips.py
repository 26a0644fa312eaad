"""Labels that are read as plain symbols, but were probably meant as something else."""

import re
from collections.abc import Iterable, Mapping

from fsmdocs.errors import Report, quoted, suggestion
from fsmdocs.formats.yaml.alphabet import ALL_BUT, OTHER, Alphabet
from fsmdocs.formats.yaml.finite.forms import Written
from fsmdocs.formats.yaml.nodes import Scalar
from fsmdocs.formats.yaml.symbols import look_alike

_MOST = 10
_THEN = r"(?:->|→|/|;)"
_KINDS = {
    rf"[^,]+(?:,[^,]+)*{_THEN}(?:[^,]+,)?[LRS]|[^,A-Z]+,[^,]+,[LR]": (
        "For a Turing machine, write type: tm."
    ),
    rf"[^,]+,[^,/;→]+{_THEN}[^,]+": "For a pushdown automaton, write type: pda.",
    r"(?:->|→|::=)[^,]+": "For a grammar, write grammar in place of rules.",
}
_AS_A_SET = "For a set of symbols, give alphabet or classes, as in classes: {digit: 0-9}."
_NOTATIONS = {
    "|".join([ALL_BUT.pattern, *OTHER]): _AS_A_SET,
    r"(?:\w(?:[-–−…]|\.\.\.?)\w)+_?|\[.+\]|\^\w.*": _AS_A_SET,
    r"[\[(]\w+": 'A comma parts symbols. To keep it in one, write [S, "(0,1)", A].',
    r"\{\w.*\}|\w+(?: ?[,|+∪] ?\w+)+": "For several symbols, write S a,b A or [S, [a, b], A].",
    r"-+>|→|=>": "A rule has its symbol between its states: S a A, or S -a-> A.",
    r"\w+[*⁺]|\(.+\)[*⁺]": "A rule reads one symbol. For a regular expression, write regex.",
    r"\\[a-zA-Z]{2,}.*": "For a sign, type the sign itself and not its TeX.",
}
_TO_KEEP = "To keep it as it is, list the symbols in alphabet."


def other_kind(label: str) -> str:
    """What to write if the label is that of another kind of machine."""
    return _match(_KINDS, label.replace(" ", ""))


def notice_labels(
    report: Report, rules: Iterable[Written], lines: Mapping[str, int], alphabet: Alphabet
) -> None:
    """`lines` holds the first line of each symbol."""
    if alphabet.listed is not None:
        return
    for rule in rules:
        label = rule.label.text if isinstance(rule.label, Scalar) else ""
        if mend := other_kind(label):
            cause = f"{quoted(label)} is read as symbols of a finite automaton."
            report.notice(rule.line, f"{cause} {mend} {_TO_KEEP}")
            return
    messages = {
        message: line
        for symbol, line in lines.items()
        if symbol not in alphabet.known and (message := _about(symbol, alphabet))
    }
    for message, line in list(messages.items())[:_MOST]:
        report.notice(line, message)


def _about(symbol: str, alphabet: Alphabet) -> str:
    mend = _match(_NOTATIONS, symbol)
    if len(symbol) > 1 and not mend:
        mend = suggestion(symbol, alphabet.classes).strip()
    if mend:
        return f"{quoted(symbol)} is read as one symbol. {mend} {_TO_KEEP}"
    return look_alike(symbol) if symbol != "U" else ""  # a rule has no use for ∪


def _match(mends: Mapping[str, str], text: str) -> str:
    if not 0 < len(text) <= 80 or (text.isascii() and text.isalnum() and text not in OTHER):
        return ""
    return next((mend for pattern, mend in mends.items() if re.fullmatch(pattern, text)), "")
