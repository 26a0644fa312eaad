import json

from strategies import machines
from web.topics import examples, shown_bare

import fsmdocs


def compared(*given):
    pair = [fsmdocs.Machine(m.states, list("abc"), m.start, m.finals, m.rules) for m in given]
    sent = [shown_bare("run", each, {"word": ()}).activity.data["machine"] for each in pair]
    return {"data": {"machines": sent}, "expected": fsmdocs.counterexample(*pair)}


def test_cases(topic):
    topic.check_python(lambda blocks: compared(*(fsmdocs.loads(json.dumps(b)) for b in blocks)))


def test_random_pairs(topic):
    topic.check_script([compared(*pair) for pair in examples(150, machines(), machines())])
