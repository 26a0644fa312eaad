"""Checks that hold for every kind of machine."""

from collections import Counter
from collections.abc import Iterable, Iterator

from fsmdocs.automata.words import CONTROL, EPSILON_LOOK_ALIKES, read_symbol
from fsmdocs.errors import Problem, quoted, suggestion


def distinct_names(key: str, names: tuple[str, ...]) -> Iterator[Problem]:
    for name, count in Counter(names).items():
        if count > 1:
            yield Problem(f"{key} lists {quoted(name)} twice. Remove one.", about=key, name=name)
        if CONTROL.search(name):
            cause = f"{quoted(name)} holds a control character."
            yield Problem(f"{cause} Remove it.", about=key, name=name)
        if key == "states" and not name.strip():
            yield Problem("a state has an empty name. Give it one.", about=key)


def no_epsilon(key: str, symbols: Iterable[str]) -> Iterator[Problem]:
    for symbol in symbols:
        if not read_symbol(symbol):
            cause = f"{quoted(symbol)} is the empty word, not a symbol."
            yield Problem(f"{cause} Take it out of {key}.", about=key, name=symbol)


def are_states(
    key: str, role: str, names: Iterable[str], states: tuple[str, ...]
) -> Iterator[Problem]:
    known = set(states)
    for name in names:
        if name not in known:
            message = f"the {role} state is {unknown(name, 'states', states)}"
            yield Problem(message, about=key, name=name)


def unknown(name: str, key: str, known: tuple[str, ...]) -> str:
    mend = suggestion(name, known, f"Add it to {key}, or correct it.")
    if len(known) == 1 and name in known[0]:
        mend = f" {key} is the one item {quoted(known[0])}; write a list as [a, b]."
    elif key.endswith("alphabet") and name in EPSILON_LOOK_ALIKES and name != "E":
        mend += " For the empty word, write ε."
    return f"{quoted(name)}, which is not in {key}.{mend}"
