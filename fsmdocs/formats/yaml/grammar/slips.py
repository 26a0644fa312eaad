"""A grammar that is well formed, but probably not the one that its author meant."""

import re
from collections.abc import Iterator
from itertools import islice

from fsmdocs.automata.context_free.dotted import dotted
from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.errors import quoted, suggestion
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.grammar.productions import WrittenProduction
from fsmdocs.formats.yaml.grammar.right_sides import Alternative, RightSides, Run, text_of
from fsmdocs.formats.yaml.symbols import LOOK_ALIKES, SUBSCRIPTED

_MOST = 10
_LONGEST = 500  # of a line that is searched for notation; it bounds what the patterns can cost
_TO_KEEP = "put it in quotes, or list the terminals in alphabet."
_FOR_EPSILON = {name for name, sign in LOOK_ALIKES.items() if sign == "ε"} | {"empty", "%empty"}
_UNDEFINED = re.compile(rf"<(?![A-Z]>)[^\W\d][\w -]*(?<! )>|⟨[^⟨⟩]+⟩|{SUBSCRIPTED}|[A-Z]['′’]+")
# These search a right side's shape: S is its own variable, V another, and t a quoted terminal.
_EBNF = re.compile(
    r"[^\s|] ?[*+?] ?(?:\||$)|[\w)][*+?] "  # a repeat
    r"|\( ?[^\s()|][^()|]*\|[^()]*[^\s()|] ?\)"  # a choice in brackets
    r"|\[(?! ?S? ?\])[^][|]+(?:\|[^][]+)?\]|\{(?! ?S? ?\})[^{}|]+(?:\|[^{}]+)?\}"
)
_RANGE = re.compile(r"\.\.\.|…|(?:^|\|) ?(?:0 ?(?:-|\.\.) ?9|1-9|a ?(?:-|\.\.) ?z|A-Z) ?(?:\||$)")


def notice_productions(
    fields: Fields, written: list[WrittenProduction], sides: RightSides, grammar: Grammar
) -> None:
    lines: dict[str, int] = {}
    if "variables" not in fields and not sides.parted_by_spaces:
        lines |= _contexts(written, grammar)
    for line, left, right, _ in written if "alphabet" not in fields else ():
        if isinstance(right, str) and len(lines) < _MOST:
            for message in islice(_slips(left, right, sides, grammar), _MOST):
                lines.setdefault(message, line)
    for message, line in islice(lines.items(), _MOST):
        fields.report.notice(line, message)


def notice_no_word(fields: Fields, key: str, grammar: Grammar) -> None:
    if "equivalent-to" not in fields and dotted(grammar).is_empty:
        cause = f"this grammar derives no word: no derivation from {quoted(grammar.start)} ends."
        fields.report.notice(fields.line(key), f"{cause} Add a right side with no variable.")


def _contexts(written: list[WrittenProduction], grammar: Grammar) -> dict[str, int]:
    """Left sides such as AB, which other symbols spell."""
    letters = {symbol for symbol in (*grammar.variables, *grammar.alphabet) if len(symbol) == 1}
    return {
        f"{quoted(left)} is read as one variable, since unrestricted grammars are not read. "
        "To keep it, list the variables in variables.": line
        for line, left, _, is_exact in reversed(written)
        if len(left) > 1 and left != grammar.start and not is_exact
        if letters.issuperset(left) and any(letter.isupper() for letter in left)
    }


def _slips(left: str, right: str, sides: RightSides, grammar: Grammar) -> Iterator[str]:
    alternatives = sides.alternatives[right]
    shape = "|".join(_shape(each, left) for each in alternatives)[:_LONGEST]
    if _EBNF.search(shape):
        yield (
            f"{quoted(right)} looks like EBNF, but its brackets, *, + and ? are read as terminals. "
            f"Write a repeat as A -> a A | ε. To keep a sign, {_TO_KEEP}"
        )
    elif _RANGE.search(shape):
        yield f"{quoted(right)} is read sign by sign, not as a range. Write each alternative out."
    elif undefined := _undefined(alternatives):
        yield from (_no_production(name, grammar) for name in undefined)
    else:
        for run in (run for alternative in alternatives for run in alternative):
            yield from _about(run, sides, grammar)


def _shape(alternative: Alternative, left: str) -> str:
    def sign(text: str, kind: str) -> str:
        if kind == "variable":
            return "S" if text == left else "V"
        return "t" if kind == "terminal" else text

    return " ".join("".join(sign(*piece) for piece in run) for run in alternative)


def _undefined(alternatives: list[Alternative]) -> list[str]:
    """Names such as <term>, A_2 and S', which are not variables and so fall apart into signs."""
    texts = (" ".join(map(_unexplained, alternative)) for alternative in alternatives)
    return [name for text in texts for name in _UNDEFINED.findall(text[:_LONGEST])]


def _unexplained(run: Run) -> str:
    """Its text, less quoted terminals and long variables."""
    is_sure = [kind == "terminal" or (kind == "variable" and len(text) > 1) for text, kind in run]
    return "".join("·" if sure else piece.text for piece, sure in zip(run, is_sure, strict=True))


def _about(run: Run, sides: RightSides, grammar: Grammar) -> Iterator[str]:
    text = text_of(run)
    is_bare = all(piece.kind == "bare" for piece in run)
    if is_bare and text in _FOR_EPSILON:
        yield f"{quoted(text)} is not read as ε. Type that sign; to keep the text, {_TO_KEEP}"
    elif is_bare and len(run) > 1 and sides.parted_by_spaces:
        mend = suggestion(text, grammar.variables, "For several, part them with spaces.")
        yield f"{quoted(text)} is read as one terminal.{mend} To keep it, {_TO_KEEP}"
    elif is_bare and len(run) > 1 and sides.uses_spaces and text.isalpha():
        yield (
            f"{quoted(text)} is read as {len(run)} terminals, since {quoted(sides.joined)} has no "
            f"spaces between its symbols. For one terminal, {_TO_KEEP}"
        )
    else:
        for letter, kind in run:
            if kind == "bare" and letter.isupper() and len(letter) == 1:
                yield _no_production(letter, grammar)


def _no_production(name: str, grammar: Grammar) -> str:
    mend = suggestion(name, grammar.variables, "Give it one.")
    cause = f"{quoted(name)} has no production, so it is not read as a variable."
    return f"{cause}{mend} For a terminal, {_TO_KEEP}"
