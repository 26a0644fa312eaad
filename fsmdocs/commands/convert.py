"""`fsmdocs convert`."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from fsmdocs.automata.comparison import counterexample, is_decidable
from fsmdocs.automata.models import Model, accepts_within, joint_alphabet
from fsmdocs.automata.words import show_word
from fsmdocs.blocks.block import bare_block, result_of
from fsmdocs.blocks.options import Options
from fsmdocs.blocks.registry import VIEWS
from fsmdocs.blocks.settling import settle
from fsmdocs.commands.export import FORMATS, exported
from fsmdocs.commands.files import options_for, path_of, read_source, write
from fsmdocs.constructions.regular.parts.operands import WITH
from fsmdocs.errors import FsmError, Report
from fsmdocs.walkthrough import Source

CONSTRUCTIONS = (*dict.fromkeys(view.name for view in VIEWS if view.result), "equivalence")

_BY_SUFFIX = {f".{name}": name for name in FORMATS} | {
    ".tex": "tikz",
    ".gv": "dot",
    ".jflap": "jff",
    ".yml": "yaml",
    "": "yaml",
}


def convert(args: Namespace) -> bool:
    """write a machine in another format, perhaps after constructions"""
    options = options_for(args.file, args)
    source = read_source(args.file, options)
    other = read_source(args.other, options) if args.other else None
    _check_arguments(args, source)
    report = Report()
    with report.at(None):
        for name in args.apply:
            if name == "equivalence" and other:
                return _compare(source.machine, other.machine, args, options)
            source = result_of(
                bare_block(source, name, options, {WITH.name: other} if other else {}), options
            )
        to = args.to or _format_of(args.output)
        if args.layout:
            source = replace(source, layout=args.layout, grid=None)
        elif to == "jff" and source.positions and not source.grid:
            source = replace(source, layout=source.layout if source.layout == "circle" else "file")
        text = exported(source, to, options)
    settle(report.placed(str(path_of(args.file))))
    write(args.output, text)
    return True


def _check_arguments(args: Namespace, source: Source) -> None:
    pairwise = [view.name for view in VIEWS if view.name in args.apply and WITH in view.keys]
    if pairwise and not args.other:
        raise FsmError(f"--apply {pairwise[0]} needs a second machine. Give it as --with FILE.")
    if args.other and not pairwise:
        raise FsmError("--with is for an --apply that takes two machines, such as union.")
    if "equivalence" in args.apply[:-1]:
        raise FsmError("--apply equivalence gives a verdict, not a machine, so it must come last.")
    if args.up_to is not None and "equivalence" not in args.apply:
        raise FsmError("--up-to is for --apply equivalence.")
    if args.layout == "file" and not source.positions:
        raise FsmError("--layout file needs a JFLAP file that holds positions.")


def _format_of(output: str | None) -> str:
    suffix = Path(output or "").suffix.lower()
    if suffix in _BY_SUFFIX:
        return _BY_SUFFIX[suffix]
    raise FsmError(f"can't tell a format from the ending {suffix}. Give --to {'|'.join(FORMATS)}.")


def _compare(machine: Model, other: Model, args: Namespace, options: Options) -> bool:
    if args.up_to is None and not is_decidable(machine, other):
        raise FsmError("no program can compare these on all words. Give a length, as --up-to 8.")
    word = counterexample(machine, other, up_to=args.up_to, limits=options.limits)
    if word is None:
        bounded = f"the same on all words up to length {args.up_to}\n"
        write(args.output, "equivalent\n" if args.up_to is None else bounded)
        return True
    shown = show_word(word, joint_alphabet(machine, other), options.epsilon)
    which = "first" if accepts_within(machine, word, options.limits) else "second"
    write(args.output, f"not equivalent: only the {which} accepts {shown}\n")
    return False
