"""How often a wrong answer is marked wrong, and how long a check holds up the page."""

import logging
import os

import chromium
from playwright.sync_api import sync_playwright
from tasks.mutation import lesson_tasks, mutate, real_tasks

from benchmarks.browser import one_page
from benchmarks.report import row

_TM = "type: tm\nalphabet: [a, b]\nstart: p\nfinals: [f]\nrules: "
_EQUAL = "grammar: S -> aSbS | bSaS | ε\n"
# Each starter is the answer that is checked.
HARD_CHECKS = {
    "an ambiguous grammar": _EQUAL + "starter: {grammar: S -> SS | aSb | bSa | SSS | ε}",
    "a grammar of one symbol": "grammar: S -> SS | aaaaa | aaaaaaa\n"
    "starter: {grammar: S -> SS | SSS | SSSS | aaaaa | aaaaaaa}",
    "a PDA that guesses": _EQUAL
    + "require: pda\nstarter: {type: pda, start: s, finals: [f], rules: ["
    "'s ε,ε -> S$ p', 'p ε,S -> SS p', 'p a,S -> Sb p', 'p b,S -> Sa p', 'p ε,S -> ε p',"
    " 'p a,a -> ε p', 'p b,b -> ε p', 'p ε,$ -> ε f']}",
    "a regex with many sets of states": "regex: (a|b)*a(a|b)^11\nrequire: regex\n"
    "starter: {regex: (a*b*)*a(b|a)^11}",
    "a Turing machine that goes to and fro": _TM + "['p a -> R f']\nstarter: {type: tm, start: p, "
    "finals: [f], rules: ['p a,b,x -> R p', 'p _ -> x,L q', 'q a,b,x -> L q', 'q _ -> R p']}",
    "a Turing machine that guesses for ever": _TM + "['p a -> R f']\nstarter: {type: tm, start: p, "
    "finals: [f], rules: ['p a,b,_ -> a,R p', 'p a,b,_ -> b,R p']}",
    "three tapes that never halt": _TM + "['p a -> R f']\nstarter: {type: tm, tapes: 3, start: p, "
    "finals: [f], rules: ['p a,b,_ -> a,R | _ -> a,R | _ -> b,L p']}",
}
# The longest wait between two turns of the page's event loop, from the click to the verdict.
_LONGEST_PAUSE = """async () => {
  const feedback = document.querySelector(".fsm-checking .fsm-feedback");
  const turn = () => new Promise((done) => setTimeout(done));
  await turn();
  let [last, longest] = [performance.now(), 0];
  document.querySelector("[data-action=check]").click();
  for (let after = 0; after < 20; after += Boolean(feedback.dataset.verdict)) {
    await turn();
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }
  return [longest, feedback.dataset.verdict];
}"""


def pauses(folder):
    with sync_playwright() as playwright:
        browser = chromium.launch(playwright)
        for number, (name, block) in enumerate(HARD_CHECKS.items()):
            page = browser.new_page(viewport={"width": 1280, "height": 720})
            page.goto(one_page(folder / str(number), f"show: exercise\n{block}\n").as_uri())
            longest, verdict = page.evaluate(_LONGEST_PAUSE)
            row(f"Checking {name}", f"{longest:.0f} ms", "≤ 100 ms", longest <= 100, verdict)
            page.close()


def verdicts(_):
    logging.getLogger("fsmdocs").setLevel(
        logging.ERROR
    )  # the files' notices would bury the figures
    groups = {"lessons": lesson_tasks()}
    if folder := os.environ.get("FSMDOCS_MORE_JFLAP_FILES"):
        groups["real files"] = real_tasks(folder)
    else:
        print("Skipped real files: they are in ../shared/jflap-more or $FSMDOCS_MORE_JFLAP_FILES.")
    for name, tasks in groups.items():
        found = mutate(tasks, mutants_each=40, effort=3000)
        counts = {outcome: len(names) for outcome, names in sorted(found.items())}
        caught, answers = len(found["marked wrong"]), len(found["answers"])
        differing, serving = caught + len(found["missed"]), answers - len(found["can't serve"])
        is_met = caught >= 0.99 * differing
        row(f"Mutants marked wrong, {name}", f"{caught}/{differing}", "≥ 99%", is_met, counts)
        for missed in found["missed"]:
            print("  missed:", *missed)
        is_met = serving >= 0.9 * answers
        row("Answers that need nothing added", f"{serving}/{answers}", "≥ 90%", is_met)
        for fault in "a copy fails", "a trivial machine passes":
            row(f"Answers of which {fault}", len(found[fault]), "0", not found[fault])
