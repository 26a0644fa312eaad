"""A pushdown automaton that is well formed, but probably not the one that its author meant."""

from collections import defaultdict
from collections.abc import Mapping

from fsmdocs.automata.pushdown.septuple import Septuple, StackRule
from fsmdocs.errors import quoted
from fsmdocs.formats.yaml.fields import Fields


def notice_acceptance(fields: Fields, pda: Septuple) -> None:
    if not pda.finals and pda.accept_by != "empty-stack":
        cause = "this PDA has no final state, so it accepts no word."
        mend = "List some in finals, or write accept-by: empty-stack."
        fields.report.notice(fields.line("accept-by"), f"{cause} {mend}")


def notice_targets(fields: Fields, pda: Septuple, lines: Mapping[StackRule, int]) -> None:
    """In `p a,Z -> A Z`, the target was left out."""
    if "states" in fields:
        return
    for rule, line in lines.items():
        is_loose = not pda.leaving[rule.target] and rule.target not in pda.finals
        if is_loose and rule.target in pda.stack_alphabet:
            cause = (
                f"{quoted(rule.target)} is read as this rule's target, but is a stack symbol too."
            )
            fields.report.notice(line, f"{cause} Add the target; to keep the name, list states.")
            return


def notice_idle_pop(fields: Fields, pda: Septuple, lines: Mapping[StackRule, int]) -> None:
    for symbol, (rule, *_) in _waiting_rules(pda).items():
        fields.report.notice(
            lines.get(rule, fields.line("bottom")),
            f"{quoted(rule.source)} pops {quoted(symbol)}, but nothing has put that on the stack. "
            f"If the stack starts with it, write bottom: {quoted(symbol)}.",
        )
        return


def _waiting_rules(pda: Septuple) -> dict[str, list[StackRule]]:
    """The rules that the machine comes to, by a symbol which they pop and it never holds."""
    held, reached = set(pda.bottom), {pda.start}
    waiting = defaultdict(list)
    rules = list(pda.leaving[pda.start])
    for rule in rules:  # which grows
        if missing := [symbol for symbol in rule.pop if symbol not in held]:
            waiting[missing[0]].append(rule)
            continue
        held.update(rule.push)
        for symbol in rule.push:
            rules += waiting.pop(symbol, [])
        if rule.target not in reached:
            reached.add(rule.target)
            rules += pda.leaving[rule.target]
    return waiting
