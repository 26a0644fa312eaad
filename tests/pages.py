"""Reading and driving a figure through its public hooks."""

import shutil
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

from axe_playwright_python.base import AXE_FILE_PATH

PHONE = {"viewport": {"width": 375, "height": 740}, "has_touch": True, "is_mobile": True}
DARK = "rgb(30, 33, 41)"
# Without `resultTypes`, most of axe's time goes on describing the elements that pass.
_VIOLATIONS = """async () => {
  const { violations } = await axe.run(".fsm", { preload: false, resultTypes: ["violations"] });
  return violations.map(({ id, nodes }) => [id, nodes[0].html]);
}"""


def press(scope, action, times=1):
    for _ in range(times):
        scope.locator(f"button[data-action={action}]").first.click()


def open_table(scope):
    """Opens the table of each drawn answer, and returns the scope."""
    for summary in scope.get_by_text("Edit as a table").all():
        summary.press("Enter")
    return scope


def step(scope):
    return int(scope.locator("fsm-steps").first.get_attribute("data-step"))


def rules(scope, pane, *marks):
    found = scope.locator(f"[data-pane={pane}] .fsm-rule").evaluate_all(
        """(all) => all.map(({dataset: d}) => [`${d.from} ${d.symbol || "ε"} ${d.to}`, d.mark])"""
    )
    return {rule for rule, mark in found if mark in marks}


def states(scope, pane, condition=":visible"):
    found = scope.locator(f"[data-pane={pane}] .fsm-state{condition}")
    return set(found.evaluate_all("(all) => all.map((state) => state.dataset.name)"))


def feedback(scope):
    element = scope.locator(".fsm-feedback").first
    return element.get_attribute("data-verdict"), element.text_content()


def download(link):
    """The name and the text of the file that a click saves."""
    with link.page.expect_download() as saved:
        link.click()
    return saved.value.suggested_filename, saved.value.path().read_text("utf-8")


def assert_nd_works(figure):
    """It is styled, it steps, and its files can be saved."""
    press(figure, "forward", 4)
    assert rules(figure, "result", "current") == {"{A,B} b {S,C,D}"}
    assert figure.locator("[data-pane=result] .fsm-rule:visible").count() == 4
    figure.get_by_text("Download").click()
    assert "S a A" in download(figure.get_by_text("YAML").first)[1]


def assert_accessible(page):
    """axe-core finds nothing wrong in the page's figures."""
    if not page.evaluate("'axe' in window"):
        page.add_script_tag(path=AXE_FILE_PATH)
    violations = page.evaluate(_VIOLATIONS)
    assert violations == [], violations


def boxes_of(parts):
    """Each part's `bounding_box`, in one trip to the browser."""
    return parts.evaluate_all("(all) => all.map((part) => part.getBoundingClientRect().toJSON())")


def inside(inner, outer):
    return all(
        outer[at] - 1 <= inner[at] and inner[at] + inner[size] <= outer[at] + outer[size] + 1
        for at, size in (("x", "width"), ("y", "height"))
    )


@contextmanager
def served(folder):
    with ThreadingHTTPServer(
        ("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=folder)
    ) as server:
        # It stops only between two waits, which last half a second unless we say otherwise.
        Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()


@contextmanager
def served_under_cs101(site, scratch):
    shutil.copytree(site.folder / "site", scratch / "www/cs101")
    with served(scratch / "www") as origin:
        yield f"{origin}/cs101/"
