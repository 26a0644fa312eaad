import gc
import os

import chromium
import pytest
import warm_graphviz
from hypothesis import HealthCheck, settings
from sites import Site

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

if browser := chromium.find():
    os.environ["FSMDOCS_BROWSER"] = browser  # for tests/released, which has its own search


class FileOfTests(pytest.Module):
    """pytest would pass a file that has lost all its tests, and say nothing."""

    def collect(self):
        if not (found := list(super().collect())):
            raise self.CollectError(f"{self.nodeid} holds no test. Restore it, or delete the file.")
        return found


def pytest_pycollect_makemodule(module_path, parent):
    return FileOfTests.from_parent(parent, path=module_path)


def pytest_collection_finish():
    """The tests and their libraries stay to the end, so don't search them for garbage."""
    gc.freeze()
    gc.set_threshold(20_000)


@pytest.fixture(scope="session", autouse=True)
def graphviz_process():
    with warm_graphviz.kept_running():
        yield


@pytest.fixture(params=[1, -1], ids=["ours first", "ours last"])
def order(request):
    return request.param


@pytest.fixture
def site(tmp_path):
    return Site(tmp_path / "project")
