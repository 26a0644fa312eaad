"""The product: one DFA that runs two at once. Only its final states depend on the operation."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from fsmdocs.automata.explore import explore
from fsmdocs.automata.finite.machine import Machine, derived
from fsmdocs.automata.names import pair_name
from fsmdocs.constructions.regular.closure.factors import Factors, Pair
from fsmdocs.constructions.regular.parts.diagrams import FINITE, RULE_LEGEND, downloads
from fsmdocs.constructions.regular.parts.growing_dfa import GrowingDfa
from fsmdocs.constructions.regular.parts.operands import WITH, operand_names
from fsmdocs.constructions.regular.parts.result_keys import DEAD_STATE, NAMES, as_asked
from fsmdocs.constructions.regular.parts.tables import TABLES, chosen_panes
from fsmdocs.limits import Limit
from fsmdocs.messages import say
from fsmdocs.walkthrough import Request, Step, View, Walkthrough
from fsmdocs.walkthrough.prose import sentences


@dataclass(frozen=True)
class Product:
    sign: str
    is_final: Callable[[bool, bool], bool]
    when: str

    def construct(self, factors: Factors, limit: Limit) -> tuple[Machine, Sequence[Pair]]:
        """The DFA of the pairs that can be reached, and the pair behind each of its states."""
        alphabet = factors.alphabet
        table = dict(
            explore(factors.start, lambda p: [factors.after(p, a) for a in alphabet], limit)
        )
        name = {pair: pair_name(*pair) for pair in table}
        rules = [
            (name[source], symbol, name[target])
            for source, row in table.items()
            for symbol, target in zip(alphabet, row, strict=True)
        ]
        finals = [name[pair] for pair in table if self.is_final(*factors.verdicts(pair))]
        return derived(name.values(), alphabet, name[factors.start], finals, rules, "dfa"), [*table]

    def result(self, request: Request) -> Machine:
        limit = request.limits.explored
        return as_asked(request, self.construct(Factors(request, limit), limit)[0])[0]

    def walkthrough(self, request: Request) -> Walkthrough:
        factors = Factors(request, request.limits.drawn_states)
        whole, all_pairs = self.construct(factors, request.limits.drawn_states)
        dfa, name = as_asked(request, whole)
        pairs = {
            name[q]: pair for q, pair in zip(whole.states, all_pairs, strict=True) if q in name
        }
        growth = GrowingDfa(
            request, "DFA for " + f" {self.sign} ".join(operand_names(request)), "Pair", dfa, name
        )
        tables = growth.table, growth.encoding
        return Walkthrough(
            panes=chosen_panes(request, *factors.diagrams, growth.diagram, *tables),
            steps=self._steps(request, factors, growth, pairs),
            legend=RULE_LEGEND,
            downloads=downloads(*factors.diagrams, growth.diagram),
            members={growth.diagram.state(q): factors.parts(pair) for q, pair in pairs.items()},
        )

    def _steps(
        self, request: Request, factors: Factors, growth: GrowingDfa, pairs: Mapping[str, Pair]
    ) -> Iterator[Step]:
        dfa = growth.diagram.machine

        def finality(state: str) -> str:
            return f"{'' if state in dfa.finals else 'not '}final: {factors.finality(pairs[state])}"

        first, second = operand_names(request)
        when = say(self.when, first=first, second=second)
        yield growth.first_step(
            f"{factors.opening()} A pair is final when {when}. This one is {finality(dfa.start)}.",
            dict.fromkeys(factors.parts(factors.start), "target"),
        )
        for rule in dfa.rules:
            source, symbol, target = rule
            standing = f"new, and {finality(target)}" if growth.is_new(target) else "already there"
            pair = pair_name(*pairs[target])
            both_names = target if target == pair else f"{target} = {pair}"
            caption = sentences(
                f"{factors.reading(pairs[source], symbol)} {both_names} is {standing}.",
                "No pair is left to expand: the DFA is done." if rule == dfa.rules[-1] else "",
            )
            yield growth.step(rule, caption, factors.marks(pairs[source], symbol))

    def view(self, name: str) -> View:
        return View(name, FINITE, self.walkthrough, self.result, (WITH, DEAD_STATE, NAMES, TABLES))
