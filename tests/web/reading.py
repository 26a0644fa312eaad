"""What the tests of a student's regex and grammar share."""

import json

from strategies import words

import fsmdocs

ALPHABET = ["a", "b", "0", "1"]
WORDS = " ".join(map("".join, words(ALPHABET, 3)))  # the empty word comes first


def loaded(**keys):
    try:
        return fsmdocs.loads(json.dumps({"alphabet": ALPHABET, **keys}, ensure_ascii=False))
    except fsmdocs.FsmError:
        return None


def scramble(random, pieces, most):
    return "".join(random.choices(pieces, k=random.randint(1, most)))
