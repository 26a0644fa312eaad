"""One Graphviz process for all the figures that tests draw in their own process.

Starting it takes longer than drawing most figures. Site builds and commands in a process of their
own still start and stop theirs, and so does a test that stands something else in its place.
"""

import os
from contextlib import contextmanager
from unittest.mock import patch

from fsmdocs.layout.graphviz import process
from fsmdocs.layout.graphviz.process import Graphviz


def _setting():
    return process.COMMAND, os.environ.get("PYTHONPATH")


@contextmanager
def kept_running():
    usual, idle = _setting(), []
    submit, close = Graphviz.submit, Graphviz.close

    def borrow_and_submit(graphviz, engine, *job):
        # What neato draws depends on what the process has drawn before.
        if graphviz._worker is None and idle and engine == "dot" and _setting() == usual:
            graphviz._worker = idle.pop()
        return submit(graphviz, engine, *job)

    def hand_back_and_close(graphviz):
        is_idle = graphviz._worker and not graphviz._jobs and not graphviz._import_error
        if is_idle and _setting() == usual:
            idle.append(graphviz._worker)
            graphviz._worker = None
        close(graphviz)

    with patch.multiple(Graphviz, submit=borrow_and_submit, close=hand_back_and_close):
        yield
    for worker in idle:
        worker.stop()
