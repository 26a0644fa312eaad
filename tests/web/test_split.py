"""The pumping lemma's split of a word, on a finite automaton."""

from hypothesis import strategies as st
from strategies import machines, words
from web.topics import examples, narrated, shown, shown_bare


def test_cases(topic):
    topic.check_python(lambda block: narrated(shown({"show": "pumping"} | block)))


def test_random_splits(topic):
    solved = []
    for machine, word in examples(80, machines(), st.sampled_from(words("ab", 7))):
        own = tuple(symbol for symbol in word if symbol in machine.alphabet)
        solved += [narrated(shown_bare("pumping", machine, keys)) for keys in ({"word": own}, {})]
    topic.check_script(solved)
