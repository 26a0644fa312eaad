"""A student's regex gets the same notices, or the same hint, in the page as from `grade`."""

from random import Random

from web.reading import scramble

from fsmdocs import FsmError
from fsmdocs.automata.regular_expressions.parser import parse_regex


def solve(text, plus="union", alphabet=("a", "b")):
    try:
        regex = parse_regex(text, plus, alphabet, for_student=True)
        expected = [each.message.replace("regex, character", "Character") for each in regex.notices]
    except FsmError as error:
        hint = str(error).splitlines()[0].partition("Add it there, or correct it.")[2]
        expected = {"hint": hint.strip()}
    return {"given": {"text": text, "plus": plus, "alphabet": alphabet}, "expected": expected}


def test_cases(topic):
    topic.check_python(solve)


def test_random_regexes(topic):
    random = Random(1)
    pieces = [*"aab1+++|*?", "(a+b)", "(a|b)", "{0,1}", "^11", r"\+", "^+"]
    solved = [
        solve(f"a{scramble(random, pieces, 5)}", plus, [*"ab1+"])
        for plus in ["union", "repeat"] * 150
    ]
    read = [case for case in solved if isinstance(case["expected"], list)]
    assert sum(bool(case["expected"]) for case in read) > 50
    topic.check_script(read)
