"""The package as a teacher gets it: outside the checkout, and with no Graphviz on PATH."""

import os
import shutil
import sys

from machines import ND
from sites import ENV, ROOT, run


def test_a_wheel_and_a_git_url_build_the_same_site(site, tmp_path):
    def must(*command, **options):
        done = run(*command, **options)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    clone = tmp_path / "clone"
    shutil.copytree(
        ROOT / "fsmdocs", clone / "fsmdocs", ignore=shutil.ignore_patterns("__pycache__")
    )
    for name in "pyproject.toml", "README.md", ".gitignore":
        shutil.copy(ROOT / name, clone)
    git = "git", "-c", "user.name=Test", "-c", "user.email=test@example.org"
    for arguments in ["init"], ["add", "."], ["commit", "-m", "Copy"]:
        must(*git, *arguments, cwd=clone)
    must(sys.executable, "-m", "build", "--wheel", "--outdir", tmp_path, clone)
    must(sys.executable, "-m", "venv", "--without-pip", tmp_path / "venv")
    scripts = tmp_path / "venv" / ("Scripts" if os.name == "nt" else "bin")
    bare = ENV | {"PATH": str(scripts)}

    site.configure("plugins: [fsmdocs: {cache: false}]").page("index", ND)
    blocks = []
    pip = sys.executable, "-m", "pip", "--python", tmp_path / "venv"
    in_its_place = "--force-reinstall", "--no-deps"
    for source in [next(tmp_path.glob("*.whl"))], [f"git+{clone.as_uri()}", *in_its_place]:
        must(*pip, "install", "--no-compile", *source)
        must(scripts / "mkdocs", "build", "--strict", cwd=site.folder, env=bare)
        blocks.append(site.built().partition('<div class="fsm"')[2].partition("</section>")[0])
    assert 'data-name="{S,C,D}"' in blocks[0] and blocks[0] == blocks[1]

    must(scripts / "fsmdocs", "new", tmp_path / "course", env=bare)
    commit = must("git", "rev-parse", "HEAD", cwd=clone).strip()
    assert (
        f"fsmdocs @ git+{clone.as_uri()}@{commit}"
        in (tmp_path / "course/requirements.txt").read_text()
    )
    must(scripts / "mkdocs", "build", "--strict", cwd=tmp_path / "course", env=bare)
