from random import Random

from pushdown_machines import random_pda
from web.topics import narrated, shown, shown_bare

from fsmdocs import Limits
from fsmdocs.blocks.options import Options


def test_cases(topic):
    topic.check_python(lambda block, options={}: narrated(shown(block, **options)))


def test_random_runs(topic):
    random, solved = Random(14), []
    for _ in range(800):
        pda, most_moves = random_pda(random), random.choice([2, 30, 30, 30])
        word = tuple(random.choices("ab", k=random.choice([0, 1, 2, 3, 5, 20])))
        options = Options(epsilon="λ", limits=Limits(max_steps=most_moves + 2))
        solved.append(narrated(shown_bare("run", pda, {"word": word}, options)))
    topic.check_script(solved)
