"""Capital letters that stand in for symbols which JFLAP can't hold."""

from collections.abc import Iterable
from itertools import chain
from string import ascii_uppercase

# After the Latin ones: Greek and Cyrillic capitals that look like no other, then accented ones.
_CAPITALS = [
    *ascii_uppercase,
    *"ΓΔΘΞΠΣΦΨΩБДЖИЛЦЧШЭЮЯ",
    *filter(str.isupper, map(chr, range(0xC0, 0x250))),
]


def free_capitals(names: list[str], taken: Iterable[str]) -> dict[str, str]:
    """A capital for each name, while they last; one from the name itself if that is free."""
    used = set(taken)
    free = dict.fromkeys(capital for capital in _CAPITALS if capital not in used)
    letters = {}
    for name in names[: len(free)]:
        letters[name] = next(each for each in chain(name.upper(), free) if each in free)
        del free[letters[name]]
    return letters
