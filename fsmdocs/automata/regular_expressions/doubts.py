"""Notices for what is read one way, and may well have been meant another."""

import re
from collections.abc import Iterator, Sequence, Set

from fsmdocs.automata.regular_expressions.hints import hint_at
from fsmdocs.automata.regular_expressions.tokens import Token
from fsmdocs.errors import READ_AS_SYMBOL, Problem, quoted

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
    hint = hint_at(text, token.start)
    if hint is None:
        return None
    is_sign = text[token.start] != "\\" and token.symbol not in "U,"
    spelled = f"\\{token.symbol}" if is_sign else f"⟨{token.symbol}⟩"
    keep = f"For the symbol, write {spelled} or list it in alphabet"
    return f"{quoted(token.symbol)} is read as a symbol. {hint}. {keep}"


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
