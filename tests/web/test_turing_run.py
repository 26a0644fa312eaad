from random import Random

from web.topics import shown, shown_bare

from fsmdocs import Limits, TuringMachine
from fsmdocs.automata.turing.description import TAPES, Action, TapeRule
from fsmdocs.blocks.options import Options
from fsmdocs.walkthrough import Table


def summed_up(walkthrough):
    (step,) = walkthrough.steps
    (table,) = (pane for pane in walkthrough.panes if isinstance(pane, Table))
    expected = {"summary": step.caption, "rows": table.rows}
    return {"data": walkthrough.activity.data, "expected": expected}


def random_machine(random):
    tapes, names = random.choice([1, 1, 2]), list("pqrs")

    def action():
        read, negated = random.choice("ab__"), random.random() < 0.2
        return Action(read, random.choice(["", "a", "b", "_"]), random.choice("LRRS"), negated)

    rules = [
        TapeRule(random.choice("ppqr"), tuple(action() for _ in range(tapes)), target)
        for target in random.choices("pppqqqrs", k=random.randint(1, 7 * tapes))
    ]
    ends = random.choice([{}, {"finals": ["s"]}, {"finals": ["r"], "rejecting": ["s"]}])
    return TuringMachine(names, ["a", "b"], "p", rules=rules, tape=random.choice(TAPES), **ends)


def test_cases(topic):
    topic.check_python(lambda block, options={}: summed_up(shown(block, **options)))


def test_random_runs(topic):
    random, solved = Random(15), []
    options = Options(epsilon="λ", limits=Limits(max_machine_steps=700))
    for _ in range(1500):
        tm = random_machine(random)
        word = tuple(random.choices(random.choice(["ab", "a"]), k=random.choice([0, 1, 2, 5, 70])))
        solved.append(summed_up(shown_bare("run", tm, {"word": word}, options)))
    topic.check_script(solved)
    said = " ".join(case["expected"]["summary"] for case in solved)
    for words in "is accepted", "is rejected", "loops for", "can loop", "not halted on", "halts, w":
        assert words in said
