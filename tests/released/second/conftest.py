import shutil

import pytest
from released.browsing import reader, served
from released.helpers import HERE, build
from released.test_commands import command  # noqa: F401


def copy_course(folder):
    return shutil.copytree(HERE / "second/course", folder / "course")


@pytest.fixture(scope="session")
def visit(tmp_path_factory):
    """`visit(path, act)` returns `act(page)`, for a page of the course under a sub-path."""
    project = copy_course(tmp_path_factory.mktemp("second"))
    done = build(project)
    assert done.returncode == 0, done.stderr
    with served(project) as origin, reader() as browse:
        yield lambda path, act, **options: browse(f"{origin}/cs102/{path}", act, **options)


@pytest.fixture
def in_course(tmp_path, monkeypatch):
    """Takes the place of the first release's course, for `command` too."""
    monkeypatch.chdir(project := copy_course(tmp_path))
    return project
