"""What a pushdown automaton does with a word. See web/kinds/pushdown/machine.js too."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from fsmdocs.automata.allowance import Allowance
from fsmdocs.automata.pushdown.septuple import Septuple, StackRule
from fsmdocs.automata.pushdown.summaries import Item, reachable, rules_to
from fsmdocs.automata.words import Word
from fsmdocs.limits import Limits


class Configuration(NamedTuple):
    state: str
    unread: Word
    stack: Word  # the top comes first

    def fits(self, rule: StackRule) -> bool:
        return (
            self.unread[: len(rule.read)] == rule.read and self.stack[: len(rule.pop)] == rule.pop
        )

    def after(self, rule: StackRule) -> "Configuration":
        stack = rule.push + self.stack[len(rule.pop) :]
        return Configuration(rule.target, self.unread[len(rule.read) :], stack)


class Computation(NamedTuple):
    accepted: bool
    read: int  # how many symbols
    rules: list[StackRule] | None  # None if there are too many


def accepts(pda: Septuple, word: Word, limits: Limits, allowance: Allowance | None = None) -> bool:
    return _best(pda, word, limits, allowance)[0]


def trace(pda: Septuple, word: Word, limits: Limits) -> list[Configuration] | None:
    """The configurations of a shortest accepting computation, if there is one."""
    accepted, last = _best(pda, word, limits)
    if not accepted:
        return None
    limits.steps.check(last.length)
    found, symbols = [], 0
    for each in configurations(pda, word, rules_to(last)):
        symbols += len(each.stack)
        limits.parse_steps.check(symbols // 10)  # copying a symbol is far less than a step
        found.append(each)
    return found


def computation(pda: Septuple, word: Word, limits: Limits, most: int) -> Computation:
    """A shortest that accepts, or else one that reads most; of at most `most` moves."""
    accepted, last = _best(pda, word, limits)
    if last.length > most:
        return Computation(accepted, last.read, None)
    rules = rules_to(last)
    if not accepted:
        rules += _forced(pda, end_of(pda, word, rules), most - len(rules))
    return Computation(accepted, last.read, rules)


def configurations(
    pda: Septuple, word: Word, rules: Iterable[StackRule]
) -> Iterator[Configuration]:
    now = Configuration(pda.start, word, pda.bottom)
    yield now
    for rule in rules:
        now = now.after(rule)
        yield now


def end_of(pda: Septuple, word: Word, rules: Iterable[StackRule]) -> Configuration:
    now = Configuration(pda.start, word, pda.bottom)
    for rule in rules:
        now = now.after(rule)
    return now


def fitting(pda: Septuple, now: Configuration) -> list[StackRule]:
    return [rule for rule in pda.leaving[now.state] if now.fits(rule)]


def _best(
    pda: Septuple, word: Word, limits: Limits, allowance: Allowance | None = None
) -> tuple[bool, Item]:
    limits.word.check(len(word))
    finals = set(pda.states if pda.accept_by == "empty-stack" else pda.finals)
    furthest = None
    for item in reachable(pda, word, allowance or Allowance(limits)):
        stack_suits = pda.accept_by == "final-state" or item.frame.top is None
        if item.read == len(word) and item.point.state in finals and stack_suits:
            return True, item
        if furthest is None or item.read > furthest.read:
            furthest = item
    assert furthest
    return False, furthest


def _forced(pda: Septuple, now: Configuration, most: int) -> list[StackRule]:
    """The moves that follow while there is no choice, until they begin to go round."""
    rules: list[StackRule] = []
    heights: dict[StackRule, int] = {}
    while len(rules) < most:
        choices = fitting(pda, now)
        if len(choices) != 1:
            break
        rule = choices[0]
        if rule in heights and heights[rule] <= len(now.stack):
            break
        heights[rule] = len(now.stack)
        rules.append(rule)
        now = now.after(rule)
    return rules
