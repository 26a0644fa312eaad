"""The context-free grammar."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import Any, ClassVar, Literal

from fsmdocs.automata import arguments
from fsmdocs.automata.allowance import Allowance
from fsmdocs.automata.checks import distinct_names, no_epsilon, unknown
from fsmdocs.automata.context_free import earley
from fsmdocs.automata.context_free.equations import equations_of
from fsmdocs.automata.context_free.quadruple import Production, Quadruple
from fsmdocs.automata.equations import Equations
from fsmdocs.automata.models import Decider, Model
from fsmdocs.errors import MOST_PROBLEMS, FsmError, Problem, quoted
from fsmdocs.limits import Limits


@dataclass(frozen=True, init=False)
class Grammar(Quadruple, Model):
    """A context-free grammar, checked once when it is made.

    Left out, `variables` are the left sides, `start` is the first of them, and `alphabet` is
    every other symbol, sorted.
    """

    kind: ClassVar[Literal["grammar"]] = "grammar"
    noun: ClassVar[str] = "a grammar"

    def __init__(
        self,
        productions: Iterable[tuple[str, Sequence[str]]] = (),
        start: str | None = None,
        alphabet: Iterable[str] | None = None,
        variables: Iterable[str] | None = None,
    ) -> None:
        pairs = tuple(dict.fromkeys(map(_production, arguments.ordered(productions))))
        if variables is None:
            variables = dict.fromkeys(variable for variable, _ in pairs).keys()
        variables = arguments.texts(variables)
        if start is None and not variables:
            raise FsmError("a grammar needs a production, such as S -> a S b.")
        if alphabet is None:
            alphabet = {symbol for _, body in pairs for symbol in body}.difference(variables)
        vars(self).update(
            variables=variables,
            alphabet=arguments.texts(alphabet),
            productions=pairs,
            start=variables[0] if start is None else arguments.texts([start])[0],
        )
        if problems := list(islice(_problems(self), MOST_PROBLEMS)):
            raise FsmError(*problems)

    def __hash__(self) -> int:
        """Not of every production, since each word's run looks the grammar up in a cache."""
        return hash((self.start, len(self.productions), self.productions[:8]))

    def decider(self, limits: Limits, allowance: Allowance | None = None) -> Decider:
        return partial(earley.accepts, self, limits=limits, allowance=allowance)

    def equations(self, allowance: Allowance) -> Equations:
        return equations_of(self, allowance)


def _production(pair: Any) -> Production:
    parts = arguments.ordered(pair)
    if len(parts) != 2 or not isinstance(parts[0], str):
        raise FsmError(f"a production is (variable, symbols), and {pair!r} is not.")
    return Production(parts[0], arguments.symbols(parts[1]))


def _problems(grammar: Quadruple) -> Iterator[Problem]:
    for key, names in ("variables", grammar.variables), ("alphabet", grammar.alphabet):
        yield from distinct_names(key, names)
        yield from no_epsilon(key, names)
    variables, alphabet = set(grammar.variables), set(grammar.alphabet)
    for symbol in sorted(variables & alphabet):
        cause = f"{quoted(symbol)} is both a variable and a terminal."
        yield Problem(f"{cause} Rename the variable.", about="alphabet", name=symbol)
    if grammar.start not in variables:
        name = unknown(grammar.start, "the left sides", grammar.variables)
        yield Problem(f"the start variable is {name}", about="start", name=grammar.start)
    for production in grammar.productions:
        variable, body = production
        if variable not in variables:
            name = unknown(variable, "variables", grammar.variables)
            yield Problem(f"a production is for {name}", about=production)
        for symbol in dict.fromkeys(body):
            if symbol not in variables and symbol not in alphabet:
                name = unknown(symbol, "alphabet", grammar.alphabet)
                yield Problem(f"a production of {quoted(variable)} has {name}", about=production)
