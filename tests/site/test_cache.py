"""What a cache entry is keyed on. Whole cached builds are in test_builds.py."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from machines import ND, fenced
from sites import ENV, MATERIAL, convert, run

import fsmdocs
from fsmdocs.automata.regular_expressions.parser import PLUS_READINGS
from fsmdocs.blocks import block as blocks
from fsmdocs.blocks.options import Options, read_options
from fsmdocs.blocks.paths import Lookup
from fsmdocs.formats.yaml.fields import FLAGS
from fsmdocs.site.build import Build
from fsmdocs.site.cache import Cache

KEY = "from fsmdocs.site.cache import code_version; print(code_version())"


@pytest.mark.parametrize("module", ["__init__.py", "limits.py", "render/svg.py", "web/__init__.py"])
def test_a_change_to_any_module_changes_the_key(tmp_path, module):
    def key():
        return subprocess.check_output([sys.executable, "-c", KEY], cwd=tmp_path)

    package = shutil.copytree(Path(fsmdocs.__file__).parent, tmp_path / "fsmdocs")
    before = key()
    assert key() == before
    with (package / module).open("a", encoding="utf-8") as file:
        file.write("# changed\n")
    assert key() != before


@pytest.fixture
def rebuild(tmp_path, monkeypatch):
    """Builds a page with the cache, holds it against a cold build, and gives the blocks read."""
    read, read_block = [], blocks.read_block
    monkeypatch.setattr(
        blocks, "read_block", lambda text, *rest: read.append(text) or read_block(text, *rest)
    )

    def outcome(cache, texts, options, included):
        build, lookup = Build(Options(**options), cache=cache), Lookup(tmp_path, (tmp_path,))
        with build.graphviz:
            drafts = build.drafts("page.md", lookup, texts, [included] * len(texts))
        return [(draft.shown, draft.report) for draft in drafts], build.files_read

    def build(*texts, included=None, **options):
        cold = outcome(None, texts, options, included)
        read.clear()
        assert outcome(Cache(tmp_path / "cache"), texts, options, included) == cold
        return [texts.index(text) for text in read]

    return build


def test_an_edit_redoes_only_what_depends_on_it(rebuild):
    page = ["name: A\nregex: a", "regex: b", "use: A\nshow: star\nresult: B", "use: B"]
    assert rebuild(*page) == [0, 1, 2, 3]
    assert rebuild(*page) == []
    assert rebuild("regex: c", *page) == [0]
    assert rebuild("name: A\nregex: z", *page[1:]) == [0, 2, 3]
    assert rebuild(*page) == []
    assert rebuild(*page[:3], "use: B\ntitle: New") == [3, 0, 2]
    assert rebuild(page[0], "name: A\nregex: y", *page[2:]) == [1, 0, 2, 3]
    assert rebuild(*page, epsilon="λ") == [0, 1, 2, 3]


def test_a_long_chain_of_kept_blocks_can_be_used(rebuild):
    chain = [f"name: M{n + 1}\nuse: M{n}\nshow: table" for n in range(150)]
    page = ["name: M0\nshow: table\n" + ND, *chain]
    rebuild(*page)
    assert len(rebuild(*page, "use: M150\nshow: table")) == 152


def test_a_wrong_block_is_never_kept_and_a_notice_is(rebuild):
    page = ["regex: a\naccepts: aa", "start: p\nfinals: p\nrules: [p a p]\ntitle: $\\quokka$"]
    assert rebuild(*page) == [0, 1]
    assert rebuild(*page) == [0]


def test_a_name_that_turns_up_hides_a_file(rebuild, tmp_path):
    (tmp_path / "m.yaml").write_text("regex: a")
    rebuild(block := "regex: a\nequivalent-to: m.yaml")
    assert rebuild(block) == []
    assert rebuild("name: m.yaml\nregex: b", block) == [0, 1]


def test_files_count_by_their_content_and_by_being_there(rebuild, tmp_path):
    (tmp_path / "part").mkdir()
    (tmp_path / "part/m.yaml").write_text("regex: a")
    page, included = ["name: M\nfile: m.yaml", "use: M", "regex: b"], tmp_path / "part/part.md"
    rebuild(*page, included=included)
    (tmp_path / "part/m.yaml").write_text("regex: a")
    assert rebuild(*page, included=included) == []
    (tmp_path / "part/m.yaml").write_text("regex: z")
    assert rebuild(*page, included=included) == [0, 1]
    (tmp_path / "m.yaml").write_text("regex: y")
    assert rebuild(*page, included=included) == [0, 1]
    (tmp_path / "part/m.yaml").unlink()
    assert rebuild(*page, included=included) == [0, 1]


def test_a_file_that_a_file_names_counts_too(rebuild, tmp_path):
    (tmp_path / "deep").mkdir()
    (tmp_path / "deep/outer.yaml").write_text("file: inner.yaml")
    for regex in "ab":
        (tmp_path / "deep/inner.yaml").write_text(f"regex: {regex}")
        assert rebuild("file: deep/outer.yaml") == [0]
        assert rebuild("file: deep/outer.yaml") == []


def test_a_kept_notice_moves_with_its_block(site):
    block = fenced("regex: a\ntitle: $\\quokka$")
    assert "index.md:3: title uses" in site.write("docs/index.md", block).build().stderr
    assert "index.md:5: title uses" in site.write("docs/index.md", "A\n\n" + block).build().stderr


@pytest.mark.parametrize(
    ("host", "config"),
    [
        ("mkdocs", "plugins: [fsmdocs]"),
        ("mkdocs", "markdown_extensions: [fsmdocs]"),
        ("zensical", "markdown_extensions: [fsmdocs]"),
    ],
)
def test_a_cached_build_imports_nothing_that_reads_or_draws(site, host, config):
    site.configure(MATERIAL + config).page("index", "file: m.yaml").write("docs/m.yaml", ND)
    env = ENV | {"PYTHONPROFILEIMPORTTIME": "1"}
    heavy = (
        "fsmdocs.formats.yaml",
        "fsmdocs.automata.finite",
        "fsmdocs.render",
        "fsmdocs.walkthrough",
    )
    log = site.build(host, env=env).stderr
    assert all(name in log for name in heavy)
    site.write("docs/index.md", "New words\n\n" + fenced("file: m.yaml"))
    log = site.build(host, env=env).stderr
    assert not any(name in log for name in heavy)
    assert "New words" in site.built() and "<fsm-steps" in site.built()


def test_bare_markdown_keeps_a_cache_only_in_a_folder_that_is_named(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    html = convert(fenced(ND))
    assert not any(tmp_path.iterdir())
    assert convert(fenced(ND), cache="kept") == html == convert(fenced(ND), cache="kept")
    assert any((tmp_path / "kept").glob("*.kept"))
    with pytest.raises(fsmdocs.FsmError, match="cache is true, false"):
        convert(fenced(ND), cache=3)


def test_only_our_own_old_and_unused_files_are_dropped(tmp_path):
    for label in "used", "unused":
        Cache(tmp_path).write(label, [label])
    (tmp_path / "notes.kept").write_text("the author's")
    for path in tmp_path.iterdir():
        os.utime(path, (0, 0))
    cache = Cache(tmp_path)
    cache.read("used")
    cache.prune()
    assert (cache.read("used"), cache.read("unused")) == (["used"], [])
    assert (tmp_path / "notes.kept").exists()


def test_the_package_lists_its_names_before_it_imports_them():
    script = "import fsmdocs, sys; print(*dir(fsmdocs), *sys.modules)"
    names = set(run(sys.executable, "-c", script).stdout.split())
    assert names >= set(fsmdocs.__all__) and "fsmdocs.automata" not in names
    assert all(getattr(fsmdocs, name).__name__ == name for name in fsmdocs.__all__)
    assert not hasattr(fsmdocs, "quokka")


def test_the_options_take_what_the_readers_do_without_importing_them():
    assert {word: read_options({"downloads": word}).downloads for word in FLAGS} == FLAGS
    assert tuple(read_options({"plus": word}).plus for word in PLUS_READINGS) == PLUS_READINGS
