"""`require` and the claim `form`, as an author and a grader meet them."""

import csv
import html
import re
from itertools import product
from random import Random

import pytest
import strategies
from sites import complaint, figure
from web.test_forms import GRAMMAR_FORMS, random_grammar

from fsmdocs import counterexample, loads
from fsmdocs.automata.context_free.parse_trees import smallest_trees
from fsmdocs.blocks.loading import load_source
from fsmdocs.blocks.options import Options
from fsmdocs.cli import main
from fsmdocs.kinds.table import as_finite
from fsmdocs.limits import DEFAULT_LIMITS
from fsmdocs.tasks.requirements import requirements_of
from fsmdocs.tasks.solution import solution
from fsmdocs.walkthrough import Request, Source

REGEX = "regex: (ab)*|b\n"
ANBN = "grammar: S -> aSb | ε\n"
SUMS = "grammar: E -> E+E | a\n"
PARTIAL = "type: dfa\nstart: p\nfinals: [r]\nrules: [p a q, q b r]\n"
NFA = "start: p\nfinals: [q]\nrules: [p a p, p b p, p b q]\n"
PDA = "type: pda\nstart: p\nfinals: [p]\nrules: ['p a,ε -> A p', 'p b,A -> ε p']\n"
ONLY_AS = "start: p\nfinals: [p]\nrules: [p a p]\n"
EXERCISE = "show: exercise\n"


def source_of(block):
    return load_source(None, Options(), block)


@pytest.mark.parametrize(
    ("answer", "require", "task"),
    [
        (REGEX, "cnf", "Write a context-free grammar over {a, b}. The grammar must be in Chomsky"),
        (REGEX, "deterministic", "Build a DFA over {a, b}.<"),
        (REGEX, "[nfa, deterministic]", "Build a DFA over {a, b}.<"),
        (REGEX, "Minimal, complete", "Build a DFA over {a, b}. The DFA must be complete. The DFA"),
        (PDA, "deterministic", "Build a deterministic pushdown automaton over {a, b}.<"),
        (ANBN, "[pda, deterministic]", "Build a deterministic pushdown automaton over {a, b}.<"),
        (ANBN, "[pda, dpda]", "Build a deterministic pushdown automaton over {a, b}.<"),
        (ANBN, "[deterministic, tm]", "Build a deterministic Turing machine over {a, b}.<"),
        (
            ANBN,
            "[grammar, no_unit]",
            "Write a context-free grammar over {a, b}. The grammar must h",
        ),
    ],
)
def test_the_task_names_the_kind_and_the_forms(answer, require, task):
    assert f">{task}" in html.unescape(figure(f"{EXERCISE}require: {require}\n{answer}"))


@pytest.mark.parametrize(
    ("require", "message"),
    [
        ("", "require has no value"),
        ("unambigous", 'Did you mean "unambiguous"?'),
        ("Chomsky normal form", 'Did you mean "cnf"?'),
        ("[grammar, no-unit-rules]", 'Did you mean "no-unit"?'),
        ("ll1", "Write one or more of: dfa,"),
        ("[dfa, nfa]", "both dfa and nfa. An answer is of one kind."),
        ("[pda, cnf]", "cnf is a form of a grammar."),
        ("[deterministic, grammar]", "deterministic is a form of a machine."),
        ("[nfa, minimal]", "Only a DFA can be minimal."),
        ("[left-linear, right-linear]", "rule each other out"),
        ("deterministic", "this is a grammar. Write dfa, dpda or dtm."),
    ],
)
def test_a_wrong_require_is_refused_on_its_line(require, message):
    found = complaint(f"{EXERCISE}require: {require}\n{ANBN}")
    assert message in found and re.search(r"\b3: ", found)


def test_a_complete_dfa_needs_room_for_its_dead_state():
    assert figure(f"{EXERCISE}{PARTIAL}require: minimal\nmax-states: 3")
    assert "needs 4 states" in complaint(f"{EXERCISE}{PARTIAL}require: complete\nmax-states: 3")


@pytest.mark.parametrize(
    ("block", "form"),
    [(ANBN, "[unambiguous, no-unit]"), (PARTIAL, "minimal"), (PDA, "dpda"), (REGEX, "regex")],
)
def test_a_true_claim_builds(block, form):
    assert figure(f"{block}form: {form}") == figure(block)


@pytest.mark.parametrize(
    ("block", "message"),
    [
        ("form: cnf\ngrammar: |\n  S -> a\n  S -> aS", "5: the form cnf does not hold. S → aS has"),
        (SUMS + "form: unambiguous", "E ⇒ E+E ⇒ a+E ⇒ a+E+E ⇒ a+a+E ⇒ a+a+a"),
        (NFA + "form: dfa", "p has more than one rule for b."),
        (PARTIAL + "form: complete", "p has no rule for b."),
        (NFA + "form: cnf", "this is a finite automaton, not a grammar."),
        (REGEX + "form: deterministic", "this is a regex. Remove it."),
        (ANBN + "form: cfn", 'form can\'t be "cfn". Did you mean "cnf"?'),
    ],
)
def test_a_false_claim_names_the_fault(block, message):
    assert message in complaint(block)


