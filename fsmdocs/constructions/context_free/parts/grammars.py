"""A grammar as a pane, and as words in a caption."""

from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.automata.words import Word, show_symbol
from fsmdocs.walkthrough import Productions, Request, Takes
from fsmdocs.walkthrough.prose import sentences

GRAMMAR = Takes.of(Grammar)


def listing(request: Request, key: str, title: str, grammar: Grammar) -> Productions:
    """The start variable comes first."""
    variables = dict.fromkeys([grammar.start, *grammar.variables])
    rows = {
        variable: grammar.bodies[variable] for variable in variables if grammar.bodies[variable]
    }
    return Productions(key, title, rows, grammar.variables, request.epsilon)


def input_listing(request: Request) -> Productions:
    return listing(request, "input", sentences("Grammar", request.name), request.given(Grammar))


def grammar_data(grammar: Grammar) -> dict[str, object]:
    """What a script needs to parse with it."""
    fields = "variables", "alphabet", "productions", "start"
    return {field: getattr(grammar, field) for field in fields}


def form(request: Request, symbols: Word) -> str:
    """Spaces part the symbols only where one is longer than a letter."""
    gap = " " if any(len(symbol) > 1 for symbol in symbols) else ""
    return gap.join(map(show_symbol, symbols)) or request.epsilon


def arrow(request: Request, production: tuple[str, Word]) -> str:
    return f"{production[0]} → {form(request, production[1])}"
