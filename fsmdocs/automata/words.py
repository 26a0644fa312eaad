"""Symbols and words, as authors type them and readers see them."""

import re
from collections.abc import Collection, Sequence

Word = tuple[str, ...]

EPSILON = ""
EPSILON_SPELLINGS = ("ε", "ϵ", "λ", "eps", "epsilon", "EMP")
# These are ε too in a rule or a claim, unless the alphabet lists them.
_TEX_EPSILONS = (r"\epsilon", r"\varepsilon", r"\lambda")
TYPESET_EPSILONS = ("𝜀", "𝜖", "𝜆", *_TEX_EPSILONS, *(f"${tex}$" for tex in _TEX_EPSILONS))
# These are not ε. Where one is not in the alphabet either, ε was probably meant.
EPSILON_LOOK_ALIKES = (*"eEɛєΛ€∈", "lambda", "Lambda", "Epsilon", "Eps", "emp", "empty", "null")
# No HTML or XML file can hold these.
CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")

_NUMBER = re.compile("[0-9]{2,}")
_BLANKS = {" ": "␣", "\t": "␉", "\n": "␊", "\r": "␍"}


def read_symbol(text: str) -> str:
    return EPSILON if text in EPSILON_SPELLINGS else text


def read_word(word: str | Sequence[str], alphabet: Collection[str]) -> Word:
    """Each character of a string is a symbol, unless some symbol is longer.

    Then spaces separate them, and may be left out where there is only one way to split the text.
    """
    if not isinstance(word, str):
        return tuple(filter(None, map(read_symbol, word)))
    bare = word.strip("".join(c for c in set(word) if c.isspace() and c not in alphabet))
    if bare in EPSILON_SPELLINGS and not set(bare) <= set(alphabet):
        return ()
    if any(len(symbol) > 1 for symbol in alphabet):
        if word in alphabet:
            return (word,)
        parts = read_word(_spaced(word, alphabet), alphabet)
        return tuple(symbol for part in parts for symbol in _split(part, alphabet))
    return read_word([c for c in word if c in alphabet or not c.isspace()], alphabet)


def _split(text: str, alphabet: Collection[str]) -> Word:
    """Where 10 and 1 are symbols, 101 is more likely another number than those two."""
    if _NUMBER.fullmatch(text) and any(map(_NUMBER.fullmatch, alphabet)):
        return (text,)
    return (text,) if text in alphabet else only_split(text, alphabet) or (text,)


def only_split(text: str, alphabet: Collection[str]) -> Word | None:
    """The symbols that spell the text. None if there are several ways, or there is none."""
    lengths = set(map(len, alphabet))
    ways = [0] * len(text) + [1]  # to spell the text from each place on, counted up to two
    first = {}
    for place in reversed(range(len(text))):
        for end in (place + length for length in lengths):
            if end <= len(text) and ways[end] and text[place:end] in alphabet:
                ways[place], first[place] = min(ways[place] + ways[end], 2), text[place:end]
    if ways[0] != 1:
        return None
    symbols, place = [], 0
    while place < len(text):
        symbols.append(first[place])
        place += len(first[place])
    return tuple(symbols)


def _spaced(word: str, alphabet: Collection[str]) -> list[str]:
    """A symbol's own spaces don't split it."""
    longest = sorted((symbol for symbol in alphabet if symbol.split()[1:]), key=len, reverse=True)
    return re.findall("".join(rf"{re.escape(symbol)}(?!\S)|" for symbol in longest) + r"\S+", word)


def show_symbol(symbol: str, epsilon: str = "ε") -> str:
    return _BLANKS.get(symbol, symbol) or epsilon


def show_word(word: Sequence[str], alphabet: Collection[str], epsilon: str = "ε") -> str:
    gap = " " if any(len(symbol) > 1 for symbol in alphabet) else ""
    return gap.join(map(show_symbol, word)) or epsilon
