"""What a reader does with each widget. A new widget adds one function here, under its block."""

import time

from engines.tab import END, ENTER, RIGHT
from machines import EVERY_VIEW, ND, nth_from_end
from pushdown_machines import PALINDROMES
from turing_machines import INCREMENT

WIDGETS = {}


def widget(block):
    """The block gets a page, named after the function, which is run on it in each engine."""

    def enter(use):
        WIDGETS[use.__name__] = block, use
        return use

    return enter


@widget(ND)
def player(tab):
    states = "[data-pane=result] .fsm-state"
    assert (tab.text(".fsm-count"), tab.shown(states)) == ("step 0 of 10", 1)
    tab.press("forward")
    assert (tab.text(".fsm-count"), tab.shown(states)) == ("step 1 of 10", 2)
    assert "{A,B}" in tab.text(".fsm-caption")
    tab.keys(RIGHT)
    assert tab.text(".fsm-count") == "step 2 of 10"
    tab.keys(END)
    assert (tab.text(".fsm-count"), tab.shown(states)) == ("step 10 of 10", 5)
    tab.click(".fsm-controls [type=range]")
    assert tab.text(".fsm-count") == "step 5 of 10"


@widget(ND + "step: 1")
def members(tab):
    tab.point("[data-pane=result] [data-name='{A,B}']")
    assert sorted(tab.each(".fsm-member", "element.dataset.name")) == ["A", "B"]


@widget(nth_from_end(5) + "step: 64")
def viewport(tab):
    port = "[data-pane=result] .fsm-viewport"
    before = tab.box(f"{port} svg")["width"]
    for _ in range(4):  # until it is wider than its pane
        tab.click("[data-pane=result] [data-action=zoom-in]")
    assert tab.box(f"{port} svg")["width"] > 1.2 * before
    [left] = tab.each(port, "element.scrollLeft")
    tab.drag(port, 80, 0)
    assert tab.each(port, "element.scrollLeft")[0] < left - 60
    tab.click("[data-pane=result] [data-action=zoom-fit]")
    assert tab.box(f"{port} svg")["width"] <= tab.box(port)["width"]


@widget(ND)
def downloads(tab):
    assert tab.shown(".fsm-menu a") == 0
    tab.click(".fsm-menu summary")
    assert tab.shown(".fsm-menu a") > 0
    assert "<structure>" in tab.run(
        "return (await fetch(document.querySelector(link).href)).text()",
        link=".fsm-menu a[download$='.jff']",
    )


@widget(EVERY_VIEW["run"])
def run(tab):
    for word, verdict in ("aba", "Accepted"), ("abb", "Rejected"):
        tab.fill("[name=word]", word + ENTER)
        assert tab.text(".fsm-feedback") == verdict
    assert tab.shown(".fsm-trellis") == 1
    tab.press("dial")
    assert tab.shown("[data-pane=dial] .fsm-state") == 6


@widget(EVERY_VIEW["practice"])
def practice(tab):
    tab.press("check")
    assert tab.text(".fsm-feedback").startswith("S is missing")
    tab.click("[data-pane=input] [data-name=S]")
    tab.click("[name=final]")
    tab.press("check")
    tab.click("[data-pane=input] [data-name=A]")
    tab.press("check")
    assert tab.text(".fsm-feedback").startswith("B is missing")
    tab.click("[type=checkbox][value=B]")
    tab.press("check")
    assert tab.text(".fsm-count") == "9 rules left"
    assert tab.shown("[data-pane=empties] td > span") == 0
    tab.press("closures")
    assert tab.shown("[data-pane=empties] td > span") == 6
    tab.press("finish")
    assert tab.shown("[data-pane=result] .fsm-state") == 5
    tab.press("restart")
    assert tab.shown("[data-pane=result] .fsm-state") == 0


@widget("show: exercise\nregex: a*\n")
def exercise(tab):
    tab.click(".fsm-tabled summary")
    tab.click("[aria-label='q0 is final']")
    tab.press("check")
    assert "rejects a, but should accept it" in tab.text(".fsm-feedback")
    tab.fill("[aria-label='q0 on a']", "q0")
    tab.open("exercise")  # the work is kept
    tab.press("check")
    assert tab.text(".fsm-feedback").startswith("Right")


