"""Where a machine comes from: its own keys, a regex, a file, or an earlier block."""

from collections.abc import MutableMapping
from dataclasses import dataclass, field, replace

from fsmdocs.automata.models import Model, states_of
from fsmdocs.automata.pushdown.septuple import ACCEPTANCES
from fsmdocs.automata.regular_expressions.parser import PLUS_READINGS
from fsmdocs.automata.symbol_sets import Classes
from fsmdocs.blocks import claims
from fsmdocs.blocks.jflap import jflap_source
from fsmdocs.blocks.keys import (
    BLOCK_KEYS,
    BORROWING_KEYS,
    SOURCE_KEYS,
    refuse_second_source,
    source_keys,
    stated_in,
)
from fsmdocs.blocks.options import Options
from fsmdocs.blocks.paths import MACHINE_SUFFIXES, Lookup, check_exists
from fsmdocs.blocks.placement import read_placement
from fsmdocs.errors import FsmError, Report, quoted, suggestion
from fsmdocs.formats import text as texts
from fsmdocs.formats.foreign import refuse_foreign
from fsmdocs.formats.jflap.finite.labels import LABEL_READINGS
from fsmdocs.formats.task_symbols import TaskSymbols
from fsmdocs.formats.yaml import nodes as yaml_nodes
from fsmdocs.formats.yaml.alphabet import Alphabet
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.nodes import Pairs, Scalar
from fsmdocs.formats.yaml.turing import turingmachine_io
from fsmdocs.kinds.keys import keys_suit, kind_for
from fsmdocs.kinds.regex import read_regex
from fsmdocs.walkthrough import Source
from fsmdocs.walkthrough.order import natural_order


@dataclass(frozen=True)
class Scope:
    """What a block can refer to. Reading adds to `names`."""

    options: Options
    lookup: Lookup
    names: MutableMapping[str, Source | None] = field(default_factory=dict)  # None: a wrong block
    task: TaskSymbols | None = None  # for a submission


def read_fields(text: str, scope: Scope, report: Report, start: str = "") -> Fields:
    """`start` is read as if the text gave it."""
    limits = scope.options.limits
    text = texts.checked(text, limits)
    refuse_foreign(text)
    root = yaml_nodes.parse(text, limits)
    if start and isinstance(root, Pairs):
        root.items += [Scalar(root.line, "start"), Scalar(root.line, start)]
    if turingmachine_io.is_turingmachine_io(root):
        root = turingmachine_io.translated(root, limits, report)
        return Fields(root, (*BLOCK_KEYS, *turingmachine_io.OWN_KEYS), report)
    return Fields(root, BLOCK_KEYS, report)


def is_jflap(text: str) -> bool:
    return texts.clean(text[:1000]).lstrip().startswith("<")


def read_document(text: str, scope: Scope, report: Report) -> Source | None:
    """The machine of a whole file, whose claims are checked. Its content tells its format."""
    with report.at(1):
        scope.options.limits.source.check(len(text))
        if not texts.clean(text).strip():
            raise FsmError("this file is empty. Save the machine into it again.")
        if not is_jflap(text):
            return read_checked(read_fields(text, scope, report), scope)
        return jflap_source(text, scope.options, scope.task, report)
    return None


def read_checked(fields: Fields, scope: Scope) -> Source | None:
    source = _read_source(fields, scope, {})
    other = read_second(fields, "equivalent-to", scope, source)
    if source is None:
        return None
    allowance = claims.block_allowance(scope.options.limits)
    claims.check_words(fields, source.machine, scope.options.limits, allowance)
    claims.check_outputs(fields, source.machine, scope.options.limits, allowance)
    claims.check_form(fields, source, scope.options.limits)
    if other:
        claims.check_equivalent(fields, source.machine, other.machine, scope.options, allowance)
    if "invariants" in fields:
        found = claims.read_invariants(fields, source, _own_options(fields, scope))
        source = replace(source, invariants=found)
    return source


def read_second(fields: Fields, key: str, scope: Scope, first: Source | None) -> Source | None:
    """A name, a file, or a mapping of source keys, which may use the first machine's classes."""
    if key not in fields:
        return None
    with fields.report.at(fields.line(key)):
        if isinstance(node := fields[key], Pairs) and not node.typed:
            inner = Fields(node, SOURCE_KEYS, fields.report)
            inherits = "file" not in inner and "use" not in inner
            return _read_source(inner, scope, first.classes if first and inherits else {})
        if (name := fields.text(key)) is None:
            return None
        if name not in scope.names and name.lower().endswith(MACHINE_SUFFIXES):
            return _from_file(fields, key, scope)
        return _by_name(name, scope, f" For a regex, write {key}: {{regex: …}}.")
    return None


