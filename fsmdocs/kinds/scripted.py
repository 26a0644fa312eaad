"""A kind that the browser can run too, and what its scripts are told.

Only such a kind has an editor, an exercise or the pumping game.
"""

from abc import abstractmethod
from collections.abc import Callable, Mapping

from fsmdocs.automata.models import states_of
from fsmdocs.constructions.parts.runs import RUN_LEGEND
from fsmdocs.kinds.kind import Kind, M
from fsmdocs.limits import Limits
from fsmdocs.walkthrough import Mark, Pane, Request, Source

Data = dict[str, object]


class ScriptedKind(Kind[M]):
    """The defaults suit a machine, which the student draws on a workbench."""

    legend: Mapping[Mark, str] = RUN_LEGEND
    groups_symbols = False  # whether symbols that behave alike may share a label
    # For a solution: what makes one of this kind from another kind, by that kind's name.
    conversions: Mapping[str, Callable[..., M]] = {}

    def as_drawn(self, request: Request, source: Source) -> M:
        """The source's model, as a figure of this request holds it."""
        return source.given(self.model)

    @abstractmethod
    def draw(self, request: Request, source: Source, key: str, title: str = "") -> Pane:
        """A starter or a solution. With no title, it is called by its kind."""

    @abstractmethod
    def data(self, model: M) -> Data:
        """The model, as a script takes it."""

    @abstractmethod
    def settings(self, limits: Limits) -> Data:
        """The sentences and limits that a script needs in order to run a word."""

    def workbench(self, request: Request, starter: Source | None) -> Data:
        """The `WorkbenchData` of the scripts. The block's machine may be of another kind."""
        return {
            "kind": self.name,
            "epsilon": request.epsilon,
            "alphabet": request.source.machine.alphabet,
            "starter": self._starter_data(request, starter) if starter else None,
            "conventions": {},
        }

    def answer_data(self, request: Request, starter: Source | None, settings: Data) -> Data:
        """What an exercise's script needs in order to take the student's answer."""
        return {"settings": settings, "workbench": self.workbench(request, starter)}

    def conventions(self, request: Request, starter: Source | None) -> str:
        """Where books disagree, the sentences that say what the student's machine follows."""
        return ""

    def editor_data(self, model: M, limits: Limits) -> Data:
        """What an editor is told beyond its workbench."""
        return self.settings(limits)

    def editor_note(self, model: M) -> str:
        """The conventions that no edit can change."""
        return ""

    def as_empty(self, source: Source) -> Source:
        """What an empty editor starts from, given a block that was read with one state."""
        return source

    def game_data(self, model: M, limits: Limits) -> Data:
        """The language of the pumping game, and the work that each of its words may take."""
        return {"language": self.data(model), "budget": limits.max_parse_steps}

    def own_models(self, request: Request, starter: Source | None) -> list[M]:
        """The block's and then the starter's, as far as they are of this kind."""
        sources = filter(None, [request.source, starter])
        return [source.given(self.model) for source in sources if self.fits(source)]

    def _starter_data(self, request: Request, starter: Source) -> Data:
        model = self.as_drawn(request, starter)
        states = states_of(starter.machine)
        shown = [state for state in starter.order if state in states]
        return self.data(model) | {"states": list(dict.fromkeys([*shown, *states]))}
