"""Prints each measure beside its target. Name some groups to run only those."""

import compileall
import os
import platform
import sys
import tempfile
from pathlib import Path

import fsmdocs
from benchmarks.browser import frames, weight
from benchmarks.course import course, scale
from benchmarks.drawings import drawings
from benchmarks.grading import grading
from benchmarks.growth import growth
from benchmarks.hard import hard
from benchmarks.marking import pauses, verdicts
from benchmarks.rivals import parsing, subset, turing
from benchmarks.screens import screens

EVERY = (
    *(scale, hard, subset, parsing, turing, grading, verdicts, pauses),
    *(growth, weight, frames, drawings, screens),
)
GROUPS = {group.__name__: group for group in (course, *EVERY)}  # scale begins with course

if unknown := [name for name in sys.argv[1:] if name not in GROUPS]:
    sys.exit(f"There is no group {unknown[0]}. The groups are: {', '.join(GROUPS)}.")
compileall.compile_dir(Path(fsmdocs.__file__).parent, quiet=1)  # as pip does on install
print(f"Python {platform.python_version()}, {platform.system()}, {os.cpu_count()} cores")
for group in [GROUPS[name] for name in sys.argv[1:]] or EVERY:
    with tempfile.TemporaryDirectory() as scratch:
        group(Path(scratch))
