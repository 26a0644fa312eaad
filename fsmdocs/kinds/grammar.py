"""Context-free grammars."""

from collections.abc import Iterator
from contextlib import suppress
from types import MappingProxyType

from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.automata.context_free.parse_trees import rewritten, smallest_trees
from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.words import Word, show_word
from fsmdocs.constructions.context_free import derive
from fsmdocs.constructions.context_free.grammar import VIEW
from fsmdocs.constructions.context_free.parts.derivation_wording import WORDING
from fsmdocs.constructions.context_free.parts.grammars import grammar_data, listing
from fsmdocs.constructions.context_free.to_grammar import to_grammar
from fsmdocs.constructions.context_free.to_nfa import to_nfa
from fsmdocs.errors import FsmError
from fsmdocs.formats.jflap.grammar.differences import grammar_differences
from fsmdocs.formats.jflap.grammar.writer import grammar_to_jflap
from fsmdocs.formats.yaml.alphabet import Alphabet
from fsmdocs.formats.yaml.document import Document
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.grammar.reader import read_grammar, restated_grammar
from fsmdocs.formats.yaml.grammar.writer import grammar_document
from fsmdocs.formats.yaml.result import Reading
from fsmdocs.kinds.kind import Jflap
from fsmdocs.kinds.scripted import Data, ScriptedKind
from fsmdocs.limits import Limits
from fsmdocs.walkthrough import Pane, Request, Source


class GrammarKind(ScriptedKind[Grammar]):
    name = "grammar"
    model = Grammar
    types = ("grammar", "cfg")
    view = VIEW
    keys = ("grammar", "variables")
    own_key = "grammar"
    common_noun = "grammar"
    has_states = False
    jflap = Jflap(grammar_to_jflap, grammar_differences)
    legend = derive.LEGEND
    conversions = MappingProxyType({"finite": to_grammar, "pda": to_grammar})

    def read(self, fields: Fields, alphabet: Alphabet, limits: Limits) -> Reading | None:
        return read_grammar(fields, alphabet, limits)

    def restate(
        self, model: Grammar, fields: Fields, alphabet: Alphabet, limits: Limits
    ) -> Grammar:
        return restated_grammar(model, fields, alphabet, limits)

    def document(self, model: Grammar) -> Document:
        return grammar_document(model)

    def as_finite(self, model: Grammar, limits: Limits) -> Machine | None:
        with suppress(FsmError):  # it is neither right- nor left-linear
            return to_nfa(model, limits=limits)
        return None

    def trace(self, model: Grammar, word: Word, limits: Limits, epsilon: str) -> Iterator[str]:
        for tree in smallest_trees(model, word, limits)[:1]:
            if tree is None:
                raise limits.steps.error()
            form = [0]
            yield model.start
            for index in rewritten(tree, leftmost=True):
                place = form.index(index)
                form[place : place + 1] = tree[index].children
                symbols = [tree[each].symbol for each in form if tree[each].symbol]
                yield f"⇒ {show_word(symbols, model.variables + model.alphabet, epsilon)}"

    def draw(self, request: Request, source: Source, key: str, title: str = "") -> Pane:
        return listing(request, key, title or "Grammar", source.given(Grammar))

    def data(self, model: Grammar) -> Data:
        return grammar_data(model)

    def settings(self, limits: Limits) -> Data:
        return {
            "wording": WORDING,
            "method": "leftmost",
            "maxParseSteps": limits.max_parse_steps,
            "maxSteps": limits.max_steps,
            "maxNodes": limits.max_drawn_states,
        }

    def answer_data(self, request: Request, starter: Source | None, settings: Data) -> Data:
        if starter is None:
            return {"settings": settings}
        return {"settings": settings, "starter": _as_typed(starter.given(Grammar), request.epsilon)}


GRAMMAR = GrammarKind()


def _as_typed(grammar: Grammar, epsilon: str) -> str:
    """The start variable's line comes first. Quotes keep a terminal from being notation."""

    def typed(symbol: str) -> str:
        if symbol in grammar.variables or not (symbol.isspace() or set(symbol) & set("|∣│'\"")):
            return symbol
        return f'"{symbol}"' if "'" in symbol else f"'{symbol}'"

    def side(body: tuple[str, ...]) -> str:
        return " ".join(map(typed, body)) or epsilon

    return "\n".join(
        f"{variable} -> {' | '.join(map(side, grammar.bodies[variable])) or '∅'}"
        for variable in dict.fromkeys([grammar.start, *grammar.variables])
    )
