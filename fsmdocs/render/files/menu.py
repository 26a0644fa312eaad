"""A figure's Download menu.

The files travel inside it, compressed. So they need no address, come along wherever the figure is
copied, and are locked with a page that is locked.
"""

import re
import unicodedata
import zlib
from base64 import b64encode
from collections.abc import Mapping, Sequence
from html import escape

from fsmdocs.kinds.table import kind_of
from fsmdocs.layout.geometry import Layout
from fsmdocs.render.files.jflap import to_jff
from fsmdocs.render.files.listing import listing_svg, listing_tikz
from fsmdocs.render.files.svg import to_svg
from fsmdocs.render.files.tikz import to_tikz
from fsmdocs.walkthrough import Diagram, Download, Source

_LABELS = {"svg": "SVG", "tex": "TikZ", "jff": "JFLAP", "yaml": "YAML"}


def menu(downloads: Sequence[Download], layouts: Mapping[str, Layout]) -> str:
    if not downloads:
        return ""
    rows, texts = [], list[str]()
    for machine, pane in downloads:
        files, stem = _files(Download(machine, pane), layouts), slug(pane.title)
        links = [f'<a download="{stem or "machine"}.{end}">{_LABELS[end]}</a>' for end in files]
        rows.append(f"<div>{escape(pane.title)}: {' '.join(links)}</div>")
        texts += files.values()
    packed = b64encode(zlib.compress("\0".join(texts).encode())).decode()  # no file holds a NUL
    return (
        f'<fsm-downloads data-files="{packed}"><details class="fsm-menu">'
        f"<summary>Download</summary>{''.join(rows)}</details></fsm-downloads>"
    )


def slug(text: str) -> str:
    """A name that is safe in a file system and in an address."""
    plain = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return "-".join(re.findall("[A-Za-z0-9]+", plain))[:40]


def _files(download: Download, layouts: Mapping[str, Layout]) -> dict[str, str]:
    machine, pane = download
    layout = layouts.get(pane.key)
    if isinstance(pane, Diagram):
        svg, tex = to_svg(pane, layouts[pane.key]), to_tikz(pane, layouts[pane.key])
    else:
        svg, tex = listing_svg(pane), listing_tikz(pane)
    kind = kind_of(machine)
    jff = {"jff": to_jff(machine, layout)} if kind.jflap else {}
    return {"svg": svg, "tex": tex, **jff, "yaml": kind.to_yaml(Source(machine))}
