"""Every form, in the order in which they are checked."""

from fsmdocs.tasks.forms import ambiguity, determinism, finite, grammars

FORMS = (*grammars.FORMS, ambiguity.UNAMBIGUOUS, *determinism.FORMS, *finite.FORMS)
