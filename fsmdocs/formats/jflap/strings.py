"""The strings of one-character symbols in a PDA's rules and a grammar's productions."""

from collections.abc import Sequence

from fsmdocs.automata.words import EPSILON_SPELLINGS, Word
from fsmdocs.errors import CONVENTION, Report, quoted
from fsmdocs.formats.jflap.exact import Exact, read_exact
from fsmdocs.formats.jflap.xml_nodes import Element
from fsmdocs.formats.task_symbols import TaskSymbols

_SPACE = "a space is read as a symbol, as JFLAP reads it. Remove any not meant."


class Strings:
    """Reads one file's strings, and gives each notice once."""

    def __init__(self, exact: Exact, report: Report) -> None:
        self._is_ours = bool(exact)
        self._report = report
        self._noticed: set[str] = set()

    def read(self, elements: Sequence[Element], task: TaskSymbols | None = None) -> Word:
        """The symbols of the first element. With none, as with an empty one, that is ε."""
        if not elements:
            return ()
        element = elements[0]
        if not self._is_ours:
            return self._as_meant(element, task)
        parted = read_exact(element).get("symbols", ())
        return tuple(parted if "".join(parted) == element.text else element.text)

    def notice(self, line: int, message: str, code: str = "") -> None:
        if message not in self._noticed:
            self._noticed.add(message)
            self._report.notice(line, message, code)

    def _as_meant(self, element: Element, task: TaskSymbols | None) -> Word:
        typed, line = element.text, element.line
        if "\n" in typed:  # the indents are XML's, and not the author's
            typed = typed.strip()
        text = typed.strip() or typed[:1]
        if text != typed:
            self.notice(line, f"{quoted(typed)} is read as {quoted(text)}, without its spaces.")
        if " " in text:
            self.notice(line, _SPACE, CONVENTION)
        is_spelled_out = text in EPSILON_SPELLINGS and text.islower()  # E, M and P can be variables
        symbols = [text] if is_spelled_out else task.cut(text) if task else list(text)
        for sign in (symbol for symbol in symbols if symbol in EPSILON_SPELLINGS):
            cause = f"{quoted(sign)} is read as the empty word, but JFLAP takes it literally."
            self.notice(line, f"{cause} Leave the field empty there, and the two agree.")
        return tuple(symbol for symbol in symbols if symbol not in EPSILON_SPELLINGS)
