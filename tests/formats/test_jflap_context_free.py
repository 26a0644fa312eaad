import json
import os
import re
from pathlib import Path

import pytest
from context_free import grammars, pdas
from hypothesis import given, settings

from fsmdocs import FsmError, Grammar, PushdownAutomaton, counterexample, load, loads
from fsmdocs.errors import Report
from fsmdocs.formats.jflap.reader import read_jflap
from fsmdocs.limits import DEFAULT_LIMITS
from fsmdocs.render.files.jflap import jflap_warnings, to_jff

REAL = os.environ.get("FSMDOCS_MORE_JFLAP_FILES")
EXPECTED = json.loads(Path(REAL, "expected.json").read_bytes()) if REAL else {}

quick = settings(max_examples=60, derandomize=True, deadline=None)


def read(text, accept_by=None):
    report = Report()
    drawn = read_jflap(text, None, DEFAULT_LIMITS, report, accept_by)
    return drawn.machine, [notice.message for notice in report.notices]


def pda_file(*rules, final="<final/>"):
    """As in JFLAP 4: no <automaton>, and no names. A rule is "source read,pop,push target"."""
    row = "<transition><from>{}</from><read>{}</read><pop>{}</pop><push>{}</push><to>{}</to>"
    rows = "".join(row.format(*re.split("[ ,]", rule)) + "</transition>\n" for rule in rules)
    states = f'<state id="0"><initial/></state><state id="1">{final}</state>'
    return f"<structure><type>pda</type>{states}\n{rows}</structure>"


def grammar_file(*productions):
    row = "<production><left>{}</left><right>{}</right></production>\n"
    rows = "".join(row.format(*production.split("→")) for production in productions)
    return f"<structure><type>grammar</type>\n{rows}</structure>"


def as_jflap_reads(model):
    """Our attributes mean nothing to JFLAP, and nor does a lower-case z."""
    text = re.sub(' fsmdocs="[^"]*"', "", to_jff(model, None)).replace("z", "y")
    by_stack = any("Empty Stack" in warning for warning in jflap_warnings(model))
    return read(text, "empty-stack" if by_stack else "final-state")[0]


@pytest.mark.skipif(not REAL, reason="set FSMDOCS_MORE_JFLAP_FILES to a folder of real files")
@pytest.mark.parametrize(
    "name", [name for name, row in EXPECTED.items() if row["kind"] in ("pda", "grammar")]
)
def test_real_files(name, caplog):
    row = EXPECTED[name]
    if "refused" in row:
        with pytest.raises(FsmError, match=row["refused"]):
            load(Path(REAL, name))
        return
    model, verdicts = load(Path(REAL, name)), row.get("as_meant", row)
    assert [word for word in verdicts["accepts"] if not model.accepts(word)] == []
    assert [word for word in verdicts["rejects"] if model.accepts(word)] == []
    assert ("the two agree" in caplog.text) == ("as_meant" in row)
    if model.kind == "pda":
        assert (len(model.states), model.accept_by) == (row["states"], row["by"])
    else:
        rows = re.findall("<left>.*?</production>", Path(REAL, name).read_text(), re.DOTALL)
        repeats = len(rows) - len(set(rows))
        assert (len(model.productions) + repeats, model.start) == (row["productions"], row["start"])
    assert loads(to_jff(model, None)) == model


def test_a_version_4_pda_has_its_leftmost_symbol_on_top():
    pda, notices = read(pda_file("0 ab,Z,XYZ 0", "0 c,XY, 1"))
    assert pda.rules[0] == ("q0", ("a", "b"), ("Z",), ("X", "Y", "Z"), "q0")
    assert pda.accepts("abc") and not pda.accepts("ab") and not notices


def test_a_version_8_pda_says_what_its_stack_starts_as():
    p = "<name>p</name><id>0</id>"
    pda, _ = read(f"""<structure type="editor_panel"><structure type="pda">
      <structure type="start_state"><state>{p}</state></structure>
      <structure type="state_set"><state>{p}</state></structure>
      <structure type="transition_set">
        <transition><pop>$</pop><input>a</input><from>{p}</from><to>{p}</to><push/></transition>
      </structure>
      <structure type="BOS_symbol"><value>$</value></structure></structure></structure>""")
    assert pda.bottom == ("$",) and pda.accepts("a") and not pda.accepts("")


@pytest.mark.parametrize(
    ("final", "accept_by", "accepted", "notice"),
    [
        ("<final/>", None, "b", "accepting by final state"),
        ("", None, "a", "accepting by empty stack"),
        ("<final/>", "final-state", "b", None),
        ("<final/>", "empty-stack", "a", None),
        ("", "empty-stack", "a", None),
    ],
)
def test_how_a_pda_accepts(final, accept_by, accepted, notice):
    pda, notices = read(pda_file("0 a,Z, 0", "0 b,Z,Z 1", final=final), accept_by)
    assert list(filter(pda.accepts, ["", "a", "b", "ab"])) == [accepted]
    assert [notice in each for each in notices] == ([True] if notice else [])


