"""Reading a regular expression, as a book or a programmer writes it."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from fsmdocs.automata.regular_expressions.algebra import Operator, Regex
from fsmdocs.automata.regular_expressions.doubts import doubts
from fsmdocs.automata.regular_expressions.plus import plus_slips, settled
from fsmdocs.automata.regular_expressions.scanner import Scanner
from fsmdocs.automata.regular_expressions.tokens import OPENINGS, Token, check_symbol, error_at
from fsmdocs.automata.symbol_sets import Classes
from fsmdocs.errors import FsmError, Problem, quoted
from fsmdocs.limits import DEFAULT_LIMITS, Limits

PLUS_READINGS = ("union", "repeat")

_POSTFIX: dict[str, Operator] = {"*": "star", "⁺": "plus", "?": "optional", "count": "count"}


def parse_regex(
    text: str,
    plus: str | None = None,
    alphabet: Sequence[str] | None = None,
    limits: Limits = DEFAULT_LIMITS,
    classes: Classes | None = None,
    for_student: bool = False,
) -> Regex:
    """`plus` says what `+` means wherever it could be either.

    Without it, the rest of the text decides, and failing that a student's is union.
    """
    if plus not in (None, *PLUS_READINGS):
        raise FsmError(f"plus is union or repeat, not {plus!r}.")
    text = text.lstrip()
    limits.regex.check(len(text))
    tokens = Scanner(text, alphabet, classes or {}, limits).tokens()
    signs = [token.sign for token in tokens]
    if alphabet is None and classes:
        named = [symbol for members in classes.values() for symbol in members]
        typed = [symbol for token in tokens for symbol in (token.symbol, *token.members) if symbol]
        alphabet_in_use: Sequence[str] | None = list(dict.fromkeys(named + typed))
    else:
        alphabet_in_use = alphabet
    limits.regex.check(len(text) + signs.count("Σ") * len(alphabet_in_use or ()))

    def read(reading: str) -> Regex:
        regex = _Parser(text, settled(tokens, reading), alphabet_in_use, limits).whole()
        notices = doubts(text, tokens, set(alphabet or ()))
        if for_student:
            notices += tuple(map(Problem, plus_slips(tokens, reading, alphabet or ())))
        return replace(
            regex,
            plus=reading if "+" in signs else "",
            notices=notices,
            uses_sets="class" in signs,
        )

    if plus or "+" not in signs or "∪" in signs:
        return read(plus or "repeat")
    if any(sign == "+" and after not in OPENINGS for sign, after in pairwise(signs)):
        return read("repeat")  # as union it would not parse
    if for_student:
        return read("union")
    read("union")  # its other faults come first
    cause = '"+" is union in books and repetition in programs. Add plus: union or plus: repeat'
    raise error_at(text, tokens[signs.index("+")].start, cause)


class _Parser:
    """Recursive descent. Postfix signs bind tightest, then concatenation, then union."""

    def __init__(
        self,
        text: str,
        tokens: list[Token],
        alphabet: Sequence[str] | None,
        limits: Limits,
    ) -> None:
        self._text, self._alphabet, self._nesting = text, alphabet, limits.nesting
        self._tokens = tokens[::-1]
        self._end = 0
        self._size, self._size_limit = 0, limits.regex  # with powers and classes written out

    def whole(self) -> Regex:
        regex = self._union(0)
        if self._next.sign != "end":
            raise self._error(self._next, 'this ")" closes nothing. Remove it, or add its "("')
        # Offsets count from the start of the text, which may open and close with TeX's dollars.
        return replace(regex, text=self._text[: max(self._end, len(self._text.rstrip()))], offset=0)

    def _union(self, depth: int) -> Regex:
        start, options = self._next.start, [self._concat(depth)]
        while self._take("∪") or self._take(","):
            options.append(self._concat(depth))
        return self._node("union", start, options) if len(options) > 1 else options[0]

    def _concat(self, depth: int) -> Regex:
        start, factors = self._next.start, [self._postfix(depth)]
        while self._take("·") or self._next.sign not in ("∪", ",", ")", "end"):
            factors.append(self._postfix(depth))
        return self._node("concat", start, factors) if len(factors) > 1 else factors[0]

    def _postfix(self, depth: int) -> Regex:
        start, size_before = self._next.start, self._size
        regex = self._atom(depth)
        while operator := _POSTFIX.get(self._next.sign):
            self._nesting.check(depth)
            depth += 1
            token, size = self._next, self._size - size_before
            self._take(token.sign)
            if operator == "count":
                regex = self._copies(regex, size, token)
            else:
                regex = self._node(operator, start, [regex])
        return regex

    def _copies(self, body: Regex, size: int, count: Token) -> Regex:
        copies = max(count.least, 1) if count.most is None else count.most
        self._grow(size * max(copies - 1, 0))
        operator: Operator = "power" if count.least == count.most != 0 else "count"
        node = self._node(operator, body.offset, [body] * copies)
        return replace(node, least=count.least, most=count.most)

    def _atom(self, depth: int) -> Regex:
        token = self._next
        if self._take("("):
            self._nesting.check(depth + 1)
            inside = self._union(depth + 1)
            if not self._take(")"):
                raise self._error(token, 'this "(" is never closed. Add its ")"')
            return replace(inside, text=self._text[token.start : self._end], offset=token.start)
        if self._take("∅"):
            return self._node("nothing", token.start)
        if self._take("Σ"):
            if not self._alphabet:
                raise self._error(
                    token, "Σ stands for any symbol, so it needs an alphabet. Add one"
                )
            return self._one_of("any", token, self._alphabet)
        if self._take("class"):
            return self._one_of("class", token, self._members(token))
        if self._take("symbol"):
            check_symbol(token.symbol, self._alphabet, self._text, token.start)
            node = self._node("symbol" if token.symbol else "empty", token.start)
            return replace(node, symbol=token.symbol)
        typed = self._text[token.start : token.start + 1]
        if typed in (self._alphabet or ()):
            cause = f"{quoted(typed)} is read as an operator. Write \\{typed} for the symbol"
            raise self._error(token, cause)
        if token.sign in _POSTFIX:
            cause = f"{quoted(typed)} has nothing to repeat. Write \\{typed} for the symbol"
            raise self._error(token, cause)
        raise self._error(token, "an expression is missing here. Write ε for the empty word")

    def _members(self, token: Token) -> Sequence[str]:
        typed = quoted(self._text[token.start : token.end])
        if self._alphabet is None:
            if token.negated:
                cause = f"{typed} stands for every other symbol, so it needs an alphabet. Add one"
                raise self._error(token, cause)
            return token.members
        inside = set(token.members)
        members = [symbol for symbol in self._alphabet if (symbol in inside) != token.negated]
        if not members and not token.negated:
            cause = f"no symbol of {typed} is in the alphabet. Add them there, or correct it"
            raise self._error(token, cause)
        return members

    def _one_of(self, operator: Operator, token: Token, symbols: Sequence[str]) -> Regex:
        self._grow(len(symbols))
        leaf = self._node("symbol", token.start)
        return self._node(operator, token.start, [replace(leaf, symbol=each) for each in symbols])

    def _grow(self, size: int) -> None:
        self._size += size
        self._size_limit.check(self._size)

    @property
    def _next(self) -> Token:
        return self._tokens[-1]

    def _take(self, sign: str) -> bool:
        if found := self._next.sign == sign:
            self._end = self._tokens.pop().end
            self._size += 1
        return found

    def _node(self, operator: Operator, start: int, parts: Sequence[Regex] = ()) -> Regex:
        return Regex(operator, self._text[start : self._end], tuple(parts), offset=start)

    def _error(self, token: Token, cause: str) -> FsmError:
        return error_at(self._text, token.start, cause)
