"""Machines for Python programs: from a file, from text, or from a regex."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path

from fsmdocs.automata.finite.machine import Machine
from fsmdocs.automata.models import Model
from fsmdocs.automata.pushdown.septuple import ACCEPTANCES
from fsmdocs.automata.regular_expressions.parser import parse_regex
from fsmdocs.blocks.options import Options
from fsmdocs.blocks.paths import Lookup
from fsmdocs.blocks.project import root_of
from fsmdocs.blocks.settling import log, settle
from fsmdocs.blocks.sources import Scope, read_document
from fsmdocs.constructions.regular.thompson import regex_to_nfa
from fsmdocs.errors import FsmError, Report
from fsmdocs.formats import text as texts
from fsmdocs.formats.jflap.finite.labels import LABEL_READINGS
from fsmdocs.limits import DEFAULT_LIMITS, Limits
from fsmdocs.walkthrough import Source


def load(
    path: str | PathLike[str],
    *,
    labels: str | None = None,
    plus: str | None = None,
    accept_by: str | None = None,
    limits: Limits = DEFAULT_LIMITS,
) -> Model:
    """Read a YAML, JSON or JFLAP file, and check its claims. Notices go to the log "fsmdocs"."""
    return load_source(
        Path(path), Options(plus=plus, limits=limits, labels=labels, accept_by=accept_by)
    ).machine


def loads(
    text: str | bytes,
    *,
    labels: str | None = None,
    plus: str | None = None,
    accept_by: str | None = None,
    limits: Limits = DEFAULT_LIMITS,
) -> Model:
    """The same for a file's content."""
    return load_source(
        None, Options(plus=plus, limits=limits, labels=labels, accept_by=accept_by), text
    ).machine


def from_regex(
    text: str,
    plus: str | None = None,
    *,
    alphabet: Sequence[str] | None = None,
    limits: Limits = DEFAULT_LIMITS,
) -> Machine:
    """Thompson's NFA. Where `a+b` could be read both ways, `plus` is "union" or "repeat"."""
    regex = parse_regex(text, plus, alphabet, limits)
    for notice in regex.notices:
        log.warning("%s", notice)
    nfa = regex_to_nfa(regex, None, limits.explored)
    if alphabet is None:
        return nfa
    return Machine(nfa.states, list(alphabet), nfa.start, nfa.finals, nfa.rules, nfa.kind)


def load_source(path: Path | None, options: Options, content: str | bytes | None = None) -> Source:
    if options.labels not in (None, *LABEL_READINGS):
        raise FsmError(f"labels is list, string or symbol, not {options.labels!r}.")
    if options.accept_by not in (None, *ACCEPTANCES):
        raise FsmError(f"accept_by is one of {', '.join(ACCEPTANCES)}, not {options.accept_by!r}.")
    report, source = Report(), None
    with report.at(None):
        text = _text(path, content, options, report)
        source = read_document(text, scope_of(path, options), report)
    settle(report.placed(str(path) if path else None))
    assert source is not None  # or there would have been a problem
    return source


def _text(path: Path | None, content: str | bytes | None, options: Options, report: Report) -> str:
    if isinstance(content, bytes):
        options.limits.source.check(len(content))
        return texts.decode(content, report)
    if path and content is None:
        return texts.read_file(path, options.limits, report)
    return content or ""


def scope_of(path: Path | None, options: Options) -> Scope:
    folder = path.parent if path else Path.cwd()
    return Scope(options, Lookup(folder, (root_of(folder),)))
