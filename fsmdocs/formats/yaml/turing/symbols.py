"""What a Turing machine's rule reads or writes: a symbol, the blank, or a wildcard."""

from collections.abc import Sequence

from fsmdocs.errors import FsmError, quoted, suggestion
from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.nodes import Node, Pairs, Scalar
from fsmdocs.formats.yaml.rules.notations import unquoted
from fsmdocs.formats.yaml.symbols import EPSILONS

_BLANKS = ("␣", "⊔", "□", "☐", "◻", r"\sqcup", r"\Box", r"\square")


class TapeSymbols:
    def __init__(self, fields: Fields, alphabet: Sequence[str], blank: str) -> None:
        self._fields, self._blank = fields, blank
        declared = fields.texts("tape-alphabet", braces=True)
        self._is_declared = declared is not None
        if declared and blank not in declared:  # then its ⊔ is the blank
            declared = [symbol for symbol in declared if symbol not in _BLANKS]
        self._listed = dict.fromkeys([*alphabet, *(declared or ()), blank])

    def reads(self, node: Node) -> list[tuple[str, bool]]:
        """Each symbol, and whether it is negated."""
        found = [self._read(each) for each in self._fields.members(node) or [Scalar(node.line, "")]]
        if len(found) > 1 and any(negated for _, negated in found):
            raise FsmError("~ and !x can't be in a list of symbols. List those that it reads.")
        return found

    def write(self, node: Node) -> str:
        part = self._scalar(node)
        if not part.text or (part.text == "~" and self._is_notation(part)):
            return ""
        if len(part.text) > 1 and part.text.startswith("!") and self._is_notation(part):
            raise FsmError(f"a rule can't write {quoted(part.text)}. Write one symbol, or none.")
        return self._symbol(part.text)

    def _read(self, node: Node) -> tuple[str, bool]:
        match node:
            case Pairs(items=[Scalar(text="not"), Scalar(text=text)]):
                return (self._symbol(text) if text else ""), True
        part = self._scalar(node)
        if part.text == "~" and self._is_notation(part):
            return "", True
        if len(part.text) > 1 and part.text.startswith("!") and self._is_notation(part):
            return self._symbol(unquoted(part.line, part.text[1:]).text), True
        return self._symbol(part.text), False

    def _is_notation(self, part: Scalar) -> bool:
        is_quoted_in_a_sentence = not part.plain and part.as_typed
        return part.text not in self._listed and not is_quoted_in_a_sentence

    def _scalar(self, node: Node) -> Scalar:
        return self._fields.scalar(node, "a symbol") or Scalar(node.line, self._blank)

    def _symbol(self, text: str) -> str:
        if text in self._listed:
            return text
        if text in _BLANKS:
            return self._blank
        if not text or text in EPSILONS:
            cause = f"{quoted(text)} is no symbol, and a cell of the tape always holds one."
            raise FsmError(f"{cause} Write {quoted(self._blank)} for the blank, or ~ for any.")
        if self._is_declared:
            mend = suggestion(text, self._listed, "Correct it, or add it.")
            raise FsmError(f"this rule has {quoted(text)}, which is not in tape-alphabet.{mend}")
        return text
