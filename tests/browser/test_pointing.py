"""What a verdict shows besides its words: where the fault is, and that it is no pass."""

import pytest
from pages import open_table, press
from sites import Site

# For each: the task, its starter, and the labels that clash.
CLASHES = {
    "dfa": (
        "regex: (0|1|2|3|4)*\nrequire: dfa",
        "{start: p, finals: [q], rules: [q 0 q, 'p 0,1,2,3 p', p 2 q]}",
        {"0–3", "2"},
    ),
    "dpda": (
        "regex: (a|b)*\nrequire: dpda",
        "{type: pda, start: p, finals: [q], "
        "rules: ['q b,ε -> ε q', 'p a,ε -> A p', 'p a,ε -> ε q']}",
        {"a, ε → A", "a, ε → ε"},
    ),
    "tm": (
        "regex: a*\nrequire: [tm, deterministic]",
        "{type: tm, start: p, finals: [q], rules: ['p _ -> S q', 'p a -> R p', 'p a -> L q']}",
        {"a → R", "a → L"},
    ),
}
ENDLESS = "{type: tm, start: p, finals: [q], rules: ['p a -> S q', 'p _ -> a,R p']}"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("pointing"))
    for name, (task, starter, _) in CLASHES.items():
        site.page(name, f"show: exercise\n{task}\nstarter: {starter}")
    site.page("endless", f"show: exercise\nregex: aa*\nrequire: tm\nstarter: {ENDLESS}").build()
    return site


def checked(page):
    press(page, "check")
    return page.locator(".fsm-checking [data-verdict]")


@pytest.mark.parametrize("name", CLASHES)
def test_the_rules_at_fault_are_marked_until_the_next_edit(visit, site, name):
    page = open_table(visit(site.url(f"{name}/index.html")))
    checked(page).wait_for()
    assert set(page.locator(".fsm-rule[data-fault]").all_text_contents()) == CLASHES[name][2]
    press(page, "add")
    assert page.locator("[data-fault]").count() == 0


def test_an_undecided_answer_looks_like_a_wrong_one(visit, site):
    colour = "(verdict) => [verdict.dataset.verdict, getComputedStyle(verdict).color]"
    _, red = checked(visit(site.url("dfa/index.html"))).evaluate(colour)
    assert checked(visit(site.url("endless/index.html"))).evaluate(colour) == ["undecided", red]
