"""A Turing machine's run in words, and as a table of configurations.

A run is too long to caption here. The script does that with these sentences, a step at a time.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from fsmdocs.automata.turing.description import MOVES, Description
from fsmdocs.automata.turing.program import trimmed
from fsmdocs.automata.turing.runs import Configuration, Run
from fsmdocs.automata.words import Word
from fsmdocs.constructions.turing.labels import rule_label, show, tape_symbols
from fsmdocs.messages import say
from fsmdocs.walkthrough import Table
from fsmdocs.walkthrough.prose import sentences

PHRASES = {
    "start": "The machine starts in {state}, with its head on the first symbol of {word}.",
    "start-empty": "The machine starts in {state}. The word is empty, so every cell is blank.",
    "other-tapes": "The word is on tape 1, and all else is blank.",
    "follow-accepting": "The machine has choices. The steps follow a shortest computation that "
    "accepts, found breadth first.",
    "follow-last": "The machine has choices. A breadth-first search finds no computation that "
    "accepts, and the steps follow the last one that it tries.",
    "fits": "In {state} the machine reads {reading}, so the rule “{rule}” applies.",
    "chooses": "In {state} the machine reads {reading}. Of the {count} rules that fit, this "
    "computation takes “{rule}”.",
    "head": "The head",
    "head-of": "Head {tape}",
    "write-L": "{head} writes {write} and moves left.",
    "write-R": "{head} writes {write} and moves right.",
    "write-S": "{head} writes {write} and keeps still.",
    "write-end": "{head} writes {write}, and can't move left off the end.",
    "keep-L": "{head} moves left.",
    "keep-R": "{head} moves right.",
    "keep-S": "{head} keeps still.",
    "keep-end": "{head} can't move left off the end.",
    "stays": "The state is still {state}.",
    "enters": "The state is now {state}.",
    "stuck": "No rule of {state} reads {reading}.",
    "rejecting": "The machine stops, as {state} is a rejecting state.",
    "accepted": "As {state} is final, {word} is accepted.",
    "leaves": "The tape holds {output}.",
    "leaves-first": "Tape 1 holds {output}.",
    "rejected": "So {word} is rejected.",
    "rejected-choices": "Every other computation halts without accepting too, so {word} is "
    "rejected.",
    "halted": "So the machine halts, with the output {output}.",
    "halted-choices": "So this computation halts, with the output {output}. The others halt too.",
    "again": "This is the configuration of step {earlier} again.",
    "loops": "The machine repeats a configuration, so it loops for ever on {word}.",
    "loops-choices": "No computation accepts {word}, and one repeats a configuration, so the "
    "machine can loop for ever.",
    "unfinished": "The machine has not halted on {word} after {steps} steps, where the run is cut "
    "off. It may yet halt, or never.",
    "unfinished-choices": "No computation accepts {word} in fewer than {steps} steps, where the "
    "search is cut off. Some have not halted, and one may yet accept.",
    "verdict-accepted": "Accepted",
    "verdict-rejected": "Rejected",
    "verdict-halted": "Halted with output {output}",
    "verdict-loops": "Loops for ever",
    "verdict-unfinished": "Has not halted after {steps} steps",
    "table": "Configurations on {word}",
    "left-out": "Steps {first} to {last} are left out.",
    "cut-short": "The later steps are left out.",
}
_SYMBOLS = 20  # of a word, or on each side of a head
_WHOLE, _FIRST, _LAST = 60, 30, 10  # steps: a longer run shows only its ends


@dataclass(frozen=True)
class Narration:
    machine: Description
    run: Run
    epsilon: str

    def summary(self) -> str:
        verdict, has_choices = self.run.ending.verdict, self.run.ending.path is not None
        facts = {"word": self._spelled(self.run.word), "steps": f"{self.run.ending.steps:,}"}
        keys, ending = [], str(verdict)
        if has_choices:
            keys.append("follow-accepting" if verdict == "accept" else "follow-last")
        if self.run.halts:
            state, tapes, heads, _ = self._last[-1]
            *others, last = (self._joined([t[head]]) for t, head in zip(tapes, heads, strict=True))
            facts["reading"] = f"{', '.join(others)} and {last}" if others else last
            facts["output"] = self._spelled(trimmed(tapes[0], self.machine.blank))
            facts["state"] = state
            is_rejecting = state in self.machine.rejecting
            ending = "rejected" if self.machine.finals or is_rejecting else "halted"
            if verdict == "reject":
                keys.append("rejecting" if is_rejecting else "stuck")
        if verdict == "accept":
            keys += ["accepted", "leaves" if self.machine.tapes == 1 else "leaves-first"]
        else:
            keys.append(f"{ending}-choices" if has_choices else ending)
        return sentences(*(say(PHRASES[key], **facts) for key in keys))

    def table(self) -> Table:
        first = list(islice(self._until_a_repeat(), _WHOLE + 2))
        rows = [self._row(step, now) for step, now in enumerate(first)]
        if len(rows) > _WHOLE + 1:
            rows[_FIRST:] = self._remainder()
        title = say(PHRASES["table"], word=self._spelled(self.run.word))
        return Table("configurations", title, ["Step", "Rule", "Configuration"], rows)

    def _remainder(self) -> list[list[str]]:
        if not self.run.halts:
            return [["⋮", "", PHRASES["cut-short"]]]
        resumed = self.run.ending.steps + 1 - _LAST
        gap = say(PHRASES["left-out"], first=_FIRST, last=f"{resumed - 1:,}")
        return [["⋮", "", gap], *(self._row(*each) for each in enumerate(self._last, resumed))]

    @cached_property
    def _last(self) -> list[Configuration]:
        return list(self.run.configurations(max(self.run.ending.steps + 1 - _LAST, 0)))

    def _until_a_repeat(self) -> Iterator[Configuration]:
        """A run may go round more than once before its loop is noticed."""
        seen, moved = set(), [0] * self.machine.tapes
        for now in self.run.configurations():
            yield now
            if now.rule and self.machine.tape == "two-way":
                moved = [at + MOVES[a.move] for at, a in zip(moved, now.rule.actions, strict=True)]
            whole = now.state, *moved, *map(self._sides, now.tapes, now.heads)
            if whole in seen:
                return
            seen.add(whole)

    def _row(self, step: int, now: Configuration) -> list[str]:
        tapes = []
        for left, right in map(self._sides, now.tapes, now.heads):
            before, after = self._joined(left[-_SYMBOLS:]), self._spelled(right)
            if len(left) > _SYMBOLS:
                before = f"…{before}"
            tapes.append(sentences(before, now.state, after))
        rule = rule_label(now.rule, self.machine.blank) if now.rule else ""
        return [f"{step:,}", rule, " | ".join(tapes)]

    def _sides(self, cells: Word, head: int) -> tuple[Word, Word]:
        """What is left of the head, and the rest, less the endless blanks."""
        kept = [i for i, symbol in enumerate(cells) if symbol != self.machine.blank or i == head]
        first = 0 if self.machine.tape == "one-way" else kept[0]
        return cells[first:head], cells[head : kept[-1] + 1]

    def _spelled(self, word: Word) -> str:
        front = self._joined(word[:_SYMBOLS]) or self.epsilon
        return f"{front}…" if len(word) > _SYMBOLS else front

    def _joined(self, symbols: Sequence[str]) -> str:
        return self._gap.join(show(symbol, self.machine.blank) for symbol in symbols)

    @cached_property
    def _gap(self) -> str:
        return " " if any(len(symbol) > 1 for symbol in tape_symbols(self.machine)) else ""
