"""A student's machine gets the same notices in the page as from `grade`."""

import json
from random import Random

from fsmdocs.blocks.loading import load_source
from fsmdocs.blocks.options import Options
from fsmdocs.tasks.conventions import conventions_of


def solve(kind, arrows, bottom="", alphabet=("a", "b")):
    """It starts in p, and f is final if an arrow has it."""
    keys = {
        "finite": {},
        "pda": {"type": "pda", "bottom": [*bottom], "accept-by": "final-state"},
        "tm": {"type": "tm"},
    }[kind]
    ends = {end for arrow in arrows for end in (arrow[0], arrow[-1])}
    if kind == "pda":
        keys["stack-alphabet"] = [*"ABEZ0eabcdlmΛ"]
    keys |= {"start": "p", "finals": [*ends & {"f"}], "rules": arrows}
    source = load_source(None, Options(), json.dumps(keys))
    _, notices = conventions_of(source, None, tuple(alphabet)).applied_to(source)
    given = {"kind": kind, "arrows": arrows, "bottom": bottom, "alphabet": alphabet}
    return {"given": given, "expected": notices}


def test_cases(topic):
    topic.check_python(solve)


def test_random_machines(topic):
    random = Random(1)
    pick = random.choice
    stacked = ["ε", "ε", "A", "A", "BA", "Z", "Z0", "E", "e", "Λ"]
    labels = {
        "finite": lambda: pick("ab"),
        "pda": lambda: f"{pick('abε')},{pick(stacked)} -> {pick(stacked)}",
        "tm": lambda: f"{pick([*'abxB_~Σ', 'xy'])} -> {pick('axB_')},R",
    }
    solved = [
        solve(
            kind, [f"{pick('ppq')} {label()} {pick('pqf')}" for _ in range(size)], pick(["", "Z"])
        )
        for kind, label in labels.items()
        for size in [1, 2, 3, 4] * 25
    ]
    assert 50 < sum(bool(case["expected"]) for case in solved) < 250
    topic.check_script(solved)
