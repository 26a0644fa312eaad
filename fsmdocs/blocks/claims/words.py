"""The words that a block lists, read for its machine."""

from collections.abc import Sequence

from fsmdocs.automata.models import Model
from fsmdocs.automata.words import TYPESET_EPSILONS, Word, show_word
from fsmdocs.errors import quoted
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.nodes import Items, Node, Pairs


def word_at(fields: Fields, node: Node, machine: Model) -> Word | None:
    if isinstance(node, Items):
        return machine.read([symbol.text for symbol in fields.scalars(node, "a symbol")])
    typed = fields.scalar(node, "a word")
    if typed is None:
        return None
    word = machine.read(typed.text)
    return () if typed.text in TYPESET_EPSILONS and {*word} - {*machine.alphabet} else word


def input_word(fields: Fields, key: str, machine: Model) -> Word | None:
    """A word that the machine is to be shown reading."""
    word = word_at(fields, fields[key], machine)
    if foreign := foreign_symbol(word or (), machine):
        fields.error(key, foreign)
    return word


def foreign_symbol(word: Word, machine: Model) -> str | None:
    """Why the word isn't over the machine's alphabet, if it isn't."""
    symbol = next((each for each in dict.fromkeys(word) if not machine.may_read(each)), None)
    if symbol is None:
        return None
    mend = "Correct it, or add it to alphabet."
    if symbol.endswith(","):
        mend = "Write several words as [ab, ba]."
    elif any(len(each) > 1 for each in machine.alphabet):
        mend = "Put spaces between symbols."
    shown = quoted(show_word(word, machine.alphabet))
    return f"the word {shown} holds {quoted(symbol)}, which is not in the alphabet. {mend}"


def claimed_words(fields: Fields, key: str, machine: Model) -> tuple[Word, ...]:
    words = (word_at(fields, node, machine) for node in word_nodes(fields, key, machine))
    return tuple(word for word in words if word is not None)


def word_nodes(fields: Fields, key: str, machine: Model) -> Sequence[Node]:
    if key not in fields:
        return ()
    node = fields[key]
    if key == "computes" and isinstance(node, Pairs):
        return [word for word, _ in node.pairs]
    has_braces = any(symbol.startswith("{") for symbol in machine.alphabet)
    return fields.items(node) if has_braces else fields.members(node)
