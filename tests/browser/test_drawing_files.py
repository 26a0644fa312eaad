"""What is drawn leaves the page as a block or a file, and is the same machine."""

import json

import pytest
from drawing import Mouse
from pages import download, open_table, press, states
from sites import Site
from web.machine_texts import described

import fsmdocs

NAMES = ["{p,q}", "no", "<b> & 'c'", "q_{10}", "# 1: “x”", "007", "__proto__"]
ENDS = {"states": NAMES, "start": NAMES[1], "finals": NAMES[2:4]}


def chained(labels):
    return [[NAMES[i % 7], *label, NAMES[(i + 1) % 7]] for i, label in enumerate(labels)]


SIGNS = [",", " ", "'", "#", "->", "|", "/", "é"]
PDA = ENDS | {
    "type": "pda",
    "alphabet": [*SIGNS, "if"],
    "stack-alphabet": ["Z0", "Z", "0", "A'", *SIGNS],
    "bottom": "Z0",
    "accept-by": "both",
    "rules": chained(
        [*([a, a, [a, "Z0"]] for a in SIGNS), ["if", ["Z", "0"], "A'"], ["", "Z0", ""]]
    ),
}
# tests/web/cases/machine-file.json has the other kinds.
BLOCKS = {
    "pda": json.dumps(PDA, ensure_ascii=False),
    "grouped": "{classes: {digit: 0-9}, start: p, finals: [q], rules: [p digit q, q x p]}",
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("files"))
    for name, block in BLOCKS.items():
        site.page(name, "{show: editor, " + block[1:])
    site.page("task", "show: exercise\nclasses: {digit: 0-9}\nregex: digit*").build()
    return site


def choose(page, text):
    with page.expect_file_chooser() as chooser:
        press(page, "open")
    file = {"name": "answer.json", "mimeType": "application/json", "buffer": text.encode()}
    page.locator(".fsm-filed").evaluate("(status) => status.replaceChildren()")
    chooser.value.set_files(file)
    return page.locator(".fsm-filed:not(:empty)").text_content()


def left_to_right(scope):
    found = scope.locator("[data-pane=input] .fsm-state .fsm-body").all()
    middles = {
        body.evaluate("(body) => body.parentNode.dataset.name"): box["x"] + box["width"] / 2
        for body in found
        if (box := body.bounding_box())
    }
    return sorted(middles, key=middles.get)


def test_a_copied_block_builds_the_same_machine(visit, site, tmp_path):
    pasted, orders = Site(tmp_path), {}
    for name, block in BLOCKS.items():
        page = visit(
            site.url(f"{name}/index.html"), permissions=["clipboard-read", "clipboard-write"]
        )
        if name == "grouped":
            Mouse(page).drag("p", (0.9, 0.2))
            orders[name] = left_to_right(page)
        press(page, "copy")
        page.get_by_text("Copied.").wait_for()
        text = page.evaluate("navigator.clipboard.readText()")
        inside = text.removeprefix("```fsm\n").removesuffix("```\n")
        assert described(inside) == described(block), text
        pasted.write(f"docs/{name}.md", text)
        page.close()
    pasted.build()
    assert left_to_right(visit(pasted.url("grouped/index.html"))) == orders["grouped"] == ["q", "p"]
    assert states(visit(pasted.url("pda/index.html")), "input") == {*NAMES}


def test_the_block_is_shown_where_the_clipboard_is_refused(visit, site):
    page = visit(site.url("grouped/index.html"))
    page.evaluate("() => { navigator.clipboard.writeText = () => Promise.reject() }")
    press(page, "copy")
    page.get_by_label("The block").wait_for()
    assert "  - q x p\n" in page.get_by_label("The block").input_value()


def test_a_saved_file_is_loaded_and_opens_again(visit, site):
    page = visit(site.url("pda/index.html"))
    _, text = download(page.locator("[data-action=save]"))
    assert described(text) == described(BLOCKS["pda"])
    page.locator(".fsm-tables button").first.click()
    assert choose(page, text).startswith("Opened")
    assert download(page.locator("[data-action=save]"))[1] == text


def test_an_answer_is_saved_with_real_symbols_and_a_wrong_file_loses_nothing(visit, site, tmp_path):
    page = open_table(visit(site.url("task/index.html")))
    page.get_by_label("q0 is final").check()
    page.get_by_label("q0 on digit").fill("q0")
    name, text = download(page.get_by_text("Save my answer"))
    (tmp_path / name).write_text(text, "utf-8")
    assert fsmdocs.load(tmp_path / name).accepts("2718")
    for wrong, message in (text[:-9], "damaged"), (BLOCKS["pda"], "doesn't hold a finite"):
        assert message in choose(page, wrong)
    assert download(page.get_by_text("Save my answer"))[1] == text
