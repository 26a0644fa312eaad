"""A submission is read with the task's alphabet and conventions, unless it states its own."""

import pytest
from commands.submissions import graded, jflap_grammar, jflap_machine, jflap_regex

SUMS = "grammar: E -> E + E | id"
IDS = "start: p\nfinals: [q]\nrules: [p id q, q + p]"
NUMBERS = "classes: {digit: 0-9}\nalphabet: [x]\nregex: x digit*"
COUNTED = "type: pda\nstart: p\nrules: ['p id,ε -> A p', 'p ε,ε -> ε q', 'q +,A -> ε q']\n"

# aⁿbⁿ, above a bottom symbol that the file may or may not give.
RULES = [("p", "a", "", "A", "p"), ("p", "", "", "", "q"), ("q", "b", "A", "", "q")]


def pda(bottom, keys="", push=""):
    rules = [list(rule) for rule in [*RULES, ("q", "", bottom, push, "f")]]
    return f"type: pda\nstart: p\nrules: {rules}\n{keys}"


def jflap_pda(bottom, finals, push=""):
    return jflap_machine("pda", finals, *RULES, ("q", "", bottom, push, "f"))


BY_EMPTY_STACK = pda("Z", "bottom: Z\naccept-by: empty-stack")
SIPSER = pda("$", "finals: [f]").replace(
    "start: p\nrules: [", "start: s\nrules: [[s, ε, ε, $, p], "
)


def tm(blank, keys=""):
    """It accepts a*."""
    return f"type: tm\nstart: p\nfinals: [f]\nrules: ['p a -> R p', 'p {blank} -> R f']\n{keys}"


BLANK_B = tm("B", "blank: B\nalphabet: [a, b]")


def jflap_tm(blank):
    return jflap_machine("turing", "f", ("p", "a", "a", "R", "p"), ("p", blank, blank, "R", "f"))


# On a one-way tape the head stays on the first symbol, and the word must start with a.
BUMP = "type: tm\nstart: p\nfinals: [f]\nrules: ['p a,b -> L q', 'q a -> R f']\n"
ONE_WAY = BUMP + "alphabet: [a, b]\ntape: one-way"
JFLAP_BUMP = jflap_machine(
    "turing", "f", *[("p", s, s, "L", "q") for s in "ab"], ("q", "a", "a", "R", "f")
)
ERASER = "type: tm\nstart: p\nalphabet: [a, b]\nrules: ['p a -> R p', 'p b -> _,R p']\n"

RIGHT = {
    "no spaces in a grammar": (SUMS, "grammar: E -> E+E | id"),
    "a grammar from JFLAP": (SUMS, jflap_grammar(("E", "E+E"), ("E", "id"))),
    "spaces in JFLAP": (SUMS, jflap_grammar(("E", "E + E"), ("E", " id"))),
    "a block with its fence": (SUMS, f"```fsm\r\n{SUMS}\r\n```\r\n"),
    "ε twice": ("grammar: S -> a S | ε", "grammar: S -> a S | εε"),
    "some spaces": ("grammar: S -> aSb | ab", "grammar: S -> a S b | ab"),
    "an answer in letters": ("grammar: E -> E+E | id", SUMS),
    "capitals as terminals": ("grammar: S -> 'A'S | 'ID'", jflap_grammar(("S", "AS"), ("S", "ID"))),
    "# as a terminal": ("grammar: S -> a#abb", "grammar: |\n  S -> a # abb"),
    "a comment beside #": ("grammar: S -> a#b", "grammar: |\n  S -> a#b # the only word"),
    "a long symbol in a regex": (IDS, r"regex: id(\+id)*"),
    "one in JFLAP's regex": ("regex: ⟨if⟩⟨id⟩*", jflap_regex("if id*")),
    "one on JFLAP's arrow": (IDS, jflap_machine("fa", "q", ("p", "id", "q"), ("q", "+", "p"))),
    "two on an arrow": (IDS, jflap_machine("fa", "q", ("p", "id", "q"), ("q", "+ id", "q"))),
    "a space on an arrow": (
        "regex: a?",
        jflap_machine("fa", "q", ("p", "a", "q"), ("p", " ", "q")),
    ),
    "one in a PDA": (
        COUNTED + "alphabet: [id, +]\naccept-by: empty-stack",
        COUNTED + "accept-by: empty-stack",
    ),
    "one in JFLAP's PDA": (
        SUMS,
        jflap_machine("pda", "q", ("p", "id", "", "", "q"), ("q", "+ id", "", "", "q")),
    ),
    "a class in a regex": (NUMBERS, "regex: x digit* digit?"),
    "Σ in a regex": (NUMBERS, "regex: x[^x]* | ∅Σ"),
    "a class in a rule": (NUMBERS, "start: p\nfinals: [q]\nrules: [p x q, q digit q]"),
    "a range in a rule": (NUMBERS, "start: p\nfinals: [q]\nrules: [p x q, q 0-9 q]"),
    "a class in JFLAP": (NUMBERS, jflap_machine("fa", "q", ("p", "x", "q"), ("q", "digit", "q"))),
    "the answer's plus": ("regex: a+b\nplus: repeat", "regex: a*a+b"),
    "plus beside rules": (
        "start: p\nfinals: [q]\nrules: [p a p, p a q]\nplus: repeat",
        "regex: a+a*",
    ),
    "the starter's plus": ("regex: aa*b\nstarter: {regex: a+}", "regex: a+b"),
    "the books' plus": ("regex: a|b", "regex: a+b"),
    "a plus that the text explains": ("regex: (a|b)(a|b)*a", "regex: (a|b)+a"),
    "its own plus": ("regex: a+b\nplus: repeat", "regex: ab+aaa*b\nplus: union"),
    "a stray final state": (BY_EMPTY_STACK, jflap_pda("Z", "p")),
    "a stack that is never empty": (BY_EMPTY_STACK, jflap_pda("Z", "f", push="Z")),
    "a bottom that is only swapped": (
        BY_EMPTY_STACK,
        jflap_machine("pda", "f", ("s", "", "Z", "$", "p"), *RULES, ("q", "", "$", "$", "f")),
    ),
    "no final state": (pda("Z", "bottom: Z\nfinals: [f]"), jflap_pda("Z", "")),
    "the task's bottom in JFLAP": (pda("$", "bottom: $\nfinals: [f]"), jflap_pda("$", "f")),
    "a long bottom": (pda("Z0", "bottom: Z0\nfinals: [f]"), jflap_pda("Z0", "f")),
    "JFLAP's own bottom": (pda("$", "bottom: $\nfinals: [f]"), jflap_pda("Z", "f")),
    "spaces on the stack": (
        BY_EMPTY_STACK,
        jflap_machine("pda", "", ("p", "a", "Z", "Z A", "p"), ("p", "", "Z", "", "q"), RULES[2]),
    ),
    "an empty stack at both ends": (
        pda("", "finals: [f]\naccept-by: both"),
        jflap_machine("pda", "q", *RULES),
    ),
    "two symbols that spell the task's bottom": (
        pda("Z0", "bottom: Z0\nfinals: [f]"),
        "type: pda\nstart: p\nfinals: [f]\nbottom: Z\nrules: ['p ε,ε -> ε q', 'p a,ε -> Z0 p',"
        " 'q b,Z -> ε r', 'r ε,0 -> ε q', 'q ε,Z -> ε f']\naccept-by: both",
    ),
    "neither key": (BY_EMPTY_STACK, pda("Z")),
    "a marker of its own": (BY_EMPTY_STACK, SIPSER),
    "its own keys": (BY_EMPTY_STACK, pda("X", "bottom: X\nfinals: [f]\naccept-by: final-state")),
    "the starter's bottom": (
        "grammar: S -> aSb | ε\nstarter: {type: pda, start: p, finals: [p], bottom: $, rules: []}",
        jflap_pda("$", "f"),
    ),
    "the task's blank": (BLANK_B, tm("B")),
    "the task's blank in JFLAP": (BLANK_B, jflap_tm("B")),
    "JFLAP's own blank": (BLANK_B, jflap_tm("")),
    "the usual blank": (BLANK_B, tm("_")),
    "the task's blank as a marker": (
        "type: tm\nstart: p\nblank: B\nfinals: [f]\nrules: ['p a -> R f']",
        "type: tm\nstart: p\nfinals: [f]\n"
        "rules: ['p a -> B,S q', 'p _ -> S r', 'q B -> R f', 'r B -> R f']",
    ),
    "_ as input": ("regex: _*", tm("⊔").replace("p a", "p _")),
    "a blank inside the output": (
        ERASER,
        jflap_machine("turing", "", ("p", "a", "a", "R", "p"), ("p", "b", "", "R", "p")),
    ),
    "the task's tape": (ONE_WAY, BUMP),
    "the task's tape in JFLAP": (ONE_WAY, JFLAP_BUMP),
}

