"""Notices for what is read one way, and may well have been meant another."""

import re
from collections.abc import Iterator, Sequence, Set

from fsmdocs.automata.regular_expressions.tokens import Token
from fsmdocs.errors import READ_AS_SYMBOL, Problem, quoted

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
        r"\.": "For any symbol, write Σ and give an alphabet; for concatenation, write ·",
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
_NOT_A_CLASS = re.compile(r"(?<!-)\w[|∪+]\w(?!-)|\w, ?\w|\(\w")


def doubts(text: str, tokens: Sequence[Token], listed: Set[str]) -> tuple[Problem, ...]:
    """One notice for each doubt, where it first arises."""
    first: dict[str, Token] = {}
    for token, doubt in _doubts(text, tokens, listed):
        first.setdefault(doubt, token)
    return tuple(_notice(token, doubt) for doubt, token in first.items())


def _notice(token: Token, doubt: str) -> Problem:
    message = f"regex, character {token.start + 1}: {doubt}."
    if token.sign == "symbol":
        return Problem(message, about=token.symbol, code=READ_AS_SYMBOL)
    return Problem(message)


def _doubts(text: str, tokens: Sequence[Token], listed: Set[str]) -> Iterator[tuple[Token, str]]:
    symbols = listed | {token.symbol for token in tokens}
    for before, token in zip([tokens[-1], *tokens], tokens, strict=False):
        typed = text[token.start : token.end]
        if token.sign == "symbol" and token.symbol not in listed and typed.endswith(token.symbol):
            doubt = _symbol(text, token) if token.symbol else None
        elif token.sign == "count":
            doubt = _count(typed, symbols)
        elif token.sign == "class" and typed.startswith("[") and not listed:
            doubt = _class(typed)
        elif token.sign == "?" and text[before.end - 1] in "+}" and before.sign in ("+", "count"):
            doubt = (
                '"?" makes what is before it optional. For that, put parentheses round it; '
                "for a lazy repeat, which has the same words, leave the ? out"
            )
        else:
            doubt = None
        if doubt:
            yield token, doubt


def _symbol(text: str, token: Token) -> str | None:
    for pattern, mend in _SYMBOLS:
        if pattern.match(text, token.start):
            is_sign = text[token.start] != "\\" and token.symbol not in "U,"
            spelled = f"\\{token.symbol}" if is_sign else f"⟨{token.symbol}⟩"
            keep = f"For the symbol, write {spelled} or list it in alphabet"
            return f"{quoted(token.symbol)} is read as a symbol. {mend}. {keep}"
    return None


def _count(typed: str, symbols: Set[str]) -> str | None:
    if typed.replace(" ", "") == "{0,1}" and not symbols.isdisjoint("01"):
        return f"{typed} is read as a count. For at most one, write ?; for the set, write [01]"
    if re.fullmatch(r"\^[0-9]{2,}", typed) and set(typed[2:]) <= symbols:
        return (
            f"{typed} is read as one power. For that, write ^{{{typed[1:]}}}; "
            f"for a power and then symbols, write ^{{{typed[1]}}}{typed[2:]}"
        )
    return None


def _class(typed: str) -> str | None:
    if not _NOT_A_CLASS.search(typed):
        return None
    return (
        f"every character in {quoted(typed)} is read as a symbol of the class. List symbols "
        "with nothing between them, as in [ab], and group with ( ). For a sign as a symbol, put "
        "a backslash before it"
    )
