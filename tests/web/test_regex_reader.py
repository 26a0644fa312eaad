"""A student's regex. The result is the short words that it matches, or None for a mistake."""

from random import Random

from web.reading import ALPHABET, WORDS, loaded, scramble

CLASSES = {"bit": ["0", "1"]}
PIECES = [
    *"aaabbb01||∪++**?()()εεΣ∅ ·⁺²c",
    *["(a|b)", "(ab)", "[ab]", "[^a]", "[a-z]", "[0-9b]", "{a,b}", "{0,1}", "{2}", "{1,2}", "{2,}"],
    *["^2", "^{3}", "^*", "^+", " eps ", "λ", r"\d", r"\D", r"\cup ", r"\epsilon ", "bit", "Σ-{a}"],
]


def solve(text, plus):
    nfa = loaded(regex=text, plus=plus, classes=CLASSES)
    return {
        "given": {"text": text, "plus": plus},
        "data": {"alphabet": ALPHABET, "classes": CLASSES, "words": WORDS},
        "expected": nfa and " ".join(w or "ε" for w in WORDS.split(" ") if nfa.accepts([*w])),
    }


def test_cases(topic):
    topic.check_python(solve)


def test_random_regexes(topic):
    solved = []
    for plus in "union", "repeat":
        random = Random(plus)
        own = [solve(scramble(random, PIECES, 6).strip(), plus) for _ in range(500)]
        assert sum(case["expected"] is not None for case in own) > 150
        solved += own
    topic.check_script(solved)
