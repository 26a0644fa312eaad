"""The options of a whole site, the same for the plugin, the extension and the command line."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from fsmdocs.automata.words import EPSILON_SPELLINGS
from fsmdocs.errors import FsmError, quoted, suggestion
from fsmdocs.limits import DEFAULT_LIMITS, LIMIT_OPTIONS, Limits

OPTIONS = ("epsilon", "plus", "downloads", *LIMIT_OPTIONS)
# Not taken from the readers, which a build from the cache never imports.
_FLAGS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
_CHOICES = {"epsilon": EPSILON_SPELLINGS, "plus": ("union", "repeat"), "downloads": tuple(_FLAGS)}


@dataclass(frozen=True)
class Options:
    epsilon: str = "ε"
    plus: str | None = None
    limits: Limits = DEFAULT_LIMITS
    downloads: bool = False
    labels: str | None = None  # from a block, a flag or an argument, never from the site
    accept_by: str | None = None  # for a JFLAP file, which doesn't say


def read_options(given: Mapping[str, object]) -> Options:
    text = {key: str(value) for key, value in given.items() if value is not None}
    if "downloads" in text:
        text["downloads"] = text["downloads"].lower()
    for key, value in text.items():
        if key not in OPTIONS:
            mend = suggestion(key, OPTIONS, "The manual's Options page lists them.")
            raise FsmError(f"fsmdocs has no option {quoted(key)}.{mend}")
        if key in _CHOICES and value not in _CHOICES[key]:
            raise FsmError(
                f"the option {key} is one of {', '.join(_CHOICES[key])}, not {quoted(value)}."
            )
        if key in LIMIT_OPTIONS and not re.fullmatch("[1-9][0-9_]{0,11}", value):
            raise FsmError(
                f"the option {key} is a whole number, 1 to 12 digits, not {quoted(value)}."
            )
    limits = Limits(
        **{key: int(text[key].replace("_", "")) for key in LIMIT_OPTIONS if key in text}
    )
    return Options(
        text.get("epsilon", "ε"), text.get("plus"), limits, _FLAGS[text.get("downloads", "false")]
    )
