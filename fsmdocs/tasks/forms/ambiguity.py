"""The form `unambiguous`. No program can decide it, so this looks for a word with two trees."""

from collections.abc import Iterator
from itertools import chain

from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.automata.context_free.parse_trees import ParseTree, rewritten, smallest_trees
from fsmdocs.automata.context_free.quadruple import Production
from fsmdocs.automata.words import Word, show_word
from fsmdocs.messages import say
from fsmdocs.tasks.forms.form import Breach, Form, FormTerms
from fsmdocs.tasks.forms.grammars import arrow

# The bounds of the search. forms/ambiguity.js has the same, so that both find the same word.
_LONGEST = 40
_MOST_SYMBOLS = 300_000


def _shortest_words(grammar: Grammar) -> dict[str, Word]:
    """For each symbol that derives one within the bound."""
    words: dict[str, Word] = {symbol: (symbol,) for symbol in grammar.alphabet}
    is_growing = True
    while is_growing:
        is_growing = False
        for variable, body in grammar.productions:
            if all(symbol in words for symbol in body):
                word = tuple(chain.from_iterable(words[symbol] for symbol in body))
                if len(word) < (len(words[variable]) if variable in words else _LONGEST + 1):
                    words[variable], is_growing = word, True
    return words


def _search(grammar: Grammar) -> tuple[Word | None, int]:
    """A shortest ambiguous word if one is found, and a length below which there is none.

    It follows every leftmost derivation, in order of the shortest word that it can still give.
    Two that meet in one sentential form give that word two trees.
    """
    shortest = _shortest_words(grammar)
    choices: dict[str, list[tuple[Word, int]]] = {variable: [] for variable in grammar.variables}
    for variable, body in grammar.productions:
        if all(symbol in shortest for symbol in (variable, *body)):
            growth = sum(len(shortest[symbol]) for symbol in body) - len(shortest[variable])
            choices[variable].append((body, growth))
    by_length: list[list[Word]] = [[] for _ in range(_LONGEST + 1)]
    if grammar.start in shortest:
        by_length[len(shortest[grammar.start])].append((grammar.start,))
    symbols = 0
    for length, forms in enumerate(by_length):
        seen: set[Word] = set()
        for form in forms:
            if form in seen:
                return tuple(chain.from_iterable(shortest[symbol] for symbol in form)), length
            seen.add(form)
            place = next((i for i, symbol in enumerate(form) if symbol in choices), None)
            if place is None:
                continue
            for body, growth in choices[form[place]]:
                symbols += len(form) + len(body)
                if symbols > _MOST_SYMBOLS:
                    return None, length
                if length + growth <= _LONGEST:
                    by_length[length + growth].append(form[:place] + body + form[place + 1 :])
    return None, _LONGEST + 1


def _productions(tree: ParseTree) -> list[Production]:
    return [Production(tree[i].symbol, tree[i].body or ()) for i in rewritten(tree, leftmost=True)]


def _derivation(grammar: Grammar, productions: list[Production]) -> str:
    forms: list[Word] = [(grammar.start,)]
    for variable, body in productions:
        place = forms[-1].index(variable)
        forms.append(forms[-1][:place] + body + forms[-1][place + 1 :])
    return " ⇒ ".join(show_word(form, grammar.variables + grammar.alphabet) for form in forms)


def _two_trees(grammar: Grammar, terms: FormTerms) -> Iterator[Breach]:
    found, cleared = _search(grammar)
    longer = (word for word in terms.members if len(word) >= cleared)
    for word in longer if found is None else [found]:
        trees = smallest_trees(grammar, word, terms.limits)
        if len(trees) < 2:
            continue
        shown = show_word(word, grammar.alphabet)
        text = say("The word {word} has two parse trees.", word=shown)
        if not (trees[0] and trees[1]):  # they are too large to write out
            yield Breach(text, word=shown)
            continue
        first, second = _productions(trees[0]), _productions(trees[1])
        one, other = next((a, b) for a, b in zip(first, second, strict=False) if a != b)
        message = "One uses {one} where the other uses {other}."
        parting = say(message, one=arrow(grammar, one), other=arrow(grammar, other))
        message = "The leftmost derivations are {first}, and {second}."
        proof = say(message, first=_derivation(grammar, first), second=_derivation(grammar, second))
        yield Breach(f"{text} {parting}", other, shown, proof)


UNAMBIGUOUS = Form(
    "unambiguous",
    "grammar",
    "The grammar must be unambiguous.",
    _two_trees,
    caveat="No word that was tried has two parse trees, but a longer one might.",
)