def test_a_claim_tries_the_blocks_own_words():
    block = f"grammar: S -> aS | bS | ε | {'ab' * 10}\nform: unambiguous\n"
    assert figure(block)
    assert "two parse trees" in complaint(f"{block}accepts: [{'ab' * 10}]")


def test_a_claim_checks_what_a_construction_makes():
    assert figure(ANBN + "show: to-cnf\nresult: G", "use: G\nform: [cnf, no-useless]")


def test_the_ambiguous_word_is_a_shortest():
    random, ambiguous = Random(2), 0
    words = strategies.words("ab")
    for _ in range(200):
        source = source_of(f"grammar: {random_grammar(random)['grammar'].splitlines()}")
        twice = [w for w in words if len(smallest_trees(source.machine, w, DEFAULT_LIMITS)) == 2]
        unmet = requirements_of(["unambiguous"], None, source).unmet_by(source, (), DEFAULT_LIMITS)
        length = len(unmet.word.strip("ε")) if unmet else 5
        assert min(length, 5) == min(map(len, twice), default=5)
        ambiguous += bool(twice)
    assert 10 < ambiguous < 190


SOLVABLE = [
    *product([REGEX, NFA, PARTIAL], [*GRAMMAR_FORMS.split(), "left-linear, no-epsilon, no-unit"]),
    *product([REGEX, NFA, PARTIAL], ["complete", "minimal", "minimal, complete", "dpda"]),
    *product([ANBN, SUMS, PDA], ["cnf", "no-epsilon", "no-unit, no-useless"]),
]


@pytest.mark.parametrize(("answer", "require"), SOLVABLE)
def test_a_solution_has_the_forms_and_the_answers_words(answer, require):
    source = source_of(answer)
    requirements = requirements_of([require], None, source)
    regular = as_finite(source.machine, DEFAULT_LIMITS)
    shown = solution(Request(source), requirements, regular, ())
    assert counterexample(shown, source.machine, up_to=6) is None
    assert loads(f"{requirements.kind.to_yaml(Source(shown))}\nform: {require}")


@pytest.mark.parametrize(
    ("answer", "require"),
    [(SUMS, "unambiguous"), (SUMS, "no-left-recursion"), (ANBN, "right-linear"), (ANBN, "dpda")],
)
def test_a_solution_that_would_break_a_form_is_refused(answer, require):
    block = f"{EXERCISE}{answer}require: {require}\n"
    assert figure(block)
    assert "Write the answer in the form required" in complaint(block + "solution: true")


@pytest.fixture
def grade(tmp_path, capsys):
    def call(answer, submission, *flags):
        paths = [tmp_path / name for name in ("answer.yaml", "student.yaml", "grades.csv")]
        paths[0].write_text(answer, "utf-8")
        paths[1].write_text(submission, "utf-8")
        if main(["grade", str(paths[0]), str(paths[1]), "-o", str(paths[2]), *flags]) == 2:
            return {"error": capsys.readouterr().err}
        return next(csv.DictReader(paths[2].read_text("utf-8-sig").splitlines()))

    return call


@pytest.mark.parametrize(
    ("answer", "submission", "flags", "verdict", "detail"),
    [
        (ANBN + "require: cnf", ANBN, "", "wrong", "S → aSb has more than two symbols"),
        (ANBN + "require: cnf", ANBN, "--require grammar,no-unit", "agrees", ""),
        (ANBN, ANBN, "--require no-unit --require no-epsilon", "wrong", "S → ε is not allowed"),
        (ANBN, PDA, "--require cnf", "wrong", "This is a PDA, and the task asks for a grammar."),
        (SUMS, SUMS, "--require unambiguous", "wrong", "E ⇒ E+E ⇒ E+E+E ⇒ a+E+E"),
        (SUMS, "grammar: E -> E+a | a", "--require unambiguous", "agrees", "a longer one might"),
        (PARTIAL, PARTIAL, "--max-states 3", "right", ""),
        (PARTIAL, PARTIAL, "--require minimal", "right", ""),
        (PARTIAL, PARTIAL, "--require complete", "wrong", "p has no rule for b."),
        (ONLY_AS + "alphabet: [a, b]", ONLY_AS, "--require complete", "wrong", "no rule for b."),
    ],
)
def test_grade_holds_a_submission_to_the_forms(grade, answer, submission, flags, verdict, detail):
    row = grade(answer, submission, *flags.split())
    assert row["verdict"] == verdict and detail in row["detail"]


def test_grade_refuses_a_contradiction(grade):
    assert (
        "answer.yaml:2: require can't have both" in grade(ANBN + "require: cnf, gnf", ANBN)["error"]
    )
    assert "both cnf and dfa" in grade(ANBN, ANBN, "--require", "cnf,dfa")["error"]
