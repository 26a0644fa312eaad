"""Names for new states. Different states always get names that look different."""

import json
from collections.abc import Container, Iterable
from functools import lru_cache

EMPTY_SET = "∅"


def fresh(name: str, taken: Container[str]) -> str:
    while name in taken:
        name += "'"
    return name


@lru_cache(maxsize=1024)
def member_name(state: str) -> str:
    """A state inside a set or pair: quoted where it would read as several, as `x,y` would."""
    depth = 0
    for character in state:
        depth += (character in "{(") - (character in "})")
        if depth < 0 or character == '"' or (character == "," and depth == 0):
            break
    else:
        if depth == 0 and state == state.strip():
            return state
    return json.dumps(state, ensure_ascii=False)


def set_name(states: Iterable[str]) -> str:
    return braced(",".join(map(member_name, states)))


def braced(members: str) -> str:
    return f"{{{members}}}" if members else EMPTY_SET


def pair_name(first: str, second: str) -> str:
    return f"({member_name(first)},{member_name(second)})"


def indexed(items: Iterable[str], first: int = 0) -> dict[str, int]:
    return {item: index for index, item in enumerate(items, first)}
