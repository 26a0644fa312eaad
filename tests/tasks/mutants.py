"""An answer with one rule dropped or changed, and machines that do nothing."""

from fsmdocs import Grammar, Machine, PushdownAutomaton, TuringMachine


def mutant(model, random):
    rules = list(model.productions if model.kind == "grammar" else model.rules)
    number = random.randrange(len(rules))
    if random.random() < 0.5:
        del rules[number]
    else:
        change = {"grammar": _production, "pda": _stack_rule, "tm": _tape_rule}
        rules[number] = change.get(model.kind, _rule)(rules[number], model, random)
    return with_rules(model, rules)


def with_rules(model, rules, **changes):
    if model.kind == "grammar":
        return Grammar(rules, model.start, model.alphabet, model.variables)
    parts = {part: getattr(model, part) for part in ("states", "alphabet", "start", "finals")}
    make, own = {
        "pda": (PushdownAutomaton, ("stack_alphabet", "bottom", "accept_by")),
        "tm": (TuringMachine, ("rejecting", "blank", "tapes", "tape")),
    }.get(model.kind, (Machine, ()))
    return make(**parts | {part: getattr(model, part) for part in own} | changes, rules=rules)


def trivial_machines(answer):
    """One accepts everything and one nothing. Neither changes a tape."""
    if answer.has_tape:
        return [with_rules(answer, [], finals=f, rejecting=()) for f in ([answer.start], [])]
    loops = [("p", symbol, "p") for symbol in answer.alphabet]
    return [Machine(["p"], answer.alphabet, "p", finals, loops) for finals in (["p"], [])]


def _edited(symbols, choices, random):
    """With one symbol added, dropped or replaced."""
    place = random.randint(0, len(symbols))
    added = (random.choice(choices),) if choices and random.random() < 0.67 else ()
    return (*symbols[:place], *added, *symbols[place + (not added or random.random() < 0.5) :])


def _production(production, grammar, random):
    return production[0], _edited(production[1], grammar.alphabet + grammar.variables, random)


def _rule(rule, machine, random):
    return rule[0], rule[1], random.choice(machine.states)


def _stack_rule(rule, pda, random):
    part = random.choice(["read", "pop", "push", "target"])
    if part == "target":
        return rule._replace(target=random.choice(pda.states))
    symbols = pda.alphabet if part == "read" else pda.stack_alphabet
    return rule._replace(**{part: _edited(getattr(rule, part), symbols, random)})


def _tape_rule(rule, tm, random):
    part = random.choice(["read", "write", "move", "target"])
    if part == "target":
        return rule._replace(target=random.choice(tm.states))
    actions, tape = list(rule.actions), random.randrange(tm.tapes)
    value = random.choice("LRS" if part == "move" else tm.symbols)
    actions[tape] = actions[tape]._replace(**{part: value})
    return rule._replace(actions=tuple(actions))
