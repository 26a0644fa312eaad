import json
import re
import shutil
import subprocess
from xml.etree import ElementTree

import pygraphviz
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from machines import EVERY_VIEW, ND
from sites import figure
from strategies import ANY_TEXT, machines
from writers import to_json, to_yaml

from fsmdocs import FsmError, Machine, loads
from fsmdocs.automata.models import Model
from fsmdocs.cli import main
from fsmdocs.render.files.jflap import to_jflap

NAME, SYMBOL = '<b id="x">&amp;*a*_\\N$#%^~{', "</text>\\"
AWKWARD = Machine(start=NAME, finals=["q₀"], rules=[(NAME, SYMBOL, "q₀"), ("q₀", "", NAME)])


def to_jff(machine):
    return to_jflap(machine, dict.fromkeys(machine.states, 0j))


@pytest.mark.parametrize("write", [to_yaml, to_json, to_jff])
@given(machines(ANY_TEXT, ANY_TEXT), st.booleans())
def test_writing_and_reading_back_keeps_the_machine(write, m, declared_nfa):
    m = Machine(m.states, m.alphabet, m.start, m.finals, m.rules, "nfa" if declared_nfa else None)
    assert loads(write(m).encode()) == m


@given(machines(ANY_TEXT, ANY_TEXT))
def test_json_is_json(machine):
    assert json.loads(to_json(machine))["states"] == list(machine.states)


_SAMPLES = [*EVERY_VIEW.values(), *(write(loads(ND)) for write in (to_json, to_jff))]
_JUNK = st.one_of(
    st.binary(max_size=2), st.text("[]{}:,-*&!|>#'\"\n\t <=/ε0a?%", max_size=3).map(str.encode)
)


@st.composite
def damaged(draw, samples):
    data = draw(st.sampled_from(samples)).encode()
    for _ in range(draw(st.integers(1, 3))):
        at = draw(st.integers(0, len(data)))
        data = data[:at] + draw(_JUNK) + data[at + draw(st.integers(0, 6)) :]
    return data


@settings(max_examples=600)
@given(damaged(_SAMPLES))
def test_a_damaged_file_gives_a_machine_or_our_error(data):
    try:
        assert isinstance(loads(data), Model)
    except FsmError as error:
        assert all(problem.line for problem in error.problems)


@settings(max_examples=150)
@given(damaged(list(EVERY_VIEW.values())))
def test_a_damaged_block_gives_a_figure_or_our_error(data):
    try:
        assert 'class="fsm"' in figure(data.decode(errors="replace").replace(">", ""))
    except FsmError as error:
        assert all(problem.line for problem in error.problems)


@pytest.fixture
def converted(tmp_path, capsys):
    def convert(to):
        (tmp_path / "m.yaml").write_text(to_yaml(AWKWARD), encoding="utf-8")
        assert main(["convert", str(tmp_path / "m.yaml"), "--to", to]) == 0
        return capsys.readouterr().out

    return convert


def svg_texts(svg):
    return {"".join(text.itertext()) for text in ElementTree.fromstring(svg).findall(".//{*}text")}


def test_text_stays_text_in_svg(converted):
    assert svg_texts(converted("svg")) == {NAME, SYMBOL, "q₀", "ε"}


def test_text_stays_text_in_dot(converted):
    drawn = pygraphviz.AGraph(string=converted("dot")).draw(format="svg", prog="dot")
    assert svg_texts(drawn) == {NAME, SYMBOL, "q₀", "ε"}


def test_text_stays_text_in_jflap_and_states_have_places(converted):
    states = ElementTree.fromstring(converted("jff")).findall("automaton/state")
    assert [state.get("name") for state in states] == [NAME, "q₀"]
    assert 0 < float(states[0].findtext("x")) < float(states[1].findtext("x"))


def test_text_stays_text_in_tikz(converted):
    tikz = converted("tikz")
    assert r"\usetikzlibrary{automata" in tikz and "{q$_0$}" in tikz
    assert r"\_\textbackslash{}N\$\#\%\textasciicircum{}\textasciitilde{}\{" in tikz.replace(
        r"\\", ""
    )
    assert len(re.findall(r"\\node\[state", tikz)) == len(re.findall(r"\\path\[->\]", tikz)) == 2


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs LaTeX")
def test_tikz_compiles(converted, tmp_path):
    (tmp_path / "m.tex").write_text(converted("tikz"), encoding="utf-8")
    command = ["pdflatex", "-halt-on-error", "-interaction=batchmode", "m.tex"]
    assert subprocess.run(command, cwd=tmp_path, capture_output=True).returncode == 0
