"""Where states are due: whether `{p,q}` is two states or the name of one, and `null` any."""

import re
from collections.abc import Sequence

from fsmdocs.formats.yaml.fields import Fields
from fsmdocs.formats.yaml.finite.forms import Written
from fsmdocs.formats.yaml.nodes import Node, Pairs, Scalar, is_null, is_set
from fsmdocs.formats.yaml.rules.notations import unquoted

_NO_STATE = ("∅", "Ø", "ø", "Φ", "φ", r"\emptyset", r"\varnothing")
_MEMBER = re.compile(r"\{[^{}]*\}|\([^()]*\)|[^,\s][^,]*")


class StateNames:
    def __init__(self, fields: Fields, rules: Sequence[Written]) -> None:
        self._fields = fields
        self.sources = {name for rule in rules for name in _names(fields.items(rule.source))}
        self.listed = self._listed()
        self._listed_set = set(self.listed or ())
        ends = [fields[key] for key in ("start", "finals") if key in fields]
        self.declared = self.sources | self._listed_set
        self.declared.update(name for node in ends for name in _names(fields.members(node)))
        places = ends + [rule.target for rule in rules]
        nodes = [item for node in places for item in fields.items(node)]
        self._bare = self.sources | {node.text for node in nodes if isinstance(node, Scalar)}
        spelled = [rule.target for rule in rules if rule.form == "sentence"]
        spelled += [node for node in nodes if isinstance(node, Scalar) and not node.plain]
        self._whole_names = self.sources.union(_names(spelled))
        self.named_by_sets = any(name.startswith("{") for name in self.sources)
        self._braces_are_sets = not self.named_by_sets and any(
            self._bare.intersection(_names(fields.members(node))) for node in nodes if is_set(node)
        )

    def of_key(self, key: str) -> list[Scalar]:
        return self.of(self._fields[key]) if key in self._fields else []

    def of(self, node: Node) -> list[Scalar]:
        items = self._fields.items(node)
        lists = [self._fields.members(each) if self._is_several(each) else [each] for each in items]
        found = (self._fields.scalar(each, "a state") for several in lists for each in several)
        return [name for name in found if name]

    def targets(self, rule: Written) -> list[Scalar]:
        node = rule.target
        if not isinstance(node, Scalar) or not node.plain:
            return self.of(node)
        if node.text in self.sources or node.text in self._listed_set:
            return [node]
        quoted_beside = rule.source if rule.form == "list" else rule.label
        if rule.form in ("list", "table") and is_null(node, beside=quoted_beside):
            return [node] if node.text in self.declared else []
        if rule.form == "notation" or self.listed is not None:
            if node.text in _NO_STATE and node.text not in self.declared:
                return []
            if node.text.startswith("{") and node.text.endswith("}"):
                return self._in_braces(node)
        return self.of(node)

    def _in_braces(self, node: Scalar) -> list[Scalar]:
        members = [unquoted(node.line, text.strip()) for text in _MEMBER.findall(node.text[1:-1])]
        if self.named_by_sets and not any(member.text in self.sources for member in members):
            return [node]
        return members

    def _is_several(self, node: Node) -> bool:
        if not isinstance(node, Pairs) or not is_set(node):
            return False
        if self.listed is not None:
            return node.typed not in self._listed_set
        if node.typed in self._whole_names:
            return False
        members = self._fields.members(node)
        if not node.typed or any(isinstance(each, Scalar) and not each.plain for each in members):
            return True
        if not members:
            return not self.named_by_sets
        return self._braces_are_sets or self._bare.issuperset(_names(members))

    def _listed(self) -> list[str] | None:
        if "states" not in self._fields:
            return None
        is_one_name = self.sources.intersection(_names([self._fields["states"]]))
        return self._fields.texts("states", braces=not is_one_name)


def _names(nodes: list[Node]) -> list[str]:
    texts = [node.text for node in nodes if isinstance(node, Scalar)]
    return texts + [node.typed for node in nodes if isinstance(node, Pairs) and node.typed]
