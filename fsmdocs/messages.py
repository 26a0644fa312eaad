"""Sentences for the reader. `web/core/messages.js` does the same in the page."""

import re

_SLOT = re.compile(r"\{([A-Za-z_]\w*)\}", re.ASCII)


def say(message: str, /, **slots: str | int) -> str:
    """A sentence, from a whole message with named slots: `say("{state} is final.", state="q")`.

    The result is text, never markup. Braces around anything but a name stay as they are.
    """
    return _SLOT.sub(lambda slot: str(slots[slot[1]]), message)