@widget("grammar: E -> E+E | a\nword: a+a")
def derive(tab):
    tab.press("forward")
    assert (tab.text(".fsm-line"), tab.shown(".fsm-node")) == ("E+E", 4)
    for word, verdict, trees in ("a+", "Rejected", 0), ("a+a+a", "Accepted", 2):
        tab.fill("[name=word]", word + ENTER)
        assert (tab.text(".fsm-feedback"), tab.shown(".fsm-tree")) == (verdict, trees)


@widget(PALINDROMES + "word: abba\n")
def pushdown(tab):
    for word, verdict in ("abb", "Rejected"), ("baab", "Accepted"):
        tab.fill("[name=word]", word + ENTER)
        assert tab.text(".fsm-feedback") == verdict
    assert tab.shown(".fsm-stack [data-mark]") == 1
    assert tab.shown("[data-pane=branches] [data-mark=current]") == 1


@widget(INCREMENT + "word: 1011\n")
def turing(tab):
    tab.fill("[name=word]", "111" + ENTER)
    assert tab.text(".fsm-feedback") == "Accepted"
    assert tab.text(".fsm-configuration span") == "done 1000"
    assert tab.shown(".fsm-tapes [data-head]") == 1
    assert tab.shown(".fsm-rule[data-mark=current]") == 1


@widget("show: pumping\nstart: s\nfinals: [f]\nrules: [s a q, q b r, r a q, q c f]\nword: abac\n")
def pumping(tab):
    tab.press("pump-up")
    assert tab.text(".fsm-pump .fsm-feedback") == "xy²z = ababac is accepted."
    assert (tab.shown(".fsm-pieces [data-piece=y]"), tab.shown(".fsm-tag")) == (2, 3)


@widget("show: pumping\ngrammar: S -> aSb | ε\n")
def pumping_game(tab):
    tab.fill("[name=word]", "a^p b^p" + ENTER)
    deadline = time.monotonic() + 10  # the opponent may pause for the page; needs `import time`
    while not tab.shown("[name=i]"):
        assert time.monotonic() < deadline
    tab.fill("[name=i]", "2" + ENTER)
    assert tab.text("[data-move=i] .fsm-feedback") == "You win this round."


@widget("show: editor\nstart: p\nfinals: [q]\nrules: [p a q]")
def editor(tab):
    p, q = (f".fsm-canvas [data-name={name}] .fsm-body" for name in "pq")
    (left, _), (right, _) = tab.centre(p), tab.centre(q)
    tab.drag(q, left - right, 0)
    tab.keys("b" + ENTER)
    tab.drag(q, 0, 70)
    tab.open("editor")  # the work is kept
    assert tab.each(".fsm-canvas .fsm-rule", "element.textContent") == ["a", "b"]
    assert tab.box(q)["y"] > tab.box(p)["y"]
    tab.fill("[name=word]", "aba" + ENTER)
    assert tab.text(".fsm-word .fsm-feedback") == "Accepted"


@widget("show: exercise\nregex: (a|b)*ab\nrequire: regex")
def regex_exercise(tab):
    for text, said in ("(a|b", "never closed"), ("a*ab", "not match bab"), ("(a+b)*ab", "Right"):
        tab.fill("[name=answer]", text)
        tab.press("check")
        assert said in tab.text(".fsm-feedback")


@widget("show: exercise\ngrammar: S -> a S b | c\nup-to: 3")
def grammar_exercise(tab):
    tab.fill("[name=answer]", "S -> aS | c")
    tab.press("check")
    assert "derives ac, but should not" in tab.text(".fsm-feedback")
    assert tab.shown(".fsm-tree") == 1


@widget("show: exercise\nregex: a*\nrequire: pda")
def pda_exercise(tab):
    tab.click(".fsm-tabled summary")
    tab.click("[aria-label='q0 is final']")
    tab.press("check")
    assert "rejects a, but should accept it" in tab.text(".fsm-feedback")


@widget("show: exercise\nregex: a*\nrequire: tm\nup-to: 2")
def turing_exercise(tab):
    tab.click(".fsm-tabled summary")
    tab.click("[aria-label='q0 is final']")
    tab.press("check")
    assert tab.text(".fsm-feedback").startswith("Right on all words of length up to 2")
