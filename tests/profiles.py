"""Browser contexts that one test after another uses, each time with a new page and no storage.

In a new context a page also pays for a new process, which has to load the fonts and compile the
theme's script, Playwright's and axe again. That is a quarter of what a short test costs.
"""

from collections import defaultdict
from contextlib import contextmanager
from urllib.parse import urlsplit

ONE_PROCESS = "--renderer-process-limit=1"  # for each context: the browser must start with it
# Playwright's fake clock belongs to the context, and can't be taken out again.
_HAS_REAL_CLOCK = "!('__pwClock' in window)"


class Profiles:
    def __init__(self, browser, empty_file):
        self._browser, self._empty_url = browser, empty_file.as_uri()
        self._idle = defaultdict(list)

    @contextmanager
    def page(self, **options):
        """Pages that are open at the same time share nothing. Options are those of a context."""
        idle = self._idle[repr(sorted(options.items()))]
        keeper = idle.pop() if idle else self._keeper(options)
        page, urls = keeper.context.new_page(), []
        page.on("framenavigated", lambda frame: urls.append(urlsplit(frame.url)))
        yield page
        page.close()
        if keeper.evaluate(_HAS_REAL_CLOCK):
            _clear_storage(keeper, urls)
            idle.append(keeper)
        else:
            keeper.context.close()

    def _keeper(self, options):
        """An empty page in a new context. While it is open, the process stays."""
        keeper = self._browser.new_context(**options).new_page()
        keeper.goto(self._empty_url)
        return keeper


def _clear_storage(keeper, urls):
    keeper.evaluate("localStorage.clear()")  # all files have one storage
    for origin in {f"http://{url.netloc}" for url in urls if url.scheme == "http"}:
        session = keeper.context.new_cdp_session(keeper)
        session.send("Storage.clearDataForOrigin", {"origin": origin, "storageTypes": "all"})
        session.detach()
