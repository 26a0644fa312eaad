"""What is said of a submission."""

from typing import Literal, NamedTuple

Verdict = Literal["right", "agrees", "wrong", "undecided", "unreadable"]

VERDICTS: tuple[Verdict, ...] = ("right", "agrees", "wrong", "undecided", "unreadable")
PASSING = ("right", "agrees")


class Finding(NamedTuple):
    """Equal mistakes have equal findings."""

    verdict: Verdict
    reason: str
    word: str = ""


def sentence(message: str) -> str:
    return message[:1].upper() + message[1:]


def counted(number: int, noun: str) -> str:
    return f"1 {noun}" if number == 1 else f"{number:,} {noun}s"
