"""What an author says of a machine, checked at build time."""

from fsmdocs.blocks.claims.equivalence import check_equivalent
from fsmdocs.blocks.claims.forms import check_form
from fsmdocs.blocks.claims.invariants import read_invariants
from fsmdocs.blocks.claims.verdicts import block_allowance, check_outputs, check_words
from fsmdocs.blocks.claims.words import claimed_words, foreign_symbol, input_word, word_at

__all__ = [
    "block_allowance",
    "check_equivalent",
    "check_form",
    "check_outputs",
    "check_words",
    "claimed_words",
    "foreign_symbol",
    "input_word",
    "read_invariants",
    "word_at",
]
