"""How large an input may be. Past a limit, work stops at once and names the option to raise."""

from dataclasses import dataclass, fields
from typing import NamedTuple

from fsmdocs.errors import FsmError, Problem

_SYMBOLS_A_PRODUCTION = 20


class Limit(NamedTuple):
    option: str
    most: int
    excess: str

    @property
    def refusal(self) -> str:
        excess = self.excess.format(f"{self.most:,}")
        return f"{excess}. Make it smaller, or raise the option {self.option}."

    def error(self) -> FsmError:
        return FsmError(Problem(self.refusal, code=self.option))

    def check(self, amount: int) -> None:
        if amount > self.most:
            raise self.error()


@dataclass(frozen=True)
class Limits:
    max_source_size: int = 1_000_000
    max_nesting: int = 100
    max_drawn_states: int = 200
    max_drawn_rules: int = 6_000
    max_steps: int = 2_000
    max_explored_states: int = 100_000
    max_regex_length: int = 100_000
    max_label_length: int = 1_000
    max_layout_seconds: int = 20
    max_symbols: int = 2_000
    max_productions: int = 5_000
    max_word_length: int = 10_000
    max_parse_steps: int = 3_000_000
    max_compared_words: int = 200_000
    max_machine_steps: int = 1_000_000

    def _limit(self, option: str, excess: str) -> Limit:
        return Limit(option, getattr(self, option), excess)

    @property
    def source(self) -> Limit:
        return self._limit("max_source_size", "the source is, or expands to, more than {} bytes")

    @property
    def nesting(self) -> Limit:
        return self._limit("max_nesting", "this is nested more than {} deep")

    @property
    def drawn_states(self) -> Limit:
        return self._limit("max_drawn_states", "this would draw more than {} states")

    @property
    def drawn_rules(self) -> Limit:
        return self._limit("max_drawn_rules", "this would draw more than {} rules")

    @property
    def steps(self) -> Limit:
        return self._limit("max_steps", "this would take more than {} steps")

    @property
    def explored(self) -> Limit:
        return self._limit("max_explored_states", "this computation needs more than {} states")

    @property
    def regex(self) -> Limit:
        return self._limit("max_regex_length", "the regex needs more than {} characters")

    @property
    def symbols(self) -> Limit:
        return self._limit("max_symbols", "these ranges and classes hold more than {} symbols")

    @property
    def productions(self) -> Limit:
        return self._limit("max_productions", "this grammar would have more than {} productions")

    @property
    def right_sides(self) -> Limit:
        excess = "the right sides of this grammar hold more than {} symbols"
        return Limit("max_productions", _SYMBOLS_A_PRODUCTION * self.max_productions, excess)

    @property
    def word(self) -> Limit:
        return self._limit("max_word_length", "this word has more than {} symbols")

    @property
    def parse_steps(self) -> Limit:
        return self._limit("max_parse_steps", "deciding this takes more than {} steps")

    @property
    def claim_steps(self) -> Limit:
        return self._limit("max_parse_steps", "this block's claims take more than {} steps in all")

    @property
    def compared_words(self) -> Limit:
        return self._limit("max_compared_words", "this would compare more than {} words")

    @property
    def label(self) -> Limit:
        return self._limit("max_label_length", "the labels would need more than {} characters")


DEFAULT_LIMITS = Limits()
LIMIT_OPTIONS = tuple(field.name for field in fields(Limits))
