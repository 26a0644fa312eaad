"""Whole `mkdocs` processes, timed from outside."""

import os
import shutil
import socket
import subprocess
import sys
import threading
import time
from contextlib import ExitStack, contextmanager
from statistics import median

from machines import fenced, random_nfa

MKDOCS = [sys.executable, "-m", "mkdocs"]
ENV = os.environ | {"NO_MKDOCS_2_WARNING": "1"}
# From a small process of its own: a child's peak memory starts at its parent's.
_MEASURE = """
import resource, subprocess, sys, time
started = time.perf_counter()
subprocess.run(sys.argv[1:], check=True)
print(time.perf_counter() - started, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""
PROSE = "A set of NFA states is one DFA state, and each of its rules follows from the NFA's. " * 5


def course_blocks(pages=20):
    return [[random_nfa(5 * page + n) for n in range(5)] for page in range(pages)]


def write_site(folder, pages, with_blocks):
    """Without blocks, the site has no plugin either: its import counts as our time."""
    (folder / "docs").mkdir(parents=True)
    plugins = "[search, fsmdocs]" if with_blocks else "[search]"
    (folder / "mkdocs.yml").write_text(f"site_name: Course\ntheme: material\nplugins: {plugins}\n")
    for number, blocks in enumerate(pages):
        sections = [
            f"## Machine {n}\n\n{PROSE}\n\n{fenced(block) * with_blocks}"
            for n, block in enumerate(blocks)
        ]
        text = f"# Lesson {number}\n\n" + "".join(sections)
        (folder / "docs" / f"lesson{number}.md").write_text(text, encoding="utf-8")
    return folder


def build(folder, cold=True):
    """Seconds, and the peak megabytes of the largest process."""
    if cold:
        shutil.rmtree(folder / ".cache", ignore_errors=True)
        shutil.rmtree(folder / "site", ignore_errors=True)
    command = [sys.executable, "-c", _MEASURE, *MKDOCS, "build", "--quiet"]
    seconds, peak = map(float, subprocess.check_output(command, cwd=folder, env=ENV).split())
    return seconds, peak / (1e6 if sys.platform == "darwin" else 1e3)


def side_by_side(folders, runs, cold=True):
    """Each site's median time and greatest memory, with the builds taking turns."""
    rounds = [[build(folder, cold) for folder in folders] for _ in range(runs)]
    return [
        (median(s for s, _ in own), max(mb for _, mb in own)) for own in zip(*rounds, strict=True)
    ]


@contextmanager
def _serving(folder, patience):
    """Yields a function that changes one block, or its page, and times the rebuild."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        command = [*MKDOCS, "serve", "--livereload", "-a", f"127.0.0.1:{probe.getsockname()[1]}"]
    page = folder / "docs" / "lesson0.md"
    original = page.read_text(encoding="utf-8")
    server = subprocess.Popen(command, cwd=folder, env=ENV, stderr=subprocess.PIPE, text=True)
    watchdog = threading.Timer(patience, server.kill)  # a hang ends as an error

    def until(words):
        if not any(words in line for line in server.stderr):
            raise TimeoutError(f"mkdocs serve never said {words!r}")
        return time.perf_counter()

    def rebuild(run):
        edited = original.replace("  - q0 ", f"  - q1 b extra{run}\n  - q0 ", 1) + f"Edit {run}."
        page.write_text(edited, encoding="utf-8")
        started = until("Building documentation...")
        return until("Reloading browsers") - started

    try:
        watchdog.start()
        until("Serving on")
        time.sleep(1)  # for its watcher's first look
        yield rebuild
    finally:
        watchdog.cancel()
        server.kill()
        server.wait()
        page.write_text(original, encoding="utf-8")


def rebuilds_under_serve(folders, runs):
    """Each site's median time from "Building" to "Reloading", with the servers taking turns."""
    with ExitStack() as stack:
        rebuilds = [stack.enter_context(_serving(folder, 30 + 15 * runs)) for folder in folders]
        rounds = [[rebuild(run) for rebuild in rebuilds] for run in range(runs)]
    return [median(own) for own in zip(*rounds, strict=True)]
