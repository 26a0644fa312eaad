"""Real builds, and bare conversions, for tests."""

import os
import re
import subprocess
import sys
from pathlib import Path

import markdown
import pytest
import warm_mkdocs
from machines import fenced

from fsmdocs import FsmError

ROOT = Path(__file__).parents[1]
ENV = os.environ | {"NO_MKDOCS_2_WARNING": "1", "PYTHONUTF8": "1"}
MATERIAL = "theme: {name: material, font: false}\n"


def run(*command, **options):
    options = {"env": ENV, "capture_output": True, "encoding": "utf-8", "timeout": 300} | options
    return subprocess.run(list(map(str, command)), **options)


class Site:
    def __init__(self, folder):
        self.folder = folder
        self.configure()

    def configure(self, config=MATERIAL + "plugins: [search, fsmdocs]\n"):
        return self.write("mkdocs.yml", "site_name: Test\n" + config)

    def with_plugin(self, other, order, more=""):
        """Search, then ours and another, in either order."""
        plugins = "".join(f"  - {each}\n" for each in ["fsmdocs", other][::order])
        return self.configure(f"{MATERIAL}plugins:\n  - search\n{plugins}{more}")

    def write(self, name, text):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text, encoding="utf-8")
        return self

    def page(self, name, *blocks):
        return self.write(f"docs/{name}.md", f"# {name}\n\n" + fenced(*blocks))

    def run(self, *arguments, host="mkdocs", **options):
        """Given an option such as `env`, even MkDocs starts from nothing."""
        if host == "mkdocs" and not options and sys.platform == "linux":
            return warm_mkdocs.run(arguments, self.folder, ENV)
        return run(sys.executable, "-m", host, *arguments, cwd=self.folder, **options)

    def build(self, host="mkdocs", **options):
        done = self.run("build", "--strict", host=host, **options)
        assert done.returncode == 0, done.stdout + done.stderr
        return done

    def built(self, name="index.html"):
        return (self.folder / "site" / name).read_text(encoding="utf-8")

    def url(self, name="index.html"):
        return (self.folder / "site" / name).as_uri()

    def files(self):
        out = self.folder / "site"
        return {p.relative_to(out): p.read_bytes() for p in out.rglob("*") if p.is_file()}


def convert(text, extensions=(), **options):
    """HTML from bare Markdown, less the inlined scripts and styles."""
    html = markdown.markdown(
        text, extensions=["fsmdocs", *extensions], extension_configs={"fsmdocs": options}
    )
    return re.sub(r"<(script|style)>.*?</\1>", "", html, flags=re.S)


def figure(*blocks, **options):
    return convert(fenced(*blocks), **options)


def complaint(*blocks, **options):
    """The error for these blocks. The first block's first line is line 2."""
    with pytest.raises(FsmError) as raised:
        figure(*blocks, **options)
    return str(raised.value)


def captions(html):
    return re.findall("<li>(.*?)</li>", html)
