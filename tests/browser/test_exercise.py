import json

from pages import feedback, open_table, press, rules, states


def fill(scope, **cells):
    for cell, targets in cells.items():
        scope.get_by_label(cell.replace("_", " on "), exact=True).fill(targets)


def verdict(scope):
    press(scope, "check")
    scope.locator(".fsm-checking [data-verdict]").wait_for()
    return feedback(scope)


def test_a_wrong_try_is_traced_and_then_mended(visit):
    page = open_table(visit("exercise"))
    press(page, "add", 2)
    page.get_by_label("q2 is final").check()
    fill(page, q0_a="q1", q1_b="q2")
    assert rules(page, "input", "unused") == {"q0 a q1", "q1 b q2"}
    assert verdict(page) == (
        "wrong",
        "Not yet: your machine rejects aab, but should accept it. Its run is below.",
    )
    assert page.locator("[name=word]").input_value() == "aab"
    assert "aab is rejected" in page.locator(".fsm-caption").text_content()
    fill(page, q0_a="q0, q1", q0_b="q0", q2_a="q2")
    assert "accepts aba, but should reject" in verdict(page)[1]
    assert feedback(page.locator(".fsm-word")) == ("accept", "Wrongly accepted")
    fill(page, q2_a="")
    assert verdict(page)[0] == "right"
    page.locator("[name=word]").fill("bab")
    page.locator("[name=word]").press("Enter")
    assert feedback(page.locator(".fsm-word"))[0] == "accept"


def test_an_accepted_word_is_not_green_while_the_machine_may_be_wrong(visit):
    page = open_table(visit("exercise"))
    page.get_by_label("q0 is final").check()
    fill(page, q0_a="q0", q0_b="q0")
    page.locator("[name=word]").fill("ab")
    page.keyboard.press("Enter")
    said, colour = page.locator(".fsm-word .fsm-feedback"), "(e) => getComputedStyle(e).color"
    assert said.text_content() == "Accepted"
    assert said.evaluate(colour) == page.locator(".fsm").evaluate(colour)


def test_a_subscript_need_not_be_typed(visit):
    page = open_table(visit("subscripts-task"))
    press(page, "add")
    page.get_by_label("q_1 is final").check()
    for cell, typed in ("q_0 on b", "q1"), ("q_1 on a", "q0"), ("q_1 on b", "q_{1}"):
        page.get_by_label(cell).fill(typed)
    assert verdict(page)[0] == "right"
    assert page.locator("[data-pane=input] .fsm-state tspan").all_text_contents() == ["0", "1"]


def test_a_dfa_and_a_size_can_be_required(visit):
    task = open_table(visit("tasks")).locator(".fsm").first
    press(task, "add", 2)
    task.get_by_label("q1 is final").check()
    fill(task, q0_a="q0", q0_b="q0 q7")
    assert "“q7”, which is not a state" in verdict(task)[1]
    fill(task, q0_b="q0 q1")
    assert "must be a DFA" in verdict(task)[1]
    fill(task, q0_b="q1", q1_a="q0", q1_b="q1")
    assert "you have 3 states, and may have 2" in verdict(task)[1]
    task.get_by_label("Remove q2").click()
    assert verdict(task)[0] == "right"


def test_a_starter_can_be_renamed_cut_and_restored(visit):
    task = open_table(visit("tasks")).locator(".fsm").last
    assert rules(task, "input", "unused") == {"{p,q} a {p,q}"}
    task.get_by_label("Name of state 1").fill("<b>")
    task.get_by_label("Name of state 1").blur()
    assert rules(task, "input", "unused") == {"<b> a <b>"}
    press(task, "add")
    task.get_by_label("q0 is the start").check()
    assert states(task, "input", ":has(.fsm-entry)") == {"q0"}
    task.get_by_label("Remove <b>").click()
    press(task, "reset")
    assert states(task, "input") == {"{p,q}"}
    press(task, "undo", 2)
    assert states(task, "input") == {"<b>", "q0"}


def test_a_rename_touches_only_its_own_state_and_each_edit_is_undone_alone(visit):
    page = open_table(visit("exercise"))
    press(page, "add")
    fill(page, q0_a="A", q0_b="AB")
    page.get_by_label("Name of state 2").fill("")
    page.keyboard.type("AB")
    page.keyboard.press("Tab")
    assert rules(page, "input", "unused") == {"q0 b AB"}
    page.get_by_label("AB is final").check()
    page.get_by_label("AB is final").uncheck()
    press(page, "undo")
    assert page.get_by_label("AB is final").is_checked()
    page.locator("[name=word]").press("Enter")
    assert "“A”, which is not a state" in feedback(page.locator(".fsm-word"))[1]


def test_on_paper_the_task_and_the_starter_are_there(visit):
    task = visit("tasks", java_script_enabled=False).locator(".fsm").last
    assert states(task, "starter") == {"{p,q}"} and "over {a, b}" in task.inner_text()


def test_work_survives_a_reload_and_each_exercise_keeps_its_own(visit):
    page = open_table(visit("tasks"))
    first, second = page.locator(".fsm").all()
    fill(first, q0_a="q0", q0_b="not yet")
    page.reload()
    assert first.get_by_label("q0 on b").input_value() == "not yet"
    assert states(second, "input") == {"{p,q}"}


def test_work_stored_in_version_1_opens(visit):
    page = visit("exercise")
    rows = [
        {"name": "s", "final": False, "cells": [["a", "s, m"], ["b", "s"]]},
        {"name": "m", "final": False, "cells": [["b", "f"]]},
        {"name": "f", "final": True, "cells": []},
    ]
    store = "(w) => localStorage[`fsmdocs:${location.pathname}:0:Words that end in ab`] = w"
    for work, expected in (
        ({"version": 1, "start": 0, "states": rows}, "right"),
        ({"states": 3}, "wrong"),
    ):
        page.evaluate(store, json.dumps(work))
        page.reload()
        assert verdict(page)[0] == expected


def test_it_works_where_storage_is_refused(visit):
    page = open_table(visit("exercise"))
    refuse = "() => { throw new DOMException('no', 'SecurityError') }"
    page.evaluate(f"Object.defineProperty(window, 'localStorage', {{ get: {refuse} }}) && 0")
    fill(page, q0_a="q0")
    assert rules(page, "input", "unused") == {"q0 a q0"}
    assert "will be lost when you leave. Press “Save my answer”" in page.inner_text(".fsm")


def test_a_machine_that_blows_up_gets_a_message(visit):
    assert "too many sets of states" in verdict(visit("blow-up"))[1]
