"""What a task tells the readers about its symbols, for a submission that doesn't list its own."""

import re
from dataclasses import dataclass
from functools import cached_property

from fsmdocs.automata.symbol_sets import Classes
from fsmdocs.automata.words import Word


@dataclass(frozen=True)
class TaskSymbols:
    """Unlike a listed alphabet, it refuses nothing: another symbol makes an answer wrong."""

    alphabet: Word
    classes: Classes
    labels: str | None = None  # how the answer's own JFLAP labels are read

    def __contains__(self, symbol: str) -> bool:
        return symbol in self._known

    def cut(self, text: str) -> list[str]:
        """The longest symbol that fits each place, or else a character. Spaces only separate."""
        return self._symbol.findall(text)

    @cached_property
    def _known(self) -> frozenset[str]:
        return frozenset(self.alphabet)

    @cached_property
    def _symbol(self) -> re.Pattern[str]:
        special = [symbol for symbol in self.alphabet if len(symbol) > 1 or symbol.isspace()]
        return re.compile(
            "|".join([*map(re.escape, sorted(special, key=len, reverse=True)), r"\S"])
        )
