"""The claim `invariants`."""

from fsmdocs.automata.finite.invariants import breaking_words
from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.regular_expressions.algebra import Regex
from fsmdocs.automata.regular_expressions.parser import parse_regex
from fsmdocs.automata.words import show_word
from fsmdocs.blocks.options import Options
from fsmdocs.constructions.regular.thompson import regex_to_nfa
from fsmdocs.errors import FsmError, Report, quoted, suggestion
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.nodes import Pairs
from fsmdocs.kinds.table import kind_of
from fsmdocs.limits import Limits
from fsmdocs.walkthrough import Invariant, Source


def read_invariants(fields: Fields, source: Source, options: Options) -> dict[str, Invariant]:
    """Each is proved for all words, unless `check-invariants` is false."""
    node, check = fields["invariants"], fields.flag("check-invariants", True)
    if not kind_of(source.machine).is_regular:
        fields.error("invariants", "invariants is for a finite automaton. Remove it.")
        return {}
    if not isinstance(node, Pairs):
        fields.error("invariants", "invariants takes a regex a state, as in {A: aa*, B: ab*}.")
        return {}
    invariants: dict[str, Invariant] = {}
    lines: dict[str, int] = {}
    for key, value in node.pairs:
        state, typed = fields.scalar(key, "a state"), fields.scalar(value, "an invariant")
        if state and typed:
            with fields.report.at(state.line):
                if state.text in invariants:
                    raise FsmError(f"{quoted(state.text)} has two invariants. Remove one.")
                regex = _claimed(source, state.text, typed.text, options)
                for notice in regex.notices:
                    fields.report.notice(state.line, notice.message, notice.code)
                claim = regex_to_nfa(regex, source.finite.alphabet, options.limits.explored)
                invariants[state.text] = Invariant(typed.text, claim)
                lines[state.text] = state.line
        if _is_too_large(fields.report, options.limits):
            return invariants
    if check:
        _prove(invariants, lines, source.finite, fields.report, options.limits)
    return invariants


def _claimed(source: Source, state: str, text: str, options: Options) -> Regex:
    machine = source.finite
    if state not in machine.states:
        mend = suggestion(state, machine.states, "Correct it, or remove it.")
        raise FsmError(f"invariants names {quoted(state)}, which is not a state.{mend}")
    return parse_regex(text, options.plus, machine.alphabet, options.limits, source.classes)


def _prove(
    invariants: dict[str, Invariant],
    lines: dict[str, int],
    machine: Machine,
    report: Report,
    limits: Limits,
) -> None:
    claims = {state: invariant.machine for state, invariant in invariants.items()}
    found = breaking_words(machine, claims, limits.explored)
    for line in lines.values():
        with report.at(line):
            state, word = next(found)
            if word is not None:
                shown = quoted(show_word(word, machine.alphabet))
                raise FsmError(
                    f"the invariant of {quoted(state)} is false: {shown} leads there and is not "
                    f"in {invariants[state].regex}. Correct it or the machine, or write "
                    "check-invariants: false to show it breaking."
                )
        if _is_too_large(report, limits):
            return


def _is_too_large(report: Report, limits: Limits) -> bool:
    """If so, each of the other invariants would take as long to refuse."""
    return any(each.code == limits.explored.option for each in report.problems)
