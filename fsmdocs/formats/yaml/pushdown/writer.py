"""A pushdown automaton's keys and rules, as they are written."""

import re

from fsmdocs.automata.pushdown.machine import PushdownAutomaton
from fsmdocs.automata.pushdown.septuple import StackRule
from fsmdocs.automata.words import Word
from fsmdocs.formats.yaml.document import Document
from fsmdocs.formats.yaml.scalars import Keyword, Value, all_match, flow

# What needs no list or quotes in a sentence.
_STATE = re.compile(r"[A-Za-z0-9]\w*'*")
_SYMBOL = re.compile(r"[A-Za-z0-9_]+'*|[$+*()⊥]")


def pda_document(pda: PushdownAutomaton) -> Document:
    entries: dict[str, Value] = {"type": "pda", "states": pda.states, "alphabet": pda.alphabet}
    entries |= {"stack-alphabet": pda.stack_alphabet, "start": pda.start}
    if pda.bottom:
        entries["bottom"] = _word(pda.bottom)
    entries |= {"finals": pda.finals, "accept-by": Keyword(pda.accept_by)}
    rows = [(rule.source, *map(_word, rule[1:4]), rule.target) for rule in pda.rules]
    lines = list(map(flow, rows))
    if not any(" " in symbol for symbol in pda.alphabet + pda.stack_alphabet):
        lines = [_sentence(rule) or line for rule, line in zip(pda.rules, lines, strict=True)]
    return Document(entries, "rules", rows, lines)


def _word(word: Word) -> Value:
    return word if len(word) > 1 else "".join(word)


def _sentence(rule: StackRule) -> str | None:
    symbols = rule.read + rule.pop + rule.push
    read, pop, push = (" ".join(word) or "ε" for word in (rule.read, rule.pop, rule.push))
    text = f"{rule.source} {read},{pop} -> {push} {rule.target}"
    is_plain = all_match(_STATE, [rule.source, rule.target]) and all_match(_SYMBOL, symbols)
    return text if is_plain and len(text) < 200 else None
