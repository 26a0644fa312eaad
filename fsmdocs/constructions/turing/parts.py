"""A Turing machine as a pane, and as words in a caption."""

from fsmdocs.automata.turing.machine import TuringMachine
from fsmdocs.constructions.turing.labels import labels, show, tape_symbols
from fsmdocs.walkthrough import Diagram, Request, Takes
from fsmdocs.walkthrough.diagram import REJECTS
from fsmdocs.walkthrough.prose import sentences

TURING = Takes.of(TuringMachine)


def draw(key: str, title: str, tm: TuringMachine) -> Diagram:
    """Steps and scripts call a rule by its index in `tm.rules`."""
    return Diagram(
        key=key,
        title=title,
        nodes=tm.states,
        start=tm.start,
        finals=tm.finals,
        rejecting=tm.rejecting,
        drawings=[labels(tm)],
        stacks_labels=True,
        label_names=tape_symbols(tm),
    )


def input_diagram(request: Request) -> Diagram:
    return draw("input", sentences("Turing machine", request.name), request.given(TuringMachine))


def conventions(tm: TuringMachine) -> str:
    """Books disagree on these, so a figure says which it follows."""
    return sentences(label_conventions(tm), tape_conventions(tm))


def label_conventions(tm: TuringMachine) -> str:
    bars = "A | parts the tapes." if tm.tapes > 1 else ""
    return sentences("Labels are “read → write, move” or “read → move”.", bars)


def tape_conventions(tm: TuringMachine) -> str:
    parts = [f"The blank is {show(tm.blank, tm.blank)}."]
    if any(action.move == "S" for rule in tm.rules for action in rule.actions):
        parts.append("S keeps the head still.")
    if tm.tape == "one-way":
        parts.append("A move off the left end stays there.")
    elif tm.tapes == 1:
        parts.append("The tape is endless both ways.")
    else:
        parts.append("The tapes are endless both ways.")
    if tm.rejecting:
        parts.append(f"The machine rejects in a state marked {REJECTS}, or where no rule fits.")
    elif tm.finals:
        parts.append("The machine rejects where no rule fits.")
    else:
        parts.append("The machine halts where no rule fits.")
    return sentences(*parts)


def machine_data(tm: TuringMachine) -> dict[str, object]:
    """What a script needs to run it."""
    return {
        "states": tm.states,
        "alphabet": tm.alphabet,
        "takesAny": not tm.lists_alphabet,
        "start": tm.start,
        "finals": tm.finals,
        "rejecting": tm.rejecting,
        "blank": tm.blank,
        "tapes": tm.tapes,
        "tape": tm.tape,
        "rules": [
            rule._asdict() | {"actions": [action._asdict() for action in rule.actions]}
            for rule in tm.rules
        ],
    }
