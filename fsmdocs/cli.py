"""The command line: its arguments and its exit codes. The work is in `commands/`."""

import argparse
import io
import os
import sys
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from fsmdocs import __version__
from fsmdocs.automata.pushdown.septuple import ACCEPTANCES
from fsmdocs.automata.regular_expressions.parser import PLUS_READINGS
from fsmdocs.automata.words import EPSILON_SPELLINGS
from fsmdocs.blocks.registry import VIEW_NAMES
from fsmdocs.commands import check, convert, grade, new, render, run
from fsmdocs.commands.export import FORMATS
from fsmdocs.errors import FsmError, quoted
from fsmdocs.formats.jflap.finite.labels import LABEL_READINGS
from fsmdocs.limits import DEFAULT_LIMITS, LIMIT_OPTIONS
from fsmdocs.tasks.forms.words import WORDS, spelled
from fsmdocs.tasks.keys import COMPARE

_EXIT_CODES = """exit codes:
  0  all is well: no problem, every word accepted, the machines equivalent,
     every submission right or agreeing
  1  the answer is no: check found a problem, a word is rejected, the machines differ,
     a submission is wrong, undecided or unreadable
  2  the command couldn't do its work: bad arguments, a file it can't read or write,
     or a Turing machine that doesn't halt (in grade, only the answer)"""
_FILE = "a YAML, JSON or JFLAP file; - for standard input"


def main(argv: Sequence[str] | None = None) -> int:
    for stream in sys.stdout, sys.stderr:  # ε must print in any locale
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="surrogateescape")
    args = _parser().parse_args(argv)
    try:
        yes = args.command(args)
        sys.stdout.flush()
        return 0 if yes else 1
    except FsmError as error:
        print(error, file=sys.stderr)
        return 2
    except OSError as error:
        if error.filename is None:  # standard output itself: don't try it again on the way out
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):  # the reader, such as `head`, has had enough
            return 0
        print(f"{error.filename or 'standard output'}: {error.strerror}.", file=sys.stderr)
        return 2


def _parser() -> argparse.ArgumentParser:
    raw = argparse.RawDescriptionHelpFormatter
    parser = argparse.ArgumentParser(
        "fsmdocs",
        description="Automata and grammars, and their constructions step by step.",
        epilog=_EXIT_CODES,
        formatter_class=raw,
    )
    parser.add_argument("--version", action="version", version=f"fsmdocs {__version__}")
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    reading = [_reading_options()]

    def command(
        work: Callable[[argparse.Namespace], bool], parents: list[argparse.ArgumentParser] = reading
    ) -> argparse.ArgumentParser:
        about = work.__doc__
        each = commands.add_parser(
            work.__name__,
            help=about,
            description=about,
            epilog=_EXIT_CODES,
            formatter_class=raw,
            parents=parents,
        )
        each.set_defaults(command=work)
        return each

    each = command(new.new, [])
    each.add_argument("folder", metavar="DIR", type=Path)
    each.add_argument(
        "--source", help="where pip gets fsmdocs (default: where this copy came from)"
    )

    each = command(check.check)
    each.add_argument(
        "paths", metavar="PATH", nargs="+", help="a page, machine file or folder, or -"
    )

    each = command(run.run)
    each.add_argument("file", metavar="FILE", help=_FILE)
    each.add_argument("words", metavar="WORD", nargs="+", help='ε or "" is the empty word')
    each.add_argument("--trace", action="store_true", help="print the configurations too")

    each = command(render.render)
    each.add_argument("file", metavar="FILE", help=f"a Markdown page, or {_FILE}")
    each.add_argument("-o", "--output", metavar="OUT.html", help="default: standard output")
    each.add_argument("--show", metavar="VIEW", choices=VIEW_NAMES, help=", ".join(VIEW_NAMES))

    each = command(convert.convert)
    each.add_argument("file", metavar="FILE", help=_FILE)
    each.add_argument("--to", choices=FORMATS, help="default: by the ending of OUT, or yaml")
    each.add_argument("-o", "--output", metavar="OUT", help="default: standard output")
    each.add_argument(
        "--apply",
        metavar="VIEW",
        action="append",
        default=[],
        choices=convert.CONSTRUCTIONS,
        help=f"first apply, in the order given: {', '.join(convert.CONSTRUCTIONS)}",
    )
    each.add_argument("--with", dest="other", metavar="FILE", help="the second machine of --apply")
    each.add_argument("--up-to", metavar="N", type=int, help="compare the words of up to N symbols")
    each.add_argument(
        "--layout", choices=("auto", "file", "circle"), help="file: keep JFLAP's positions"
    )

    _add_grading(command(grade.grade))
    return parser


def _add_grading(each: argparse.ArgumentParser) -> None:
    each.add_argument("answer", metavar="ANSWER", help=_FILE)
    each.add_argument("paths", metavar="PATH", nargs="+", help="a submission, or a folder of them")
    each.add_argument("-o", "--output", metavar="FILE.csv", help="default: standard output")
    task = each.add_argument_group("the task (by default, as the answer file says)")
    task.add_argument(
        "--up-to",
        metavar="N",
        type=partial(_whole_number, least=0),
        help="where a side isn't regular, try all words of up to N symbols",
    )
    task.add_argument(
        "--compare",
        choices=COMPARE.options,
        help="what counts for a Turing machine: its language, the tape that it leaves, or both",
    )
    task.add_argument(
        "--inputs", metavar="REGEX", help="try a Turing machine only on the words of this regex"
    )
    task.add_argument(
        "--require",
        metavar="WORDS",
        type=_required,
        action="extend",
        help=f"a kind, forms or both, with commas between them: {', '.join(WORDS)}",
    )
    task.add_argument(
        "--max-states",
        metavar="N",
        type=partial(_whole_number, least=1),
        help="a submission with more states is wrong; the --max-… flags above only limit work",
    )


def _required(typed: str) -> tuple[str, ...]:
    try:
        return spelled("it", [typed])
    except FsmError as error:
        raise argparse.ArgumentTypeError(str(error)) from None


def _whole_number(typed: str, least: int) -> int:
    if not typed.isdecimal() or int(typed) < least:
        raise argparse.ArgumentTypeError(f"give a whole number from {least}, not {quoted(typed)}")
    return int(typed)


def _reading_options() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(add_help=False)
    group = parser.add_argument_group("reading (by default, as the project's mkdocs.yml says)")
    group.add_argument("--labels", choices=LABEL_READINGS, help="how to read long JFLAP labels")
    group.add_argument("--accept-by", choices=ACCEPTANCES, help="how a JFLAP PDA accepts")
    group.add_argument("--plus", choices=PLUS_READINGS, help="what + means in a regex")
    group.add_argument("--epsilon", choices=EPSILON_SPELLINGS, help="the sign for the empty word")
    for option in LIMIT_OPTIONS:
        flags = f"--{option.replace('_', '-')}", f"--{option}"  # messages name the second
        group.add_argument(
            *flags, metavar="N", help=f"default: {getattr(DEFAULT_LIMITS, option):,}"
        )
    return parser
