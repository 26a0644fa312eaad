"""The CSV. A spreadsheet runs what looks like a formula, and rewrites what looks like a number."""

import csv
import io
import re
from collections.abc import Iterable

from fsmdocs.commands.grade.rows import Row, printable

BYTE_ORDER_MARK = "\ufeff"  # without it, Excel reads UTF-8 as the local code page

_LONGEST_CELL = 30_000  # Excel holds 32,767 characters
_SIGNS = "=+\\-@＝＋－＠"
_READ_OTHERWISE = re.compile(rf"""[\s"]*[{_SIGNS}'#]|\s*(?i:true|false)\s*$""")
# Where the list separator is a semicolon, a cell can begin after any of them.
_AFTER_SEMICOLON = re.compile(rf';(?=[\s"]*[{_SIGNS}])')
_SAFE_NUMBER = re.compile("0|[1-9][0-9]{0,10}")  # shown again digit for digit
_FILE_ENDING = re.compile(r"\.(?:jff|jflap|json|ya?ml|pdf|png|jpe?g|docx?|txt|zip)$", re.IGNORECASE)


def sheet(rows: Iterable[Row]) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(["file", "verdict", "word", "detail"])
    for row in rows:
        word = row.finding.word
        is_path = "/" in row.file.strip("0123456789/-. ") or _FILE_ENDING.search(row.file)
        file = _cell(row.file, may_be_number=not is_path)
        writer.writerow([file, row.finding.verdict, _cell(word, True), _cell(row.detail, False)])
    return text.getvalue()


def _cell(text: str, may_be_number: bool) -> str:
    """A leading apostrophe keeps it text. Dates differ by language, so any digit is a risk."""
    text = _AFTER_SEMICOLON.sub(";'", printable(text))
    if len(text) > _LONGEST_CELL:
        text = text[:_LONGEST_CELL] + "…"
    would_change = may_be_number and re.search(r"\d", text) and not _SAFE_NUMBER.fullmatch(text)
    return f"'{text}" if would_change or _READ_OTHERWISE.match(text) else text
