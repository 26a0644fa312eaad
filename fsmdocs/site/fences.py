"""Where the blocks stand in a Markdown file. SuperFences finds them, but tells no line."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from fsmdocs.formats.text import clean

_OPENING = re.compile(
    r"(?P<indent>[>\s]*)(?P<fence>`{3,}(?=[^`]*$)|~{3,})[\s{.]*(?P<language>[\w-]*)"
)
UNCLOSED = "this block is never closed. End it with the same fence, at the same indent."
_SNIPPET = re.compile(r"""-+8<-+\s+["']([^"':]+)""")


class Fence(NamedTuple):
    path: str
    line: int  # of the opening fence
    text: str
    closed: bool = True


def fences(path: str, markdown: str) -> Iterator[Fence]:
    """The `fsm` blocks, but not those quoted inside another fence."""
    lines = re.split("\r\n|[\r\n]", markdown.expandtabs(4))
    number = 0
    while number < len(lines):
        opening = _OPENING.match(lines[number])
        number += 1
        if opening:
            indent, body, closed = len(opening["indent"]), list[str](), False
            for line in islice(lines, number, None):
                closed = line[indent:].rstrip() == opening["fence"]
                if closed or line[:indent].strip("> "):
                    break
                body.append(line[indent:])
            if opening["language"].lower() == "fsm":
                yield Fence(path, number, "\n".join(body), closed)
            number += (len(body) + 1) * closed


def locate(
    blocks: Sequence[str], path: str, markdown: str, bases: Sequence[Path]
) -> list[Fence | None]:
    """Each block's fence, in the page or in a snippet that the page includes."""
    found = list(fences(path, markdown))
    for name in dict.fromkeys(_SNIPPET.findall(markdown)):
        for file in [base / name for base in bases if (base / name).is_file()][:1]:
            snippet = file.read_text("utf-8-sig", "replace")
            found += [*fences(name, snippet), Fence(name, 0, snippet)]
    by_text: dict[str, list[Fence]] = {}
    for fence in found:
        by_text.setdefault(_essence(fence.text), []).append(fence)
    same = (by_text.get(_essence(block), [None]) for block in blocks)
    return [options.pop(0) if options[1:] else options[0] for options in same]


def _essence(text: str) -> str:
    return " ".join(clean(text).split())
