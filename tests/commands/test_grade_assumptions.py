"""What `grade` works out from a plain answer file, and says that it did."""

import pytest
from commands.submissions import graded, jflap_machine

from fsmdocs.cli import main


def decider(yes, no):
    """As turingmachine.io writes it."""
    table = f"{{s: {{a: {{R: {yes}}}, b: {{R: {no}}}}}, {yes}: {{}}, {no}: {{}}}}"
    return f"blank: ' '\nstart state: s\ntable: {table}\n"


def test_states_named_accept_and_reject_decide():
    answer = decider("accept", "reject")
    assert graded(answer, answer)["verdict"] == "agrees"
    assert graded(answer, decider("yes", "no"))["verdict"] == "agrees"
    assert graded(answer, decider("reject", "accept"))["word"] == "a"


def test_a_copy_gets_the_finals_that_stand_beside_the_answers_file():
    file = decider("q1", "q2")
    row = graded("file: that.yaml\nfinals: [q1]", file, beside={"that.yaml": file})
    assert row["verdict"] == "agrees"
    assert 'taken to accept in "q1"' in row["detail"]


def test_a_jflap_file_with_no_final_state_gets_none_by_name():
    forgetful = jflap_machine("turing", "", ("s", "a", "a", "R", "accept"))
    answer = "type: tm\nalphabet: [a, b]\nstart: s\nfinals: [accept]\nrules: [s a -> R accept]"
    assert graded(answer, forgetful)["verdict"] == "wrong"


def test_an_exercise_asks_for_the_kind_that_its_page_does():
    assert graded("regex: a*b", "regex: a*b")["verdict"] == "right"
    assert graded("regex: a*b\nshow: exercise", "regex: a*b")["verdict"] == "wrong"


ADDER = """type: tm
start: s
rules: [s 1 -> R s, "s + -> 1,R t", t 1 -> R t, t _ -> L u, "u 1 -> _,S z"]"""
IDLE = "type: tm\nstart: s\nfinals: [f]\nrules: [s a -> R s, s _ -> S f]"


@pytest.mark.parametrize(
    ("answer", "flags", "said"),
    [
        (decider("accept", "reject"), [], 'it is taken to accept in "accept"'),
        (decider("accept", "reject"), [], "Tapes are not compared."),
        (ADDER, [], "the input symbols are taken to be {+,1}"),
        (ADDER, [], 'Only tapes are compared, on the words that bring the answer to "z".'),
        (ADDER, ["--inputs", r"1+\+1+"], r"those of 1+\+1+ count"),
        (IDLE, [], "Warning: the answer accepts every word that is tried"),
        (IDLE, [], "1 undecided."),
        (IDLE + "\nalphabet: [a, b]", [], "1 agrees."),
    ],
)
def test_the_summary_says_what_was_assumed(answer, flags, said, tmp_path, capsys):
    files = [tmp_path / "answer.yaml", tmp_path / "copy.yaml"]
    for file in files:
        file.write_text(answer, "utf-8")
    main(["grade", *map(str, files), *flags])
    assert said in " ".join(capsys.readouterr().err.split())


def test_a_page_tells_its_author_of_a_weak_task(tmp_path, capsys):
    page = tmp_path / "page.md"
    page.write_text(f"```fsm\nshow: exercise\n{IDLE}\n```\n", "utf-8")
    assert main(["check", str(page)]) == 0
    assert "page.md:2: the answer accepts every word" in capsys.readouterr().err
