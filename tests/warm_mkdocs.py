"""`python -m mkdocs`, without the second that it spends before it reads the first page.

A server imports the libraries once, and forks for each command. It never builds a site itself,
so each command still has a process to itself, and meets nothing that another has left.
"""

import atexit
import gc
import json
import os
import runpy
import signal
import subprocess
import sys
from functools import cache
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory

MODULES = [
    "encryptcontent.plugin",
    "fsmdocs.site.drawing",
    "fsmdocs.site.plugin",
    "markdown.extensions.fenced_code",
    "markdown.extensions.tables",
    "markdown.extensions.toc",
    "material.plugins.blog.plugin",
    "material.plugins.offline.plugin",
    "material.plugins.search.plugin",
    "mkdocs.commands.build",
    "mkdocs.contrib.search",
    "mkdocs_include_markdown_plugin.plugin",
    "mkdocs_print_site_plugin.plugin",
    "mkdocs_static_i18n.plugin",
    "pymdownx.superfences",
    "urllib.request",
]
STREAMS = {1: "stdout", 2: "stderr"}


def run(arguments, folder, env):
    """As `subprocess.run` would, with the output captured."""
    server = _server(**env)
    try:
        print(json.dumps([str(folder), *map(str, arguments)]), file=server.stdin, flush=True)
        return subprocess.CompletedProcess(arguments, *json.loads(server.stdout.readline()))
    except BaseException:  # or its answer would go to the next caller
        _server.cache_clear()
        raise


@cache
def _server(**env):
    scratch, pipe = TemporaryDirectory(prefix="mkdocs-"), subprocess.PIPE
    command = [sys.executable, "-P", __file__, scratch.name]
    server = subprocess.Popen(command, env=env, stdin=pipe, stdout=pipe, text=True)
    atexit.register(scratch.cleanup)
    atexit.register(server.communicate)
    return server


def _serve(scratch):
    for module in MODULES:
        import_module(module)
    _remember_themes(scratch)
    gc.freeze()  # a collection in a child would copy all that it inherits
    for line in sys.stdin:
        folder, *arguments = json.loads(line)
        if (child := os.fork()) == 0:
            _be_mkdocs(arguments, folder, scratch)
        code = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        output = [(scratch / name).read_text("utf-8") for name in STREAMS.values()]
        print(json.dumps([code, *output]), flush=True)


def _remember_themes(scratch):
    """Each build compiles the same templates, and lists Material's 14,000 icons to copy none."""
    from jinja2 import FileSystemBytecodeCache, FileSystemLoader
    from mkdocs.theme import Theme

    get_env, material = Theme.get_env, Theme("material").dirs
    names = [name for name in FileSystemLoader(material).list_templates() if name[0] != "."]

    def get_quick_env(theme):
        env = get_env(theme)
        env.bytecode_cache = FileSystemBytecodeCache(scratch)
        if theme.dirs == material:
            env.loader.list_templates = names.copy
        return env

    Theme.get_env = get_quick_env


def _be_mkdocs(arguments, folder, scratch):
    """It ends by raising SystemExit."""
    signal.alarm(300)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    for number, name in STREAMS.items():
        os.dup2(os.open(scratch / name, os.O_WRONLY | os.O_CREAT | os.O_TRUNC), number)
    os.chdir(folder)
    sys.path.insert(0, folder)
    sys.argv[1:] = arguments
    runpy.run_module("mkdocs", run_name="__main__", alter_sys=True)
    sys.exit()


if __name__ == "__main__":
    _serve(Path(sys.argv[1]))
