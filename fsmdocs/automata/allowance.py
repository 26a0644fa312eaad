"""The work that is left to computations which share a limit, as a block's claims do."""

from fsmdocs.limits import DEFAULT_LIMITS, Limit, Limits

# The unit of a Turing machine's work is a step on one tape. A step on several, or of a search,
# takes longer, and a claim may run many words, so steps alone would not bound time or memory.
_WORK_A_STEP = 8


class Allowance:
    def __init__(self, limits: Limits, parse_limit: Limit | None = None) -> None:
        self.parse_limit = parse_limit or limits.parse_steps
        self.parse_steps = self.parse_limit.most
        most_steps = max(limits.max_machine_steps, DEFAULT_LIMITS.max_machine_steps)
        self.tape_work = self._all_tape_work = _WORK_A_STEP * most_steps

    def spend(self, parse_steps: int) -> None:
        self.parse_steps -= parse_steps
        if self.parse_steps < 0:
            raise self.parse_limit.error()

    @property
    def is_tape_work_half_done(self) -> bool:
        return self.tape_work < self._all_tape_work // 2
