"""A grammar from JFLAP. A variable is one capital, and the start is the first left side."""

from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.automata.context_free.quadruple import Production
from fsmdocs.errors import FsmError, Problem, Report, quoted
from fsmdocs.formats.jflap.exact import Exact, damaged, read_exact, real_names, respelled
from fsmdocs.formats.jflap.grammar.fitting import is_variable
from fsmdocs.formats.jflap.strings import Strings
from fsmdocs.formats.jflap.xml_nodes import Element
from fsmdocs.formats.task_symbols import TaskSymbols
from fsmdocs.limits import Limits

_VERSION_8 = "this grammar is in JFLAP 8's format, which is not read. Write it under grammar:."
_EMPTY = "this JFLAP file holds a grammar with no productions. Add one there."
_SEVERAL = "this file holds several grammars, and they are read as one. Give each its own file."
_BAR = (
    '"|" is read as a terminal, as JFLAP reads it. '
    "For a choice, give each right side a row of its own there."
)


def read_grammar(
    root: Element, limits: Limits, report: Report, task: TaskSymbols | None
) -> Grammar:
    exact = read_exact(root)
    if not root.all("type"):
        raise FsmError(Problem(_VERSION_8, root.line))
    productions = _productions(root, exact, limits, report, task)
    if not productions:
        raise FsmError(Problem(_EMPTY, root.line))
    if len(groups := root.all("grammar")) > 1:
        report.notice(groups[1].line, _SEVERAL)
    start = productions[0].variable
    if "added" in exact:
        del productions[0]
    elif "first-was" in exact:
        try:
            productions.insert(int(exact["first-was"][0]), productions.pop(0))
        except (ValueError, LookupError, OverflowError):
            raise damaged(root) from None
    symbols = [symbol for _, body in productions for symbol in body]
    alphabet = dict.fromkeys(exact.get("alphabet", []))
    variables = dict.fromkeys([*exact.get("variables", []), *(left for left, _ in productions)])
    terminals = task if task and not exact else alphabet
    variables |= dict.fromkeys(s for s in symbols if is_variable(s) and s not in terminals)
    alphabet |= dict.fromkeys(sorted(set(symbols).difference(variables)))
    return Grammar(productions, start, alphabet, variables)


def _productions(
    root: Element, exact: Exact, limits: Limits, report: Report, task: TaskSymbols | None
) -> list[Production]:
    strings, names = Strings(exact, report), real_names(exact)
    declared = set(exact.get("variables", []))
    productions = []
    for row in root.descendants("production"):
        left = respelled(strings.read(row.all("left")), names)
        body = respelled(strings.read(row.all("right"), task), names)
        if not left and not body:
            continue  # a blank row of JFLAP's table
        if len(left) != 1 or not (is_variable(left[0]) or left[0] in declared):
            cause = (
                f"this is an unrestricted grammar: the left side {quoted(''.join(left))} is not "
                "one variable. Only context-free grammars are read; make it one capital letter."
            )
            raise FsmError(Problem(cause, row.line))
        if "|" in body and not exact:
            strings.notice(row.line, _BAR)
        productions.append(Production(left[0], body))
        limits.productions.check(len(productions))
    return productions
