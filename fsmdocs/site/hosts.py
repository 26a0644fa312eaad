"""Which page is being converted. Each host keeps that in a different place."""

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from markdown import Markdown


@dataclass(frozen=True)
class Place:
    path: str  # as messages show it
    file: Path | None
    roots: tuple[Path, ...]
    url: str = ""

    @property
    def folder(self) -> Path:
        return self.file.parent if self.file else self.roots[0]

    def source(self) -> str | None:
        with suppress(OSError):
            return self.file.read_text("utf-8-sig", "replace") if self.file else None
        return None


def register_place(md: Markdown, place: Place) -> None:
    """For when we are the host ourselves."""
    vars(md)["fsmdocs_place"] = place


def place_of(md: Markdown) -> Place:
    if isinstance(own := vars(md).get("fsmdocs_place"), Place):
        return own
    if "relpath" in md.treeprocessors:  # MkDocs and ProperDocs
        mkdocs: Any = md.treeprocessors["relpath"]
        return mkdocs_place(mkdocs.config, mkdocs.file)
    if "rendering_context" in md.preprocessors:  # Zensical
        zensical: Any = md.preprocessors["rendering_context"]
        project, path = Path(zensical.config.get("root_dir", ".")), zensical.page.path
        docs = project / zensical.config["docs_dir"]
        return Place(path, docs / path, (project, docs))
    return Place("<page>", None, (Path.cwd(),))


def mkdocs_place(config: Any, file: Any) -> Place:
    docs, path = Path(config.docs_dir), file.src_uri
    project = Path(config.config_file_path or docs).parent
    return Place(path, Path(file.abs_src_path or docs / path), (project, docs), file.url)


def snippet_folders(md: Markdown) -> list[Path]:
    if "snippet" not in md.preprocessors:
        return []
    return [Path(base) for base in getattr(md.preprocessors["snippet"], "base_path", ())]
