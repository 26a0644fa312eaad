"""Runs in a process of its own, so that a crash or hang in Graphviz takes nothing with it.

Each line in is an engine and a graph; each line out is that graph's layout.
"""

import sys

import pygraphviz

if __name__ == "__main__":
    for request in sys.stdin:
        engine, _, graph = request.partition(" ")
        layout = pygraphviz.AGraph(string=graph).draw(format="plain", prog=engine)
        print(layout.decode().replace("\\\n", "").replace("\r", "").replace("\n", ";"), flush=True)
