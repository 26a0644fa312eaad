"""The values of `show`. Each is the `VIEW` of a module; a new view adds its line."""

from importlib import import_module

from fsmdocs.walkthrough import View

_MODULES = (
    "constructions.regular.diagram",
    "constructions.regular.table",
    "constructions.regular.subset",
    "constructions.regular.epsilon_removal",
    "constructions.regular.minimization.minimize",
    "constructions.regular.thompson",
    "constructions.regular.state_elimination.elimination",
    "constructions.regular.closure.union",
    "constructions.regular.closure.concat",
    "constructions.regular.closure.star",
    "constructions.regular.closure.complement",
    "constructions.regular.closure.intersection",
    "constructions.regular.closure.difference",
    "constructions.regular.closure.reverse",
    "constructions.regular.equivalence",
    "constructions.context_free.grammar",
    "constructions.context_free.derive",
    "constructions.context_free.to_cnf",
    "constructions.context_free.cyk",
    "constructions.context_free.to_pda",
    "constructions.context_free.to_nfa",
    "constructions.context_free.finite_to_grammar",
    "constructions.context_free.pda_diagram",
    "constructions.context_free.pda_table",
    "constructions.context_free.pda_run",
    "constructions.context_free.pda_to_grammar",
    "constructions.turing.diagram",
    "constructions.turing.table",
    "constructions.turing.run",
    "activities.run",
    "activities.exercise",
    "activities.editor",
    "activities.pumping.split",
    "activities.pumping.game",
)

VIEWS: tuple[View, ...] = tuple(import_module(f"fsmdocs.{name}").VIEW for name in _MODULES)
VIEW_NAMES = tuple(dict.fromkeys(view.name for view in VIEWS))
