"""Where a script repeats Python, the same cases test both.

A topic has three files: cases/TOPIC.json, TOPIC.test.mjs and test_TOPIC.py. Each case has a `name`
and what is `given`, which are written by hand. From what is given, the topic's `solve` makes the
`data` that a page would get, and the `expected` result. Data that is the same in all cases stands
once, under `shared`. Where only the script can make the result, `solve` makes just the data.

After adding a case or changing a caption, run `pytest tests/web --record`, and read the diff.
"""

import json
import os
import subprocess
from pathlib import Path

from hypothesis import given, settings
from hypothesis import strategies as st

from fsmdocs.blocks.block import bare_block, read_block
from fsmdocs.blocks.loading import scope_of
from fsmdocs.blocks.options import Options, read_options
from fsmdocs.errors import Report
from fsmdocs.walkthrough import Source

HERE = Path(__file__).parent
WIDTH = 100


class Topic:
    def __init__(self, name, scratch, is_recording):
        self.name, self.scratch, self.is_recording = name, scratch, is_recording
        self.file = HERE / "cases" / f"{name}.json"

    def cases(self):
        content = json.loads(self.file.read_text("utf-8"))
        return [
            case | {"data": content.get("shared", {}) | case.get("data", {})}
            for case in content["cases"]
        ]

    def check_python(self, solve):
        """Against the committed cases. `node --test` checks the script against them."""
        solved = [_solved(case, solve) for case in self.cases()]
        if self.is_recording:
            self.file.write_text(_readable(_content(solved)) + "\n", "utf-8")
        for found, case in zip(solved, self.cases(), strict=True):
            assert found == case, f"{self.file.name}: {case['name']}"

    def check_script(self, solved):
        """Against these results of `solve`, which are too many to commit."""
        content = _content([{"name": f"random {n}", **case} for n, case in enumerate(solved)])
        (self.scratch / self.file.name).write_text(json.dumps(content), "utf-8")
        done = subprocess.run(
            ["node", "--test-reporter=tap", HERE / f"{self.name}.test.mjs"],
            env=os.environ | {"FSMDOCS_RANDOM_CASES": str(self.scratch)},
            capture_output=True,
            encoding="utf-8",
            timeout=300,
        )
        assert done.returncode == 0, done.stdout + done.stderr
        assert f"ok 1 - {len(solved)} random cases" in done.stdout


def _solved(case, solve):
    try:
        return json.loads(json.dumps(case | solve(**case["given"])))
    except Exception as error:
        raise AssertionError(f"Python fails on the case: {case['name']}") from error


def _content(cases):
    first, *others = [case.get("data", {}) for case in cases]
    shared = {k: v for k, v in first.items() if all(k in o and o[k] == v for o in others)}

    def own(case):
        data = {k: v for k, v in case.get("data", {}).items() if k not in shared}
        parts = {k: case[k] for k in ("name", "given", "expected") if k in case}
        return parts | ({"data": data} if data else {})

    return {"cases": [*map(own, cases)]} | ({"shared": shared} if shared else {})


def _readable(value, indent="", key=""):
    """JSON in which a value takes one line if it fits."""
    line = json.dumps(value, ensure_ascii=False)
    if len(indent + key + line) < WIDTH or not isinstance(value, dict | list):
        return indent + key + line
    inner = indent + "  "
    if isinstance(value, dict):
        keys = [json.dumps(name, ensure_ascii=False) + ": " for name in value]
        parts = [_readable(v, inner, k) for k, v in zip(keys, value.values(), strict=True)]
    else:
        parts = [_readable(each, inner) for each in value]
    return f"{indent}{key}{line[0]}\n" + ",\n".join(parts) + f"\n{indent}{line[-1]}"


def shown(block, **options):
    """The walkthrough of a block with these keys, on a site with these options."""
    text, report = json.dumps(block, ensure_ascii=False), Report()
    read = read_block(text, scope_of(None, read_options(options)), report)
    assert read, report.problems
    return read.walkthrough()


def shown_bare(show, machine, values, options=None, **source):
    """The same for a random machine, which is quicker without a text."""
    block = bare_block(Source(machine, **source), show, options or Options(), values)
    return block.view.walkthrough(block.request)


def unworded(data):
    """A page's data less the sentences of its runs, which have topics of their own."""
    if not isinstance(data, dict):
        return data
    return {k: unworded(v) for k, v in data.items() if k not in ("phrases", "wording")}


def narrated(walkthrough):
    captions = [step.caption for step in walkthrough.steps]
    return {"data": walkthrough.activity.data, "expected": captions}


def examples(count, *strategies):
    """So many seeded draws, each with a value from every strategy."""
    drawn = []

    @settings(max_examples=count)
    @given(st.tuples(*strategies))
    def keep(values):
        drawn.append(values)

    keep()
    return drawn
