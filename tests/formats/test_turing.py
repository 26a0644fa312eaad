import json
import random

import pytest
import yaml
from writers import to_json, to_yaml

from fsmdocs import FsmError, loads
from fsmdocs.automata.turing.description import Action, TapeRule
from fsmdocs.automata.turing.machine import TuringMachine

HEAD = "type: tm\nstart: p\n"


def rules(text, keys=""):
    return loads(f"{HEAD}{keys}rules: {text}").rules


def rule(*actions):
    return TapeRule("p", tuple(Action(*each) for each in actions), "q")


def problems(text):
    with pytest.raises(FsmError) as caught:
        loads(text)
    return [(problem.line, problem.message) for problem in caught.value.problems]


@pytest.mark.parametrize(
    "typed",
    [
        *("p a -> b,R q", "p a→b, R q", "p a/b,R q", "p a ; b , R q", "p a/b→ q", "p a/b,→ q"),
        *("p a,b,R q", "p a/b/R q", "p a b r q", "p a -> b right q", "(p, a, b, R, q)"),
        *("δ(p, a) = (q, b, R)", "δ(p,a) = {(q,b,→)}", "p, a -> q, b, R", "p -> q on a/b,R"),
        *("p -a/b,R-> q", "[p, a, b, R, q]", "[p, a -> b,R, q]", "[[p, a], [q, b, R]]"),
        "{from: p, read: a, write: b, move: R, to: q}",
        *("p: {a: [q, b, R]}", "p: {a/b,R: q}", "p -> q: a/b,R", 'p: {a: "(q, b, R)"}'),
    ],
)
def test_forms_of_a_rule(typed, caplog):
    assert rules(f"\n  - {typed}") == (rule("abR"),)
    if ":" not in typed and "{" not in typed:
        assert rules(f"[{typed}, {typed}]") == (rule("abR"),)
    assert not caplog.text


@pytest.mark.parametrize(
    "typed",
    [
        "p 0,1 -> L q",
        "p {0,1} → ← q",
        "[p, [0, 1], L, q]",
        "p: {0,1: [q, L]}",
        "p: {[0,1]: [q, L]}",
    ],
)
def test_several_symbols_and_nothing_written(typed):
    assert rules(f"\n  - {typed}") == (rule(("0", "", "L")), rule(("1", "", "L")))


@pytest.mark.parametrize("arrow", ["->", "→"])
def test_a_label_that_a_list_cuts_on_both_sides_of_its_arrow(arrow):
    assert rules(f"[p 0,1 {arrow} x,R q, p _ {arrow} L q]") == (
        rule("0xR"),
        rule("1xR"),
        rule(("_", "", "L")),
    )


@pytest.mark.parametrize(
    "typed",
    [
        *("p a -> b,R | _ -> a,S q", "p a;b,R|□;a,N q", "p a,_ -> b,a,R,S q"),
        *("δ(p, a, _) = (q, b, a, R, S)", "[p, [a, _], [b, a], [R, S], q]"),
        "{from: p, read: [a, _], write: [b, a], move: [R, S], to: q}",
    ],
)
def test_two_tapes(typed):
    assert rules(f"\n  - {typed}", "tapes: 2\n") == (rule("abR", "_aS"),)


@pytest.mark.parametrize(
    ("typed", "keys", "action"),
    [
        ("~ ; ~,R", "", ("", "", "R", True)),
        ("!⊔ -> R", "", ("_", "", "R", True)),
        ("~ -> ~,R", "alphabet: ['~']\n", "~~R"),
        ("'~' -> ',',R", "", "~,R"),
        ("␣ -> □,L", "blank: B\n", "BBL"),
        ("␣ -> ⊔,L", "alphabet: [␣]\n", "␣_L"),
        ("⊔ -> a,L", "Γ: [a, ⊔]\n", "_aL"),
        ("| -> /,R", "", "|/R"),
        ("//;,R", "", "/;R"),
        ("L -> R,S", "", "LRS"),
        ("# -> #,R", "", "##R"),
        ("( -> ),R", "", "()R"),
    ],
)
def test_symbols(typed, keys, action):
    assert rules(f"\n  - p {typed} q", keys) == (rule(action),)


