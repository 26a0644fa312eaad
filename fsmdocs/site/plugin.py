"""The MkDocs plugin: the extension, plus shared files, a cache, and errors in MkDocs' own way."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, Literal

from mkdocs.config import base, config_options
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import BasePlugin, CombinedEvent, event_priority, get_plugin_logger
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page
from mkdocs.utils import get_relative_url

from fsmdocs.blocks.options import OPTIONS, read_options
from fsmdocs.errors import FsmError, Problem
from fsmdocs.layout.graphviz.process import Graphviz
from fsmdocs.site import dirty, locked, markup, offline
from fsmdocs.site.assets import SiteAssets
from fsmdocs.site.build import Build
from fsmdocs.site.cache import open_cache
from fsmdocs.site.extension import FsmExtension
from fsmdocs.site.hosts import mkdocs_jobs
from fsmdocs.site.workers import Workers

log = get_plugin_logger("fsmdocs")


def _limit() -> config_options.Optional[int]:
    return config_options.Optional(config_options.Type(int))


class FsmConfig(base.Config):  # type: ignore[no-untyped-call]
    epsilon = config_options.Optional(config_options.Type(str))
    plus = config_options.Optional(config_options.Type(str))
    downloads = config_options.Type(bool, default=True)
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
    max_symbols = _limit()
    max_productions = _limit()
    max_word_length = _limit()
    max_parse_steps = _limit()
    max_compared_words = _limit()
    max_machine_steps = _limit()


class FsmPlugin(BasePlugin[FsmConfig]):  # type: ignore[no-untyped-call]
    """One process may build many times, and one build inside another, as static-i18n does.

    So whatever a page needs is written with that page, and nothing waits for the end.
    """

    def __init__(self) -> None:
        self._serving = self._dirty = False
        self._graphviz, self._workers = Graphviz(), Workers()
        self._watch: Callable[[str], None] | None = None

    def on_startup(self, *, command: Literal["build", "gh-deploy", "serve"], dirty: bool) -> None:
        self._serving, self._dirty = command == "serve", dirty

    @event_priority(50)  # before `offline`, which would otherwise add its own shim
    def on_config(self, config: MkDocsConfig) -> None:
        try:
            options = read_options({key: self.config[key] for key in OPTIONS})
            self._zip = offline.zip_name(self.config.zip)
        except FsmError as error:
            raise PluginError(str(error)) from None
        self._docs = Path(config.docs_dir).resolve()
        project = Path(config.config_file_path or config.docs_dir).parent
        cache = open_cache(self.config.cache, project)
        if cache and self._serving:
            cache.remember()
        is_cold = cache is None or cache.is_cold()
        self._workers.stop()
        if is_cold and not self._dirty:  # now, so that their start-up overlaps MkDocs' own
            self._workers.start(options, mkdocs_jobs(config))
        if is_cold or self._serving:
            self._graphviz.start()
        self._build = Build(options, self._serving, cache, self._graphviz, self._workers)
        self._assets = SiteAssets(Path(config.site_dir), get_relative_url)
        self._widgets: dict[str, set[str]] = {}
        self._logged: set[Problem] = set()
        extensions: list[Any] = [
            each
            for each in config.markdown_extensions
            if each != "fsmdocs" and not isinstance(each, FsmExtension)
        ]
        extensions.append(FsmExtension(self._build))
        config.markdown_extensions = extensions
        self._offline = offline.prepare(config)

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> None:
        shim = str(offline.SHIM_SOURCE)
        if self._offline:
            files.append(File.generated(config, offline.SHIM, abs_src_path=shim))
        if self._zip:  # a stand-in until the site is whole, so that links to it are valid
            files.append(File.generated(config, self._zip, abs_src_path=shim))  # i18n needs a path
            if config.use_directory_urls:
                log.info("list the offline plugin too, or the zip's links will lead to folders.")

    @event_priority(-100)  # after the blog has said which posts are built
    def on_nav(self, nav: Any, /, *, config: MkDocsConfig, files: Files) -> None:
        self._known = {file.dest_uri for file in files}
        if self._dirty:
            dirty.outdate_pages_that_name_files(config, files)

    @event_priority(100)  # before a plugin can encrypt the page
    def on_page_content(self, html: str, /, *, page: Page, **_: object) -> None:
        self._widgets[page.file.src_uri] = markup.widgets_in(html)

    def on_env(self, env: Any, /, *, config: MkDocsConfig, files: Files) -> None:
        """Every page has been converted by now, and nothing has been written."""
        self._watch_files()
        self._log_findings()
        for name in locked.withhold_machine_files(files, self._build.files_read):
            log.info(f"{name} is left out of the site, since only locked pages read it.")
        for leak in locked.leaks(config, files):
            log.warning(leak)

    @event_priority(50)  # before search, so that it indexes titles and parses no SVG
    def _hide_figures(self, context: Any, /, *, page: Page, **_: object) -> None:
        self._contents: list[str] = []
        if page.content:
            page.content, self._contents = markup.take_out_contents(page.content)

    @event_priority(-1)  # straight after search
    def _restore_figures(self, context: Any, /, *, page: Page, **_: object) -> None:
        if page.content and self._contents:
            page.content = markup.put_back(page.content, self._contents)

    on_page_context = CombinedEvent(_hide_figures, _restore_figures)

    @event_priority(50)  # before a minifier rewrites the theme's markup
    def _drop_requests(self, output: str, /, **_: object) -> str:
        return offline.without_requests(output) if self._offline else output

    @event_priority(-50)  # after a plugin has encrypted parts of the page: a script there is dead
    def _link_assets(self, output: str, /, *, page: Page, **_: object) -> str:
        if not output.strip():  # another plugin has dropped the page
            return output
        return self._assets.linked(output, page.url, self._widgets.get(page.file.src_uri, ()))

    on_post_page = CombinedEvent(_drop_requests, _link_assets)

    def on_post_template(self, output_content: str, /, **_: object) -> str:
        return self._drop_requests(output_content)

    @event_priority(-300)  # after `offline` and encryptcontent have finished the search index
    def on_post_build(self, *, config: MkDocsConfig) -> None:
        self._log_findings()  # of text that a plugin converted late
        self._assets.link_strays(self._known)
        if self._offline:
            offline.renew_search_index(Path(config.site_dir))
        if self._zip:
            offline.write_zip(Path(config.site_dir), self._zip)
        self._workers.stop()
        if not self._serving:
            self._graphviz.close()

    def on_serve(self, server: Any, /, **_: object) -> None:
        self._watch = server.watch
        self._watch_files()

    def on_build_error(self, *, error: Exception) -> None:
        self.on_shutdown()

    def on_shutdown(self) -> None:
        self._workers.stop()
        self._graphviz.close()

    def _log_findings(self) -> None:
        report = self._build.report
        notices, problems = (
            [each for each in dict.fromkeys(found) if each not in self._logged]
            for found in (report.notices, report.problems)
        )
        self._logged.update(notices, problems)
        for notice in notices:
            log.info(str(notice))
        for problem in problems:
            (log.warning if self._serving else log.error)(str(problem))
        if problems and not self._serving:
            noun = "problem" if len(problems) == 1 else "problems"
            raise PluginError(f"fsmdocs found {len(problems)} {noun} in fsm blocks.")

    def _watch_files(self) -> None:
        """MkDocs watches docs_dir itself, but a machine file may be elsewhere in the project."""
        for path in set().union(*self._build.files_read.values()):
            if self._watch and not path.is_relative_to(self._docs) and path.exists():
                self._watch(str(path))
