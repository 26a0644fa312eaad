"""Whole `mkdocs` processes, timed from outside."""

import os
import shutil
import socket
import subprocess
import sys
import threading
import time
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


def rebuild_under_serve(folder, runs):
    """The median time from "Building" to "Reloading", after a change to one block or its page."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{probe.getsockname()[1]}"
    command = [*MKDOCS, "serve", "--livereload", "--dev-addr", address]
    page, times = folder / "docs" / "lesson0.md", []
    original = page.read_text(encoding="utf-8")
    with subprocess.Popen(
        command, cwd=folder, env=ENV, stderr=subprocess.PIPE, text=True
    ) as server:

        def until(words):
            log = ""
            for line in server.stderr:
                if words in line:
                    return time.perf_counter()
                log += line
            raise TimeoutError(f"mkdocs serve never said {words!r}:\n{log}")

        watchdog = threading.Timer(10 + 5 * runs, server.kill)  # a hang ends as an error
        watchdog.start()
        try:
            until("Serving on")
            for run in range(runs):
                time.sleep(0.7)
                edited = original.replace("  - q0 ", f"  - q1 b extra{run}\n  - q0 ", 1) + "." * (
                    run + 1
                )
                page.write_text(edited, encoding="utf-8")
                started = until("Building documentation...")
                times.append(until("Reloading browsers") - started)
        finally:
            watchdog.cancel()
            server.terminate()
            page.write_text(original, encoding="utf-8")
    return median(times)
