"""Every form, in the order in which they are checked."""

from fsmdocs.tasks.forms import finite

FORMS = (*finite.FORMS,)
