"""Machines as people type and save them."""

import unicodedata

import pytest

from fsmdocs import FsmError, Machine, load, loads

PLAIN = Machine(start="S", finals=["A"], rules=[("S", "a", "A"), ("S", "b", "A"), ("A", "", "S")])
ACCENTED = "# café\nstart: é\nfinals: [ü]\nrules:\n  - é a ü\n  - ü eps é\n"


@pytest.mark.parametrize(
    "rules",
    [
        "[S a A, S b A, A ε S]",
        "\n  - S a,b A\n  - A eps S",
        '\n  - S a, b A\n  - A "" S',
        '[[S, a, A], [S, b, A], [A, "", S]]',
        "\n  - (S a A)\n  - S 'b' \"A\"\n  - (A EMP S)",
        "[[S, [a, b], A], [A, EMP, S]]",
        "{S: {a: A, b: [A]}, A: {λ: S}}",
        "\n  S:\n    a,b: A\n  A:\n    '': S",
        "\n\tS: {a: A}\n\tS: {b: A}\n\tA: {ϵ: S}",
        "\n  - S: {a: &same A, b: *same}\n  - A epsilon S",
    ],
)
def test_every_rule_form(rules):
    assert loads(f"start: S\nfinals: A\nrules: {rules}") == PLAIN


@pytest.mark.parametrize(
    "keys",
    [
        ("Initial", "FINAL", "Transitions", "sigma"),
        ("start_state", "accept_states", "delta", "input_alphabet"),
        ("START", "accepting", "rules", "Alphabet"),
    ],
)
def test_synonyms_and_letter_case(keys):
    assert loads("{}: S\n{}: A\n{}: [S a A, S b A, A ε S]\n{}: [a, b]".format(*keys)) == PLAIN


@pytest.mark.parametrize(
    "name", ["00", "010", "on", "no", "null", "1e3", "~", "q₀", "{a,b}", "1.50"]
)
def test_scalars_stay_as_typed(name):
    machine = loads(f"start: {name}\nfinals: {name}\nrules:\n  {name}: {{010: {name}}}")
    assert (machine.finals, machine.rules) == ((name,), ((name, "010", name),))


def test_a_repeated_key_gives_both_rules():
    assert len(loads("start: A\nfinals: B\nrules: {A: {a: B, a: C}}").rules) == 2


def test_states_and_alphabet_fix_the_order():
    machine = loads("states: [B, A]\nalphabet: [b, a]\nstart: A\nfinals: B\nrules: A a B")
    assert (machine.states, machine.alphabet) == (("B", "A"), ("b", "a"))


def test_only_a_declared_dfa_gains_a_dead_state():
    partial = "start: p\nfinals: q\nrules: p a q\n"
    assert loads(partial).states == ("p", "q")
    assert loads(partial + "type: dfa").states == ("p", "q", "dead")
    assert loads(partial + "type: ndfa").kind == "nfa"


@pytest.mark.parametrize(
    "saved",
    [
        *(
            ACCENTED.encode(name)
            for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")
        ),
        ACCENTED.replace("\n", "\r\n").encode(),
        ACCENTED.replace("\n", "\r").encode(),
        ACCENTED.replace(" ", "\xa0").encode(),
        unicodedata.normalize("NFD", ACCENTED).encode(),
    ],
)
def test_however_a_file_was_saved(tmp_path, saved):
    (tmp_path / "m.yaml").write_bytes(saved)
    assert load(tmp_path / "m.yaml").rules == (("é", "a", "ü"), ("ü", "", "é"))