@pytest.mark.parametrize(
    "keys", ["accept: y\nreject: n", "q_accept: y\nq_reject: n", "Accept state: y\nreject_state: n"]
)
def test_halting_states_as_people_name_them(keys):
    machine = loads(f"{HEAD}{keys}\nrules: [p a -> R y, p b -> R n]")
    assert (machine.finals, machine.rejecting) == (("y",), ("n",))


def test_errors_come_at_once_on_their_lines():
    wrong = {
        "p a -> b,X q": '"X" is not a move',
        "p a -> b q": "needs a source, a target",
        "p a -> b,R": "needs a source, a target",
        "p ε -> b,R q": "is no symbol",
        "p a -> b,R | a -> L q": "give their number in tapes",
        "p !a,!b -> R q": "can't be in a list",
        "p a/b/c,R q": "needs a source, a target",
        "p a -> R z": '"z"',
    }
    found = problems(f"{HEAD}states: [p, q]\nrules:\n" + "".join(f"  - {r}\n" for r in wrong))
    assert [line for line, _ in found] == list(range(5, 5 + len(wrong)))
    assert all(part in message for part, (_, message) in zip(wrong.values(), found, strict=True))


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ("rules: [p 0/B,R p, p B/B,L q]", "write blank: B"),
        ("blank: B\nrules: [p _ -> R q]", "write blank: _"),
        ("rules: [p 0-9 -> R q]", "is read as one symbol"),
        ("alphabet: [0]\nrules: [p O -> R q]", "no rule writes it"),
        ("reject: [ab]\nrules: [p a -> R q]", "is in no rule"),
        ("rules: [p b/B,R p, p B -> R p, p _ -> L q]", ""),
        ("blank: _\nrules: [p B -> R q]", ""),
    ],
)
def test_notices(text, notice, caplog):
    loads(HEAD + text)
    assert notice in caplog.text if notice else not caplog.text


def test_keys_beside_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "m.yaml").write_text(f"{HEAD}rules: [p _ -> a,L q]")
    machine = loads("file: m.yaml\ntape: one-way\nblank: B\nfinals: q\nstart: q\nrejecting: p")
    assert (machine.tape, machine.start, machine.finals) == ("one-way", "q", ("q",))
    assert (machine.rules, machine.rejecting) == ((rule("BaL"),), ("p",))
    assert problems("file: m.yaml\ntapes: 2")[0][0] == 2


AWKWARD = [*"ab01_~!,|/;#'\"␣⊔□BLR→-:{}[ ", "!a", "a b", "->", "not", "null", "x_1", "\\Box", "😀"]


@pytest.mark.parametrize("seed", range(150))
def test_what_is_written_reads_back(seed, caplog):
    choose = random.Random(seed)
    states = choose.sample([*"pqLR", "from", "on", "null", "two words", "{p,q}", "δ", "1", "#"], 3)
    blank, *symbols = choose.sample(AWKWARD, 5)
    tapes = choose.randint(1, 3)

    def action():
        read, write = choose.choices(["", blank, *symbols], k=2)
        return Action(read, write, choose.choice("LRS"), not read or choose.random() < 0.2)

    written = [
        TapeRule(
            choose.choice(states), tuple(action() for _ in range(tapes)), choose.choice(states)
        )
        for _ in range(choose.randint(0, 6))
    ]
    machine = TuringMachine(
        states,
        choose.choice([None, symbols[: choose.randint(0, 4)]]),
        states[0],
        states[1 : choose.randint(1, 2)],
        written,
        rejecting=states[choose.randint(2, 3) :],
        blank=blank,
        tapes=tapes,
        tape=choose.choice(["one-way", "two-way"]),
    )
    assert loads(to_yaml(machine)) == loads(to_json(machine)) == machine
    assert str(yaml.safe_load(to_yaml(machine))["blank"]) == blank
    assert json.loads(to_json(machine))["blank"] == blank
    assert not caplog.text
