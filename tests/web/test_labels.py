"""A label means the same on an arrow in the editor as in a block's rule."""

from web.topics import shown


def solve(block, label):
    keys = {"show": "editor", "start": "p", "finals": ["q"], "rules": [f"p {label} q"]}
    data = shown(keys | block).activity.data
    needed = "kind", "alphabet", "conventions", "longSymbols"
    return {"data": {k: data[k] for k in needed if k in data}, "expected": data["starter"]["rules"]}


def test_cases(topic):
    topic.check_python(solve)
