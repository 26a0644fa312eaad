"""What the editor saves or copies is the machine that it began with.

The expected file and block are kept by hand: the script must write them, and Python read them.
"""

import json

from sites import figure
from web.machine_texts import described
from web.topics import shown, unworded


def test_cases(topic):
    topic.check_python(
        lambda block: {"data": unworded(shown({"show": "editor"} | block).activity.data)}
    )


def test_python_reads_what_the_script_writes(topic):
    for case in topic.cases():
        block = "\n".join(case["expected"]["block"][1:-1])
        original = described(json.dumps(case["given"]["block"]))
        assert described(json.dumps(case["expected"]["file"])) == original, case["name"]
        assert described(block) == original, case["name"]
        assert "<svg" in figure(block), case["name"]
