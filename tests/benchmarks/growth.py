"""Ten times the job. Each of these needs ten times the time, and at most that in memory."""

import machines
import turing_machines

import fsmdocs
from benchmarks.costs import costs
from benchmarks.grading import finite_class, grade
from benchmarks.report import row
from benchmarks.rivals import ARITHMETIC, expression

MOST = 13  # ten, and room for noise and for tables that grow by doubling


def growth(folder):
    grammar, pda, tm = fsmdocs.loads(ARITHMETIC), fsmdocs.loads(machines.ANBN), turing_machines.ANBN
    words = expression(1000), expression(10_000)
    assert all(map(grammar.accepts, words))
    _tenfold("word, for a grammar", grammar.accepts, *words)
    _tenfold("word, for a PDA", pda.accepts, _anbn(500), _anbn(5000))
    _tenfold("run of a Turing machine", tm.accepts, _anbn(150), _anbn(475))  # about 2n² steps
    classes = (finite_class(folder / str(size), size) for size in (100, 1000))
    _tenfold("class", grade, *classes, runs=3)


def _anbn(n):
    return "a" * n + "b" * n


def _tenfold(job, work, small, large, runs=7):
    once, tenfold = costs(lambda: work(small), lambda: work(large), runs=runs)
    time, memory = tenfold.seconds / once.seconds, tenfold.megabytes / once.megabytes
    detail = f"memory {memory:.1f}×: {tenfold} against {once}"
    row(f"Ten times the {job}", f"{time:.1f}×", f"≤ {MOST}×", max(time, memory) <= MOST, detail)