WRONG = {
    "a foreign terminal": (SUMS, "grammar: E -> E+E | id | x", "x"),
    "a foreign symbol in a regex": ("regex: a*", "regex: a*|b", "b"),
    "its own alphabet": (SUMS, "grammar: E -> id\nalphabet: [i, d]", "id"),
    "half a symbol": (IDS, jflap_machine("fa", "q", ("p", "i", "q")), "id"),
    "its own plus": ("regex: a+b\nplus: repeat", "regex: a+b\nplus: union", "a"),
    "its own acceptance": (BY_EMPTY_STACK, pda("Z", "finals: [p]\naccept-by: final-state"), "a"),
    "its own bottom": (BY_EMPTY_STACK, pda("Z", "bottom: ε\nfinals: [f]"), "ε"),
    "its own blank": (BLANK_B, tm("B", "blank: _"), "ε"),
    "its own tape": (ONE_WAY, BUMP + "tape: two-way", "a"),
}


@pytest.mark.parametrize("name", RIGHT)
def test_a_right_answer_passes(name):
    row = graded(*RIGHT[name])
    assert row["verdict"] in ("right", "agrees"), row["detail"]


@pytest.mark.parametrize("name", WRONG)
def test_a_wrong_answer_does_not(name):
    answer, submission, word = WRONG[name]
    row = graded(answer, submission)
    assert (row["verdict"], row["word"]) == ("wrong", word)


def test_the_flag_says_how_a_jflap_pda_accepts():
    row = graded(BY_EMPTY_STACK, jflap_pda("Z", "p"), "--accept-by", "final-state")
    assert (row["verdict"], row["word"]) == ("wrong", "a")


@pytest.mark.parametrize(
    ("keys", "file"),
    [
        ("labels: string", jflap_machine("fa", "q", ("p", "a,b", "q"), ("p", "a", "q"))),
        ("labels: symbol", jflap_machine("fa", "q", ("p", "a,b", "q"), ("p", "ab", "q"))),
        ("accept-by: empty-stack", jflap_pda("Z", "p")),
        ("bottom: $", jflap_pda("$", "f")),
        ("tape: one-way\nalphabet: [a, b]", JFLAP_BUMP),
        ("blank: B\nalphabet: [a, b]", jflap_tm("B")),
    ],
)
def test_a_copy_of_the_answers_file_passes(keys, file):
    row = graded(f"file: that.jff\n{keys}", file, beside={"that.jff": file})
    assert row["verdict"] in ("right", "agrees"), row["detail"]
