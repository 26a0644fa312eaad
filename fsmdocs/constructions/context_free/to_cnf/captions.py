"""What each stage is for, and why each change is made."""

from collections.abc import Sequence
from typing import NamedTuple

from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.automata.context_free.quadruple import Production
from fsmdocs.automata.words import show_symbol
from fsmdocs.constructions.context_free.parts.grammars import arrow, form
from fsmdocs.constructions.context_free.to_cnf import conversion
from fsmdocs.constructions.context_free.to_cnf.draft import Change
from fsmdocs.constructions.context_free.to_cnf.searches import has_normal_productions
from fsmdocs.walkthrough import Request
from fsmdocs.walkthrough.prose import agree, counted, listed, sentences

_MOST_NAMED = 4


class Wording(NamedTuple):
    title: str
    aim: str
    idle: str  # where the stage has nothing to do


WORDINGS: dict[conversion.Stage, Wording] = {
    conversion.new_start: Wording(
        "New start",
        "First, the start variable must be on no right side, so that it alone may give {epsilon}.",
        "The start variable is on no right side, so no new one is needed.",
    ),
    conversion.early_splits: Wording(
        "Early splits",
        "Each variable that derives {epsilon} would double the versions of a right side. "
        "So split those that hold many such variables now.",
        "",
    ),
    conversion.epsilon_rules: Wording(
        "{epsilon} rules",
        "Now the {epsilon} rules. Find the nullable variables, which derive {epsilon}. "
        "Then let each right side do without them.",
        "There is no {epsilon} rule to remove.",
    ),
    conversion.unit_rules: Wording(
        "Unit rules",
        "Now the unit rules, whose right side is one variable. "
        "Each gives way to that variable's own right sides.",
        "No right side is a single variable, so there is no unit rule to remove.",
    ),
    conversion.useless_variables: Wording(
        "Useless variables",
        "Now the useless variables: first those that derive no word, "
        "and then those that the start can't reach.",
        "Every variable derives a word and can be reached from the start, so none is useless.",
    ),
    conversion.long_sides: Wording(
        "Long right sides",
        "Now split each right side of three or more symbols into a chain of pairs.",
        "No right side has more than two symbols, so there is nothing to split.",
    ),
    conversion.terminals: Wording(
        "Terminals",
        "Last, a pair must be two variables. So each terminal in a pair gets its own variable.",
        "No pair holds a terminal, so there is nothing to replace.",
    ),
}


def opening(request: Request, grammar: Grammar, is_normal: bool) -> str:
    rule = (
        "In Chomsky normal form, a right side is two variables or one terminal. "
        f"Only the start variable may give {request.epsilon}, and it is on no right side."
    )
    if is_normal:
        return f"{rule} This grammar is in normal form already, so nothing changes."
    if has_normal_productions(grammar):
        return f"{rule} Only that last rule is broken here, and some books don't ask for it."
    return rule


def closing(request: Request, result: Grammar) -> str:
    if not result.productions:
        return "No production is left, since the language is empty. That is in normal form too."
    caption = (
        f"The grammar is in Chomsky normal form, with {counted(result.productions, 'production')}. "
        "It has the same words as before."
    )
    if () in result.bodies[result.start]:
        return f"{caption} {arrow(request, (result.start, ()))} keeps the empty word."
    return caption


def reason(request: Request, change: Change, start: str) -> str:
    def arrows(productions: Sequence[Production]) -> str:
        return _some([arrow(request, each) for each in productions])

    symbols, because, added, removed = change[1:]
    match change.kind:
        case "start":
            return (
                f"{symbols[0]} is on the right in {arrows(because)}. "
                f"So add a new start variable, with {arrows(added)}."
            )
        case "nullable" if because[0].body:
            return (
                f"{symbols[0]} is nullable, because {arrows(because)} "
                "has only nullable variables on its right."
            )
        case "nullable":
            return f"{symbols[0]} is nullable, because of {arrows(because)}."
        case "omit":
            return _omission(request, change, start)
        case "epsilon":
            return (
                f"Remove {arrows(removed)}. "
                f"Wherever {symbols[0]} could vanish, there is now a version without it."
            )
        case "unit" if symbols[0] == symbols[1]:
            return f"{arrows(removed)} changes nothing, so remove it."
        case "unit" if added:
            return (
                f"{arrows(removed)} lets {symbols[0]} do whatever {symbols[1]} does. "
                f"So replace it with {arrows(added)}."
            )
        case "unit":
            return f"{symbols[1]} has no right side that is new, so just remove {arrows(removed)}."
        case "barren":
            return (
                f"No derivation from {symbols[0]} ends in terminals alone. "
                f"So remove {arrows(removed)}."
            )
        case "unreachable":
            return f"No derivation from {start} reaches {symbols[0]}. So remove {arrows(removed)}."
        case "split":
            fault = f"{form(request, removed[0].body)} has {len(removed[0].body)} symbols."
        case "terminals":
            terminals = listed([show_symbol(symbol) for symbol in symbols])
            noun = agree(symbols, "terminal", "terminals")
            fault = f"The pair {form(request, removed[0].body)} holds the {noun} {terminals}."
    helpers = added[len(removed) :]
    return sentences(
        fault,
        f"Add {arrows(helpers)}." if helpers else "",
        f"There is {arrows(because)} already." if because else "",
        f"So {arrow(request, removed[0])} becomes {arrow(request, added[0])}.",
        _likewise([variable for variable, _ in removed[1:]]),
    )


def _omission(request: Request, change: Change, start: str) -> str:
    (production,), epsilon = change.because, request.epsilon
    optional = _some(list(dict.fromkeys(change.symbols)))
    fact = f"{optional} can vanish from {arrow(request, production)}."
    versions = [arrow(request, each) for each in change.added]
    action = f"So add {_some(versions)}." if versions else "That gives no new production."
    if len(change.symbols) < len(production.body):
        return f"{fact} {action}"
    if production.variable == start:
        return f"{fact} {action} The start keeps {epsilon}, since that word is in the language."
    return f"{fact} {action} Only the start may have the version that is {epsilon}."


def _likewise(variables: Sequence[str]) -> str:
    return f"Do the same for {_some(variables)}." if variables else ""


def _some(items: Sequence[str]) -> str:
    if len(items) > _MOST_NAMED + 1:
        return listed([*items[:_MOST_NAMED], f"{len(items) - _MOST_NAMED} more"])
    return listed(items)