def test_json_with_tabs_and_escapes():
    text = '{\n\t"start":"\\ud83d\\ude00",\n\t"finals":[],\n\t"rules":[[0,"\\u03b5",1]]\n}'
    assert (loads(text).start, loads(text).rules) == ("😀", (("0", "", "1"),))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("regex: *a", "line 1: .*Put it in quotes: regex: '\\*a'"),
        ("regex: [ab]*", "line 1: .*Put it in quotes: regex: '\\[ab\\]\\*'"),
        ("regex: [ab]", "line 1: .*put it in quotes"),
        ("regex: !a b", "line 1: .*Put it in quotes: regex: '!a b'"),
        ("regex: “a”", "line 1: .*straight quotes"),
        ("start: S\nrules:\n  - S ‘a’ A", "line 3: .*straight quotes"),
        ("start: S\nstart: A", "line 2: start is given twice"),
        ("start: S\nfinals: A, B\nrules: [S a A, S b B]", "line 2: .*Write \\[A, B\\]"),
        ("start: S\nrules:\n  S: {a: S, B}", 'line 3: "B" has no target'),
        ("start: S\nrules: [S a,b S]", 'line 2: rule "S a" is not in 3 parts'),
        ("start: S\nrules:\n  - {a,b} x S", 'line 3: .*- \\["{a,b}", "x", "S"\\]'),
        ("start: S\nfinals: [S\nrules: []", "line 2: .*Close the bracket"),
        ("start: S\nalphabet: ab\nrules: S a S", 'line 3: .*the one item "ab"'),
        ("start: S\nno-dead: true\nrules: S a A", 'line 2: "A" has no rule for "a"'),
        ("regex: a\n---\nregex: b", "line 3: a second YAML document"),
        ("regex: a\nrejects: a, b", "line 2: .*\\[ab, ba\\]"),
        ("start: S\nfinals: [A S]\nrules: [S a A]", r"line 2: .*Write \[A, S\]"),
        ("start: S\nrules:\n  - S, a A", "line 3: .*mixes two forms"),
        ("start: S\nrules:\n  - S a [A,B]", "line 3: .*mixes two forms"),
        ("start: S\nrules:\n  - S a A\n    - A b A", "line 3: .*same indent"),
        ("start:S\nfinals:[A]\nrules: []", "line 1: .*space after the colon"),
        ('regex: "a\\*"', "line 1: .*single quotes"),
        ("regex: (0|1)* # (0|1)*", "line 1: .*Put it in quotes"),
        ("regex: &a b", "line 1: .*Put it in quotes"),
        ("```yaml\nregex: a\n```", "line 1: .*Remove this fence"),
        ("".join(f"k{n}: x\n" for n in range(999)), "too many problems"),
        ("", "empty"),
    ],
)
def test_what_is_ambiguous_or_wrong_gets_its_line_and_mend(text, message):
    with pytest.raises(FsmError, match=message):
        loads(text)


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ("start: p\nfinals: q\nrules:\n- p a p,q\n- q b q", '"p,q" is read as one state'),
        ("start: p\nfinals: q\nrules: p ɛ q", "If you mean ε"),
        ("regex: a U b  # or (a|b)", "∪"),
    ],
)
def test_a_likely_slip_gets_a_notice(text, notice, caplog):
    loads(text)
    assert notice in caplog.text


def test_windows_1252_that_is_partly_valid_utf8_by_chance():
    assert loads("title: “CAFÉ”\nregex: a".encode("cp1252")).accepts("a")


def test_a_final_state_in_no_rule_gets_a_notice(caplog):
    loads("start: S\nfinals: a\nrules: S x A")
    assert caplog.messages == ['line 2: "a" is in no rule. Did you mean "A"?']


def test_a_file_cut_off_inside_braces_gets_our_error():
    with pytest.raises(FsmError, match="Close the bracket"):
        loads("start: S\nwith: {start: p, p ")


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("rules: " + "[" * 200, "max_nesting"),
        ("rules: " + "[" * 50_000, "max_nesting"),
        ("<structure>" * 200, "max_nesting"),
        ("title: nesting depth: 3", ""),
    ],
    ids=["our guard", "libyaml's guard", "XML", "the author's own words"],
)
def test_a_problem_keeps_its_code_when_it_gets_a_line(text, code):
    with pytest.raises(FsmError) as raised:
        loads(text)
    assert [(each.line, each.code) for each in raised.value.problems] == [(1, code)]
