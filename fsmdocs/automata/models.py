"""What every machine and grammar can be asked, whatever its kind."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, Literal, NamedTuple, Protocol, Self

from fsmdocs.automata.allowance import Allowance
from fsmdocs.automata.equations import Equations
from fsmdocs.automata.telling import telling_words
from fsmdocs.automata.words import Word, read_word
from fsmdocs.errors import FsmError
from fsmdocs.limits import DEFAULT_LIMITS, Limits

Decider = Callable[[Word], bool]


class Outcome(NamedTuple):
    """What comes of one word. A machine that escapes walks over blanks for ever."""

    ending: Literal["accepted", "rejected", "loops", "escapes", "unfinished", "undecided"]
    # At a halt. It gives None if the branches leave different tapes.
    tape: Callable[[], Word | None] | None = None


class TapeRun(Protocol):
    """One word's run on a machine that has a tape. Both methods raise if it didn't halt."""

    def accepted(self) -> bool: ...

    def output(self) -> Word: ...


class Model:
    """A frozen machine or grammar. A new kind must write `decider`; the rest has defaults."""

    noun: ClassVar[str]  # as in "this is a grammar"

    if TYPE_CHECKING:  # at run time, a property would hide the field of the same name

        @property
        def kind(self) -> str: ...
        @property
        def alphabet(self) -> tuple[str, ...]: ...
        @property
        def start(self) -> str: ...

    def decider(self, limits: Limits, allowance: Allowance | None = None) -> Decider:
        """A test for many words. Those that are given one allowance share its work."""
        raise NotImplementedError

    def accepts(self, word: str | Sequence[str], *, limits: Limits = DEFAULT_LIMITS) -> bool:
        return self.decider(limits)(self.read(word))

    def outcomes(self, limits: Limits, is_trusted: bool = True) -> Callable[[Word], Outcome]:
        """Like `decider`, but it never raises: a word that is past a limit has an outcome too.

        A model that is not trusted may get a limit on all its words together.
        """
        accepts = self.decider(limits)

        def outcome(word: Word) -> Outcome:
            try:
                return Outcome("accepted" if accepts(word) else "rejected")
            except FsmError:
                return Outcome("undecided")

        return outcome

    def telling_words(self, limits: Limits, known: Sequence[Word], draws: int) -> list[Word]:
        """Members that use each rule, and long ones. Each draw gives up to one of each length.

        A kind that has to search for them starts from the `known` words.
        """
        try:
            equations = self.equations(Allowance(limits))
        except FsmError:
            return []
        return telling_words(equations, draws) if equations else []

    def equations(self, allowance: Allowance) -> Equations | None:
        """Its language as equations, which list its words far sooner than trying each does."""
        return None

    def read(self, word: str | Sequence[str], alphabet: Sequence[str] | None = None) -> Word:
        """A word as it was typed, over its own alphabet unless another is given."""
        return read_word(word, self.alphabet if alphabet is None else alphabet)

    def may_read(self, symbol: str) -> bool:
        """Whether a word may well hold this symbol, or it looks like a slip."""
        return symbol in self.alphabet

    # The rest is for a machine that has a tape, where input and its own writing share the cells.

    has_tape: ClassVar[bool] = False
    lists_alphabet: bool = True  # or it is guessed from the rules

    @property
    def only_computes(self) -> bool:
        """Whether it gives no verdict, so that what counts is the tape that it leaves."""
        return False

    def runner(
        self, limits: Limits, allowance: Allowance | None = None
    ) -> Callable[[Word], TapeRun]:
        """Like `decider`, but each run also tells what is left on the tape."""
        raise NotImplementedError(f"{self.noun} has no tape")

    def trimmed(self, tape: Word) -> Word:
        """Less the blanks at either end."""
        return tape

    def markers(self) -> set[str]:
        """Symbols that may be in the alphabet only because the machine reads its own writing."""
        return set()

    def sinks(self) -> tuple[str, ...]:
        """The states that no rule leaves, and that are not marked to reject."""
        return ()

    def with_finals(self, finals: Sequence[str]) -> Self:
        raise NotImplementedError(f"{self.noun} has no tape")

    def with_inputs(self, words: Sequence[Word], symbols: Word | None = None) -> Self | None:
        """The same, with an alphabet of input symbols alone; None if it shows none.

        The words are known to be input, so their symbols are too. If `symbols` are given,
        no others are looked for.
        """
        return self


class Automaton(Model):
    """A model that is drawn as states and arrows. A rule begins and ends with a state."""

    if TYPE_CHECKING:

        @property
        def states(self) -> tuple[str, ...]: ...
        @property
        def finals(self) -> tuple[str, ...]: ...
        @property
        def rules(self) -> tuple[Any, ...]: ...


def accepts_within(model: Model, word: Word, limits: Limits) -> bool:
    """Unlike `Model.accepts`, it holds a finite automaton to the limits too."""
    return model.decider(limits)(model.read(word))


def states_of(model: Model) -> tuple[str, ...]:
    return model.states if isinstance(model, Automaton) else ()


def finals_of(model: Model) -> tuple[str, ...]:
    return model.finals if isinstance(model, Automaton) else ()


def joint_alphabet(first: Model, second: Model) -> tuple[str, ...]:
    return tuple(dict.fromkeys(_inputs(first, second) + _inputs(second, first)))


def _inputs(model: Model, other: Model) -> tuple[str, ...]:
    """Markers are not input, unless the other side has them too."""
    markers = model.markers().difference(other.alphabet)
    return tuple(symbol for symbol in model.alphabet if symbol not in markers)
