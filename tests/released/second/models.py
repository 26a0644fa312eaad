"""The form in which a grammar or a machine of any kind is compared with the recorded results."""

from released import helpers


def _word(symbols):
    return " ".join(symbols) or "ε"


def _ends(machine):
    return {
        "kind": machine.kind,
        "states": list(machine.states),
        "start": machine.start,
        "finals": sorted(machine.finals),
    }


def _grammar(grammar):
    return {
        "kind": grammar.kind,
        "variables": list(grammar.variables),
        "alphabet": list(grammar.alphabet),
        "start": grammar.start,
        "productions": sorted(f"{left} -> {_word(right)}" for left, right in grammar.productions),
    }


def _pda(pda):
    return _ends(pda) | {
        "alphabet": list(pda.alphabet),
        "stack_alphabet": sorted(pda.stack_alphabet),
        "bottom": list(pda.bottom),
        "accept_by": pda.accept_by,
        "rules": sorted(f"{p} {'/'.join(map(_word, label))} {q}" for p, *label, q in pda.rules),
    }


def _action(action):
    """`!x` is any symbol but x, and `!` is any symbol. A write that is empty leaves the symbol."""
    return f"{'!' * action.negated}{action.read}/{action.write}/{action.move}"


def _tm(tm):
    return _ends(tm) | {
        "rejecting": sorted(tm.rejecting),
        "blank": tm.blank,
        "tapes": tm.tapes,
        "tape": tm.tape,
        "rules": sorted(f"{p} {' | '.join(map(_action, label))} {q}" for p, label, q in tm.rules),
    }


def described(model):
    return {"grammar": _grammar, "pda": _pda, "tm": _tm}.get(model.kind, helpers.described)(model)
