from context_free import grammars
from hypothesis import strategies as st
from strategies import words
from web.topics import examples, shown, shown_bare

from fsmdocs.layout.trees import lay_out_tree
from fsmdocs.walkthrough import Tree


def places(tree):
    widths = [24 + n % 3 * 40 for n in range(len(tree.nodes))]
    centres, _ = lay_out_tree([node.parent for node in tree.nodes], widths)
    return {"xs": [centre.real for centre in centres], "ys": [centre.imag for centre in centres]}


def derived(walkthrough):
    captions = [step.caption for step in walkthrough.steps]
    trees = [places(pane) for pane in walkthrough.panes if isinstance(pane, Tree)]
    return {"data": walkthrough.activity.data, "expected": {"captions": captions, "trees": trees}}


def test_cases(topic):
    topic.check_python(lambda block: derived(shown(block)))


def test_random_grammars(topic):
    solved = [
        derived(shown_bare("derive", grammar, {"word": word, "method": method}))
        for grammar, method in examples(60, grammars(), st.sampled_from(["leftmost", "rightmost"]))
        for word in words("ab", 3)
    ]
    topic.check_script(solved)
