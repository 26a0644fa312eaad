"""A PDA's starting stack, and how it accepts. JFLAP's files can say neither."""

from collections.abc import Collection, Iterator

from fsmdocs.automata.pushdown.idle_pops import idle_pops
from fsmdocs.automata.pushdown.machine import PushdownAutomaton
from fsmdocs.automata.pushdown.septuple import Acceptance, StackRule
from fsmdocs.automata.words import Word
from fsmdocs.formats.task_symbols import TaskSymbols


def following_pda(
    pda: PushdownAutomaton,
    stated: Collection[str],
    stack_alphabet: Collection[str],
    bottom: Word,
    accept_by: Acceptance,
) -> PushdownAutomaton:
    """The last three are the task's."""
    if "stack-alphabet" not in stated:
        pda = _made(pda, list(_respelled(pda, stack_alphabet, bottom)), pda.bottom, pda.accept_by)
    bottom = pda.bottom if "bottom" in stated else _bottom(pda, bottom)
    accept_by = pda.accept_by if "accept-by" in stated else _acceptance(pda, bottom, accept_by)
    return _made(pda, list(pda.rules), bottom, accept_by)


def _respelled(
    pda: PushdownAutomaton, stack_alphabet: Collection[str], bottom: Word
) -> Iterator[StackRule]:
    """With Z0 as one symbol if the stack starts so, and without the spaces that JFLAP keeps.

    The student has not seen the task's other stack symbols.
    """
    is_space_meant = " " in stack_alphabet or all(
        " " not in word or len(word) == 1 for rule in pda.rules for word in (rule.pop, rule.push)
    )
    symbols = TaskSymbols((*bottom, " ") if is_space_meant else bottom, {})

    def respelled(word: Word) -> Word:
        is_by_character = all(len(symbol) == 1 for symbol in word)
        return tuple(symbols.cut("".join(word))) if is_by_character else word

    for rule in pda.rules:
        yield rule._replace(pop=respelled(rule.pop), push=respelled(rule.push))


def _bottom(pda: PushdownAutomaton, given: Word) -> Word:
    """The task's, if the machine waits for it. One that has a marker of its own keeps that."""
    if not idle_pops(pda, pda.bottom).keys().isdisjoint(given):
        return given
    pops_its_own = any(symbol in pda.bottom for rule in pda.rules for symbol in rule.pop)
    return pda.bottom if pops_its_own or not pda.bottom else given


def _acceptance(pda: PushdownAutomaton, bottom: Word, given: Acceptance) -> Acceptance:
    """The task's, unless the machine's shape shows that it was built for the other way."""
    if not pda.finals:
        return "empty-stack" if given == "empty-stack" else pda.accept_by
    if not bottom:  # by empty stack alone, it would accept before it had begun
        return pda.accept_by if given == "empty-stack" else given
    removes_bottom = any(rule.pop[-1:] == bottom[-1:] != rule.push[-1:] for rule in pda.rules)
    return given if removes_bottom else pda.accept_by


def _made(
    pda: PushdownAutomaton, rules: list[StackRule], bottom: Word, accept_by: Acceptance
) -> PushdownAutomaton:
    if (tuple(rules), bottom, accept_by) == (pda.rules, pda.bottom, pda.accept_by):
        return pda
    parts = pda.states, pda.alphabet, pda.start, pda.finals, rules
    return PushdownAutomaton(*parts, bottom=bottom, accept_by=accept_by)
