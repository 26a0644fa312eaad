"""A PDA's starting stack, and how it accepts. JFLAP's files can say neither."""

from collections.abc import Collection, Iterator

from fsmdocs.automata.pushdown.idle_pops import idle_pops
from fsmdocs.automata.pushdown.machine import PushdownAutomaton
from fsmdocs.automata.pushdown.septuple import Acceptance, StackRule
from fsmdocs.automata.words import Word, show_word
from fsmdocs.errors import quoted
from fsmdocs.formats.task_symbols import TaskSymbols
from fsmdocs.messages import say

_READ_AS: dict[Acceptance, str] = {
    "final-state": "It is read as accepting by final state.",
    "empty-stack": "It is read as accepting by empty stack.",
    "both": "It is read as accepting by final state and empty stack together.",
}


def following_pda(
    pda: PushdownAutomaton,
    stated: Collection[str],
    has_space: bool,
    bottom: Word,
    accept_by: Acceptance,
) -> tuple[PushdownAutomaton, list[str]]:
    """With what was assumed. `has_space` says that a space is one of the task's stack symbols."""
    assumed = []
    if "bottom" in stated:
        bottom = pda.bottom
    if "stack-alphabet" not in stated:
        pda = _made(pda, list(_respelled(pda, has_space, bottom)), pda.bottom, pda.accept_by)
    bottom = _bottom(pda, bottom)
    if bottom != pda.bottom:
        stack = quoted(show_word(bottom, bottom))
        assumed.append(say("Its starting stack is read as {stack}.", stack=stack))
    own = pda.accept_by if "accept-by" in stated else _acceptance(pda, bottom, accept_by)
    is_plain = own == accept_by == "final-state" and not _removes(pda, bottom)
    if "accept-by" not in stated and not is_plain:
        assumed.append(say(_READ_AS[own]))
    return _made(pda, list(pda.rules), bottom, own), assumed


def _respelled(pda: PushdownAutomaton, has_space: bool, bottom: Word) -> Iterator[StackRule]:
    """With Z0 as one symbol if the stack starts so, and without the spaces that JFLAP keeps.

    The student has not seen the task's other stack symbols.
    """
    symbols = TaskSymbols((*bottom, " ") if has_space else bottom, {})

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
    return pda.bottom if pops_its_own or given else ()  # JFLAP's Z would keep it from emptying


def _acceptance(pda: PushdownAutomaton, bottom: Word, given: Acceptance) -> Acceptance:
    """The task's, unless the machine's shape shows that it was built for the other way."""
    if not pda.finals:
        return "empty-stack" if given == "empty-stack" else pda.accept_by
    if not bottom:  # by empty stack alone, it would accept before it had begun
        return pda.accept_by if given == "empty-stack" else given
    return given if _removes(pda, bottom) else pda.accept_by


def _removes(pda: PushdownAutomaton, bottom: Word) -> bool:
    """Whether some rule can pop the lowest symbol, and put no other in its place."""
    lowest = [bottom[-1:]] if bottom else []
    for symbol in lowest:  # which grows
        lowest += {rule.push[-1:] for rule in pda.rules if rule.pop[-1:] == symbol} - {*lowest}
        if () in lowest:
            return True
    return False


def _made(
    pda: PushdownAutomaton, rules: list[StackRule], bottom: Word, accept_by: Acceptance
) -> PushdownAutomaton:
    if (tuple(rules), bottom, accept_by) == (pda.rules, pda.bottom, pda.accept_by):
        return pda
    parts = pda.states, pda.alphabet, pda.start, pda.finals, rules
    return PushdownAutomaton(*parts, bottom=bottom, accept_by=accept_by)
