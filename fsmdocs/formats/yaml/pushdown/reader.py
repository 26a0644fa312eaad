"""A pushdown automaton from its own keys."""

import re
from collections.abc import Iterable

from fsmdocs.automata.pushdown.machine import PushdownAutomaton
from fsmdocs.automata.pushdown.septuple import ACCEPTANCES, StackRule
from fsmdocs.automata.words import Word, read_symbol
from fsmdocs.errors import CONVENTION, FsmError, quoted
from fsmdocs.formats.yaml.alphabet import Alphabet
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.nodes import Items, Node, Scalar, is_blank
from fsmdocs.formats.yaml.pushdown.slips import notice_acceptance, notice_idle_pop, notice_targets
from fsmdocs.formats.yaml.result import Reading, has_failed, report_problems
from fsmdocs.formats.yaml.rules.labels import Shape
from fsmdocs.formats.yaml.rules.move_forms import MoveForms
from fsmdocs.formats.yaml.rules.moves import Move
from fsmdocs.formats.yaml.states import notice_loose_ends, read_start, restated_start
from fsmdocs.formats.yaml.symbols import EPSILONS, SUBSCRIPTED, longest_of, look_alike
from fsmdocs.limits import Limits

_SHAPE = Shape(
    ("read", "pop"),
    ("push",),
    "Write \"p a,Z -> AZ q\" or [p, a, Z, AZ, q], with ε for nothing and ',' for a comma.",
)
_NUMBERED = re.compile(r"[A-Za-z][0-9]+")  # Z0
_LIKE_A_NAME = re.compile(r"[A-Z][0-9]|([a-z])(?!\1)([a-z])(?!\1|\2)[a-z]|\w_")


def read_pda(fields: Fields, alphabet: Alphabet, limits: Limits) -> Reading | None:
    """None if it is wrong; the report then holds every problem found."""
    problems_before = len(fields.report.problems)
    moves = MoveForms(fields, _SHAPE).read()
    listed = fields.texts("stack-alphabet", braces=True)
    if alphabet.task:
        reads = _Speller(fields, "alphabet", alphabet.known, is_whole=True)
    else:
        reads = _Speller(fields, "alphabet", _spelled_out(move.before[0] for move in moves))
    stack = _Speller(fields, "stack-alphabet", _long_stack_symbols(fields, moves))
    lines: dict[StackRule, int] = {}
    for line, source, (read, pop), (push,), target in moves:
        rule = StackRule(source, reads.word(read), stack.word(pop), stack.word(push), target)
        lines.setdefault(rule, line)
    states = fields.texts("states", braces=True)
    start = read_start(fields, states)
    try:
        pda = PushdownAutomaton(
            states,
            alphabet.listed,
            start,
            fields.texts("finals", braces=True) or (),
            list(lines),
            stack_alphabet=listed,
            bottom=_bottom(fields, stack, ()),
            accept_by=fields.choice("accept-by", ACCEPTANCES) or "final-state",
        )
    except FsmError as error:
        report_problems(error, fields, lines, "rules")
        return None
    if has_failed(fields, problems_before):
        return None
    for message, line in list((reads.doubts | stack.doubts).items())[:10]:
        fields.report.notice(line, message, CONVENTION)
    notice_loose_ends(fields, lines)
    notice_targets(fields, pda, lines)
    notice_idle_pop(fields, pda, lines)
    notice_acceptance(fields, pda)
    return Reading(pda)


def restated_pda(
    pda: PushdownAutomaton, fields: Fields, alphabet: Alphabet, limits: Limits
) -> PushdownAutomaton:
    """A PDA from a file or name, under the keys written beside it."""
    known = {*pda.stack_alphabet, *_long_stack_symbols(fields, [])}
    bottom = _bottom(fields, _Speller(fields, "stack-alphabet", known), pda.bottom)
    stack_alphabet = fields.texts("stack-alphabet", braces=True)
    if stack_alphabet is None:
        stack_alphabet = list(dict.fromkeys([*pda.stack_alphabet, *bottom]))
    restated = PushdownAutomaton(
        pda.states,
        pda.alphabet if alphabet.listed is None else alphabet.listed,
        restated_start(fields, pda.start),
        pda.finals,
        pda.rules,
        stack_alphabet=stack_alphabet,
        bottom=bottom,
        accept_by=fields.choice("accept-by", ACCEPTANCES) or pda.accept_by,
    )
    if "bottom" in fields:
        notice_idle_pop(fields, restated, {})
    if "accept-by" in fields:
        notice_acceptance(fields, restated)
    return restated


class _Speller:
    """Cuts text into the symbols that `key` lists, or else into `known` ones and characters."""

    def __init__(
        self, fields: Fields, key: str, known: Iterable[str], is_whole: bool = False
    ) -> None:
        self._fields, self._key = fields, key
        listed = fields.texts(key, braces=True)
        self._is_listed = is_whole or listed is not None
        self._known = set(known if listed is None else listed)
        unlisted = "" if self._is_listed else f"{SUBSCRIPTED}|"
        self._symbol = re.compile(rf"'[^']+'|{longest_of(self._known)}|{unlisted}\S")
        self.doubts: dict[str, int] = {}  # notices, each with its line

    def word(self, node: Node) -> Word:
        if isinstance(node, Items):
            return tuple(
                filter(read_symbol, (s.text for s in self._fields.scalars(node, "a symbol")))
            )
        part = self._fields.scalar(node, "a symbol")
        if part is None or not read_symbol(part.text):
            return ()
        if part.text in self._known:
            return (part.text,)
        if part.text in EPSILONS:
            return ()
        found = [part.text] if len(part.text) == 1 else self._symbol.findall(part.text)
        symbols = tuple(filter(read_symbol, (re.sub("^'(.+)'$", r"\1", each) for each in found)))
        if not self._is_listed and (doubt := self._doubt(part.text, symbols)):
            self.doubts.setdefault(doubt, part.line)
        return symbols

    def _doubt(self, text: str, symbols: Word) -> str:
        notice = look_alike(text, is_split=len(symbols) > 1)
        if notice and text != "U":
            return notice
        if len(symbols) < 2 or " " in text:
            return ""
        loose = "".join(symbol if len(symbol) == 1 else " " for symbol in symbols)
        if self._key == "alphabet" or _LIKE_A_NAME.search(loose):
            cause = f"{quoted(text)} is read as {len(symbols)} symbols in a row."
            return f"{cause} To keep that, or to declare a long one, list them in {self._key}."
        return ""


def _spelled_out(nodes: Iterable[Node]) -> set[str]:
    """The symbols that a list or spaces set apart."""
    symbols: set[str] = set()
    for node in nodes:
        if isinstance(node, Items):
            symbols.update(item.text for item in node.items if isinstance(item, Scalar))
        elif isinstance(node, Scalar) and " " in node.text:
            symbols.update(node.text.split())
    return symbols


def _long_stack_symbols(fields: Fields, moves: list[Move]) -> set[str]:
    """Z0 is one symbol where it is the bottom or is popped, and Z alone never is."""
    tops = [move.before[1] for move in moves] + ([fields["bottom"]] if "bottom" in fields else [])
    texts = {node.text for node in tops if isinstance(node, Scalar)}
    numbered = {text for text in texts if _NUMBERED.fullmatch(text) and text[0] not in texts}
    return numbered | _spelled_out(tops + [move.after[0] for move in moves])


def _bottom(fields: Fields, stack: _Speller, default: Word) -> Word:
    if "bottom" not in fields:
        return default
    if is_blank(fields["bottom"]):
        fields.text("bottom")  # which says how to fix it
    return stack.word(fields["bottom"])