def test_a_lower_case_bottom_is_read_as_meant():
    pda, (notice,) = read(pda_file("0 a,z,az 0", "0 b,a, 1"))
    assert pda.bottom == ("z",) and pda.accepts("ab") and 'expects "z"' in notice


def test_a_z_that_the_machine_pushes_itself_is_no_bottom():
    pda, notices = read(pda_file("0 a,,z 0", "0 b,z, 1"))
    assert pda.accepts("ab") and not pda.accepts("b") and not notices


def test_a_typed_lambda_is_the_empty_word_with_one_notice():
    pda, (notice,) = read(pda_file("0 λ,λ,λ 1"))
    assert pda.rules == (("q0", (), (), (), "q1"),) and '"λ" is read as the empty word' in notice
    assert read(grammar_file("S→aSb", "S→λ")) == (read(grammar_file("S→aSb", "S→"))[0], [notice])


def test_the_start_is_the_first_left_side_and_every_capital_is_a_variable():
    grammar, notices = read(grammar_file("→", "E→aS", "S→EMP", "S→b"))
    assert (grammar.start, grammar.variables) == ("E", ("E", "S", "M", "P"))
    assert grammar.alphabet == ("a", "b") and grammar.accepts("ab") and not notices


@pytest.mark.parametrize(
    ("typed", "word", "notice"),
    [("a|b", "a|b", "terminal"), ("a b", "a b", "a space"), ("ab ", "ab", "without its spaces")],
)
def test_doubtful_right_sides(typed, word, notice):
    grammar, notices = read(grammar_file(f"S→{typed}"))
    assert grammar.productions == (("S", tuple(word)),)
    assert [notice in each for each in notices] == [True]


@pytest.mark.parametrize("left", ["aB", "AB", "a", ""])
def test_an_unrestricted_grammar_is_refused_by_name(left):
    with pytest.raises(FsmError, match="line 3: this is an unrestricted grammar"):
        loads(grammar_file("S→aB", f"{left}→b"))


@pytest.mark.parametrize(
    ("text", "message"),
    [(grammar_file("→"), "no productions"), ('<structure type="grammar"/>', "JFLAP 8's format")],
)
def test_grammars_that_cannot_be_read(text, message):
    with pytest.raises(FsmError, match=message):
        loads(text)


def test_several_grammars_in_a_file_are_read_as_one():
    text = grammar_file("S→a", "S→b").replace("<production>", "<grammar><production>")
    grammar, (notice,) = read(text.replace("</production>", "</production></grammar>"))
    assert grammar.bodies == {"S": [("a",), ("b",)]} and "several grammars" in notice


def test_a_damaged_attribute_is_named():
    text = to_jff(read(pda_file("0 a,Z,Z 1"))[0], None)
    with pytest.raises(FsmError, match="attribute fsmdocs is damaged"):
        loads(text.replace("accept-by", "accept"))


@quick
@given(pdas(states=["start", "accept", "q 0"], stack=["Z", "Z0", "z", "$"]))
def test_a_pda_reads_back_equal_and_means_the_same_in_jflap(pda):
    assert read(to_jff(pda, None)) == (pda, [])
    assert counterexample(pda, as_jflap_reads(pda), up_to=5) is None


@quick
@given(grammars(variables=["S'", "<expr>", "S", "x"]))
def test_a_grammar_reads_back_equal_and_means_the_same_in_jflap(grammar):
    for start in grammar.variables:
        moved = Grammar(grammar.productions, start, grammar.alphabet, grammar.variables)
        assert read(to_jff(moved, None)) == (moved, []) and not jflap_warnings(moved)
        assert counterexample(moved, as_jflap_reads(moved), up_to=5) is None


@pytest.mark.parametrize("productions", [[], [("A", "a")]])
def test_a_start_with_no_production_derives_nothing_in_jflap_too(productions):
    grammar = Grammar(productions, "S", variables=["S", "A"])
    assert loads(to_jff(grammar, None)) == grammar
    assert counterexample(grammar, as_jflap_reads(grammar), up_to=2) is None


def test_a_stand_in_is_a_letter_of_the_name():
    grammar = Grammar([("<expr>", ["<term>", "+"]), ("<term>", ["a"])])
    assert "<left>E</left><right>T+</right>" in to_jff(grammar, None)


@pytest.mark.parametrize(
    ("model", "warning"),
    [
        (Grammar([("S", ["id", "<", "i", "d"])]), 'string of symbols.*rename "id"'),
        (Grammar([("s", ["S", " ", "|"])]), 'capital letter for a variable.*rename "S"'),
        (
            Grammar(
                [(f"V{n}", [f"V{n + 1}"]) for n in range(400)],
                "V0",
                [],
                [f"V{n}" for n in range(401)],
            ),
            "too few",
        ),
        (PushdownAutomaton(start="p", rules=[("p", ["if", "x"], [], [], "p")]), 'rename "if"'),
        (PushdownAutomaton(start="p", accept_by="empty-stack"), "choose Empty Stack"),
    ],
)
def test_where_jflap_would_differ_it_is_said_and_nothing_is_lost(model, warning):
    (said,) = jflap_warnings(model)
    text = to_jff(model, None)
    assert re.search(warning, said) and said in text
    assert loads(text) == model
