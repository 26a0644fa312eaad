"""A grammar from its own keys."""

import re

from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.automata.context_free.quadruple import Production
from fsmdocs.automata.words import read_symbol
from fsmdocs.errors import FsmError, quoted
from fsmdocs.formats.yaml.alphabet import Alphabet
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.grammar.productions import WrittenProduction, WrittenProductions
from fsmdocs.formats.yaml.grammar.right_sides import Piece, RightSides
from fsmdocs.formats.yaml.grammar.slips import notice_no_word, notice_productions
from fsmdocs.formats.yaml.result import Reading, report_problems
from fsmdocs.limits import Limits

_BRACKETED = re.compile(r"<[^<>]+>|⟨[^⟨⟩]+⟩|\[[^][]+\]")
_NAME = re.compile(r"(?:[^\W\d]|\\)(?:[\w'′’.^-]|(?<=[_^])\{[^{}\s]+\})*")
_TERMINAL_FIRST = re.compile(r"[a-z]{1,2}[A-Z]{1,2}|[a-z][A-Z][a-z]")  # aB, but not ifStmt


def read_grammar(fields: Fields, alphabet: Alphabet, limits: Limits) -> Reading | None:
    """None if it is wrong; the report then holds every problem found."""
    report, problems_before = fields.report, len(fields.report.problems)
    key = "grammar" if "grammar" in fields else "rules"
    written = WrittenProductions(fields, key, alphabet).productions if key in fields else []
    limits.productions.check(len(written))
    exact = (each.right for each in written if not isinstance(each.right, str))
    limits.right_sides.check(sum(map(len, exact)))
    listed = fields.texts("variables", braces=True)
    written = [each for each in written if _has_one_variable(each, listed or [], fields)]
    variables = list(dict.fromkeys(each.left for each in written)) if listed is None else listed
    if not variables and len(report.problems) > problems_before:
        return None
    texts = [each.right for each in written if isinstance(each.right, str)]
    sides = RightSides(texts, variables, alphabet.known, limits)
    if listed is None:
        _refuse_contexts(written, sides, fields)
    lines = _productions(written, sides, set(variables), fields, limits)
    start = fields.text("start") or (written[0].left if written else None)
    if start and start not in variables and f"<{start}>" in variables:
        start = f"<{start}>"
    try:
        grammar = Grammar(list(lines), start, alphabet.listed, variables)
    except FsmError as error:
        report_problems(error, fields, lines, key)
        return None
    if len(report.problems) > problems_before:
        return None
    notice_productions(fields, written, sides, grammar)
    notice_no_word(fields, key, grammar)
    return Reading(grammar, lines=lines)


def restated_grammar(
    grammar: Grammar, fields: Fields, alphabet: Alphabet, limits: Limits
) -> Grammar:
    """A grammar from a file or name, under the `start` and `alphabet` written beside it."""
    if "start" not in fields and alphabet.listed is None:
        return grammar
    terminals = grammar.alphabet if alphabet.listed is None else alphabet.listed
    start = fields.text("start") or grammar.start
    return Grammar(grammar.productions, start, terminals, grammar.variables)


def _has_one_variable(production: WrittenProduction, listed: list[str], fields: Fields) -> bool:
    left = production.left
    if production.is_exact or _BRACKETED.fullmatch(left) or left in listed:
        return True
    if not read_symbol(left):
        message = "this production has no variable on its left. Write one, as in S -> a S b."
    elif _NAME.fullmatch(left) and not _TERMINAL_FIRST.fullmatch(left):
        return True
    else:
        message = _unrestricted(left)
    fields.report.error(production.line, message)
    return False


def _refuse_contexts(written: list[WrittenProduction], sides: RightSides, fields: Fields) -> None:
    """AB is two variables if A and B have productions, unless spaces show it used as one."""
    lefts = {each.left for each in written}
    names = {each.left for each in written[:1]} | {each.left for each in written if each.is_exact}
    if sides.parted_by_spaces:
        for alternatives in sides.alternatives.values():
            names.update(run[0].text for each in alternatives for run in each)
    for line, left, _, _ in written:
        if len(left) > 1 and left.isupper() and left not in names and lefts.issuperset(left):
            fields.report.error(line, _unrestricted(left))


def _unrestricted(left: str) -> str:
    return (
        f"the left side {quoted(left)} is not one variable, so this is an unrestricted "
        "grammar, and only context-free ones are read. If it is one name, put it in < >."
    )


def _productions(
    written: list[WrittenProduction],
    sides: RightSides,
    variables: set[str],
    fields: Fields,
    limits: Limits,
) -> dict[Production, int]:
    """Each with its line."""
    lines: dict[Production, int] = {}
    for line, left, right, _ in written:
        if not isinstance(right, str):
            lines.setdefault(Production(left, tuple(filter(read_symbol, right))), line)
            continue
        for pieces in map(sides.pieces, sides.alternatives[right]):
            if pieces == [Piece("∅", "bare")]:
                continue
            for text in (text for text, kind in pieces if kind == "terminal" and text in variables):
                cause = f"{quoted(text)} is both a variable and, in quotes, a terminal."
                fields.report.error(line, f"{cause} Rename the variable.")
            lines.setdefault(Production(left, tuple(piece.text for piece in pieces)), line)
            limits.productions.check(len(lines))
    return lines
