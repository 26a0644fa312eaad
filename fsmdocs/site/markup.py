"""The box round a figure: how it is written, and how it is found again in a finished page."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from html import escape

from fsmdocs.errors import Problem

# Material leaves this out of its index as long as the tag doesn't recur inside it.
_CONTENT_OPENS = '<section class="fsm-content" data-search-exclude>'
_CONTENT_CLOSES = "</section>"
# By then another plugin may have dropped the quotes, or sorted the attributes.
_WIDGET = re.compile(r"""<div [^<>]*?data-fsm=["']?([a-z-]+)""")
_ID = re.compile(r"""<div [^<>]*?data-fsm=[^<>]*? id=["']?([\w.-]+)""")
_TAKEN_OUT = re.compile(r"<!--fsm-content (\d+)-->")


def figure_box(widget: str, anchor: str, title: str, content: str, question: str) -> str:
    """The title and the content are markup."""
    heading = f'<p class="fsm-title">{_verbatim(title)}</p>' if title else ""
    hook = f' data-question="{question}"' if question else ""
    return (
        f'<div class="fsm" data-fsm="{widget}" id="{anchor}"{hook}>{heading}'
        f"{_CONTENT_OPENS}{_verbatim(content)}{_CONTENT_CLOSES}</div>"
    )


def error_box(findings: Sequence[Problem]) -> str:
    return _message_box("error", "alert", findings)


def notice_box(findings: Sequence[Problem]) -> str:
    return _message_box("notice", "note", findings)


def _message_box(kind: str, role: str, findings: Sequence[Problem]) -> str:
    text = _verbatim(escape("\n".join(map(str, findings))))
    return f'<div class="fsm fsm-{kind}" data-fsm="{kind}" role="{role}">{text}</div>'


def _verbatim(html: str) -> str:
    """KaTeX and MathJax take $…$ and \\(…\\) for formulas, anywhere but in code."""
    if "$" in html or "\\" in html:
        return f'<code class="fsm-verbatim" role="none">{html}</code>'
    return html


def widgets_in(html: str) -> set[str]:
    return {found[1] for found in _in_boxes(_WIDGET, html)}


def with_unique_ids(html: str) -> str:
    """A repeated id gets a number: fsm-ND, fsm-ND.2. A page may be made of parts of others."""
    counts, pieces, done = Counter[str](), [], 0
    for found in _in_boxes(_ID, html):
        wanted = found[1].partition(".")[0]
        counts[wanted] += 1
        unique = wanted if counts[wanted] == 1 else f"{wanted}.{counts[wanted]}"
        if unique != found[1]:
            pieces += [html[done : found.start(1)], unique]
            done = found.end(1)
    return "".join([*pieces, html[done:]])


def _in_boxes(pattern: re.Pattern[str], html: str) -> Iterator[re.Match[str]]:
    """Like `finditer`, which takes several times as long to get through a page of figures."""
    done = 0
    while (hook := html.find("data-fsm=", done)) >= 0:
        opening = html.rfind("<", done, hook)
        if opening >= 0 and (found := pattern.match(html, opening)):
            yield found
        done = hook + 1


def take_out_contents(html: str) -> tuple[str, list[str]]:
    """The page with each figure cut down to its title, and what `put_back` needs."""
    kept, contents, done = "", list[str](), 0
    while (start := html.find(_CONTENT_OPENS, done)) >= 0:
        if (end := html.find(_CONTENT_CLOSES, start)) < 0:
            break
        kept += f"{html[done:start]}<!--fsm-content {len(contents)}-->"
        done = end + len(_CONTENT_CLOSES)
        contents.append(html[start:done])
    return kept + html[done:], contents


def put_back(html: str, contents: list[str]) -> str:
    """Only where the gaps still are: what another plugin has made of the page since then stays."""
    return _TAKEN_OUT.sub(lambda gap: contents[int(gap[1])], html)
