import csv
import io
import json
import os
import sys
from pathlib import Path

import pytest
from machines import EVEN_AS
from turing_machines import INCREMENT

from fsmdocs.cli import main

ODD_AS = EVEN_AS.replace("finals: [e]", "finals: [o]")
ANBN = "grammar: S -> aSb | ε\n"
ANBN_PDA = """type: pda
start: p
finals: [f]
rules: [[p, ε, ε, $, q], [q, a, ε, A, q], [q, ε, ε, ε, r], [r, b, A, ε, r], [r, ε, $, ε, f]]
"""
ANBN_TM = """type: tm
start: p
finals: [f]
rules:
  - p a -> X,R q
  - q a,Y -> R q
  - q b -> Y,L r
  - r a,Y -> L r
  - r X -> R p
  - p Y -> R s
  - s Y -> R s
  - s _ -> R f
  - p _ -> R f
"""
ENDLESS = (
    "type: tm\nstart: p\nfinals: [f]\nrules:\n  - p _ -> R f\n  - p a -> R q\n  - q _ -> R q\n"
)


def jflap(label):
    return f"""<structure><type>fa</type><automaton>
    <state id="0"><initial/></state><state id="1"><final/></state>
    <transition><from>0</from><to>1</to><read>{label}</read></transition>
    </automaton></structure>"""


