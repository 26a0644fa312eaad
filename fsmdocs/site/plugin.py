"""The MkDocs plugin: the extension, plus shared files, a cache, and errors in MkDocs' own way."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, Literal

from mkdocs.config import base, config_options
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import BasePlugin, CombinedEvent, event_priority, get_plugin_logger
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page

from fsmdocs.errors import FsmError
from fsmdocs.render.bundles import ASSETS
from fsmdocs.render.graphviz_process import Graphviz
from fsmdocs.site import offline
from fsmdocs.site.cache import Cache
from fsmdocs.site.extension import FsmExtension
from fsmdocs.site.hosts import mkdocs_place
from fsmdocs.site.options import OPTIONS, read_options
from fsmdocs.site.page import ASSET_FOLDER, Build, titles_only

log = get_plugin_logger("fsmdocs")


def _limit() -> config_options.Optional[int]:
    return config_options.Optional(config_options.Type(int))


class FsmConfig(base.Config):  # type: ignore[no-untyped-call]
    epsilon = config_options.Optional(config_options.Type(str))
    plus = config_options.Optional(config_options.Type(str))
    zip = config_options.Type[bool | str]((bool, str), default=False)
    cache = config_options.Type[bool | str]((bool, str), default=True)
    max_source_size = _limit()
    max_nesting = _limit()
    max_drawn_states = _limit()
    max_drawn_rules = _limit()
    max_steps = _limit()
    max_explored_states = _limit()
    max_regex_length = _limit()
    max_label_length = _limit()
    max_layout_seconds = _limit()


class FsmPlugin(BasePlugin[FsmConfig]):  # type: ignore[no-untyped-call]
    def __init__(self) -> None:
        self._serving = False
        self._graphviz = Graphviz()
        self._watch: Callable[[str], None] | None = None
        self._content: str | None = None

    def on_startup(self, *, command: Literal["build", "gh-deploy", "serve"], dirty: bool) -> None:
        self._serving = command == "serve"

    @event_priority(50)  # before `offline`, which would otherwise add its own shim
    def on_config(self, config: MkDocsConfig) -> None:
        try:
            options = read_options({key: self.config[key] for key in OPTIONS})
            self._zip = offline.zip_name(self.config.zip)
        except FsmError as error:
            raise PluginError(str(error)) from None
        self._docs, cache = Path(config.docs_dir).resolve(), None
        if folder := self.config.cache:
            project = Path(config.config_file_path or config.docs_dir).parent
            cache = Cache(project / (".cache/fsmdocs" if folder is True else folder))
        self._cold = cache is None or cache.is_cold()
        if self._serving or self._cold:
            self._graphviz.start()  # its start-up then overlaps MkDocs' own
        self._build = Build(options, writes_files=True, cache=cache, graphviz=self._graphviz)
        extensions: list[Any] = [
            each
            for each in config.markdown_extensions
            if each != "fsmdocs" and not isinstance(each, FsmExtension)
        ]
        extensions.append(FsmExtension(self._build))
        config.markdown_extensions = extensions
        self._build.offline = offline.prepare(config)

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> None:
        if self._build.offline:
            files.append(
                File.generated(config, offline.SHIM, abs_src_path=str(ASSETS / "iframe-worker.js"))
            )
        if self._zip:  # a stand-in until the site is whole, so that links to it are valid
            files.append(File.generated(config, self._zip, content=b""))
            if config.use_directory_urls:
                log.info("list the offline plugin too, or the zip's links will lead to folders.")

    def on_nav(self, nav: Any, /, *, config: MkDocsConfig, files: Files) -> None:
        """Read ahead, so that Graphviz works on later pages while MkDocs converts earlier ones."""
        for file in files.documentation_pages() if self._cold else ():
            with suppress(OSError, ValueError):  # MkDocs reports these when the page's turn comes
                self._build.read_ahead(mkdocs_place(config, file), file.content_string)

    def on_env(self, env: Any, /, **_: object) -> None:
        """Every page has been converted by now, so every wrong block is known."""
        report = self._build.report
        for notice in report.notices:
            log.info(str(notice))
        for problem in report.problems:
            (log.warning if self._serving else log.error)(str(problem))
        self._watch_files()
        if report.problems and not self._serving:
            count = len(report.problems)
            raise PluginError(f"fsmdocs found {count} problem{'s' * (count > 1)} in fsm blocks.")

    @event_priority(50)  # before search, so that it indexes titles and parses no SVG
    def _hide_figures(self, context: Any, /, *, page: Page, **_: object) -> None:
        self._content = page.content
        page.content = page.content and titles_only(page.content)

    @event_priority(-10)  # after search
    def _restore_figures(self, context: Any, /, *, page: Page, **_: object) -> None:
        page.content = self._content

    on_page_context = CombinedEvent(_hide_figures, _restore_figures)

    def on_post_page(self, output: str, /, **_: object) -> str:
        return offline.without_requests(output) if self._build.offline else output

    def on_post_template(self, output_content: str, /, **_: object) -> str:
        return self.on_post_page(output_content)

    @event_priority(-200)  # after `offline` has written its search index, which the zip needs
    def on_post_build(self, *, config: MkDocsConfig) -> None:
        build, folder = self._build, Path(config.site_dir, ASSET_FOLDER)
        if build.assets:
            (folder / "machines").mkdir(parents=True, exist_ok=True)
        for name, text in build.assets.items():
            with open(f"{folder}/{name}", "wb") as file:  # noqa: PTH123 (a Path costs as much again)
                file.write(text.encode())
        if self._zip:
            offline.write_zip(Path(config.site_dir), self._zip)
        if build.cache:
            build.cache.prune()
        if not self._serving:
            self._graphviz.close()

    def on_serve(self, server: Any, /, **_: object) -> None:
        self._watch = server.watch
        self._watch_files()

    def on_build_error(self, *, error: Exception) -> None:
        self._graphviz.close()

    def on_shutdown(self) -> None:
        self._graphviz.close()

    def _watch_files(self) -> None:
        """MkDocs watches docs_dir itself, but a machine file may be elsewhere in the project."""
        for path in self._build.files_read:
            if self._watch and not path.is_relative_to(self._docs) and path.exists():
                self._watch(str(path))
