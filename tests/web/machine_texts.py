"""Whether two texts hold the same machine, in whatever order."""

import fsmdocs

FIELDS = "states alphabet start finals rules bottom accept_by rejecting blank tape tapes"


def described(text):
    machine = fsmdocs.loads(text)
    found = {field: getattr(machine, field, None) for field in FIELDS.split()}
    return found | {field: set(found[field]) for field in ("states", "finals", "rules")}
