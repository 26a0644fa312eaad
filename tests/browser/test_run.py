from pages import feedback, press, rules, states, step


def type_word(page, word):
    page.locator("input[name=word]").fill(word)
    page.locator("input[name=word]").press("Enter")


def test_a_run_shows_tape_states_rules_and_configuration(visit):
    page = visit("run")
    press(page, "forward", 2)
    tape = page.locator("[data-pane=tape] .fsm-line span")
    assert [cell.get_attribute("data-mark") for cell in tape.all()] == [
        "used",
        "current",
        *["unused"] * 3,
    ]
    assert rules(page, "input", "current") == {"A b C", "B b D", "D ε S"}
    assert states(page, "input", "[data-mark=target]") == {"S", "C", "D"}
    assert "(aab, {S,C,D})" in page.locator(".fsm-status").text_content()
    assert feedback(page) == (None, "")
    press(page, "end")
    assert feedback(page)[0] == "accept"
    assert rules(page, "input", "current") == rules(page, "input", "current", "used", "unused")
    assert page.locator(".fsm-trellis path[data-accepting]").count() == 7


def test_typed_words(visit):
    page = visit("run")
    for word, verdict, last, reason in (
        ("aabab", "reject", 3, "stuck in A and B, with abab unread"),
        ("", "accept", 1, "S is final"),
        ("a", "reject", 2, "none of them"),
    ):
        type_word(page, word)
        assert (step(page), feedback(page)[0]) == (last, verdict)
        assert reason in page.locator(".fsm-caption").text_content()
    page.locator("input[name=word]").press("Home")
    assert step(page) == 2
    type_word(page, "a<b")
    assert "“<” is not in the alphabet" in feedback(page)[1]
    type_word(page, "a" * 2000)
    assert "at most 1998" in feedback(page)[1]


def test_a_stuck_run_leaves_the_rest_unread_even_from_a_link_to_a_later_step(visit, course):
    page = visit(course.url("stuck.html") + "#fsm-1-step-6")
    tape = page.locator("[data-pane=tape] .fsm-line span").all()
    assert (step(page), feedback(page)) == (4, ("reject", "Rejected"))
    marks = [cell.get_attribute("data-mark") for cell in tape]
    assert marks == ["used", "used", "stuck", "unused", "unused"]
    assert "(aab, q)" in page.locator(".fsm-status").text_content()


def test_names_have_subscripts_and_come_in_order_but_a_word_stays_text(visit):
    page = visit("subscripts")
    type_word(page, "a_b")
    assert page.inner_html(".fsm-caption").startswith("a_b is rejected")
    press(page, "start")
    press(page, "forward")
    assert "to q<sub>2</sub> and q<sub>10</sub>." in page.inner_html(".fsm-caption")
    assert "(_b, {q<sub>2</sub>,q<sub>10</sub>})" in page.inner_html(".fsm-status")
    assert page.locator(".fsm-trellis text:has(tspan)").all_text_contents() == ["q0", "q2", "q10"]
    press(page, "dial")
    assert page.locator("[data-pane=dial] text").all_text_contents() == ["q0", "q2", "q10"]


def test_the_captions_on_paper_are_those_of_the_script(visit):
    def captions(**options):
        items = visit("subscripts", **options).locator(".fsm-captions li").all()
        return [item.inner_html() for item in items]

    assert captions() == captions(java_script_enabled=False)


def test_only_a_final_state_has_a_ring(visit):
    page = visit("dfa-run")
    press(page, "dial")
    outlines = "(all) => all.map((q) => [q.dataset.name, q.querySelectorAll('rect').length])"
    found = page.locator("[data-pane=dial] .fsm-state").evaluate_all(outlines)
    assert dict(found) == {"e": 2, "o": 1}


def test_a_run_fits_one_screen(visit):
    assert visit("run").locator(".fsm").bounding_box()["height"] < 720 - 48  # under the header


def test_a_link_carries_the_typed_word(visit):
    page = visit("run")
    type_word(page, "ab" * 9)
    press(page, "link")
    linked = visit(page.url)
    assert (step(linked), linked.locator("[name=word]").input_value()) == (19, "ab" * 9)


def test_the_control_view(visit):
    page = visit("dfa-run")
    page.get_by_role("button", name="Control view").click()
    press(page, "forward")
    assert not page.locator("[data-pane=input]").is_visible()
    assert states(page, "dial", "[data-mark=target]") == {"o"} and states(
        page, "dial", "[data-mark=source]"
    ) == {"e"}
    assert page.locator(".fsm-pointer").count() == page.locator(".fsm-previous").count() == 1
    assert "e –a→ o" in page.locator(".fsm-status").text_content()
    page.emulate_media(media="print")
    assert states(page, "input") == {"e", "o"}


def test_a_false_invariant_is_shown_breaking(visit):
    page = visit("dfa-run")
    for verdict in "right", "wrong":
        press(page, "forward")
        assert page.locator(".fsm-status [data-verdict]").get_attribute("data-verdict") == verdict
    assert "ab is not in a" in page.locator(".fsm-caption").text_content()
