"""An exercise of each kind, solved after a wrong try."""

import pytest
from pages import assert_accessible, download, feedback, open_table, press, states
from sites import Site

import fsmdocs

ANBN = "grammar: S -> a S b | ε\n"
FLIP = """\
type: tm
alphabet: [0, 1]
start: s
rules: ["s 0 -> 1,R s", "s 1 -> 0,R s"]
"""
EXERCISES = {
    "regex": "regex: (a|b)*ab\nrequire: regex\nhint: Is <b> last?\nsolution: true",
    "digits": "classes: {digit: 0-9}\nregex: digit digit*\nrequire: regex\nstarter: {regex: '0'}",
    "linear": "regex: (ab)*\nrequire: grammar\nsolution: true",
    "grammar": ANBN + "up-to: 4\naccepts: [aaabbb]\nstarter: {grammar: S -> ab}",
    "long": ANBN + "up-to: 16",
    "nfa": "grammar: S -> a S | b\nrequire: nfa",
    "pda": ANBN + "require: pda\nsolution: true\nmax-states: 4",
    "tm": "regex: a*\nalphabet: [a, b]\nrequire: tm",
    "computes": FLIP + "up-to: 3\ncomputes: {'00110': '11001'}",
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("kinds"))
    for name, block in EXERCISES.items():
        site.page(name, f"show: exercise\n{block}")
    site.build()
    return site


@pytest.fixture
def task(visit, site):
    return lambda name, **options: open_table(visit(site.url(f"{name}/index.html"), **options))


def verdict(page, text=None):
    if text is not None:
        page.locator("[name=answer]").fill(text)
    press(page, "check")
    page.locator(".fsm-checking .fsm-feedback[data-verdict]").wait_for()
    return feedback(page.locator(".fsm-checking"))


def trials(page, words):
    page.get_by_text("Try many words").click()
    page.get_by_label("Words to try").fill(words)
    page.locator(".fsm-results table").wait_for()
    return [row.locator("td").all_text_contents() for row in page.locator(".fsm-results tr").all()][
        1:
    ]


def test_a_regex(task):
    page = task("regex")
    excerpt = page.locator(".fsm-excerpt")
    assert verdict(page, "(a|b*ab") == (
        "wrong",
        "Character 1: this “(” is never closed. Add its “)”.",
    )
    assert "“<” is not in the alphabet" in verdict(page, "a<b>")[1]
    assert excerpt.locator("mark").all_text_contents() == ["<"]
    assert verdict(page, "a*ab")[1] == "Not yet: your regex does not match bab, but should."
    assert excerpt.text_content() == "No word that it matches begins with b."
    assert verdict(page, "(a|b)*b")[1] == "Not yet: your regex matches b, but should not."
    assert excerpt.locator("mark").all_text_contents() == ["b"]
    assert trials(page, "ab\nε, bb\nc") == [
        ["ab", "Accepted", "✓ right"],
        ["ε", "Rejected", "✓ right"],
        ["bb", "Accepted", "✗ wrong"],
        ["c", "“c” is not in the alphabet (a, b)."],
    ]
    assert_accessible(page)
    page.locator("[name=answer]").fill("(a+b)*ab")
    page.keyboard.press("Enter")
    assert feedback(page) == (
        "right",
        "Right: your regex matches exactly the words that it should.",
    )
    page.reload()
    assert verdict(page)[0] == "right"


def test_a_regex_is_checked_on_each_symbol_of_a_class(task):
    page = task("digits")
    assert page.locator("[name=answer]").input_value() == "0"
    assert "does not match 9" in verdict(page, "[0-8]+")[1]
    assert "too long to check" in verdict(page, "((0^99)^99)^99")[1]
    assert verdict(page, "digit+")[0] == "right"


def test_the_hint_and_the_solution_come_on_request(task):
    page = task("regex")
    for title, text in ("Hint", "Is <b> last?"), ("Solution", "(a|b)*ab"):
        assert text not in page.locator(".fsm").inner_text()
        page.get_by_text(title, exact=True).click()
        assert text in page.locator(".fsm").inner_text()


def test_a_grammar(task):
    page = task("grammar")
    assert "your grammar does not derive ε, but should" in verdict(page)[1]
    assert verdict(page, "S -> aSb\n | aB")[1].startswith(
        "Line 2, character 5: B has no production"
    )
    assert "derives abab, but should not" in verdict(page, "S -> aSb | SS | ε")[1]
    assert page.locator("[data-pane=tree] svg").is_visible()
    assert feedback(page.locator(".fsm-word")) == ("accept", "Wrongly accepted")
    assert_accessible(page)
    assert "does not derive aaabbb" in verdict(page, "S -> ε | ab | aabb")[1]
    passed, text = verdict(page, "S → aSb | ε")
    assert passed == "right"
    assert text.startswith("Right on all words of length up to 4, and on ")
    assert trials(page, "aaabbb, aaaabbbb") == [
        ["aaabbb", "Accepted", "✓ right"],
        ["aaaabbbb", "Accepted", "✓ right"],
    ]
    page.get_by_role("button", name="aaaabbbb").click()
    assert "aaaabbbb is in the language" in page.inner_text(".fsm-caption")


