"""Real builds on each host."""

import json
import re
import shutil
import zipfile

import pytest
from machines import EVERY_VIEW, ND
from sites import ENV, MATERIAL, run

from fsmdocs.web import built

EXTENSION_ONLY = "markdown_extensions: [fsmdocs]\n"


def without_dates(files):
    return {path: data for path, data in files.items() if "sitemap" not in path.name}


@pytest.mark.parametrize(
    ("host", "config"), [("mkdocs", None), ("properdocs", None), ("zensical", EXTENSION_ONLY)]
)
def test_every_wrong_block_is_reported_and_the_build_fails(site, host, config):
    if config:
        site.configure(config)
    site.write(
        "docs/week2/nfa.md",
        "---\ntitle: x\n---\n\n```fsm\nregex: a\naccepts: aa\n```\n```fsm\nuse: x\n```",
    )
    done = site.run("build", host=host)
    output = done.stdout + done.stderr
    assert done.returncode != 0
    assert (
        'week2/nfa.md:7: accepts lists "aa"' in output and "week2/nfa.md:10: no earlier" in output
    )
    assert host == "zensical" or "Traceback" not in output


def test_wrong_blocks_on_several_pages_are_all_reported(site):
    done = site.page("a", "regex: (").page("b", "regex: )").run("build")
    assert re.findall(r"\w\.md:4", done.stderr) == ["a.md:4", "b.md:4"]


def test_a_wrong_option_is_a_plain_error(site):
    done = site.configure("plugins: [fsmdocs: {epsilon: e}]").page("index").run("build")
    assert done.returncode and "epsilon is one of" in done.stderr and "Traceback" not in done.stderr


@pytest.mark.parametrize("theme", ["material", "mkdocs"])
def test_search_gets_titles_and_no_step_data(site, theme):
    site.configure(f"theme: {theme}\nplugins: [search, fsmdocs]").page(
        "index", "title: Quokka\n" + ND
    ).build()
    index = json.dumps(json.loads(site.built("search/search_index.json"))["docs"])
    assert "Quokka" in index and not re.search("reading|Download|Empties|Start:", index)


def test_zensical_search_gets_titles_and_no_step_data(site):
    site.configure(EXTENSION_ONLY).page("index", "title: Quokka\n" + ND).build("zensical")
    index = site.built("search.json")
    assert "Quokka" in index and not re.search("reading|Empties|customElements|--fsm", index)


def test_pages_load_only_what_they_use(site):
    site.page("index").page("steps", ND).page("run", EVERY_VIEW["run"]).build()
    assert "fsm" not in site.built()
    for page, bundle in ("steps", "steps"), ("run", "runs"):
        links = re.findall(r"assets/fsmdocs/[\w.]+", site.built(f"{page}/index.html"))
        files = [built(bundle, "css"), built(bundle, "js")]
        assert links == [f"assets/fsmdocs/{file.name}" for file in files]
        assert [site.built(link) for link in links] == [file.read_text("utf-8") for file in files]
    assert len(list((site.folder / "site/assets/fsmdocs").iterdir())) == 4


def test_the_zip_holds_the_whole_site(site):
    site.configure(MATERIAL + "plugins: [search, offline, fsmdocs: {zip: cs101.zip}]")
    site.page("steps", ND).write("docs/index.md", "[Download](cs101.zip)").build()
    archive = zipfile.ZipFile(site.folder / "site/cs101.zip")
    zipped = {name.removeprefix("cs101/"): archive.read(name) for name in archive.namelist()}
    files = site.files().items()
    assert zipped == {p.as_posix(): data for p, data in files if p.suffix not in (".zip", ".map")}
    assert "search/search_index.js" in zipped


def test_a_cached_build_equals_a_cold_one_whatever_befalls_the_cache(site):
    for number in range(4):
        site.page(f"unit{number}", *list(EVERY_VIEW.values())[number::4])
    site.build(env=ENV | {"PYTHONHASHSEED": "1"})
    cold, cache = without_dates(site.files()), site.folder / ".cache/fsmdocs"
    entries = sorted(cache.glob("*.kept"))
    assert len(entries) == 4  # one for each page
    assert (cache / ".gitignore").read_text() == "*\n"

    def build_is_unchanged(seed):
        site.build(env=ENV | {"PYTHONHASHSEED": seed})
        return without_dates(site.files()) == cold

    stamps = [entry.stat().st_mtime_ns for entry in entries]
    assert build_is_unchanged("2") and stamps == [entry.stat().st_mtime_ns for entry in entries]
    entries[0].write_bytes(entries[0].read_bytes()[:-9])
    entries[1].write_bytes(entries[2].read_bytes())
    entries[3].write_bytes(b"\xff")
    assert build_is_unchanged("3")
    shutil.rmtree(cache)
    cache.write_text("a file in the way, so that nothing can be written")
    assert build_is_unchanged("4")


def test_a_cached_build_sees_new_claims_and_edited_files(site):
    site.write("docs/m.yaml", "regex: a").page("index", "file: m.yaml").build()
    site.write("docs/m.yaml", "regex: z").build()
    assert 'data-symbol="z"' in site.built()
    assert "accepts lists" in site.page("index", "file: m.yaml\naccepts: zz").run("build").stderr


def test_gh_deploy_publishes_only_a_right_site(site, tmp_path):
    def git(*arguments):
        return run("git", *arguments, cwd=site.folder, check=True).stdout

    git("init", "--bare", tmp_path / "remote.git")
    git("init")
    git("config", "user.name", "Test")
    git("config", "user.email", "test@example.org")
    git("remote", "add", "origin", tmp_path / "remote.git")
    git("commit", "--allow-empty", "-m", "Start")
    done = site.page("index", "regex: (").run("gh-deploy")
    assert done.returncode and "index.md:4" in done.stderr and "Traceback" not in done.stderr
    assert git("ls-remote", "origin") == ""
    assert site.page("index", ND).run("gh-deploy").returncode == 0
    remote = "--git-dir", tmp_path / "remote.git"
    assert "<fsm-steps" in git(*remote, "show", "gh-pages:index.html")
    assert built("steps", "js").name in git(*remote, "ls-tree", "-r", "gh-pages")
