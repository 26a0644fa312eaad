"""A Turing machine from JFLAP 4 to 7."""

import json
from collections import defaultdict

from fsmdocs.automata.turing.description import TAPES, Action, TapeRule
from fsmdocs.automata.turing.machine import TuringMachine
from fsmdocs.errors import FsmError, Problem, Report, quoted
from fsmdocs.formats.jflap.drawing import Drawing
from fsmdocs.formats.jflap.exact import damaged, read_exact, real_names
from fsmdocs.formats.jflap.turing import wildcards
from fsmdocs.formats.jflap.turing.labels import BLANK, Labels, respelled
from fsmdocs.formats.jflap.xml_nodes import Element
from fsmdocs.limits import Limits

_Lines = dict[TapeRule, int]  # the rules in the file's order, each with its line

_FIRST_IN_FILE = (
    "this rule is read as applying only where no narrower rule from {} does, but JFLAP takes "
    "the first in the file that fits. Give each symbol a rule there, and the two agree."
)
_LISTED = (
    "this rule takes what the other rules from {} leave. It is read as one rule for each such "
    "symbol in the file, so it doesn't fit a symbol that no rule names."
)


def read_turing(
    root: Element, drawing: Drawing, limits: Limits, report: Report
) -> tuple[TuringMachine, dict[str, complex]]:
    tapes = _tapes(root)
    labels = Labels(tapes, report)
    lines: _Lines = {}
    for count, (source, target, element) in enumerate(drawing.transitions(), 1):
        limits.source.check(count * tapes)
        if not any("added" in read_exact(read) for read in element.all("read")):
            lines.setdefault(TapeRule(source, labels.actions(element), target), element.line)
    if drawing.exact:
        return _as_we_wrote_it(drawing, list(lines), tapes), drawing.positions
    rules = _ranked(lines, limits, report)
    parts = drawing.states, None, drawing.start, drawing.finals, rules
    return TuringMachine(*parts, blank=BLANK, tapes=tapes), drawing.positions


def refuse_building_blocks(root: Element) -> None:
    """JFLAP 6 saves every state as a block. It is a real one if its own machine has states."""
    automaton = next(root.descendants("automaton"), root)
    filled = {each.tag for each in automaton.children if each.all("state") or each.all("block")}
    for block in automaton.all("block"):
        if block.child_text("tag").strip() in filled:
            name = quoted(block.attributes.get("name", ""))
            cause = f"{name} is a building block, and building blocks can't be read."
            raise FsmError(Problem(f"{cause} Draw its states in the machine itself.", block.line))


def _tapes(root: Element) -> int:
    element = next(root.descendants("tapes"), None)
    if element is None:
        return 1
    text = element.text.strip()
    if not text.isdecimal() or len(text) > 3 or int(text) == 0:
        cause = f"{quoted(text)} is not a number of tapes. Save the file again from JFLAP."
        raise FsmError(Problem(cause, element.line))
    return int(text)


def _ranked(lines: _Lines, limits: Limits, report: Report) -> list[TapeRule]:
    """Each wildcard, less what outranks it: a narrower rule, or an earlier one as broad."""
    symbols = list(dict.fromkeys([*wildcards.symbols_in(lines), BLANK]))
    place = {rule: number for number, rule in enumerate(lines)}
    rank = {rule: (wildcards.breadth(rule), place[rule]) for rule in lines}
    readings: defaultdict[str, dict[wildcards.Reading, TapeRule]] = defaultdict(dict)
    for rule in lines:
        readings[rule.source].setdefault(wildcards.reading(rule), rule)
    rules, work = [], 0
    for rule, line in lines.items():
        if not any(action.negated for action in rule.actions):
            rules.append(rule)
            continue
        whole, rivals = wildcards.reading(rule), readings[rule.source]
        pieces, is_overtaken = [whole], False
        for taken, rival in rivals.items():
            work += len(pieces) + 1
            limits.explored.check(work)
            if rank[rival] < rank[rivals[whole]] and wildcards.overlap(whole, taken):
                pieces = [rest for piece in pieces for rest in wildcards.without(piece, taken)]
                is_overtaken |= place[rival] > place[rule]
        if is_overtaken:
            report.notice(line, _FIRST_IN_FILE.format(quoted(rule.source)))
        if any(part.needs_listing for piece in pieces for part in piece):
            report.notice(line, _LISTED.format(quoted(rule.source)))
        for piece in pieces:
            for narrow in wildcards.narrowed(rule, piece, symbols):
                rules.append(narrow)
                work += 1
                limits.explored.check(work)
    return rules


def _as_we_wrote_it(drawing: Drawing, rules: list[TapeRule], tapes: int) -> TuringMachine:
    """Undoes `fit_turing`."""
    exact = drawing.exact
    try:
        (blank,), (tape,) = exact["blank"], exact["tape"]
        names = real_names(exact) | {BLANK: blank}
        rules = [respelled(rule, names) for rule in rules]
        for place, source, actions, target in map(json.loads, exact.get("replaced", [])):
            own = tuple(Action(str(r), str(w), str(m), bool(n)) for r, w, m, n in actions)
            rules.insert(place, TapeRule(str(source), own, str(target)))
    except (KeyError, ValueError, TypeError, OverflowError):
        raise damaged(drawing.element) from None
    if tape not in TAPES:
        raise damaged(drawing.element)
    running = set(drawing.states) - set(drawing.finals)  # the file may have been edited since
    return TuringMachine(
        drawing.states,
        exact.get("alphabet"),
        drawing.start,
        drawing.finals,
        rules,
        rejecting=[state for state in exact.get("rejecting", []) if state in running],
        blank=blank,
        tapes=tapes,
        tape=tape,
    )
