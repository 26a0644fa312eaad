"""Right sides, cut into alternatives and symbols. A whole grammar is read in one way."""

import re
from collections.abc import Collection, Iterable
from typing import NamedTuple

from fsmdocs.automata.words import TYPESET_EPSILONS
from fsmdocs.formats.yaml.grammar.productions import IN_QUOTES
from fsmdocs.formats.yaml.symbols import EPSILONS, longest_of
from fsmdocs.limits import Limits

_BARS = r"\||∣|│|\\mid(?![a-z])"


class Piece(NamedTuple):
    text: str
    kind: str  # "variable", "terminal" (quoted or listed), or "bare"


Run = list[Piece]  # with no space between
Alternative = list[Run]


def text_of(run: Run) -> str:
    return "".join(piece.text for piece in run)


class RightSides:
    def __init__(
        self,
        texts: Iterable[str],
        variables: Collection[str],
        alphabet: Collection[str],
        limits: Limits,
    ) -> None:
        self._most_bars, self._most_pieces = limits.productions, limits.right_sides
        self._bars = self._pieces = 0
        self._variables, self._alphabet = set(variables), set(alphabet)
        names = [name for name in (*variables, *alphabet) if name.strip(" |'\"")]
        self._pattern = re.compile(
            rf"(?P<space>\s+)|(?P<empty>{longest_of(TYPESET_EPSILONS)})|(?P<bar>{_BARS})"
            rf"|(?P<name>{longest_of(names)})|(?P<quoted>{IN_QUOTES})|."
        )
        self.alternatives = {text: self._cut(text) for text in texts}
        every = [each for several in self.alternatives.values() for each in several]
        self.uses_spaces = any(len(alternative) > 1 for alternative in every)
        # The first run in which a variable doesn't stand alone.
        self.joined = next((text_of(run) for each in every for run in each if _is_joined(run)), "")
        self.parted_by_spaces = self.uses_spaces and not self.joined

    def pieces(self, alternative: Alternative) -> list[Piece]:
        """One a symbol."""
        pieces: list[Piece] = []
        for run in alternative:
            is_word = len(run) > 1 and all(piece.kind == "bare" for piece in run)
            is_word = is_word and not all(self._is_empty(piece.text) for piece in run)
            pieces += [Piece(text_of(run), "bare")] if is_word and self.parted_by_spaces else run
        return [piece for piece in pieces if piece.text and not self._is_empty(piece.text)]

    def _cut(self, text: str) -> list[Alternative]:
        alternatives: list[Alternative] = [[[]]]
        for found in self._pattern.finditer(text):
            if found["bar"]:
                alternatives.append([[]])
                self._bars += 1
                self._most_bars.check(self._bars)
            elif found["space"]:
                alternatives[-1].append([])
            else:
                alternatives[-1][-1].append(self._piece(found))
                self._pieces += 1
                self._most_pieces.check(self._pieces)
        return [[self._whole(run) for run in each if run] for each in alternatives]

    def _piece(self, found: re.Match[str]) -> Piece:
        if found["quoted"]:
            return Piece(found[0][1:-1], "terminal")
        if found[0] in self._variables:
            return Piece(found[0], "variable")
        return Piece(found[0], "terminal" if found["name"] else "bare")

    def _whole(self, run: Run) -> Run:
        """`epsilon` holds no variable e, and is ε unless the alphabet can spell it."""
        text = text_of(run)
        can_be_spelled = all(piece.kind != "bare" for piece in run)
        return [Piece(text, "bare")] if self._is_empty(text) and not can_be_spelled else run

    def _is_empty(self, text: str) -> bool:
        return text in EPSILONS and text not in self._alphabet and text not in self._variables


def _is_joined(run: Run) -> bool:
    return len(run) > 1 and any(piece.kind == "variable" for piece in run)