def test_a_linear_grammar_is_checked_exactly(task):
    page = task("linear")
    assert f"derives {'a' * 30}, but" in verdict(page, f"S -> abS | ε | {'a' * 30}")[1]
    assert "exactly the words" in verdict(page, "S -> Sab | ε")[1]
    assert "up to 10" in verdict(page, "S -> SS | ab | ε")[1]


def test_a_long_check_lets_the_page_answer_and_an_edit_ends_it(task):
    page = task("long")
    page.locator("[name=answer]").fill("S -> aSb | ε")
    said = page.evaluate(
        """async () => {
          const find = (selector) => document.querySelector(selector);
          find("[data-action=check]").click();
          const during = find(".fsm-feedback").textContent;
          find("[name=answer]").dispatchEvent(new Event("input"));
          await new Promise((resolve) => setTimeout(resolve, 100));
          return [during, find(".fsm-feedback").textContent];
        }"""
    )
    assert said[0].startswith("Checking the words of length") and said[1] == ""


@pytest.mark.parametrize(
    ("name", "text", "word"), [("digits", "digit*0", "10"), ("grammar", "S -> aS\n | b", "aab")]
)
def test_a_written_answer_is_saved_for_load_and_opened_again(task, tmp_path, name, text, word):
    page, field = task(name), "[name=answer]"
    page.fill(field, text)
    file_name, saved = download(page.get_by_text("Save my answer"))
    assert file_name.endswith(".json") and fsmdocs.loads(saved).accepts(word)
    press(page, "reset")
    assert page.input_value(field) != text
    for content in saved, "{":
        (tmp_path / "answer.json").write_text(content, "utf-8")
        with page.expect_file_chooser() as chooser:
            press(page, "open")
        chooser.value.set_files(tmp_path / "answer.json")
        if content != saved:
            page.get_by_text("Your work is as it was").wait_for()
        page.wait_for_function(
            f"(text) => document.querySelector('{field}').value === text", arg=text
        )


def add_rule(page, source, label, target):
    """By keyboard alone."""
    page.locator("[data-action=add-rule]").focus()
    page.keyboard.press("Enter")
    row = page.locator(".fsm-tables table").last.locator("tbody tr").last
    row.locator("select").first.focus()
    for text in source, label, target:
        page.keyboard.press("ControlOrMeta+a")
        page.keyboard.type(text)
        page.keyboard.press("Tab")


def add_states(page, count, final):
    for _ in range(count):
        page.locator("[data-action=add]").press("Enter")
    page.get_by_label(f"{final} is final").press("Space")


def test_an_nfa_for_a_regular_grammar(task):
    page = task("nfa")
    add_states(page, 1, "q1")
    page.get_by_label("q0 on b").press_sequentially("q1")
    assert "rejects ab, but should accept it" in verdict(page)[1]
    page.get_by_label("q0 on a").press_sequentially("q0")
    assert verdict(page)[1] == "Right: your machine accepts exactly the words that it should."


def test_an_arrow_whose_label_cannot_be_read_is_still_drawn(task):
    page = task("pda")
    add_rule(page, "q0", "a", "q0")
    assert page.locator(".fsm-canvas .fsm-arrow:visible").count() == 1


def test_a_pda(task):
    page = task("pda")
    add_states(page, 3, "q3")
    for rule in "q0 ,->$ q1", "q1 a,->A q1", "q1 ,-> q2", "q2 ,$-> q3":
        add_rule(page, *rule.split())
    assert verdict(page) == (
        "wrong",
        "Not yet: your machine rejects ab, but should accept it. Its run is below.",
    )
    assert feedback(page.locator(".fsm-word")) == ("reject", "Wrongly rejected")
    assert states(page, "input", "[data-mark=target]")
    assert_accessible(page)
    add_rule(page, "q2", "b,A->", "q2")
    assert verdict(page)[1].startswith("Right on all words of length up to 10, and on ")
    page.locator("[data-action=add]").press("Enter")
    assert "you have 5 states, and may have 4" in verdict(page)[1]


def test_a_turing_machine_that_does_not_halt_is_told_so(task):
    page = task("tm")
    add_states(page, 1, "q1")
    add_rule(page, "q0", "_->S", "q1")
    assert "rejects a, but should accept it" in verdict(page)[1]
    for label, said in ("a->R", "Right on all words"), ("b->S", "never halts on b: it repeats"):
        add_rule(page, "q0", label, "q0")
        assert said in verdict(page)[1]
    assert trials(page, "ab, aa") == [
        ["ab", "Never halts", "✗ wrong"],
        ["aa", "Accepted", "✓ right"],
    ]
    assert_accessible(page)


def test_a_turing_machine_that_computes(task):
    page = task("computes")
    add_rule(page, "q0", "0->1,R", "q0")
    assert "leaves 1 on the tape for 1, but should leave 0" in verdict(page)[1]
    add_rule(page, "q0", "1->0,R", "q0")
    assert verdict(page)[1].startswith("Right on all words of length up to 3, and on ")
    add_rule(page, "q0", "_->R", "q0")
    assert "never halts on ε: it walks over blanks for ever" in verdict(page)[1]


@pytest.mark.parametrize("kind", ["dfa", "pda", "tm"])
def test_an_untouched_exercise_gives_no_verdict(visit, tmp_path, kind):
    site = Site(tmp_path).page("index", f"show: exercise\nregex: a*\nrequire: {kind}")
    site.build()
    assert set(visit(site.url()).locator(".fsm-feedback").all_text_contents()) == {""}
