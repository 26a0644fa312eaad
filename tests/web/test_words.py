from hypothesis import strategies as st
from web.topics import examples

from fsmdocs.automata.words import read_word


def solve(typed, alphabet):
    return {"given": {"typed": typed, "alphabet": alphabet}, "expected": read_word(typed, alphabet)}


def test_cases(topic):
    topic.check_python(solve)


def test_random_words(topic):
    texts = st.text("ab10 εeps😀", max_size=5) | st.sampled_from(["eps", " eps", "e ps"])
    alphabets = st.lists(st.sampled_from([*"abeps1 😀", "10", "ab", "a b"]))
    topic.check_script([solve(*each) for each in examples(300, texts, alphabets)])
