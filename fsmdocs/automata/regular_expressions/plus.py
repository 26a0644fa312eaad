"""The two senses of `+`, as a student is told of them. `web/kinds/regex/slips.js` does the same."""

from collections.abc import Collection, Iterator, Sequence

from fsmdocs.automata.regular_expressions.tokens import OPENINGS, Token
from fsmdocs.messages import say


def settled(tokens: Sequence[Token], plus: str) -> list[Token]:
    """Each + as ∪ or ⁺. With nothing after it to unite, as in (a+b)+, it can only repeat."""
    return [
        token._replace(sign="∪" if plus == "union" and after.sign in OPENINGS else "⁺")
        if token.sign == "+"
        else token
        for token, after in zip(tokens, [*tokens[1:], tokens[-1]], strict=True)
    ]


def plus_slips(tokens: Sequence[Token], plus: str, alphabet: Collection[str]) -> Iterator[str]:
    places = [n for n, token in enumerate(tokens) if token.sign == "+"]
    between = [tokens[n].start + 1 for n in places if tokens[n + 1].sign in OPENINGS]
    ending = [tokens[n].start + 1 for n in places if tokens[n + 1].sign not in OPENINGS]
    has_bar = any(token.sign == "∪" for token in tokens)
    if between and plus == "union" and ending:
        yield say(
            '"+" is read as union at character {union}, and as "one or more" at character '
            '{repeat}. Write | for union, and ^+ for "one or more".',
            union=between[0],
            repeat=ending[0],
        )
    elif between and plus == "union" and has_bar:
        yield say(
            '"+" is read as union at character {place}. For "one or more", write ^+.',
            place=between[0],
        )
    elif between and plus == "repeat" and not has_bar and not ending:
        yield say(
            '"+" is read as "one or more" at character {place}. For union, write |.',
            place=between[0],
        )
    is_used = any("+" in (token.symbol, *token.members) for token in tokens)
    if places and "+" in alphabet and not is_used:
        yield say(r'"+" is read as an operator. For the symbol of the alphabet, write \+.')
