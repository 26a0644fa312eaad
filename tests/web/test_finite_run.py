from hypothesis import strategies as st
from strategies import machines
from web.topics import examples, narrated, shown, shown_bare

from fsmdocs.walkthrough import Invariant


def test_cases(topic):
    topic.check_python(lambda block: narrated(shown(block)))


def test_random_runs(topic):
    solved = []
    picks = st.lists(st.integers(0, 5), max_size=5)
    for machine, claim, numbers in examples(150, machines(), machines(), picks):
        alphabet = machine.alphabet
        word = tuple(alphabet[n % len(alphabet)] for n in numbers if alphabet)
        invariants = {machine.start: Invariant("r", claim)}
        solved.append(narrated(shown_bare("run", machine, {"word": word}, invariants=invariants)))
    topic.check_script(solved)
