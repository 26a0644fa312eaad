"""Grading a class, against only loading its files."""

import csv
import io
import logging
from collections import Counter
from contextlib import redirect_stderr, redirect_stdout

from machines import nth_from_end, random_nfa
from turing_machines import ANBNCN, INCREMENT, PALINDROMES

import fsmdocs
from benchmarks.costs import costs
from benchmarks.report import row
from fsmdocs.cli import main

TURING_ANSWERS = {"aⁿbⁿcⁿ": ANBNCN, "adding 1": INCREMENT, "two tapes": PALINDROMES}


def write_class(folder, answer, texts):
    (folder / "class").mkdir(parents=True)
    (folder / "answer.yaml").write_text(answer, encoding="utf-8")
    for number, text in enumerate(texts):
        (folder / "class" / f"{number}.yaml").write_text(text, encoding="utf-8")
    return folder


def finite_class(folder, size):
    """Every other student is right, and so needs a whole search. No two files are the same."""
    texts = (random_nfa(n) if n % 2 else nth_from_end(3) for n in range(size))
    renamed = (text.replace("q0", f"start{n}") for n, text in enumerate(texts))
    return write_class(folder, nth_from_end(3), renamed)


def turing_class(folder, answer, size):
    """Every other student is right, and so is run on all the words. The others lack a rule."""
    rules = [line for line in answer.splitlines(keepends=True) if line.startswith("  - ")]
    texts = (
        answer.replace(rules[n // 2 % len(rules)], "") if n % 2 else answer for n in range(size)
    )
    return write_class(folder, answer, (f"{text}# {n}\n" for n, text in enumerate(texts)))


def grade(folder):
    arguments = "grade", folder / "answer.yaml", folder / "class", "-o", folder / "grades.csv"
    with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
        main(list(map(str, arguments)))


def against_loading(measure, folder, most):
    files = sorted((folder / "class").iterdir())

    def load():
        for file in files:
            fsmdocs.load(file)

    graded, loaded = costs(lambda: grade(folder), load, runs=3)
    with (folder / "grades.csv").open(encoding="utf-8-sig", newline="") as sheet:
        verdicts = Counter(r["verdict"] for r in csv.DictReader(sheet))
    assert verdicts["wrong"] == verdicts["right"] + verdicts["agrees"] == len(files) / 2, verdicts
    times, detail = graded.seconds / loaded.seconds, f"{graded} against {loaded}"
    row(measure, f"{times:.2f}×", f"≤ {most}×", times <= most, detail)


def grading(folder):
    logging.getLogger("fsmdocs").setLevel(logging.ERROR)
    finite = finite_class(folder / "finite", 1000)
    against_loading("Grading 1,000 files against loading them", finite, 2)
    for name, answer in TURING_ANSWERS.items():
        machines = turing_class(folder / name, answer, 200)
        against_loading(f"200 Turing machines, {name}", machines, 15)
