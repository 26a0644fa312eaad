"""A pushdown automaton that is well formed, but probably not the one that its author meant."""

from collections.abc import Mapping

from fsmdocs.automata.pushdown.idle_pops import idle_pops
from fsmdocs.automata.pushdown.septuple import Septuple, StackRule
from fsmdocs.errors import CONVENTION, quoted
from fsmdocs.formats.yaml.fields import Fields


def notice_acceptance(fields: Fields, pda: Septuple) -> None:
    if not pda.finals and pda.accept_by != "empty-stack":
        cause = "this PDA has no final state, so it accepts no word."
        mend = "List some in finals, or write accept-by: empty-stack."
        fields.report.notice(fields.line("accept-by"), f"{cause} {mend}", CONVENTION)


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
    for symbol, (rule, *_) in idle_pops(pda, pda.bottom).items():
        fields.report.notice(
            lines.get(rule, fields.line("bottom")),
            f"{quoted(rule.source)} pops {quoted(symbol)}, but nothing has put that on the stack. "
            f"If the stack starts with it, write bottom: {quoted(symbol)}.",
            CONVENTION,
        )
        return
