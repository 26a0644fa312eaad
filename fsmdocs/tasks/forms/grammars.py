"""The forms of a grammar that its productions show."""

from collections.abc import Callable, Iterator
from functools import partial

from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.automata.context_free.quadruple import Production
from fsmdocs.automata.explore import explore
from fsmdocs.automata.words import show_word
from fsmdocs.constructions.context_free.to_cnf.searches import deriving, start_recurs
from fsmdocs.messages import say
from fsmdocs.tasks.forms.form import Breach, Form, FormTerms
from fsmdocs.walkthrough.prose import listed

# From a right side's shape, with V for a variable and t for a terminal, to what is wrong with it.
Fault = Callable[[str], str]


def _chomsky(shape: str) -> str:
    if shape in ("VV", "t"):
        return ""
    if len(shape) > 2:
        return "{production} has more than two symbols on its right side."
    return _unit(shape) or "{production} has a terminal that does not stand alone."


def _greibach(shape: str) -> str:
    if shape.startswith("V"):
        return "{production} does not begin with a terminal."
    return "{production} has a terminal after its first symbol." if "t" in shape[1:] else ""


def _unit(shape: str) -> str:
    return "{production} is a unit rule." if shape == "V" else ""


def _right_linear(shape: str) -> str:
    return "{production} has a variable before its last symbol." if "V" in shape[:-1] else ""


def _left_linear(shape: str) -> str:
    return "{production} has a variable after its first symbol." if "V" in shape[1:] else ""


def arrow(grammar: Grammar, production: Production) -> str:
    variable, body = production
    return f"{variable} → {show_word(body, grammar.variables + grammar.alphabet)}"


def _misshapen(fault: Fault, grammar: Grammar, _: FormTerms) -> Iterator[Breach]:
    for production in grammar.productions:
        shape = "".join("V" if symbol in grammar.bodies else "t" for symbol in production.body)
        if message := shape and fault(shape):
            yield Breach(say(message, production=arrow(grammar, production)), production)


def _epsilon_rules(grammar: Grammar, _: FormTerms) -> Iterator[Breach]:
    """A start variable that is on no right side may give ε, or no such grammar could derive it."""
    start, uses = grammar.start, start_recurs(grammar.start, grammar.productions)
    for production in (each for each in grammar.productions if not each.body):
        shown = arrow(grammar, production)
        if production.variable != start:
            yield Breach(say("{production} is an ε rule.", production=shown), production)
        elif uses:
            message = "{production} is not allowed while {start} is on a right side, as in {use}."
            text = say(message, production=shown, start=start, use=arrow(grammar, uses[0]))
            yield Breach(text, production)


def _not_normal(fault: Fault, grammar: Grammar, terms: FormTerms) -> Iterator[Breach]:
    yield from _misshapen(fault, grammar, terms)
    yield from _epsilon_rules(grammar, terms)


def _useless(grammar: Grammar, _: FormTerms) -> Iterator[Breach]:
    productions = grammar.productions
    fertile = {*grammar.alphabet, *deriving(productions, set(grammar.alphabet))}
    mentions = [(each.variable, each) for each in productions]
    mentions += [(symbol, each) for each in productions for symbol in each.body]
    for symbol, production in mentions:
        if symbol not in fertile:
            message = "{variable} derives no word, so {production} is of no use."
            text = say(message, variable=symbol, production=arrow(grammar, production))
            yield Breach(text, production)

    def successors(symbol: str) -> list[str]:
        return [each for body in grammar.bodies.get(symbol, ()) for each in body]

    reached = {symbol for symbol, _ in explore(grammar.start, successors)}
    for production in (each for each in productions if each.variable not in reached):
        message = "{start} never leads to {variable}, so {production} is of no use."
        slots = {"start": grammar.start, "variable": production.variable}
        yield Breach(say(message, production=arrow(grammar, production), **slots), production)


def _left_recursion(grammar: Grammar, _: FormTerms) -> Iterator[Breach]:
    """Direct or indirect, and also behind variables that derive ε."""
    nullable = deriving(grammar.productions, ())
    fronts: dict[str, dict[str, Production]] = {variable: {} for variable in grammar.variables}
    for production in grammar.productions:
        for symbol in production.body:
            if symbol in fronts:
                fronts[production.variable].setdefault(symbol, production)
            if symbol not in nullable:
                break
    # A variable is safe if all that can stand at its front are. Any other leads into a cycle.
    safe = deriving((Production(variable, tuple(fronts[variable])) for variable in fronts), ())
    path: dict[str, Production] = {}
    here = next((each.variable for each in grammar.productions if each.variable not in safe), None)
    if here is None:
        return
    while here not in path:
        after = next(symbol for symbol in fronts[here] if symbol not in safe)
        path[here], here = fronts[here][after], after
    cycle = list(path.values())[list(path).index(here) :]
    message = "With {productions}, {variable} derives a string that begins with {variable}."
    productions = listed([arrow(grammar, each) for each in cycle])
    yield Breach(say(message, variable=here, productions=productions), cycle[0])


FORMS = tuple(
    Form(name, "grammar", demand, breaches)
    for name, demand, breaches in (
        ("cnf", "The grammar must be in Chomsky normal form.", partial(_not_normal, _chomsky)),
        ("gnf", "The grammar must be in Greibach normal form.", partial(_not_normal, _greibach)),
        ("right-linear", "The grammar must be right-linear.", partial(_misshapen, _right_linear)),
        ("left-linear", "The grammar must be left-linear.", partial(_misshapen, _left_linear)),
        ("no-epsilon", "The grammar must have no ε rules.", _epsilon_rules),
        ("no-unit", "The grammar must have no unit rules.", partial(_misshapen, _unit)),
        ("no-useless", "The grammar must have no useless variables.", _useless),
        ("no-left-recursion", "The grammar must have no left recursion.", _left_recursion),
    )
)
