"""What `fsmdocs run --trace` prints: a computation or a derivation, a line a step."""

from collections.abc import Iterator

from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.automata.context_free.parse_trees import rewritten, smallest_trees
from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.pushdown import runs
from fsmdocs.automata.pushdown.machine import PushdownAutomaton
from fsmdocs.automata.turing.runs import Configuration, Run
from fsmdocs.automata.words import Word, show_word
from fsmdocs.blocks.options import Options


def trace_lines(
    model: Machine | PushdownAutomaton | Grammar, word: Word, options: Options
) -> Iterator[str]:
    epsilon = options.epsilon
    if isinstance(model, Grammar):
        yield from _derivation(model, word, options)
    elif isinstance(model, Machine):
        for unread, state in model.trace(word) or ():
            yield f"({show_word(unread, model.alphabet, epsilon)}, {state})"
    else:
        for state, unread, stack in runs.trace(model, word, options.limits) or ():
            rest = show_word(unread, model.alphabet, epsilon)
            yield f"({state}, {rest}, {show_word(stack, model.stack_alphabet, epsilon)})"


def configuration_lines(run: Run, options: Options) -> Iterator[str]:
    """A Turing machine's, until one comes again, and for at most `max_steps` steps."""
    most, seen = options.limits.max_steps, set()
    for step, configuration in enumerate(run.configurations()):
        if step > most:
            yield f"… and on to step {run.ending.steps:,}. To see more, raise --max-steps."
            return
        line = _as_in_books(configuration, run.program.machine.blank)
        yield f"⊢ {line}" if step else line
        if run.ending.verdict == "loops":
            if configuration[:3] in seen:
                return
            seen.add(configuration[:3])


def _as_in_books(configuration: Configuration, blank: str) -> str:
    """Each tape, with the state written before the symbol under its head."""
    tapes = []
    for cells, head in zip(configuration.tapes, configuration.heads, strict=True):
        used = [head, *(index for index, symbol in enumerate(cells) if symbol != blank)]
        left, right = cells[min(used) : head], cells[head : max(used) + 1]
        symbols = set(cells)
        parts = show_word(left, symbols, ""), configuration.state, show_word(right, symbols)
        tapes.append(" ".join(filter(None, parts)))
    return " | ".join(tapes)


def _derivation(grammar: Grammar, word: Word, options: Options) -> Iterator[str]:
    for tree in smallest_trees(grammar, word, options.limits)[:1]:
        if tree is None:
            raise options.limits.steps.error()
        form = [0]
        yield grammar.start
        for index in rewritten(tree, leftmost=True):
            place = form.index(index)
            form[place : place + 1] = tree[index].children
            symbols = [tree[each].symbol for each in form if tree[each].symbol]
            yield f"⇒ {show_word(symbols, grammar.variables + grammar.alphabet, options.epsilon)}"
