"""`fsmdocs run`."""

import sys
from argparse import Namespace

from fsmdocs.automata.words import show_word
from fsmdocs.blocks.claims import foreign_symbol
from fsmdocs.commands.files import options_for, read_source
from fsmdocs.errors import FsmError, Problem
from fsmdocs.formats.text import clean
from fsmdocs.kinds.table import kind_of


def _as_utf8(argument: str) -> str:
    """In an ASCII locale, a word arrives as raw bytes."""
    return argument.encode(errors="surrogateescape").decode(errors="replace")


def run(args: Namespace) -> bool:
    """run words on a machine, and print accept or reject for each"""
    options = options_for(args.file, args)
    machine = read_source(args.file, options).machine
    words = [machine.read(clean(_as_utf8(typed))) for typed in args.words]
    outcomes = kind_of(machine).run(machine, words, options.limits, options.epsilon)
    problems, all_succeed = list[Problem](), True
    for word, outcome in zip(words, outcomes, strict=True):
        print(f"{show_word(word, machine.alphabet, options.epsilon)}: {outcome.verdict}")
        if foreign := foreign_symbol(word, machine):
            print(foreign, file=sys.stderr)
        for line in outcome.trace if args.trace else ():
            print(f"  {line}")
        problems += outcome.problems
        all_succeed = all_succeed and outcome.is_success
    if problems:
        sys.stdout.flush()
        raise FsmError(*problems)
    return all_succeed
