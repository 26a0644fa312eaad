"""A block's keys, checked and turned into a request for one view."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from fsmdocs.automata.machine import Machine
from fsmdocs.constructions.registry import VIEWS
from fsmdocs.constructions.view import Request
from fsmdocs.constructions.walkthrough import Diagram, Positions, Walkthrough
from fsmdocs.errors import FsmError, Report
from fsmdocs.formats.fields import Fields
from fsmdocs.formats.text import clean
from fsmdocs.formats.yaml_nodes import Scalar
from fsmdocs.site import claims
from fsmdocs.site.keys import VIEW_KEYS
from fsmdocs.site.options import Options
from fsmdocs.site.sources import Scope, Source, read_checked, read_fields, read_second, regex_source

# The default view changes as a machine is edited, so these may be left where they do nothing.
_HARMLESS_KEYS = ("dead-state", "names")


@dataclass(frozen=True)
class Block:
    """Its repr holds all that a figure depends on."""

    show: str
    request: Request
    title: str = ""
    name: str = ""
    step: int | None = 0  # None for the last
    positions: Positions | None = None
    listing: str = field(default="", repr=False)  # the block's own text, if it is to be shown
    lines: Mapping[object, int] = field(default_factory=dict, repr=False)  # of keys, for errors

    def walkthrough(self) -> Walkthrough:
        walkthrough = VIEWS[self.show].walkthrough(self.request)
        if not self.positions:
            return walkthrough
        own = set(self.request.machine.states)

        def placed(diagram: Diagram) -> Diagram:
            fits = own.issuperset(diagram.machine.states[:-1]) and diagram.machine.start in own
            return replace(diagram, positions=self.positions) if fits else diagram

        panes = [placed(pane) if isinstance(pane, Diagram) else pane for pane in walkthrough.panes]
        return replace(walkthrough, panes=panes, downloads=[*map(placed, walkthrough.downloads)])


def read_block(text: str, scope: Scope, report: Report, show: str | None = None) -> Block | None:
    """None if it is wrong. Either way, its `name` and `result` enter the scope."""
    with report.at(1):
        # Should even the YAML be wrong, later blocks must not be told that these don't exist.
        for typed in re.findall(r"(?m)^(?:name|result): +(.*\S)", text):
            scope.names.setdefault(typed, None)
        fields = read_fields(text, scope, report)
        name, result = fields.text("name"), fields.text("result")
        source = read_checked(fields, scope)
        if source and name:
            source = replace(source, name=name)
        block = _block(fields, source, scope, show)
        if fields.flag("listing", False) and block:
            lines = clean(text).split("\n")
            del lines[fields.line("listing") - 1]
            block = replace(block, listing="\n".join(lines))
        if name:
            scope.names[name] = source
        if result:
            scope.names[result] = None
            if block and not report.problems:
                with report.at(1, block.lines):
                    block.walkthrough()  # what can't be drawn is refused far sooner than computed
                    with report.at(fields.line("result")):
                        scope.names[result] = replace(result_of(block, scope.options), name=result)
        return None if report.problems else block
    return None


def bare_block(
    source: Source, show: str | None, options: Options, other: Source | None = None
) -> Block:
    """A view of a machine that comes with no keys of its own."""
    show = show or _default_view(source)
    view = VIEWS[show]
    if "with" in view.keys and other is None:
        raise FsmError(f"{show} needs a second machine. Give it under with.")
    if show == "regex-to-nfa" and source.regex is None:
        raise FsmError("regex-to-nfa needs a regex, and this is a machine. Use to-regex first.")
    request = Request(
        source.machine,
        source.name,
        source.regex,
        other.machine if other else None,
        other.name if other else "",
        method=view.methods[0] if view.methods else "",
        invariants=source.invariants,
        epsilon=options.epsilon,
        limits=options.limits,
    )
    return Block(show, request, positions=source.positions if source.keeps_positions else None)


def result_of(block: Block, options: Options) -> Source:
    construct = VIEWS[block.show].result
    if construct is None:
        raise FsmError(f"{block.show} makes no machine, so it has no result. Use name instead.")
    result = construct(block.request)
    if isinstance(result, Machine):
        return Source(result)
    return regex_source(result, block.request.machine.alphabet, options)


def _default_view(source: Source) -> str:
    if source.regex:
        return "regex-to-nfa"
    return "nfa-to-dfa" if source.machine.kind == "nfa" else "diagram"


def _block(fields: Fields, source: Source | None, scope: Scope, show: str | None) -> Block | None:
    """Every key is read even when the machine is wrong, so that all problems come at once."""
    other, starter = read_second(fields, "with", scope), read_second(fields, "starter", scope)
    title = fields.text("title", prose=True) or ""
    practice = fields.flag("practice", False)
    step = _step(fields)
    dead_state = fields.flag("dead-state", True)
    short_names = fields.choice("names", ("short", "sets")) == "short"
    require_dfa = fields.choice("require", ("dfa", "nfa")) == "dfa"
    max_states = fields.number("max-states", least=1)
    order = tuple(fields.texts("order") or ())

    if show is None:
        implied = "run" if "word" in fields else "nfa-to-dfa" if practice else None
        show = fields.choice("show", tuple(VIEWS)) or implied
        if show is None and ("show" in fields or "show" in fields.misspelled):
            return None
        if (show := show or (_default_view(source) if source else None)) is None:
            return None
        _check_keys_suit(fields, show)
    methods = VIEWS[show].methods
    method = fields.choice("method", methods) if methods else None
    if source is None or ("with" in fields and other is None):
        return None

    with fields.report.at(fields.line("show")):
        block = bare_block(source, show, scope.options, other)
        request = replace(
            block.request,
            method=method or block.request.method,
            dead_state=dead_state,
            short_names=short_names,
            order=order,
            word=_word(fields, source.machine),
            practice=practice,
            require_dfa=require_dfa,
            max_states=max_states,
            starter=starter.machine if starter else None,
        )
        lines: dict[object, int] = {key: fields.line(key) for key in ("step", *VIEW_KEYS)}
        name = source.name if "name" in fields else ""
        return replace(block, request=request, title=title, name=name, step=step, lines=lines)
    return None


def _check_keys_suit(fields: Fields, show: str) -> None:
    view = VIEWS[show]
    for key in VIEW_KEYS:
        if key in fields and key not in view.keys:
            suited = ", ".join(name for name, other in VIEWS.items() if key in other.keys)
            complain = fields.report.notice if key in _HARMLESS_KEYS else fields.report.error
            complain(fields.line(key), f"{key} does nothing for {show}; it is for show: {suited}.")
    if "method" in fields and not view.methods:
        fields.error("method", f"{show} has only one method. Remove this key.")


def _step(fields: Fields) -> int | None:
    if "step" not in fields:
        return 0
    if isinstance(node := fields["step"], Scalar) and node.text.lower() == "end":
        return None
    return fields.number("step", least=0, otherwise=", or end") or 0


def _word(fields: Fields, machine: Machine) -> tuple[str, ...]:
    word = claims.word_at(fields, fields["word"], machine) if "word" in fields else None
    if foreign := claims.foreign_symbol(word or (), machine):
        fields.error("word", foreign)
    return word or ()
