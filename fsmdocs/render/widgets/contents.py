"""What a widget's markup is made from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Contents:
    """A figure's pieces, as HTML, for its widget to put in order."""

    main: str
    legend: str
    asides: str
    captions: Sequence[str]
    first_step: int
    data: Mapping[str, object]  # for the script
    storage_key: str
    starts_at_end: bool = False  # for a script that has more steps than there are captions
    panes: Mapping[str, str] = field(default_factory=dict)  # those of `main`, by their keys

    @property
    def body(self) -> str:
        asides = f'<div class="fsm-asides">{self.asides}</div>' if self.asides else ""
        return self.main + self.legend + asides