def _read_source(fields: Fields, scope: Scope, classes: Classes) -> Source | None:
    given = source_keys(fields)
    if len(given) > 1:
        refuse_second_source(fields, *given[:2])
        return None
    if not given:
        if not fields.misspelled & {*SOURCE_KEYS}:
            mend = "Write start, finals and rules, or one of regex, file and use."
            fields.error("start", f"there is no machine here. {mend}")
        return None
    with fields.report.at(fields.line(given[0])):
        problems_before = len(fields.report.problems)
        alphabet = Alphabet(fields, scope.options.limits, classes, scope.task)
        if "classes" in fields and len(fields.report.problems) > problems_before:
            return None  # each use of a wrong class would be reported too
        if given[0] in BORROWING_KEYS:
            source = _borrowed(given[0], fields, alphabet, scope)
        else:
            source = _written(fields, alphabet, scope)
        if source is None:
            return None
        grouped = fields.flag("group", source.grouped or bool(alphabet.classes))
        classes, stated = (
            {**source.classes, **alphabet.classes},
            {**source.stated, **stated_in(fields)},
        )
        source = replace(source, classes=classes, grouped=grouped, stated=stated)
        return read_placement(fields, source)
    return None


def _written(fields: Fields, alphabet: Alphabet, scope: Scope) -> Source | None:
    kind = kind_for(fields)
    if kind is None:
        return None
    suits, found = keys_suit(fields, kind), kind.read(fields, alphabet, scope.options.limits)
    if found is None or not suits:
        return None
    order = () if "states" in fields else _natural(found.machine)
    source = Source(found.machine, grouped=found.uses_sets, order=order, note=found.note)
    positions = turingmachine_io.read_pixels(fields, states_of(found.machine))
    word = turingmachine_io.read_input(fields)
    return replace(
        source, positions=positions, word=word, lines=found.lines, dead_state=found.dead_state
    )


def _borrowed(key: str, fields: Fields, alphabet: Alphabet, scope: Scope) -> Source | None:
    if (text := fields.text(key)) is None:
        return None
    if key == "regex":
        plus = _own_options(fields, scope).plus
        source: Source | None = read_regex(text, fields, alphabet, plus, scope.options.limits)
    else:
        source = _by_name(text, scope) if key == "use" else _from_file(fields, key, scope)
    kind = kind_for(fields, source.machine) if source else None
    if source is None or kind is None or not keys_suit(fields, kind):
        return None
    if fixed := [each for each in kind.fixed_keys if each in fields]:
        refuse_second_source(fields, fixed[0], key)
        return None
    machine = kind.restate(source.machine, fields, alphabet, scope.options.limits)
    if added := states_of(machine)[len(states_of(source.machine)) :]:
        source = replace(source, dead_state=added[0])
    return replace(source, machine=machine, lines={})  # which were those of another text


def _natural(machine: Model) -> tuple[str, ...]:
    return natural_order(states_of(machine), machine.start)


def _own_options(fields: Fields, scope: Scope) -> Options:
    return replace(
        scope.options,
        plus=fields.choice("plus", PLUS_READINGS) or scope.options.plus,
        labels=fields.choice("labels", LABEL_READINGS) or scope.options.labels,
        accept_by=fields.choice("accept-by", ACCEPTANCES) or scope.options.accept_by,
    )


def _by_name(name: str, scope: Scope, hint: str = "") -> Source:
    if name not in scope.names:
        mend = suggestion(name, scope.names, f"Give an earlier block that name or result.{hint}")
        raise FsmError(f"no earlier block on this page is named {quoted(name)}.{mend}")
    if source := scope.names[name]:
        return source
    raise FsmError(f"{quoted(name)} comes from a block that has an error. Mend that one first.")


def _from_file(fields: Fields, key: str, scope: Scope) -> Source | None:
    name = fields.text(key) or ""
    path, *others = scope.lookup.find(name)
    for other in others:
        fields.report.notice(
            fields.line(key),
            f"file {quoted(name)} could also mean {other.parent.name}/{other.name}, but "
            f"{path.parent.name}/{path.name} is used. To use the other, rename one.",
        )
    if path in scope.lookup.within:
        raise FsmError(f"file {quoted(name)} leads back to itself. Write the machine out.")
    check_exists(name, path)
    options, inner = _own_options(fields, scope), Report()
    inside = replace(scope, options=options, lookup=scope.lookup.inside(path))
    options.limits.nesting.check(len(inside.lookup.within))
    source = None
    with inner.at(None):
        source = read_document(texts.read_file(path, options.limits, inner), inside, inner)
    for problem in inner.problems:
        fields.report.error(fields.line(key), str(replace(problem, path=name)), problem.code)
    for notice in inner.notices:
        fields.report.notice(fields.line(key), str(replace(notice, path=name)), notice.code)
    return None if inner.problems else source
