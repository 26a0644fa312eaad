"""Every kind, and how to find that of a model or a source. A new kind joins `KINDS`."""

from typing import Any

from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.models import Model
from fsmdocs.errors import FsmError
from fsmdocs.kinds.finite import FINITE
from fsmdocs.kinds.grammar import GRAMMAR
from fsmdocs.kinds.kind import Kind
from fsmdocs.kinds.pushdown import PUSHDOWN
from fsmdocs.kinds.regex import REGEX
from fsmdocs.kinds.scripted import ScriptedKind
from fsmdocs.kinds.turing import TURING
from fsmdocs.limits import Limits
from fsmdocs.walkthrough import Source

KINDS: tuple[Kind[Any], ...] = (FINITE, REGEX, PUSHDOWN, GRAMMAR, TURING)

BY_NAME = {kind.name: kind for kind in KINDS}
BY_TYPE = {name: kind for kind in KINDS for name in kind.types}


def kind_of(model: Model) -> Kind[Any]:
    return BY_TYPE[model.kind]


def kind_as_written(source: Source) -> Kind[Any]:
    """A regex counts as one here, though its model is a finite automaton."""
    return REGEX if REGEX.fits(source) else kind_of(source.machine)


def scripted(kind: Kind[Any]) -> ScriptedKind[Any]:
    if not isinstance(kind, ScriptedKind):
        raise FsmError(f"this view needs a script that runs {kind.noun}, and there is none yet.")
    return kind


def as_finite(model: Model, limits: Limits) -> Machine | None:
    return kind_of(model).as_finite(model, limits)
