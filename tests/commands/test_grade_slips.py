"""The column `detail` names a slip, whichever program saved the file."""

import json

import pytest
from commands.submissions import graded, jflap_grammar, jflap_machine, jflap_regex

EMPTY_WORD = "For the empty word, write ε."
PDA = {"type": "pda", "start": "p", "finals": ["f"], "rules": [["p", "a", "e", "e", "f"]]}
TM = {"type": "tm", "start": "p", "finals": ["f"], "rules": [["p", "B", "B", "R", "f"]]}
AS_SAVED = {"alphabet": ["a"], "tape-alphabet": ["a", "B", "_"], "blank": "_", "tape": "two-way"}


@pytest.mark.parametrize(
    ("submission", "notice"),
    [
        ("start: p\nfinals: [q]\nrules: [p a q, p e q]", EMPTY_WORD),
        (jflap_machine("fa", "q", ("p", "a", "q"), ("p", "e", "q")), EMPTY_WORD),
        ("start: p\nfinals: [q]\nrules: [p aa q]", '"aa" is read as one symbol'),
        ("regex: a|e", EMPTY_WORD),
        ("regex: a|e\nalphabet: [a]", EMPTY_WORD),
        (jflap_regex("a+e"), EMPTY_WORD),
        ("grammar: S -> a | e", EMPTY_WORD),
        ("grammar: S -> a | e\nalphabet: [a]", EMPTY_WORD),
        (jflap_grammar(("S", "a"), ("S", "e")), EMPTY_WORD),
        (json.dumps(PDA), '"e" is read as part of the stack.'),
        (json.dumps(PDA | {"stack-alphabet": ["e"]}), '"e" is read as part of the stack.'),
        (jflap_machine("pda", "f", ("p", "a", "e", "e", "f")), '"e" is read as part of'),
        (jflap_machine("pda", "f", ("p", "a", "$", "", "f")), '"p" pops "$", but nothing has'),
        (jflap_machine("pda", "", ("p", "a", "Z", "", "f")), "accepting by empty stack."),
        (json.dumps(TM), '"B" is an ordinary symbol here. The blank is "_".'),
        (json.dumps(TM | AS_SAVED), '"B" is an ordinary symbol here. The blank is "_".'),
        (jflap_machine("turing", "f", ("p", "B", "B", "R", "f")), '"B" is an ordinary symbol'),
        ("regex: a+(a|a)*a+\nplus: union", 'union at character 2, and as "one or more" at char'),
        (jflap_machine("fa", "", ("p", "a", "q")), "No state is final"),
    ],
)
def test_detail_names_the_slip_once(submission, notice):
    row = graded("regex: a?", submission)
    assert row["verdict"] in ("wrong", "unreadable")
    assert row["detail"].count(notice) == 1, row["detail"]


@pytest.mark.parametrize(
    ("answer", "submission"),
    [
        ("regex: e?", "regex: e|ε"),
        ("regex: a|b", "regex: a+b"),
        ("regex: ∅\nalphabet: [a]", "regex: ∅"),
        ("grammar: S -> a S | 'id'", jflap_grammar(("S", "a S"), ("S", "id"))),
        (json.dumps(TM | {"blank": "B", "alphabet": ["a"]}), json.dumps(TM)),
    ],
)
def test_what_the_task_explains_gets_no_notice(answer, submission):
    assert "read" not in graded(answer, submission)["detail"]
