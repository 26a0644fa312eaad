"""The ways to write a rule on one line, as patterns that are tried in order.

A pattern finds the groups `source`, `label` and `target`, or else the two sides of δ, `given` and
`outcomes`. It sees a line in which each run of spaces has become one space.
"""

import re
from collections.abc import Iterable, Iterator

from fsmdocs.formats.yaml.nodes import Scalar

FUNCTION = r"(?:δ|Δ|∆|𝛿|\\?[dD]elta|move)(?:_?[A-Z0-9])?"
ARROW = r"(?:-{1,2}>|=>|[→⟶↦]|\\to\b|\\rightarrow\b|\\mapsto\b)"
_PIECES = {
    "FUNCTION": FUNCTION,
    "ARROW": ARROW,
    "STATE": r"(?:\{[^{}]*\}|\([^()]*\)|\[[^][]*\]|[^\s,]+?)",
    "WORD": r"[\w']+",
}
_IN_QUOTES = re.compile(r"""(["'])([^"']*)\1""")


def _compiled(*patterns: str) -> list[re.Pattern[str]]:
    """A piece's name, such as ARROW, stands for its pattern."""
    names = re.compile("|".join(_PIECES))
    return [re.compile(names.sub(lambda name: _PIECES[name[0]], each)) for each in patterns]


# For a label that is only read, as a finite automaton's is.
READ_NOTATIONS = _compiled(
    # δ(p, a) = q
    r"FUNCTION ?\( ?(?P<source>STATE) ?, ?(?P<label>.+?) ?\) ?(?:=|∋|ARROW) ?(?P<target>.+)",
    # q ∈ δ(p, a)
    r"(?P<target>STATE) ?(?:∈|\\in) ?FUNCTION ?\( ?(?P<source>STATE) ?, ?(?P<label>.+?) ?\)",
    # p -a-> q
    r"(?P<source>STATE) [-–—]{1,2} ?(?P<label>[^-,\s>](?:.*?[^,\s])??) ?(?:ARROW|[-–—]→|[–—]>)"
    r" (?P<target>STATE)",
    r"(?P<source>WORD) ?--?(?P<label>[^-,\s]\S*?)ARROW ?(?P<target>WORD)",
    r"(?P<source>STATE) ?\\xrightarrow\{(?P<label>.+)\} ?(?P<target>STATE)",
    # (p, a) -> q
    r"\( ?(?P<source>STATE) ?, ?(?P<label>[^()]+?) ?\) ?ARROW ?(?P<target>\{.*\}|[^\s(]+)",
    # p, a -> q and p a -> q
    r"(?P<source>WORD)(?:, ?| )(?P<label>\S*[^\s,]) ARROW (?P<target>\{.*\}|\S+)",
    r"(?P<source>WORD), ?(?P<label>\w+)ARROW(?P<target>WORD)",
    # p -> q on a
    r"(?P<source>STATE) ?ARROW ?(?P<target>STATE)(?: on| ?:) (?P<label>.+)",
    # (p, a, q)
    r"[(⟨] ?(?P<source>STATE) ?, ?(?P<label>[^\s()]+|'.'|\".\") ?, ?(?P<target>STATE) ?[)⟩]",
    r"(?P<source>WORD), ?(?P<label>[^\s,]+), ?(?P<target>WORD)",
    # p a {q, r}
    r"(?P<source>\S+) (?P<label>\S+) (?P<target>\{[^{}]*, [^{}]*\})",
)

# For a label that also says what is done. It may hold arrows and commas of its own.
MOVE_NOTATIONS = _compiled(
    # δ(p, a, Z) = (q, AZ)
    r"(?:FUNCTION)? ?\((?P<given>.+?)\) ?(?:=|∋|ARROW) ?(?P<outcomes>.+)",
    # (q, AZ) ∈ δ(p, a, Z)
    r"(?P<outcomes>\(.+\)) ?(?:∈|\\in) ?FUNCTION ?\((?P<given>.+)\)",
    # ((p, a, Z), (q, AZ))
    r"\( ?\((?P<given>.+?)\) ?, ?(?P<outcomes>\(.+\)) ?\)",
    # p, a, Z -> q, AZ
    r"(?P<given>[^\s,]+ ?,.+?)ARROW(?P<outcomes>.+)",
    # p -> q on a,Z/AZ
    r"(?P<source>[^\s,]+) ?ARROW ?(?P<target>[^\s,]+)(?: on| ?:) (?P<label>.+)",
    # p -a,Z/AZ-> q
    r"(?P<source>\S+) [-–—]{1,2} ?(?P<label>[^,>].*?) ?ARROW (?P<target>\S+)",
    # p a,Z/AZ q
    r"(?P<source>\S*[^\s,]) (?P<label>.+) (?P<target>\S+)",
)


def matches(text: str, notations: Iterable[re.Pattern[str]]) -> Iterator[dict[str, str]]:
    """The groups of each notation that fits, the best first."""
    return (found.groupdict() for each in notations if (found := each.fullmatch(text)))


def unquoted(line: int, text: str) -> Scalar:
    """Takes off the quotes inside a sentence, which YAML leaves in."""
    found = _IN_QUOTES.fullmatch(text)
    return Scalar(line, found[2], plain=False) if found else Scalar(line, text)
