"""What a reader can see of a figure, and do with it. Each reading is a key of the results."""

import cmath

from released.browsing import read, verdict
from released.second.models import described

import fsmdocs

_DRAWN = """(figure, pane) => {
  figure.scrollIntoView();
  const shown = (hook) => [...figure.querySelectorAll(`[data-pane=${pane}] ${hook}`)].filter(
    (part) => part.checkVisibility({ visibilityProperty: true }) && part.dataset.mark !== "hidden",
  );
  const middle = ({ x, y, width, height }) => [x + width / 2, y + height / 2];
  const place = (state) => [state.dataset.name, middle(state.getBoundingClientRect())];
  return {
    places: Object.fromEntries(shown(".fsm-state[data-name]").map(place)),
    rules: shown(".fsm-rule[data-from]").map(({ dataset: d }) => [d.from, d.symbol, d.to]),
  };
}"""


def drawn(figure, pane="input"):
    return figure.evaluate(_DRAWN, pane)


def across(figure):
    """The states, from left to right."""
    places = drawn(figure)["places"]
    return sorted(places, key=places.get)


def ring(figure):
    """The states in their order round the middle, in either direction, if they form a ring."""
    places = {name: complex(*place) for name, place in drawn(figure)["places"].items()}
    middle = sum(places.values()) / len(places)
    offsets = {name: place - middle for name, place in places.items()}
    if min(map(abs, offsets.values())) < 0.6 * max(map(abs, offsets.values())):
        return None
    names = sorted(offsets, key=lambda name: cmath.phase(offsets[name]))
    first = names.index(min(names))
    names = names[first:] + names[:first]
    return min(names, names[:1] + names[:0:-1])


def found(figure):
    """The part of the DFA that practice has reached."""
    result = drawn(figure, "result")
    rules = sorted(f"{p} -{symbol}-> {q}" for p, symbol, q in result["rules"])
    return {"states": sorted(result["places"]), "rules": rules}


def fields(figure):
    return figure.locator("input, textarea").evaluate_all("(all) => all.map((it) => it.value)")


def press(figure, action):
    """Clicks from a script, which is far quicker than a pointer that waits for a still page."""
    figure.locator(f"button[data-action={action}]").first.evaluate("(button) => button.click()")


def check(figure):
    press(figure, "check")
    return verdict(figure, "right", "wrong")


def choose(figure, label):
    """Clicks the button that has this label, even if a menu hides it."""
    figure.get_by_text(label, exact=True).first.evaluate("(button) => button.click()")


def download(figure, label):
    figure.page.wait_for_timeout(100)  # Chromium drops downloads past ten a second
    with figure.page.expect_download() as saved:
        choose(figure, label)
    return saved.value.path().read_text("utf-8")


def saved(figure):
    is_exercise = figure.locator("button[data-action=check]").count()
    return described(fsmdocs.loads(download(figure, "Save my answer" if is_exercise else "Save")))


def copied(figure):
    def clipboard(figure):
        return figure.page.evaluate("navigator.clipboard.readText()")

    before = clipboard(figure)
    choose(figure, "Copy as a block")
    block = changed(figure, clipboard, before)
    return described(fsmdocs.loads(block.removeprefix("```fsm").rstrip().removesuffix("```")))


def changed(figure, reading, before):
    """Waits until a reading is no longer what it was, and returns it."""
    for _ in range(500):
        if (now := reading(figure)) != before:
            return now
        figure.page.wait_for_timeout(20)
    raise AssertionError(f"{figure} still has {before}")


def tables(figure):
    return figure.locator("table").count()


def stepped(figure):
    """The steps, states and marks. A pane's `arrows` are its `rules` with the labels left out."""
    seen = read(figure, "view")
    for pane in seen.keys() & {"input", "result"}:
        rules = seen[pane]["rules"]
        marks = rules if isinstance(rules, dict) else dict.fromkeys(rules, "")
        seen[pane]["arrows"] = sorted(
            f"{rule.split(' -')[0]} -> {rule.split('-> ')[-1]} {marks[rule]}".strip()
            for rule in marks
        )
    return seen


def ending(figure):
    """The verdict at the last step."""
    figure.locator("button[data-action=end]").evaluate_all("(all) => all[0]?.click()")
    return verdict(figure, "accept", "reject", "halt", "loop", "undecided", "wrong")


def run(figure, word):
    field = figure.locator("input[name=word]")
    field.fill(word)
    field.press("Enter")
    return ending(figure)
