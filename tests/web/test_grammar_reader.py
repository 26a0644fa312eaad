"""A student's grammar. The result is its productions, or None for a mistake."""

from random import Random

from web.reading import ALPHABET, WORDS, loaded, scramble

PIECES = [
    *"aaabbb01SSSAA||    εcB",
    *["S'", "<x y>", " eps ", "λ", "'a'", "\n | ", "|\n", "  # note", "∅", r"\epsilon ", "A_1"],
]


def solve(text):
    grammar = loaded(grammar=text)
    return {
        "given": {"text": text},
        "data": {"alphabet": ALPHABET, "words": WORDS},
        "expected": grammar and {"start": grammar.start, "productions": grammar.productions},
    }


def test_cases(topic):
    topic.check_python(solve)


def test_random_grammars(topic):
    random = Random(1)

    def line(left):
        return left + random.choice([" -> ", "→", " ::= "]) + scramble(random, PIECES, 5)

    others = ["S'", "<x y>", "A_1", "B", "S", "aS", "SA"]
    texts = ["\n".join(map(line, ["S", "A", *random.sample(others, k % 3)])) for k in range(900)]
    solved = [*map(solve, texts)]
    assert sum(case["expected"] is not None for case in solved) > 150
    topic.check_script(solved)
