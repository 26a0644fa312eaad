"""A JFLAP file as a source."""

from fsmdocs.automata.models import states_of
from fsmdocs.automata.regular_expressions.parser import parse_regex
from fsmdocs.blocks.options import Options
from fsmdocs.errors import Report
from fsmdocs.formats.jflap.reader import read_jflap
from fsmdocs.formats.task_symbols import TaskSymbols
from fsmdocs.formats.text import checked
from fsmdocs.kinds.regex import parse_submitted, regex_source
from fsmdocs.walkthrough import Source
from fsmdocs.walkthrough.order import natural_order


def jflap_source(text: str, options: Options, task: TaskSymbols | None, report: Report) -> Source:
    limits = options.limits
    text = checked(text, limits)
    drawn = read_jflap(text, options.labels, limits, report, options.accept_by, task)
    if isinstance(drawn, str):
        # Our notices on what a sign may have meant don't hold for JFLAP's notation.
        if task:
            return regex_source(parse_submitted(drawn, None, task, limits), None, limits)
        return regex_source(parse_regex(drawn, limits=limits), None, limits)
    order = natural_order(states_of(drawn.machine), drawn.machine.start)
    stated = dict.fromkeys(drawn.stated, "")
    return Source(drawn.machine, positions=drawn.positions, order=order, stated=stated)
