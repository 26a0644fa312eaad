"""The claim `equivalent-to`."""

from fsmdocs.automata.allowance import Allowance
from fsmdocs.automata.comparison import is_decidable, shortest_difference
from fsmdocs.automata.models import Model, accepts_within, joint_alphabet
from fsmdocs.automata.words import Word, show_word
from fsmdocs.blocks.claims.verdicts import met_a_limit
from fsmdocs.blocks.options import Options
from fsmdocs.errors import FsmError, quoted
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.kinds.table import kind_of


def check_equivalent(
    fields: Fields,
    machine: Model,
    other: Model,
    options: Options,
    allowance: Allowance,
) -> None:
    up_to, limits = fields.number("up-to", least=0), options.limits
    if not kind_of(machine).is_regular and met_a_limit(fields.report):
        return
    with fields.report.at(fields.line("equivalent-to")):
        if up_to is None and not is_decidable(machine, other):
            if "up-to" in fields:
                return  # its fault has been reported
            kinds = f"{machine.noun} and {other.noun}"
            raise FsmError(
                f"no program can compare {kinds} on all words. "
                "Add up-to: 8 to compare the words of up to 8 symbols."
            )
        word = shortest_difference(machine, other, up_to, limits, allowance)
        if word is not None:
            is_in = accepts_within(machine, word, limits)
            this, that = ("accepts", "rejects") if is_in else ("rejects", "accepts")
            shown = quoted(show_word(word, joint_alphabet(machine, other)))
            fields.error(
                "equivalent-to",
                f"equivalent-to is false: this {kind_of(machine).common_noun} {this} {shown}, "
                f"and the other {that} it. {_mend(word, machine, other)}",
            )


def _mend(word: Word, machine: Model, other: Model) -> str:
    markers = machine.markers() & other.markers()
    if marker := next((symbol for symbol in word if symbol in markers), None):
        return f"Correct one of them or, if {quoted(marker)} is not input, give alphabet."
    return "Correct one of them."