def hand_in(files):
    for name, content in files.items():
        path = Path("class", name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("class").mkdir()


@pytest.fixture
def grade(capsys):
    def call(answer, files, flags=""):
        Path("answer.yaml").write_text(answer, encoding="utf-8")
        hand_in(files)
        call.code = main(f"grade answer.yaml class -o grades.csv {flags}".split())
        call.summary, call.errors = capsys.readouterr()
        with Path("grades.csv").open(encoding="utf-8-sig", newline="") as file:
            header, *rows = csv.reader(file)
        assert header == ["file", "verdict", "word", "detail"]
        call.details = {row[0].removeprefix("class/"): row[3] for row in rows}
        return {row[0].removeprefix("class/"): " ".join(row[1:3]).strip() for row in rows}

    return call


def test_regular_submissions_are_compared_exactly(grade):
    files = {
        "a.json": json.dumps({"regex": "(b|ab*a)*"}),
        "b.yaml": "grammar: [S -> bS | aT | ε, T -> bT | aS]",
        "c.yaml": ODD_AS,
        "d.yaml": ODD_AS,
        "e.yaml": "regex: (b|ab*a)*|aaaaaaaaaaaaa",
        "f.yaml": "regex: (b|c|ab*a)*",
    }
    verdicts = ["right", "right", "wrong ε", "wrong ε", "wrong " + "a" * 13, "wrong c"]
    assert list(grade(EVEN_AS, files, "--up-to 2").values()) == verdicts
    assert '2  Rejects "ε", which the answer accepts.\n         c.yaml, d.yaml\n' in grade.summary
    assert grade.summary.endswith("6 submissions against answer.yaml: 2 right, 4 wrong.\n")
    assert (grade.code, grade.errors) == (1, "")
    assert Path("grades.csv").read_bytes().startswith(b"\xef\xbb\xbffile,")


@pytest.mark.parametrize("answer", [ANBN, ANBN_PDA, ANBN_TM])
def test_other_kinds_agree_up_to_a_stated_length(grade, answer):
    files = {"g.yaml": ANBN, "p.yaml": ANBN_PDA, "t.yaml": ANBN_TM}
    assert set(grade(answer, files).values()) == {"agrees"}
    assert grade.code == 0
    assert "all words over {a,b} of length up to" in grade.summary
    files = {"w.yaml": "regex: ε|ab|aabb", "x.yaml": "grammar: S -> aSb | c | ε", "y.yaml": ENDLESS}
    verdicts = grade(answer, files, "--max-machine-steps 500")
    assert [verdicts[name] for name in files] == ["wrong aaabbb", "wrong c", "wrong ab"]


def test_the_answer_gives_the_length_and_longer_words(grade):
    long = "a" * 30 + "b" * 30
    files = {"a.yaml": "regex: " + "|".join(f"a^{n} b^{n}" for n in range(30))}
    assert grade(ANBN + "up-to: 3", files) == {"a.yaml": "agrees"}
    assert "all words of up to 3 symbols" in grade.details["a.yaml"]
    assert grade(ANBN + "up-to: 3", files, "--up-to 60") == {"a.yaml": f"wrong {long}"}
    assert grade(f"{ANBN}up-to: 3\naccepts: [{long}]", files) == {"a.yaml": f"wrong {long}"}


def test_tapes_are_compared(grade):
    files = {"a.yaml": INCREMENT, "b.yaml": INCREMENT.replace("0,L carry", "1,L carry")}
    expected = {"a.yaml": "agrees", "b.yaml": "wrong 1"}
    assert grade(INCREMENT, files) == expected
    assert 'leaves "11", and the answer leaves "10"' in grade.details["b.yaml"]
    assert grade(INCREMENT.replace("[done]", "[]"), files)["b.yaml"] == "wrong 1"


def test_kind_and_size(grade):
    files = {
        "dfa.yaml": EVEN_AS + "type: nfa",
        "nfa.yaml": "start: s\nfinals: [e]\nrules: [s ε e, e a o, e b e, o a e, o b o]",
        "regex.yaml": "regex: b*",
    }
    assert list(grade(EVEN_AS + "require: dfa", files).values()) == ["right", "wrong", "wrong aa"]
    assert "The machine must be a DFA. s has a rule for ε." in grade.details["nfa.yaml"]
    assert grade(EVEN_AS + "require: dfa", files, "--require nfa")["nfa.yaml"] == "right"
    assert grade(EVEN_AS, files, "--max-states 2")["nfa.yaml"] == "wrong"
    assert "has 3 states" in grade.details["nfa.yaml"]


def test_only_junk_is_passed_over(grade):
    Path("class/nobody").mkdir()
    os.mkfifo("class/pipe.jff")
    junk = dict.fromkeys(["__MACOSX/._a.jff", "Ann/.DS_Store", "Ann/v2/._a.txt"], b"\0\5")
    bad = {"._b.jff": "<a", "c.pdf": b"%PDF\n\xff\0", "d.json": "", "e.yaml": "#" * 1_000_001}
    bad["f.json"] = "[" * 50_000
    unreadable = dict.fromkeys([*bad, "nobody", "pipe.jff"], "unreadable")
    verdicts = grade(EVEN_AS, {**junk, **bad, "Ann/v2/a.txt": EVEN_AS})
    assert verdicts == {"Ann/v2/a.txt": "right", **unreadable}


def test_the_answer_and_the_grades_are_not_graded(capsys):
    hand_in({"answer.yaml": EVEN_AS, "a.yaml": EVEN_AS})
    for _ in range(2):
        assert main(["grade", "class/answer.yaml", ".", "class", "-o", "class/g.csv"]) == 0
        assert capsys.readouterr().out.startswith("1 submission ")


def test_a_submission_reaches_no_other_file(grade):
    Path("answer.yaml").touch()
    Path("class/link.yaml").symlink_to("../answer.yaml")
    Path("class/up").symlink_to("..")
    Path("class/hard.yaml").hardlink_to("answer.yaml")
    named = {"file.yaml": "file: ../answer.yaml", "use.yaml": "use: answer"}
    keys = "equivalent-to", "with", "starter"
    ignored = {f"{key}.yaml": f"{EVEN_AS}{key}: missing.yaml\naccepts: [a]" for key in keys}
    unreadable = dict.fromkeys([*named, "link.yaml", "hard.yaml", "up"], "unreadable")
    assert grade(EVEN_AS, named | ignored) == unreadable | dict.fromkeys(ignored, "right")
    assert main(["grade", "answer.yaml", "class/link.yaml"]) == 1


@pytest.mark.parametrize("answer", ["answer.yaml", "class/answer.yaml"])
def test_a_configuration_among_the_submissions_changes_nothing(answer, capsys):
    Path(answer).write_text(EVEN_AS)
    hand_in({"mkdocs.yml": "plugins: [fsmdocs: {max_source_size: 1}]", "a.yaml": EVEN_AS})
    assert main(["grade", answer, "class"]) == 1
    assert "class/a.yaml,right" in capsys.readouterr().out


@pytest.mark.parametrize("word", ["007", "1e5", "1-2", "=a", "+a", "-a", "@a", "TRUE", "1" * 16])
def test_a_word_stays_text(grade, word):
    rules = [[f"q{n}", symbol, f"q{n + 1}"] for n, symbol in enumerate(word)]
    machine = json.dumps({"start": "q0", "finals": [f"q{len(word)}"], "rules": rules})
    assert grade("regex: ∅", {"a.json": machine}) == {"a.json": f"wrong '{word}"}


def test_names_are_harmless(capsys):
    Path("answer.yaml").write_text(EVEN_AS)
    names = {"=A1.jff": "'=A1.jff", "a;=b.jff": "a;'=b.jff", "\x1b[2J\n.jff": r"\x1b[2J\n.jff"}
    names |= {"007": "'007", os.fsdecode(b"\xff.jff"): r"\xff.jff"}
    for name in names:
        Path(name).write_text('regex: "a\\e["')
    main(["grade", "answer.yaml", *names])
    table, summary = capsys.readouterr()
    assert [row[0] for row in csv.reader(io.StringIO(table))][1:] == list(names.values())
    assert "\x1b" not in table + summary


@pytest.mark.parametrize(
    ("label", "flags", "differs"),
    [
        ("a,b", "", True),
        ("a,b", "--labels list", True),
        ("ab", "--labels symbol", True),
        ("λ", "", True),
        ("a ", "", True),
        ("a,b", "--labels string", False),
        ("ab", "", False),
        ("[a-c]", "--labels list", False),
    ],
)
def test_detail_says_where_jflap_reads_otherwise(grade, label, flags, differs):
    grade("regex: a|b", {"a.jff": jflap(label)}, flags)
    assert ("but JFLAP reads" in grade.details["a.jff"]) == differs


def test_progress_shows_on_a_terminal(grade, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    grade(EVEN_AS, {"a.yaml": EVEN_AS, "b.yaml": EVEN_AS})
    assert "Grading 2 of 2" in grade.errors


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("even.yaml nowhere", "no such file"),
        ("even.yaml class", "nothing to grade"),
        ("false.yaml even.yaml", "false.yaml:4: accepts lists"),
        ("even.yaml even.yaml --compare tape", "even.yaml: tapes can be compared only"),
        ("endless.yaml even.yaml --up-to 99999", "endless.yaml: this word has more than"),
        ("even.yaml endless.yaml -o endless.yaml", "ends in .csv"),
        ("even.yaml endless.yaml --require regex --max-states 2", "no states"),
    ],
)
def test_what_stops_the_command(line, cause, capsys):
    files = {"even": EVEN_AS, "false": EVEN_AS + "accepts: a", "endless": ENDLESS}
    for name, text in files.items():
        Path(f"{name}.yaml").write_text(text)
    assert main(["grade", *line.split()]) == 2
    assert cause in capsys.readouterr().err
