"""How long the player takes, in frames."""

import chromium
from playwright.sync_api import sync_playwright

FRAME_MS = 1000 / 60
# From the frame's start, through the click, to after that frame's style, layout and paint.
_TIME = """async ([from, action]) => {
  const player = document.querySelector("fsm-steps");
  const frame = () => new Promise(requestAnimationFrame);
  const times = [];
  for (const step of from) {
    player.go(step);
    await frame(); await frame(); await frame();
    const started = performance.now();
    player.querySelector(`[data-action=${action}]`).click();
    await new Promise((done) => scheduler.postTask(done, { priority: "user-blocking" }));
    times.push(performance.now() - started);
  }
  return times.sort((a, b) => a - b)[times.length >> 1];
}"""


def step_and_jump(file):
    """The median frames for one step forward, and for a jump from the start to the end."""
    with sync_playwright() as playwright:
        page = chromium.launch(playwright).new_page(viewport={"width": 1280, "height": 720})
        page.goto(file.as_uri())
        page.locator("fsm-steps .fsm-controls").evaluate("(e) => e.scrollIntoView()")
        step = page.evaluate(_TIME, [list(range(0, 256, 8)), "forward"])
        jump = page.evaluate(_TIME, [[0] * 9, "end"])
    return step / FRAME_MS, jump / FRAME_MS
