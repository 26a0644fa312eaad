"""The extension `fsmdocs.math`: `$…$` becomes MathML at build time, and so needs no script."""

import re
from xml.etree.ElementTree import Element

from markdown import Extension, Markdown
from markdown.treeprocessors import Treeprocessor

from fsmdocs.errors import FsmError, Problem, quoted
from fsmdocs.site.hosts import place_of

# ∅ is no operator, and TeX sets Greek capitals upright.
_UPRIGHT = re.compile("<m[io]>(&#x0(?:2205|039.|03A[0-9]);)</m[io]>")


class MathExtension(Extension):
    def extendMarkdown(self, md: Markdown) -> None:
        bare = {"generic": True, "tex_inline_wrap": ["", ""], "tex_block_wrap": ["", ""]}
        md.registerExtensions(["pymdownx.arithmatex"], {"pymdownx.arithmatex": bare})
        md.treeprocessors.register(_Formulas(md), "fsmdocs.math", 15)  # after inline patterns


class _Formulas(Treeprocessor):
    def run(self, root: Element) -> None:
        for element in root.iter():
            if element.get("class") == "arithmatex":
                mathml = self._mathml(
                    element.text or "", "block" if element.tag == "div" else "inline"
                )
                element.set("class", "fsm-math")
                element.text = self.md.htmlStash.store(mathml)
                if element.tag == "div":
                    element.set("style", "overflow:auto hidden;padding:.2em 0")

    def _mathml(self, tex: str, display: str) -> str:
        from latex2mathml.converter import convert  # slow to import, and most pages have no need

        try:
            mathml = convert(tex, display=display)
        except Exception:  # its errors have no common base
            cause = f"the formula {quoted(tex)} is not TeX that can be read. Check its braces."
            raise FsmError(Problem(cause, path=place_of(self.md).path)) from None
        return _UPRIGHT.sub(r'<mi mathvariant="normal">\1</mi>', mathml)
