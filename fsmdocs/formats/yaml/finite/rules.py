"""A finite automaton's rules as written, expanded to one for each symbol and target."""

import re
from typing import NamedTuple

from fsmdocs.automata.finite.quintuple import Rule
from fsmdocs.automata.words import TYPESET_EPSILONS, read_symbol
from fsmdocs.errors import FsmError, quoted
from fsmdocs.formats.yaml.alphabet import ALL_BUT, OTHER, Alphabet
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.finite.forms import FiniteForms, Written, no_target, not_in_three_parts
from fsmdocs.formats.yaml.finite.label_slips import other_kind
from fsmdocs.formats.yaml.finite.state_names import StateNames
from fsmdocs.formats.yaml.nodes import Items, Scalar
from fsmdocs.formats.yaml.rules.notations import unquoted
from fsmdocs.limits import Limits

_IN_BRACES = re.compile(r"\{(\w[^{}]*,[^{}]*\w)\}")
_MORE_THAN_A_STATE = re.compile(r"\{?\([^,()]+,([^()]+)\).*")  # (q, AZ) or (q, 1, R)
_STATES = re.compile(r"[^\s,]+|\{[^=]*\}|\([^()]*\)")
_NEGATED = re.compile(r"\[\^[^][]+\]")


class _Move(NamedTuple):
    line: int
    source: str
    symbols: list[str]  # as typed
    targets: list[str]
    adds_symbols: bool  # to an alphabet that is not listed; `a: []` does not


def _is_complement(text: str) -> bool:
    return bool(ALL_BUT.fullmatch(text) or _NEGATED.fullmatch(text))


def _fault(rule: Written) -> str:
    """Why a sentence with more than three parts is not a finite automaton's rule."""
    if not (rule.text and isinstance(rule.label, Scalar) and isinstance(rule.target, Scalar)):
        return ""
    label, target, kind = rule.label.text, rule.target.text, ""
    if rule.form == "notation" and (found := _MORE_THAN_A_STATE.fullmatch(target)):
        kind = other_kind(f"{label}/{found[1]}")
    is_spaced = " " in label and not _is_complement(label)
    if is_spaced and (rule.label.plain or rule.form == "sentence"):
        kind = other_kind(label)
    elif not kind and (rule.form == "sentence" or _STATES.fullmatch(target)):
        return ""
    if kind:
        return f"rule {quoted(rule.text)} is not a finite automaton's. {kind}"
    return not_in_three_parts(rule.text)


