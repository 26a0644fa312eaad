"""The claim `form`."""

from collections.abc import Iterator

from fsmdocs.automata.listing.by_length import coded_words, decoded
from fsmdocs.automata.models import Model
from fsmdocs.automata.words import Word
from fsmdocs.blocks.claims.words import claimed_words
from fsmdocs.errors import FsmError, Problem
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.kinds.table import BY_NAME, kind_as_written
from fsmdocs.limits import Limits
from fsmdocs.walkthrough import Source


def check_form(fields: Fields, source: Source, limits: Limits) -> None:
    """A false claim is reported on the line of the production at fault, where that is known."""
    if "form" not in fields:
        return
    # Few blocks have this claim, so the others don't wait for these.
    from fsmdocs.tasks.forms.form import FormTerms, as_written
    from fsmdocs.tasks.forms.words import kind_and_forms, spelled

    with fields.report.at(fields.line("form"), source.lines):
        given, model = kind_as_written(source), as_written(source)
        words = spelled("form", fields.texts("form") or ())
        kind, forms = kind_and_forms("form", words, given.name)
        if kind != given.name:
            cause = f"form is false: this is {given.noun}, not {BY_NAME[kind].noun}."
            raise FsmError(f"{cause} Correct it, or remove form.")
        terms = FormTerms(model.alphabet, _members(fields, model, limits), limits)
        for form in forms:
            if breach := form.first_breach(model, terms):
                cause = f"the form {form.name} does not hold. {breach.in_full}"
                fix = f"Correct the {given.common_noun}, or form."
                raise FsmError(Problem(f"{cause} {fix}", about=breach.about))


def _members(fields: Fields, model: Model, limits: Limits) -> Iterator[Word]:
    if (up_to := fields.number("up-to", least=0)) is not None:
        limits.word.check(up_to)
        for words in coded_words(model, model.alphabet, up_to, limits):
            yield from (decoded(word, model.alphabet) for word in sorted(words))
    yield from claimed_words(fields, "accepts", model)
