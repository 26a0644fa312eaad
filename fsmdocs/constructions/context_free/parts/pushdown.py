"""A pushdown automaton as a pane, and as words in a caption."""

from fsmdocs.automata.pushdown.machine import PushdownAutomaton
from fsmdocs.automata.pushdown.septuple import StackRule, spelled
from fsmdocs.walkthrough import Diagram, Label, Request, Takes
from fsmdocs.walkthrough.diagram import Rule
from fsmdocs.walkthrough.prose import sentences

PUSHDOWN = Takes.of(PushdownAutomaton)
_ACCEPTING = {
    "final-state": "final state",
    "empty-stack": "empty stack",
    "both": "final state and empty stack together",
}


def drawn(rule: StackRule) -> Rule:
    """What steps and scripts call it."""
    return rule.source, rule.label(), rule.target


def draw(request: Request, key: str, title: str, pda: PushdownAutomaton) -> Diagram:
    return Diagram(
        key=key,
        title=title,
        nodes=pda.states,
        start=pda.start,
        finals=() if pda.accept_by == "empty-stack" else pda.finals,
        drawings=[[Label(drawn(rule), rule.label(request.epsilon)) for rule in pda.rules]],
        stacks_labels=True,
        label_names=(*pda.alphabet, *pda.stack_alphabet),
    )


def input_diagram(request: Request) -> Diagram:
    return draw(request, "input", sentences("PDA", request.name), request.given(PushdownAutomaton))


def conventions(pda: PushdownAutomaton, has_labels: bool = True) -> str:
    """Books disagree on these, so a figure says which it follows."""
    stack = f"as {spelled(pda.bottom)}" if pda.bottom else "empty"
    return sentences(
        "Labels are read, pop → push, top first." if has_labels else "The top is written first.",
        f"The stack starts {stack}.",
        f"The PDA accepts by {_ACCEPTING[pda.accept_by]}.",
    )


def machine_data(pda: PushdownAutomaton) -> dict[str, object]:
    """The `PushdownData` of summaries.js."""
    return {
        "states": pda.states,
        "alphabet": pda.alphabet,
        "start": pda.start,
        "finals": pda.finals,
        "bottom": pda.bottom,
        "acceptBy": pda.accept_by,
        "rules": [rule._asdict() for rule in pda.rules],
    }
