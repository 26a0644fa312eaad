"""The conversion as steps.

Each stage has a sheet, which opens with a clean copy of the grammar. What it adds goes at the end
of a row, and what it removes is struck out. So nothing moves, and no gap opens.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fsmdocs.automata.context_free.grammar import Grammar
from fsmdocs.automata.context_free.quadruple import Production
from fsmdocs.automata.words import Word
from fsmdocs.constructions.context_free.parts.grammars import GRAMMAR, input_listing, listing
from fsmdocs.constructions.context_free.to_cnf import captions
from fsmdocs.constructions.context_free.to_cnf.conversion import Stage, stages, to_cnf
from fsmdocs.constructions.context_free.to_cnf.draft import Change, Draft
from fsmdocs.messages import say
from fsmdocs.walkthrough import (
    Download,
    Mark,
    Marks,
    Productions,
    Request,
    Stages,
    Step,
    View,
    Walkthrough,
)

_LEGEND: dict[Mark, str] = {"source": "the reason", "target": "added", "current": "removed now"}


class _Record(NamedTuple):
    wording: captions.Wording
    before: Sequence[Production]
    changes: Sequence[Change]
    sheet: Productions


def _walkthrough(request: Request) -> Walkthrough:
    grammar, given = request.given(Grammar), input_listing(request)
    draft = Draft(grammar, request.limits)
    records = [_record(request, draft, stage) for stage in stages(grammar, request.limits)]
    if not records:
        note = captions.opening(request, grammar, is_normal=True)
        return Walkthrough([given], downloads=[Download(grammar, given)], note=note)
    result = draft.grammar()
    final = listing(request, "result", "Normal form", result)
    pane = Stages("stages", "Conversion", [*(record.sheet for record in records), final])
    return Walkthrough(
        [given, pane],
        _steps(request, pane, records, result),
        _LEGEND,
        [Download(grammar, given), Download(result, final)],
        names=list(draft.bodies),
    )


def _record(request: Request, draft: Draft, stage: Stage) -> _Record:
    before = draft.productions()
    changes = []
    for change in stage(draft):
        changes.append(draft.apply(change))
        request.limits.steps.check(len(changes))
    rows: dict[str, list[Word]] = {draft.start: []}
    for variable, body in [*before, *(each for change in changes for each in change.added)]:
        rows.setdefault(variable, []).append(body)
    rows = {variable: bodies for variable, bodies in rows.items() if bodies}
    wording = captions.Wording(
        *(say(text, epsilon=request.epsilon) for text in captions.WORDINGS[stage])
    )
    sheet = Productions(stage.__name__, wording.title, rows, set(draft.bodies), request.epsilon)
    return _Record(wording, before, changes, sheet)


def _steps(
    request: Request, pane: Stages, records: Sequence[_Record], result: Grammar
) -> Iterator[Step]:
    unmade: Marks = {}
    for _, before, changes, sheet in records:
        heads = sheet.rows.keys() - {variable for variable, _ in before}
        unmade |= {sheet.head(variable): "hidden" for variable in heads}
        unmade |= sheet.marked((each for change in changes for each in change.added), "hidden")
    opening = captions.opening(request, request.given(Grammar), is_normal=False)
    yield Step(opening, lasting=unmade | pane.turn_to(0))
    struck: Marks = {}  # what the step before removed
    for index, (wording, _, changes, sheet) in enumerate(records):
        yield Step(wording.aim if changes else wording.idle, lasting=struck | pane.turn_to(index))
        for change in changes:
            heads_shown: Marks = {sheet.head(variable): "used" for variable, _ in change.added}
            marks = sheet.marked(change.because, "source") | sheet.marked(change.added, "target")
            marks |= sheet.marked(change.removed, "current")
            yield Step(captions.reason(request, change, result.start), marks, struck | heads_shown)
            struck = sheet.marked(change.removed, "dropped")
    yield Step(captions.closing(request, result), lasting=struck | pane.turn_to(len(records)))


def _result(request: Request) -> Grammar:
    return to_cnf(request.given(Grammar), limits=request.limits)


VIEW = View("to-cnf", GRAMMAR, _walkthrough, _result)
