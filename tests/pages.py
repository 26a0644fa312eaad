"""Reading and driving a figure through its public hooks."""

from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread


def press(scope, action, times=1):
    for _ in range(times):
        scope.locator(f"button[data-action={action}]").first.click()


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
        Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()
