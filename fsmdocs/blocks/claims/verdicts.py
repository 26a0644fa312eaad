"""The claims about single words: `accepts`, `rejects` and `computes`."""

from fsmdocs.automata.allowance import Allowance
from fsmdocs.automata.models import Model
from fsmdocs.automata.words import TYPESET_EPSILONS, Word, show_word
from fsmdocs.blocks.claims.words import foreign_symbol, word_at, word_nodes
from fsmdocs.errors import FsmError, Report, quoted
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.nodes import Items, Node, Pairs, is_set
from fsmdocs.kinds.table import kind_of
from fsmdocs.limits import LIMIT_OPTIONS, Limits


def block_allowance(limits: Limits) -> Allowance:
    """For all of one block's claims."""
    return Allowance(limits, limits.claim_steps)


def check_words(fields: Fields, machine: Model, limits: Limits, allowance: Allowance) -> None:
    report, is_accepted = fields.report, machine.decider(limits, allowance)
    for key, claimed, verdict in ("accepts", True, "rejects"), ("rejects", False, "accepts"):
        for node in word_nodes(fields, key, machine):
            if (word := word_at(fields, node, machine)) is None:
                continue
            if foreign := foreign_symbol(word, machine):
                # Only a machine with a tape can accept such a word, by halting before its end.
                # A comma means that brackets were forgotten.
                wrong = (claimed and not machine.has_tape) or "," in "".join(word)
                (report.error if wrong else report.notice)(node.line, f"{key}: {foreign}")
                if wrong or not machine.has_tape:
                    continue
            with report.at(node.line):
                if is_accepted(word) != claimed:
                    shown = quoted(show_word(word, machine.alphabet))
                    noun = kind_of(machine).common_noun
                    raise FsmError(
                        f"{key} lists {shown}, but the {noun} {verdict} it. "
                        f"Correct the {noun}, or move the word to {verdict}."
                    )
            if met_a_limit(report):
                return


def met_a_limit(report: Report) -> bool:
    """If so, each of the other words might take as long to refuse."""
    return bool(report.problems) and report.problems[-1].code in LIMIT_OPTIONS


def check_outputs(fields: Fields, machine: Model, limits: Limits, allowance: Allowance) -> None:
    """The claim `computes`."""
    if "computes" not in fields:
        return
    node = fields["computes"]
    if not machine.has_tape:
        fields.error("computes", "computes is for a Turing machine. Remove it.")
        return
    if not isinstance(node, Pairs) or (node.items and is_set(node)):
        fields.error("computes", "computes takes a tape for each word, as in {1011: 1100, 1: 10}.")
        return
    run = machine.runner(limits, allowance)
    for key, value in node.pairs:
        if met_a_limit(fields.report):
            return
        word = word_at(fields, key, machine)
        if word is None:
            continue
        if foreign := foreign_symbol(word, machine):
            fields.report.notice(key.line, f"computes: {foreign}")
        with fields.report.at(key.line):
            output = run(word).output()
            claimed = _tape_at(fields, value, machine, output)
            if claimed is not None and claimed != output:
                shown, said, left = (quoted(show_word(w, w)) for w in (word, claimed, output))
                raise FsmError(
                    f"computes says that {shown} gives {said}, but the machine leaves {left}. "
                    "Correct the machine, or the claim."
                )


def _tape_at(fields: Fields, node: Node, machine: Model, output: Word) -> Word | None:
    """Spaces are needed only between long symbols, and only if the output has any."""
    if isinstance(node, Items):
        tape = word_at(fields, node, machine)
    elif (typed := fields.scalar(node, "a tape")) is None:
        return None
    elif typed.text in TYPESET_EPSILONS and not output:
        return ()
    else:
        tape = machine.read(typed.text, tuple(dict.fromkeys(output)))
    return None if tape is None else machine.trimmed(tape)
