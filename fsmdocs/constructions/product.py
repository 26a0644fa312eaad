"""The product: one DFA that runs two at once. Only its final states depend on the operation."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from fsmdocs.automata.explore import explore
from fsmdocs.automata.machine import Machine, completed, derived, joint_alphabet
from fsmdocs.automata.names import pair_name
from fsmdocs.automata.runs import targets
from fsmdocs.constructions.growth import Growth
from fsmdocs.constructions.prose import sentences
from fsmdocs.constructions.shared import RULE_LEGEND, as_asked, encoding_tables
from fsmdocs.constructions.subset import as_dfa, conversion_note
from fsmdocs.constructions.view import Request, View
from fsmdocs.constructions.walkthrough import Diagram, Marks, Part, Step, Walkthrough
from fsmdocs.limits import DEFAULT_LIMITS, Limit, Limits

Pair = tuple[str, str]


class Factors:
    """Two machines as complete DFAs over the symbols of both."""

    def __init__(self, request: Request, limit: Limit) -> None:
        self._request, self.alphabet = request, joint_alphabet(*request.machines)
        self._given = [as_dfa(machine, limit) for machine in request.machines]
        self.dfas = [completed(dfa, self.alphabet) for dfa in self._given]
        self.start = self.dfas[0].start, self.dfas[1].start
        self._finals = [set(dfa.finals) for dfa in self.dfas]
        self.diagrams = [
            Diagram(key, f"DFA {name}", dfa, fades=True)
            for key, name, dfa in zip(("input", "with"), request.names, self.dfas, strict=True)
        ]

    def after(self, pair: Pair, symbol: str) -> Pair:
        return targets(self.dfas[0], pair[0], symbol)[0], targets(self.dfas[1], pair[1], symbol)[0]

    def verdicts(self, pair: Pair) -> tuple[bool, bool]:
        return pair[0] in self._finals[0], pair[1] in self._finals[1]

    def parts(self, pair: Pair) -> list[Part]:
        return [self.diagrams[0].state(pair[0]), self.diagrams[1].state(pair[1])]

    def marks(self, pair: Pair, symbol: str) -> Marks:
        (p, q), (r, s) = pair, self.after(pair, symbol)
        return self.diagrams[0].move((p, symbol, r)) | self.diagrams[1].move((q, symbol, s))

    def opening(self) -> str:
        notes = []
        request = self._request
        for name, machine, given, dfa in zip(
            request.names, request.machines, self._given, self.dfas, strict=True
        ):
            notes.append(conversion_note(machine, name))
            if dfa.states != given.states:
                notes.append(f"{name} gains the state {dfa.states[-1]} for its missing rules.")
        return sentences(*notes, f"Run both at once, from the pair {pair_name(*self.start)}.")

    def reading(self, pair: Pair, symbol: str) -> str:
        (first, second), (r, s) = self._request.names, self.after(pair, symbol)
        goes = [
            f"stays in {p}" if p == q else f"goes from {p} to {q}"
            for p, q in ((pair[0], r), (pair[1], s))
        ]
        return f"Reading {self._request.show(symbol)}, {first} {goes[0]} and {second} {goes[1]}."

    def finality(self, pair: Pair) -> str:
        first, second = self._request.names
        return {
            (True, True): f"{pair[0]} is final in {first}, and so is {pair[1]} in {second}",
            (True, False): f"{pair[0]} is final in {first}, but {pair[1]} is not final in {second}",
            (False, True): f"{pair[1]} is final in {second}, but {pair[0]} is not final in {first}",
            (False, False): f"{pair[0]} is not final in {first}, nor is {pair[1]} in {second}",
        }[self.verdicts(pair)]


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
        growth = Growth(request, "DFA for " + f" {self.sign} ".join(request.names), "Pair", dfa)
        encoding = encoding_tables(request, "Pair", name)
        return Walkthrough(
            panes=[*factors.diagrams, growth.diagram, growth.table, *encoding],
            steps=self._steps(request, factors, growth, pairs),
            legend=RULE_LEGEND,
            downloads=[*factors.diagrams, growth.diagram],
            members={growth.diagram.state(q): factors.parts(pair) for q, pair in pairs.items()},
        )

    def _steps(
        self, request: Request, factors: Factors, growth: Growth, pairs: Mapping[str, Pair]
    ) -> Iterator[Step]:
        dfa = growth.diagram.machine

        def finality(state: str) -> str:
            return f"{'' if state in dfa.finals else 'not '}final: {factors.finality(pairs[state])}"

        yield growth.first_step(
            f"{factors.opening()} A pair is final when {self.when.format(*request.names)}. "
            f"This one is {finality(dfa.start)}.",
            dict.fromkeys(factors.parts(factors.start), "target"),
        )
        for rule in dfa.rules:
            source, symbol, target = rule
            standing = f"new, and {finality(target)}" if growth.is_new(target) else "already there"
            caption = sentences(
                f"{factors.reading(pairs[source], symbol)} {target} is {standing}.",
                "No pair is left to expand: the DFA is done." * (rule == dfa.rules[-1]),
            )
            yield growth.step(rule, caption, factors.marks(pairs[source], symbol))

    @property
    def view(self) -> View:
        return View(self.walkthrough, self.result, keys=("with", "dead-state", "names"))


INTERSECTION = Product("∩", lambda first, second: first and second, "both {} and {} accept")
DIFFERENCE = Product("−", lambda first, second: first and not second, "{} accepts and {} doesn't")
UNION = Product("∪", lambda first, second: first or second, "{} or {} accepts")


def intersection(machine: Machine, other: Machine, *, limits: Limits = DEFAULT_LIMITS) -> Machine:
    """A DFA for the words that both machines accept."""
    return INTERSECTION.result(Request(machine, other=other, limits=limits))


def difference(machine: Machine, other: Machine, *, limits: Limits = DEFAULT_LIMITS) -> Machine:
    """A DFA for the words that the first machine accepts and the second rejects."""
    return DIFFERENCE.result(Request(machine, other=other, limits=limits))
