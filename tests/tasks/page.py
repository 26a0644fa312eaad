"""An exercise's marking script, run with no page."""

import json
import subprocess
from pathlib import Path

from web.topics import shown


def config_of(block, **options):
    return dict(shown({"show": "exercise"} | block, **options).activity.data)


def marked_in_pages(tasks):
    """For each (config, answers), the script's result for each answer."""
    done = subprocess.run(
        ["node", Path(__file__).with_suffix(".mjs")],
        input=json.dumps([{"config": config, "answers": answers} for config, answers in tasks]),
        capture_output=True,
        encoding="utf-8",
        timeout=600,
    )
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def as_grade(result):
    """The verdict under the name that `grade` has for it."""
    is_on_words = result["text"].startswith("Right on") or "not proved" in result["text"]
    return "agrees" if result["verdict"] == "right" and is_on_words else result["verdict"]
