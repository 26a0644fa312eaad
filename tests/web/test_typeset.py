from hypothesis import strategies as st
from web.topics import examples

from fsmdocs.render.typeset import html_text, svg_text
from fsmdocs.walkthrough.order import ShownOrder

NAMES = ["q_0", "q_{10}", "é_accept", "q′_1", "p"]


def solve(text):
    ordered = ShownOrder(NAMES).text(text)
    expected = {"html": html_text(text, NAMES), "svg": svg_text(text), "ordered": ordered}
    return {"given": {"text": text}, "data": {"names": NAMES}, "expected": expected}


def test_cases(topic):
    topic.check_python(solve)


def test_random_texts(topic):
    parts = st.sampled_from([*NAMES, "a_b", "{p,q_0}", "{q_{10},q_0}", *"_{}, <q1"])
    texts = st.lists(parts, max_size=6).map("".join)
    topic.check_script([solve(*each) for each in examples(150, texts)])
