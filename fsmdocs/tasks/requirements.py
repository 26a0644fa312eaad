"""What a submission must be, whatever its language: its kind, its forms, and its size."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from fsmdocs.automata.finite.machine import is_deterministic
from fsmdocs.automata.models import states_of
from fsmdocs.automata.words import Word
from fsmdocs.errors import FsmError, Problem
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.kinds.kind import Kind
from fsmdocs.kinds.table import BY_NAME, kind_as_written, kind_of
from fsmdocs.limits import Limits
from fsmdocs.messages import say
from fsmdocs.tasks.forms.form import Form, FormTerms, as_written
from fsmdocs.tasks.forms.words import KIND_WORDS, Named, kind_and_forms, spelled
from fsmdocs.tasks.keys import MAX_STATES, REQUIRE
from fsmdocs.tasks.verdicts import Finding, counted
from fsmdocs.walkthrough import Request, Source


@dataclass(frozen=True)
class Requirements:
    kind: Kind[Any] | None = None  # with none, any kind will do
    forms: tuple[Form, ...] = ()
    max_states: int | None = None
    alphabet: tuple[str, ...] = ()  # for which a complete DFA has rules

    def __post_init__(self) -> None:
        if self.max_states and self.kind and not self.kind.has_states:
            cause = f"max-states does nothing here, since {self.named.noun} has no states."
            raise FsmError(Problem(f"{cause} Remove it.", about="max-states"))

    def __bool__(self) -> bool:
        return bool(self.kind or self.max_states)

    def __str__(self) -> str:
        noun = self.named.short_noun if self.kind else "a machine"
        if self.max_states:
            return f"{noun} with at most {counted(self.max_states, 'state')}"
        return noun

    def has(self, form: str) -> bool:
        return any(each.name == form for each in self.forms)

    @property
    def named(self) -> Named:
        assert self.kind is not None
        return _named(self.kind, self.has("deterministic"))

    @property
    def is_dfa(self) -> bool:
        return self.kind is BY_NAME["finite"] and self.has("deterministic")

    @property
    def demands(self) -> list[str]:
        """A sentence for each form that the kind's noun doesn't name already."""
        return [form.demand for form in self.forms if form.name != "deterministic"]

    @property
    def summary(self) -> str:
        return " ".join([say("The task asks for {what}.", what=str(self)), *self.demands])

    @property
    def caveat(self) -> str:
        """What a pass doesn't prove, since a form is checked on words alone."""
        return " ".join(form.caveat for form in self.forms if form.caveat)

    @property
    def needs_words(self) -> bool:
        return bool(self.caveat)

    def or_kind_of(self, answer: Source) -> "Requirements":
        """An exercise that names no kind asks for the answer's own."""
        return self if self.kind else replace(self, kind=kind_of(answer.machine))

    def applied(self, request: Request) -> Request:
        """The request for the student's workbench, which offers no ε rule where a DFA is due."""
        return replace(request, values={**request.values, "require": "dfa" if self.is_dfa else ""})

    def data(self) -> dict[str, object]:
        """The `RequirementsData` of requirements.js."""
        return {"forms": [form.name for form in self.forms], "maxStates": self.max_states}

    def unmet_by(self, source: Source, members: Iterable[Word], limits: Limits) -> Finding | None:
        """`members` are the words tried that the answer accepts, shortest first."""
        given, model = kind_as_written(source), as_written(source)
        if given is not (self.kind or given) or (self.max_states and not given.has_states):
            is_dfa = given is BY_NAME["finite"] and is_deterministic(source.finite.rules)
            noun, wanted = _named(given, is_dfa).short_noun, str(self)
            text = say("This is {noun}, and the task asks for {wanted}.", noun=noun, wanted=wanted)
            return Finding("wrong", text)
        if self.max_states and (states := len(states_of(model))) > self.max_states:
            text = "This has {states} states, and the task allows {most}."
            return Finding("wrong", say(text, states=f"{states:,}", most=f"{self.max_states:,}"))
        for form in self.forms:
            try:
                breach = form.first_breach(model, FormTerms(self.alphabet, members, limits))
            except FsmError as error:
                stopped = say("Checking that stopped: {cause}", cause=str(error))
                return Finding("undecided", f"{form.demand} {stopped}")
            if breach:
                return Finding("wrong", f"{form.demand} {breach.in_full}", breach.word)
        return None


def requirements_of(
    words: Sequence[str] | None, max_states: int | None, answer: Source
) -> Requirements:
    """`words` are those of `require`, as they were typed."""
    if words is None:
        return Requirements(max_states=max_states)
    own = kind_of(answer.machine).name
    kind, forms = kind_and_forms(REQUIRE.name, spelled(REQUIRE.name, words), own)
    return Requirements(BY_NAME[kind], forms, max_states, answer.machine.alphabet)


def from_request(request: Request) -> Requirements:
    """Those of an exercise, which always have a kind."""
    words = request[REQUIRE] if REQUIRE.name in request.values else None
    return requirements_of(words, request[MAX_STATES], request.source).or_kind_of(request.source)


def from_fields(
    fields: Fields, answer: Source, require: Sequence[str] | None, max_states: int | None
) -> Requirements:
    """Those of a file, where a flag overrides the key. A fault goes into the fields' report."""
    max_states = max_states or fields.number(MAX_STATES.name, least=1)
    in_file = [MAX_STATES.name] if require else [MAX_STATES.name, REQUIRE.name]
    with fields.report.at(None, {key: fields.line(key) for key in in_file if key in fields}):
        return requirements_of(require or fields.texts(REQUIRE.name), max_states, answer)
    return Requirements()


def _named(kind: Kind[Any], is_deterministic: bool) -> Named:
    rows = (each for each in KIND_WORDS.values() if each.kind == kind.name)
    return next(each for each in rows if each.is_deterministic == is_deterministic)
