"""Cutting a regular expression into tokens."""

import re
from collections.abc import Callable, Sequence
from unicodedata import normalize

from fsmdocs.automata.regular_expressions.algebra import SPELLED_EPSILON
from fsmdocs.automata.regular_expressions.backslashes import escape, is_tex
from fsmdocs.automata.regular_expressions.classes import (
    BRACES,
    ClassReader,
    long_symbol,
)
from fsmdocs.automata.regular_expressions.spellings import (
    BARE_SYMBOL,
    BRACKETS,
    FONTS,
    LONG,
    SIGNS,
    SUPERSCRIPTS,
    TEX_SPACES,
    TWINS,
)
from fsmdocs.automata.regular_expressions.tokens import Token, error_at
from fsmdocs.automata.symbol_sets import Classes
from fsmdocs.automata.words import only_split, read_symbol
from fsmdocs.errors import FsmError, quoted, suggestion
from fsmdocs.limits import Limits

Match = re.Match[str]

_STAR = r"(?:[*∗⋆]|\\ast|\\star)"
_COUNT = r"\{\s*+(?=,?\s*[0-9])(?P<least>[0-9]*)\s*+(?:(?P<comma>,)\s*+(?P<most>[0-9]*)\s*)?\}"
_FONT = rf"\\(?:{FONTS.replace(' ', '|')})\s*\{{"
_STRAYS = {
    "[": 'this "[" is never closed. Add its "]", or write \\[ for the symbol',
    "]": 'this "]" closes nothing. Write \\] for the symbol',
    "}": 'this "}" closes nothing. Write \\} for the symbol',
    "⟨": "a long symbol goes between ⟨ and ⟩. Write \\⟨ for the symbol",
    "⟩": "a long symbol goes between ⟨ and ⟩. Write \\⟩ for the symbol",
    "\\": "nothing follows the backslash. Write \\\\ for the symbol",
}
_REFUSALS = {
    r"\^\{": "a power is a number, * or +, as in a^{3}. With a variable it may not be regular",
    r"\(\?": 'of the groups that open with "(?", only (?:…) and named ones are read',
}


