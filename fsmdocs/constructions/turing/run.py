"""A Turing machine on a word: its one run, or a shortest computation that accepts.

The page holds the machine, and the script runs it, on the reader's own words too.
What is made here is for paper: a table of configurations, and the outcome.
"""

from fsmdocs.automata.turing import runs
from fsmdocs.automata.turing.machine import TuringMachine
from fsmdocs.constructions.parts.runs import RUN_LEGEND
from fsmdocs.constructions.turing.labels import tape_symbols
from fsmdocs.constructions.turing.narration import PHRASES, Narration
from fsmdocs.constructions.turing.parts import TURING, conventions, input_diagram, machine_data
from fsmdocs.walkthrough import Activity, Download, Request, Step, View, Walkthrough
from fsmdocs.walkthrough.keys import WORD


def _walkthrough(request: Request) -> Walkthrough:
    tm, diagram, word = request.given(TuringMachine), input_diagram(request), request[WORD]
    request.limits.word.check(len(word))
    narration = Narration(tm, runs.run(tm, word, request.limits), request.epsilon)
    data = {
        "machine": machine_data(tm),
        "word": word,
        "epsilon": request.epsilon,
        "phrases": PHRASES,
        "mostSteps": request.limits.max_machine_steps,
        "longest": request.limits.max_word_length,
    }
    return Walkthrough(
        [diagram, narration.table()],
        [Step(narration.summary())],
        RUN_LEGEND,
        [Download(tm, diagram)],
        note=conventions(tm),
        names=tape_symbols(tm),
        activity=Activity("turing", data),
    )


VIEW = View("run", TURING, _walkthrough, keys=(WORD,))
