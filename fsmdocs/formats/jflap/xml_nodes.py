"""XML with line numbers, and with a bound on what entities expand to."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NoReturn
from xml.parsers import expat

from fsmdocs.errors import FsmError, Problem
from fsmdocs.limits import Limits

_EXPANDS_TOO_MUCH = expat.errors.codes[expat.errors.XML_ERROR_AMPLIFICATION_LIMIT_BREACH]


@dataclass
class Element:
    tag: str
    attributes: dict[str, str]
    line: int
    children: list["Element"] = field(default_factory=list)
    pieces: list[str] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "".join(self.pieces)

    def all(self, tag: str) -> list["Element"]:
        return [child for child in self.children if child.tag == tag]

    def child_text(self, tag: str) -> str:
        return next((child.text for child in self.all(tag)), "")

    def descendants(self, tag: str) -> Iterator["Element"]:
        """Those with this tag, in document order; the element itself too."""
        waiting = [self]
        while waiting:
            element = waiting.pop()
            waiting += reversed(element.children)
            if element.tag == tag:
                yield element


def parse(text: str, limits: Limits) -> Element:
    parser = expat.ParserCreate("utf-8")  # the text is decoded already, whatever it declares
    path, size = [Element("", {}, 0)], 0

    def count(amount: int) -> None:
        nonlocal size
        size += amount
        limits.source.check(size)

    def start(tag: str, attributes: dict[str, str]) -> None:
        limits.nesting.check(len(path))
        count(len(tag) + sum(map(len, attributes.values())))
        path[-1].children.append(Element(tag, attributes, parser.CurrentLineNumber + skipped))
        path.append(path[-1].children[-1])

    def characters(piece: str) -> None:
        count(len(piece))
        path[-1].pieces.append(piece)

    def outside(*_: object) -> NoReturn:
        raise FsmError("an XML entity here is defined in another file. Write its text out.")

    parser.StartElementHandler, parser.EndElementHandler = start, lambda _: path.pop()
    parser.CharacterDataHandler = characters
    parser.ExternalEntityRefHandler = parser.SkippedEntityHandler = outside
    body = text.lstrip()
    skipped = text.count("\n", 0, len(text) - len(body))
    try:
        try:
            parser.Parse(body.encode(), True)
        except expat.ExpatError as error:
            if error.code == _EXPANDS_TOO_MUCH:  # expat's own guard came first
                raise limits.source.error() from None
            cause = expat.ErrorString(error.code)
            raise FsmError(f"this is not valid XML ({cause}). Save it again from JFLAP.") from None
    except FsmError as error:
        line = parser.CurrentLineNumber + skipped
        raise FsmError(Problem(str(error), line, code=error.code)) from None
    return path[0].children[0]
