"""Each form. `meets` is written by hand; the result is the feedback and the rule blamed."""

import json
from random import Random

from fsmdocs.blocks.loading import load_source
from fsmdocs.blocks.options import Options
from fsmdocs.limits import DEFAULT_LIMITS
from fsmdocs.tasks.forms.form import FormTerms, as_written
from fsmdocs.tasks.requirements import requirements_of

GRAMMAR_FORMS = (
    "cnf gnf no-epsilon no-unit no-useless no-left-recursion right-linear left-linear unambiguous"
)


def solve(require, block, meets=None, members=()):
    source = load_source(None, Options(), json.dumps(block))
    requirements, model = requirements_of([require], None, source), as_written(source)
    kind, words = requirements.kind, [model.read(word) for word in members]
    data = {"kind": kind.name, "requirements": requirements.data(), "alphabet": model.alphabet}
    if kind.has_states:
        data["machine"] = kind.data(model)

    expected, terms = None, FormTerms(model.alphabet, words, DEFAULT_LIMITS)
    for form in requirements.forms:
        if breach := form.first_breach(model, terms):
            rules = model.rules if kind.has_states else model.productions
            rule = rules.index(breach.about) if breach.about else None
            expected = {"text": f"{form.demand} {breach.text}", "rule": rule}
            break
    assert meets in (None, expected is None)
    assert (requirements.unmet_by(source, words, DEFAULT_LIMITS) is None) == (expected is None)
    return {"data": data, "expected": expected}


def test_cases(topic):
    topic.check_python(solve)


def random_grammar(random):
    def side():
        return " ".join(random.choices("aabbSAB", k=random.choice([0, 1, 1, 2, 2, 2, 3]))) or "ε"

    lines = (f"{v} -> {' | '.join(side() for _ in range(random.randint(1, 2)))}" for v in "SAB")
    return {"grammar": "\n".join(lines)}


def random_machines(random):
    pick, ends = random.choice, {"states": [*"pqrf"], "start": "p", "alphabet": [*"ab"]}

    def machine(label, **more):
        rules = [f"{pick('pqf')} {label()} {pick('pf')}" for _ in range(4)]
        return ends | {"finals": ["f"], "rules": rules} | more

    rules = [f"{q} {a} {pick('pqrf')}" for q in "pqrf" for a in "ab" if random.random() < 0.9]
    dfa = ends | {"finals": random.sample("pqrf", 2), "rules": rules}
    yield "minimal", dfa
    yield "complete", dfa
    yield "dfa", machine(lambda: pick("aaabbbε"))
    yield "dpda", machine(lambda: f"{pick('abε')},{pick(['A', 'B', 'AB', 'ε'])} -> A", type="pda")
    reads = ["a", "b", "_", "!a", "!_", "~"]
    yield "dtm", machine(lambda: f"{pick(reads)} -> {pick(['R', 'a,R', 'L'])}", type="tm")


def test_random_answers(topic):
    random = Random(1)
    given = [(form, random_grammar(random)) for form in GRAMMAR_FORMS.split() for _ in range(30)]
    given += [each for _ in range(40) for each in random_machines(random)]
    solved = [{"given": {"block": block}, **solve(form, block)} for form, block in given]
    assert 100 < sum(case["expected"] is None for case in solved) < len(solved) - 100
    topic.check_script(solved)
