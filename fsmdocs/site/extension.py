"""The Python-Markdown extension. It needs no MkDocs, so it also runs on Zensical.

SuperFences finds the blocks, and we leave a stub for each. Figures replace the stubs at the very
end: by then a listing has dropped its stub, and nothing can swallow an error or rewrite the SVG.
"""

import re
from typing import Any

from markdown import Extension, Markdown
from markdown.postprocessors import Postprocessor
from markdown.preprocessors import Preprocessor

from fsmdocs.errors import Problem, Report
from fsmdocs.site.fences import UNCLOSED, fences, locate
from fsmdocs.site.hosts import Place, place_of, snippet_folders
from fsmdocs.site.loading import settle
from fsmdocs.site.options import Options, read_options
from fsmdocs.site.page import Build, Draft

_STUB = re.compile('<div data-fsm-block="(\\d+)"></div>')


class FsmExtension(Extension):
    """With no `build` from the plugin, a wrong block raises `FsmError`: that fails any host."""

    def __init__(self, build: Build | None = None, **options: object) -> None:
        super().__init__()
        self._build, self._options = build, read_options(options)

    def extendMarkdown(self, md: Markdown) -> None:
        blocks = _Blocks(md)
        md.registerExtension(blocks)
        md.preprocessors.register(blocks, "fsmdocs", 200)  # first, to see the page as it was typed
        md.postprocessors.register(_Figures(md, blocks, self._build, self._options), "fsmdocs", 1)


class _Blocks(Preprocessor, Extension):
    """One conversion's blocks."""

    def __init__(self, md: Markdown) -> None:
        super().__init__(md)
        self.lines: list[str] = []
        self.found: list[tuple[str, list[str]]] = []  # text, and options on the opening fence
        self.any_unclosed = False
        self._joined = False

    def reset(self) -> None:
        """Markdown calls this once every extension is loaded, the author's SuperFences too."""
        if self._joined:
            return
        self._joined, md = True, self.md
        loaded = {type(extension).__name__ for extension in md.registeredExtensions}
        if "HighlightExtension" not in loaded:  # other listings stay as the theme expects them
            options = {"use_pygments": "CodeHiliteExtension" in loaded}
            md.registerExtensions(["pymdownx.highlight"], {"pymdownx.highlight": options})
        if not any(hasattr(each, "search_nested") for each in md.preprocessors):
            md.registerExtensions(["pymdownx.superfences"], {})
        superfences: Any = md.preprocessors["fenced_code_block"]
        superfences.extension.superfences.append(
            {
                "name": "fsm",
                "test": lambda language: str(language).lower() == "fsm",
                "formatter": self._stub,
                "validator": _keep_options,
                "reset": None,
            }
        )

    def run(self, lines: list[str]) -> list[str]:
        self.reset()
        self.lines, self.found = lines, []
        self.any_unclosed = any(not fence.closed for fence in fences("", "\n".join(lines)))
        return lines

    def _stub(self, src: str, options: dict[str, str], **_: object) -> str:
        self.found.append((src, list(options)))
        return f'<div data-fsm-block="{len(self.found) - 1}"></div>'


def _keep_options(_: str, given: dict[str, str], options: dict[str, str], *__: object) -> bool:
    """Refusing them would turn the block into a listing, in silence."""
    options.update(given)
    return True


class _Figures(Postprocessor):
    def __init__(
        self, md: Markdown, blocks: _Blocks, build: Build | None, options: Options
    ) -> None:
        super().__init__(md)
        self._blocks, self._build, self._options = blocks, build, options

    def run(self, text: str) -> str:
        found = self._blocks.found
        numbers = [int(n) for n in _STUB.findall(text) if int(n) < len(found)]
        if not numbers and not self._blocks.any_unclosed:
            return text
        if self._build:
            return self._fill(text, numbers, self._build)
        build = Build(self._options)
        with build.graphviz:
            text = self._fill(text, numbers, build)
        settle(build.report)
        return text

    def _fill(self, text: str, numbers: list[int], build: Build) -> str:
        place, found = place_of(self.md), self._blocks.found
        page, started = build.read(place, tuple(found[number][0] for number in numbers))
        drafts = dict(zip(numbers, started, strict=True))
        for number, draft in drafts.items():
            for option in found[number][1]:
                cause = f"the opening fence takes no {option}. Write it as a key inside."
                draft.report.error(1, cause)
            page.finish(draft)
        if self._blocks.any_unclosed or any(each.report != Report() for each in drafts.values()):
            self._place_findings(place, drafts, build.report)

        def figure(stub: re.Match[str]) -> str:
            return page.html(drafts[int(stub[1])]) if int(stub[1]) in drafts else stub[0]

        return page.with_assets(_STUB.sub(figure, text)) if drafts else text

    def _place_findings(self, place: Place, drafts: dict[int, Draft], report: Report) -> None:
        source = place.source() or "\n".join(self._blocks.lines)
        texts = [self._blocks.found[number][0] for number in drafts]
        if self._blocks.any_unclosed:
            self._blocks.any_unclosed = False  # headings pass through here too, one by one
            unclosed = (fence for fence in fences(place.path, source) if not fence.closed)
            report.problems += [Problem(UNCLOSED, fence.line, fence.path) for fence in unclosed]
        places = locate(texts, place.path, source, snippet_folders(self.md))
        for position, (draft, fence) in enumerate(zip(drafts.values(), places, strict=True), 1):
            if fence is None:  # another plugin wrote it, so its own lines are all that we know
                draft.report = draft.report.placed(f"{place.path}, block {position}")
            elif fence.path == place.path:
                draft.report = draft.report.placed(place.path, fence.line)
            else:
                draft.report = draft.report.placed(f"{place.path}: {fence.path}", fence.line)
            report.extend(draft.report)
