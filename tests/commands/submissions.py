"""Files as students hand them in, and their grades."""

import csv
import tempfile
from contextlib import redirect_stdout
from io import StringIO
from pathlib import Path
from xml.sax.saxutils import escape

from fsmdocs.cli import main


def graded(answer, submission, *flags, beside=None):
    """The submission's row. `beside` holds other files that the answer names."""
    with tempfile.TemporaryDirectory() as name, redirect_stdout(StringIO()):
        folder = Path(name)
        for file, text in {"answer.yaml": answer, "mine.txt": submission, **(beside or {})}.items():
            (folder / file).write_text(text, "utf-8")
        files = [str(folder / file) for file in ("answer.yaml", "mine.txt", "grades.csv")]
        assert main(["grade", *files[:2], "-o", files[2], *flags]) < 2
        (row,) = csv.DictReader(Path(files[2]).read_text("utf-8-sig").splitlines())
    return row


def _tags(names, texts):
    return "".join(f"<{n}>{escape(text)}</{n}>" for n, text in zip(names, texts, strict=True))


def jflap_machine(kind, finals, *rules):
    """It starts in the first rule's source. A rule is (source, its label's parts, target)."""
    parts = {"fa": ["read"], "pda": ["read", "pop", "push"], "turing": ["read", "write", "move"]}
    ids = list(dict.fromkeys(state for rule in rules for state in (rule[0], rule[-1])))
    states = (
        f'<state id="{n}" name="{q}">{"<initial/>" * (n == 0)}{"<final/>" * (q in finals)}</state>'
        for n, q in enumerate(ids)
    )
    arrows = (
        _tags(["from", "to", *parts[kind]], [str(ids.index(p)), str(ids.index(q)), *label])
        for p, *label, q in rules
    )
    body = "".join([*states, *(f"<transition>{arrow}</transition>" for arrow in arrows)])
    return f"<structure><type>{kind}</type><automaton>{body}</automaton></structure>"


def jflap_grammar(*productions):
    rows = (f"<production>{_tags(['left', 'right'], each)}</production>" for each in productions)
    return f"<structure><type>grammar</type>{''.join(rows)}</structure>"


def jflap_regex(text):
    return f"<structure><type>re</type>{_tags(['expression'], [text])}</structure>"
