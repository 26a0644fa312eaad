"""Which view a block gets, and the values of the keys which that view declares."""

from collections import Counter
from collections.abc import Iterable

from fsmdocs.blocks import claims
from fsmdocs.blocks.registry import VIEW_NAMES, VIEWS
from fsmdocs.blocks.sources import Scope, read_second
from fsmdocs.blocks.view_aliases import VIEW_ALIASES, view_spelling
from fsmdocs.errors import FsmError, quoted, suggestion
from fsmdocs.formats.yaml.fields import FLAGS, Fields
from fsmdocs.formats.yaml.nodes import Scalar
from fsmdocs.walkthrough import Source, View, keys
from fsmdocs.walkthrough.keys import Key


def view_for(source: Source, show: str | None) -> View:
    """The view of that name for this kind of source; with no name, its default."""
    suited = [view for view in VIEWS if view.takes.fits(source)]
    if show is None:
        return next(view for view in suited if view.is_default_for and view.is_default_for(source))
    for view in suited:
        if view.name == show:
            return view
    needs = " or ".join(view.takes.noun for view in VIEWS if view.name == show)
    raise FsmError(f"{show} needs {needs}. The views for this are: {_names(suited)}.")


def asked_view(fields: Fields, source: Source | None) -> str | None:
    """What `show` says, or else what a key such as `word` implies."""
    if "show" in fields:
        return _named_view(fields)
    for view in reversed(VIEWS):
        if source and not view.takes.fits(source):
            continue
        for key in view.keys:
            if not key.chooses_view or key.name not in fields:
                continue
            if not isinstance(key, keys.Flag) or fields.flag(key.name, False):
                return view.name
    return "run" if source and source.word is not None else None


def _named_view(fields: Fields) -> str | None:
    typed = fields.text("show")
    if typed is None:
        return None
    name = view_spelling(typed)
    if name in VIEW_NAMES:
        return name
    if name in VIEW_ALIASES:
        return VIEW_ALIASES[name]
    mend = suggestion(name, [*VIEW_NAMES, *VIEW_ALIASES], f"Write one of: {', '.join(VIEW_NAMES)}.")
    fields.error("show", f"show can't be {quoted(typed)}.{mend}")
    return None


def check_keys_suit(fields: Fields, show: str, chosen: View | None) -> None:
    for name, declared in _given_keys(fields).items():
        if not any(view is chosen if chosen else view.name == show for view, _ in declared):
            harmless = all(key.harmless for _, key in declared)
            complain = fields.report.notice if harmless else fields.report.error
            if kinds := [view.takes.noun for view, _ in declared if view.name == show]:
                complain(fields.line(name), f"{name} does nothing here; it is for {kinds[0]}.")
                continue
            suited = _names(view for view, _ in declared)
            complain(
                fields.line(name), f"{name} does nothing for {show}; it is for show: {suited}."
            )


def read_values(
    fields: Fields, view: View | None, source: Source | None, scope: Scope
) -> dict[str, object]:
    """Even with no view or source, all that can be is read, so that every problem comes at once."""
    values = {}
    for name, declared in _given_keys(fields).items():
        own = [key for each, key in declared if each is view]
        meanings = set(own) or {key for _, key in declared}
        if len(meanings) == 1:
            value = _read(meanings.pop(), fields, source, scope)
            if own and value is not None:
                values[name] = value
    if view and source and not fields.report.problems:  # or their faults would be told twice
        for key in view.also_reads:
            if key.name in fields:
                values[key.name] = _read(key, fields, source, scope)
    return values


def _read(key: Key[object], fields: Fields, source: Source | None, scope: Scope) -> object:
    match key:
        case keys.Flag():
            return fields.flag(key.name, key.default)
        case keys.Choice():
            return fields.choice(key.name, key.options)
        case keys.Count():
            return fields.number(key.name, least=1)
        case keys.Length():
            return fields.number(key.name, least=0)
        case keys.ClaimedWords():
            return claims.claimed_words(fields, key.name, source.machine) if source else None
        case keys.Prose():
            return fields.text(key.name, prose=True)
        case keys.Names():
            return tuple(fields.texts(key.name) or ())
        case keys.ChoiceOrNames():
            return _choice_or_names(fields, key)
        case keys.FlagOrNames():
            return _flag_or_names(fields, key.name)
        case keys.InputWord():
            return claims.input_word(fields, key.name, source.machine) if source else None
        case keys.SecondSource():
            return read_second(fields, key.name, scope, source)
    raise NotImplementedError(type(key))


def _choice_or_names(fields: Fields, key: keys.ChoiceOrNames) -> str | tuple[str, ...] | None:
    if isinstance(fields[key.name], Scalar):
        return fields.choice(key.name, key.options)
    names = fields.texts(key.name, braces=True) or []
    for name, times in Counter(names).items():
        if not name.strip() or not name.isprintable():
            fields.error(key.name, f"{key.name} has a name that can't be shown. Write it as text.")
            return None
        if times > 1:
            cause = f"{key.name} has {quoted(name)} more than once."
            fields.error(key.name, f"{cause} Give each state a name of its own.")
            return None
    return tuple(names)


def _flag_or_names(fields: Fields, name: str) -> bool | tuple[str, ...] | None:
    node = fields[name]
    if not isinstance(node, Scalar):
        return tuple(fields.texts(name, braces=True) or ())
    typed = fields.text(name)
    return None if typed is None else FLAGS.get(typed.lower(), (typed,))


def _given_keys(fields: Fields) -> dict[str, list[tuple[View, Key[object]]]]:
    """Each view key that the block has, with the views that declare it."""
    given: dict[str, list[tuple[View, Key[object]]]] = {}
    for view in VIEWS:
        for key in view.keys:
            if key.name in fields:
                given.setdefault(key.name, []).append((view, key))
    return given


def _names(views: Iterable[View]) -> str:
    return ", ".join(dict.fromkeys(view.name for view in views))