class FiniteRules:
    def __init__(self, fields: Fields, alphabet: Alphabet, limits: Limits) -> None:
        self._fields, self._alphabet, self._limits, self._size = fields, alphabet, limits, 0
        states = fields.members(fields["states"]) if "states" in fields else []
        listed = {state.text for state in states if isinstance(state, Scalar)}
        forms = FiniteForms(fields, listed, alphabet.known)
        self.written = forms.read()
        self.names = StateNames(fields, self.written)
        self.lines: dict[Rule, int] = {}
        self.states: dict[str, None] = {}  # in order of appearance
        self.targets: list[tuple[str, Scalar]] = []  # each with the form of its rule
        self.uses_sets = False
        moves = [move for rule in self.written for move in self._moves(rule)]
        for label, source in forms.unsure:
            if label.text in self.names.declared or label.text in self.states or ")" in label.text:
                fields.report.error(label.line, no_target(label.text, source))
        self._expand(moves)

    def _moves(self, rule: Written) -> list[_Move]:
        if fault := _fault(rule):
            self._error(rule, fault)
            return []
        symbols = self._symbols(rule)
        found = self.names.targets(rule)
        self.targets += [(rule.form, target) for target in found]
        targets = [target.text for target in found]
        sources = [source.text for source in self._fields.scalars(rule.source, "a state")]
        self._limits.source.check(len(sources) * (len(symbols) + len(targets)))
        for source in sources:
            self.states |= dict.fromkeys([source, *targets])
        adds_symbols = bool(self._fields.items(rule.target))
        return [_Move(rule.line, source, symbols, targets, adds_symbols) for source in sources]

    def _symbols(self, rule: Written) -> list[str]:
        label = rule.label
        if rule.form == "list" or not isinstance(label, Scalar):
            texts = [each.text for each in self._fields.scalars(label, "a name or symbol")]
            if isinstance(label, Items) and len(texts) == 1 and self._is_negation(texts[0]):
                return [f"[{texts[0]}]"]  # YAML took the brackets of [^ab] for a list's
            return texts
        text = label.text
        if _is_complement(text):
            return [text]
        if not self._fields.scalar(label, "a symbol") or not label.plain or text == ",":
            return [text]
        if text.split(",")[0] not in self._alphabet.known:
            if text in self._alphabet.known:
                return [text]
            if braced := _IN_BRACES.fullmatch(text):
                text = braced[1]
        symbols = [symbol.strip() for symbol in text.split(",")]
        if not all(symbols):
            self._error(rule, f'{quoted(text)} lacks a symbol. For a comma, write [S, ",", A].')
        return [unquoted(rule.line, symbol).text for symbol in symbols]

    def _expand(self, moves: list[_Move]) -> None:
        """`Σ` waits until the alphabet is known, and `other` until all else has been read."""
        named: dict[str, list[str]] = {}
        for move in moves:
            for typed in (each for each in move.symbols if each not in named):
                named[typed] = []
                with self._fields.report.at(move.line):
                    named[typed] = self._named(typed)
                self._count(len(named[typed]) - 1)
        in_use = {typed for move in moves if move.adds_symbols for typed in move.symbols}
        self.alphabet = self._alphabet.with_symbols(s for typed in in_use for s in named[typed])
        for typed in filter(self._is_all_but, named):
            left_out = set(self._alphabet.left_out(typed) or ())
            named[typed] = [symbol for symbol in self.alphabet if symbol not in left_out]
            self._count(len(self.alphabet))
        read: dict[str, set[str]] = {}
        for move in moves:
            for typed in move.symbols:
                self._count(len(named[typed]) * max(len(move.targets), 1) * len("S a A"))
                read.setdefault(move.source, set()).update(named[typed])
        for move in moves:
            for typed in move.symbols:
                symbols = named[typed]
                if self._is_other(typed):
                    symbols = [each for each in self.alphabet if each not in read[move.source]]
                    self._count(len(self.alphabet) * max(len(move.targets), 1) * len("S a A"))
                for symbol in symbols:
                    for target in move.targets:
                        self.lines.setdefault((move.source, symbol, target), move.line)

    def _named(self, typed: str) -> list[str]:
        """The symbols that a label's item names outright."""
        alphabet = self._alphabet
        if typed in TYPESET_EPSILONS and typed not in alphabet.known:
            return [read_symbol("ε")]
        if not alphabet.has_sets or typed in alphabet.known:
            return [read_symbol(typed)]
        left_out = alphabet.left_out(typed)
        members = alphabet.members(typed) if left_out is None else left_out
        if members is None and not self._is_other(typed):
            return [read_symbol(typed)]
        self.uses_sets = True
        members = [read_symbol(symbol) for symbol in members or ()]
        for symbol in members:
            if symbol and alphabet.listed is not None and symbol not in alphabet.known:
                cause = f"{quoted(typed)} names {quoted(symbol)}, which is not in alphabet."
                raise FsmError(f"{cause} Add it there or to classes, or correct the rule.")
        return members

    def _is_all_but(self, typed: str) -> bool:
        is_notation = self._alphabet.has_sets and typed not in self._alphabet.known
        return is_notation and _is_complement(typed)

    def _is_negation(self, typed: str) -> bool:
        return typed not in self._alphabet.known and self._is_all_but(f"[{typed}]")

    def _is_other(self, typed: str) -> bool:
        return typed in OTHER and self._alphabet.has_sets and typed not in self._alphabet.known

    def _count(self, size: int) -> None:
        self._size += size
        self._limits.source.check(self._size)  # lists and sets in a rule multiply

    def _error(self, rule: Written, message: str) -> None:
        self._fields.report.error(rule.line, message)
