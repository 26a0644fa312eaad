"""A block's keys, checked and turned into a request for one view."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from fsmdocs.automata.models import states_of
from fsmdocs.automata.regular_expressions.algebra import Regex
from fsmdocs.blocks import views
from fsmdocs.blocks.blank import is_blank_editor, read_blank
from fsmdocs.blocks.keys import VIEW_KEYS
from fsmdocs.blocks.options import Options
from fsmdocs.blocks.placement import with_places
from fsmdocs.blocks.sources import Scope, read_checked, read_fields
from fsmdocs.errors import FsmError, Report
from fsmdocs.formats.text import clean
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.nodes import Scalar
from fsmdocs.kinds.regex import regex_source
from fsmdocs.kinds.table import kind_of
from fsmdocs.walkthrough import Diagram, Request, Source, View, Walkthrough
from fsmdocs.walkthrough.prose import listed, sentences


@dataclass(frozen=True)
class Block:
    view: View
    request: Request
    title: str = ""
    name: str = ""
    step: int | None = 0  # None for the last
    listing: str = ""  # the block's own text, if it is to be shown
    lines: Mapping[object, int] = field(default_factory=dict)  # of keys, for errors

    def walkthrough(self) -> Walkthrough:
        walkthrough, source = self.view.walkthrough(self.request), self.request.source
        if walkthrough.downloads:  # an exercise has none: the note would be about its answer
            note = sentences(source.note, walkthrough.note, _sets_note(self.request, walkthrough))
            walkthrough = replace(walkthrough, note=note)
        names = [*walkthrough.names, *(each.name for each in self.request.sources)]
        walkthrough = replace(walkthrough, names=[*names, *states_of(source.machine)])
        if any(each.order for each in self.request.sources):
            walkthrough = self.request.order.applied(walkthrough)
        return with_places(walkthrough, source)


def _sets_note(request: Request, walkthrough: Walkthrough) -> str:
    if not request.grouping.groups:
        return ""
    labels = [request.show(symbol) for symbol in request.machine.alphabet]
    diagrams = [pane for _, pane in walkthrough.downloads if isinstance(pane, Diagram)]
    labels += [label.text for diagram in diagrams for label in diagram.drawings[0]]
    meanings = [f"{name} = {{{text}}}" for name, text in request.grouping.meanings(labels).items()]
    return f"Here {listed(meanings)}." if meanings else ""


def read_block(text: str, scope: Scope, report: Report, show: str | None = None) -> Block | None:
    """None if it is wrong. Either way, its `name` and `result` enter the scope."""
    with report.at(1):
        # Should even the YAML be wrong, later blocks must not be told that these don't exist.
        for typed in re.findall(r"(?m)^(?:name|result): +(.*\S)", text):
            scope.names.setdefault(typed, None)
        fields = read_fields(text, scope, report)
        name, result = fields.text("name"), fields.text("result")
        if is_blank_editor(fields):
            source = read_blank(text, scope, report)
        else:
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
    source: Source, show: str | None, options: Options, values: Mapping[str, object] = {}
) -> Block:
    """A view of a machine that comes with no text of a block."""
    view = views.view_for(source, show)
    if source.word is not None and view.name == "run":
        values = {"word": source.word, **values}
    for key in view.keys:
        if key.needed_as and key.name not in values:
            raise FsmError(f"{view.name} needs {key.needed_as}. Give it under {key.name}.")
        second = values.get(key.name)
        if isinstance(second, Source) and not view.takes.fits(second):
            cause = f"{key.name} is {second.machine.noun}, and {view.name} needs"
            raise FsmError(f"{cause} {view.takes.noun} there.")
    return Block(view, Request(source, values, options.epsilon, options.limits))


def result_of(block: Block, options: Options) -> Source:
    view = block.view
    if view.result is None:
        raise FsmError(f"{view.name} makes no machine, so it has no result. Use name instead.")
    request = block.request
    result, grouping = view.result(request), request.grouping
    if isinstance(result, Regex):
        source = regex_source(result, request.source.machine.alphabet, options.limits)
    elif not kind_of(result).is_regular:
        return Source(result)
    else:
        machine = Source(result).finite
        # Its states' names may be sets of the input's, which are to be shown as they were here.
        inside = [q for each in request.sources for q in each.order if q not in machine.rank]
        order = (*machine.states, *inside) if inside else ()
        source = Source(grouping.widened(machine), order=order)
    return replace(source, classes=grouping.classes, grouped=bool(grouping.groups))


def _block(fields: Fields, source: Source | None, scope: Scope, forced: str | None) -> Block | None:
    """`forced` is a view in place of the block's own, whose keys may then not suit."""
    title, step = fields.text("title", prose=True) or "", _step(fields)
    show, view = forced or views.asked_view(fields, source), None
    if source and (show or not ("show" in fields or "show" in fields.misspelled)):
        with fields.report.at(fields.line("show")):
            view = views.view_for(source, show)
            show = view.name
    if show and not forced:
        views.check_keys_suit(fields, show, view)
    values = views.read_values(fields, view, source, scope)
    if source is None or view is None:
        return None
    if any(key.name in fields and key.name not in values for key in view.keys):
        return None  # that key's fault has been reported
    with fields.report.at(fields.line("show")):
        block = bare_block(source, show, scope.options, values)
        lines: dict[object, int] = {key: fields.line(key) for key in ("step", "title", *VIEW_KEYS)}
        lines |= source.lines
        name = source.name if "name" in fields else ""
        return replace(block, title=title, name=name, step=step, lines=lines)
    return None


def _step(fields: Fields) -> int | None:
    if "step" not in fields:
        return 0
    if isinstance(node := fields["step"], Scalar) and node.text.lower() == "end":
        return None
    return fields.number("step", least=0, otherwise=", or end") or 0