class Scanner:
    """At each place the first form that fits is taken. A form declines by giving no token."""

    def __init__(
        self, text: str, alphabet: Sequence[str] | None, classes: Classes, limits: Limits
    ) -> None:
        self._text, self._listed, self._limits = text, set(alphabet or ()), limits
        self._classes = {name: classes[name] for name in classes if name not in self._listed}
        self._reader = ClassReader(text, alphabet, self._classes, limits)
        self._is_tex = is_tex(text)
        self._is_nordic = bool(re.search("[æåÆÅ]", text))
        self._tokens: list[Token] = []
        self._open: list[Token] = []  # parentheses and braces; a font's brace has no sign
        self._sets: set[str] = set()  # those met so far, as typed

    def tokens(self) -> list[Token]:
        forms = [(re.compile(pattern, re.DOTALL), read) for pattern, read in self._forms()]
        at, stop = self._without_dollars()
        size = len(self._text)
        while at < stop:
            matches = ((form.match(self._text, at, stop), read) for form, read in forms)
            token = next(filter(None, (read(match) for match, read in matches if match)))
            if token.sign:
                self._tokens.append(token)
            size += len(token.members)
            self._limits.regex.check(size)
            at = token.end
        for token in self._open:
            if self._text[token.end - 1] == "{":
                raise self._error(token.end - 1, 'this "{" is never closed. Add its "}"')
        return [*self._tokens, Token("end", stop, stop)]

    def _forms(self) -> list[tuple[str, Callable[[Match], Token | None]]]:
        whole = sorted([*self._classes, *self._bare_symbols()], key=len, reverse=True)
        names = "|".join(map(re.escape, whole)) or "(?!)"
        minus = r"(?:[Σ∑]|\\Sigma)\s*(?:[-−–∖]|\\setminus)\s*"
        return [
            (rf"(?!{SPELLED_EPSILON}|{names})[A-Za-z0-9|∪*+)]", self._character),  # the commonest
            (r"\s+", _as("")),
            (LONG, lambda m: self._named(m, long_symbol(m[0]))),
            (r"\\<(\w\w+)>", lambda m: self._named(m, m[1])),
            (SPELLED_EPSILON, _as("symbol")),
            (rf"({names})", lambda m: self._named(m, m[1])),
            (rf"(?:\{{|{_FONT})({names})\}}", lambda m: self._named(m, m[1])),
            (rf"\^(?:\*|\\ast|\\star|\{{\s*{_STAR}\s*\}})", _as("*")),
            (r"\^(?:\+|\{\s*\+\s*\})", _as("⁺")),
            (r"\^\{\s*([0-9]+)\s*\}", lambda m: self._count(m, m[1], m[1])),
            (rf"[\^ˆ]([0-9]+|[*∗⋆+])|([{SUPERSCRIPTS}]+)", self._power),
            (r"\(\?(?::|P?<\w+>)", self._opening),
            *((pattern, self._refusal(cause)) for pattern, cause in _REFUSALS.items()),
            (BRACKETS, lambda m: self._reader.brackets(*m.span())),
            (minus + BRACES, lambda m: self._reader.braces(*m.span(), negated=True)),
            (_COUNT, self._braced_count),
            (BRACES, self._set),
            (r"\{\s*\}", _as("∅")),
            (r"\{(\w\w+)\}", self._unknown_class),
            (rf"{_FONT}(\w)\}}", lambda m: self._named(m, m[1])),
            (rf"{_FONT}|\\?\{{", self._opening),
            (r"\\?\}|,", self._inside_braces),
            (rf"\\[{TEX_SPACES}]", lambda m: _as("")(m) if self._is_tex else None),
            (r"\\(?:[A-Za-z]+|.)", lambda m: escape(m, self._listed)),
            (r".", self._character),
        ]

    def _bare_symbols(self) -> list[str]:
        """Long symbols that need no ⟨ ⟩, since their characters can't be read one at a time."""
        short = {*self._classes, *(symbol for symbol in self._listed if len(symbol) == 1)}
        long = (symbol for symbol in self._listed if re.fullmatch(BARE_SYMBOL, symbol))
        return [symbol for symbol in long if not only_split(symbol, short)]

    def _without_dollars(self) -> tuple[int, int]:
        formula = re.fullmatch(r"(\$\$?)([^$]+)\1\s*", self._text)
        if formula and self._is_tex and "$" not in self._listed:
            return formula.span(2)
        return 0, len(self._text)

    @property
    def _follows_operand(self) -> bool:
        return bool(self._tokens) and self._tokens[-1].sign not in ("(", "∪", "·", ",")

    def _named(self, match: Match, name: str) -> Token:
        if name in self._classes:
            return self._reader.token(*match.span(), self._classes[name])
        return Token("symbol", *match.span(), read_symbol(name))

    def _power(self, match: Match) -> Token | None:
        if not self._follows_operand or match[0][0] in self._listed:
            return None
        exponent = normalize("NFKC", match[1] or match[2])
        if exponent.isdigit():
            return self._count(match, exponent, exponent)
        return Token("⁺" if exponent == "+" else "*", *match.span())

    def _braced_count(self, match: Match) -> Token | None:
        """{0,1} is a set where it has nothing to count, is starred, or has been a set before."""
        least, most = match["least"], match["most"] if match["comma"] else match["least"]
        is_starred = self._text.startswith(("*", "∗", "^", "⁺"), match.end())
        if not self._follows_operand or _squeezed(match[0]) in self._sets:
            return None
        if (least, most) == ("0", "1") and is_starred:
            return None
        return self._count(match, least or "0", most)

    def _count(self, match: Match, least: str, most: str) -> Token:
        for number in (least, most):
            self._limits.regex.check(int(number.lstrip("0")[:18] or 0))
        if most and int(most[-18:]) < int(least[-18:]):
            mend = f"Write {{{most},{least}}}, or put a set of symbols in [ ]"
            raise self._error(match.start(), f"this count runs backward. {mend}")
        bound = int(most[-18:]) if most else None
        return Token("count", *match.span(), least=int(least[-18:]), most=bound)

    def _set(self, match: Match) -> Token | None:
        if match[0].startswith("\\") and not self._is_tex:
            return None
        if self._follows_operand and not self._sets and re.fullmatch(r"\{\w,?\}", match[0]):
            cause = f"a count is a number, as in a{{3}}. For the symbol, write {match[0][1]} alone"
            raise self._error(match.start(), cause)
        self._sets.add(_squeezed(match[0]))
        return self._reader.braces(*match.span())

    def _unknown_class(self, match: Match) -> Token | None:
        if not read_symbol(match[1]) or match[1].isdigit() or self._sets:
            return None
        mend = suggestion(match[1], self._classes, f"Add it, or write ({match[1]}) for the word.")
        raise self._error(match.start(), f"{quoted(match[1])} is not in classes.{mend}")

    def _opening(self, match: Match) -> Token | None:
        if match[0] == "\\{" and not self._is_tex:
            return None
        is_font = re.match(_FONT, match[0])
        self._open.append(Token("" if is_font else "(", *match.span()))
        return self._open[-1]

    def _inside_braces(self, match: Match) -> Token | None:
        if not self._open or self._text[self._open[-1].end - 1] != "{":
            return None
        opening = self._open[-1]
        if match[0] == ",":
            return Token(",", *match.span()) if opening.sign else None
        if match[0] == "\\}" and not self._is_tex:
            return None
        self._open.pop()
        return Token(")" if opening.sign else "", *match.span())

    def _character(self, match: Match) -> Token | None:
        typed = match[0]
        if typed in _STRAYS:
            raise self._error(match.start(), _STRAYS[typed])
        sign = SIGNS.get(typed) or self._twin(match)
        if sign == "(":
            return self._opening(match)
        if sign == ")" and self._open and self._text[self._open[-1].end - 1] != "{":
            self._open.pop()
        if sign in (None, "ε"):
            return Token("symbol", *match.span(), read_symbol(sign or typed))
        return Token(str(sign), *match.span())

    def _twin(self, match: Match) -> str | None:
        around = self._text[max(0, match.start() - 1) : match.end() + 1]
        is_letter = match[0] in "øØ" and (self._is_nordic or re.search("[A-Za-z]", around))
        return None if is_letter or match[0] in self._listed else TWINS.get(match[0])

    def _refusal(self, cause: str) -> Callable[[Match], Token]:
        def refuse(match: Match) -> Token:
            raise self._error(match.start(), cause)

        return refuse

    def _error(self, offset: int, cause: str) -> FsmError:
        return error_at(self._text, offset, cause)


def _as(sign: str) -> Callable[[Match], Token]:
    return lambda match: Token(sign, *match.span())


def _squeezed(typed: str) -> str:
    return re.sub(r"\s", "", typed)
