import os

import chromium
import pytest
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


@pytest.fixture(params=[1, -1], ids=["ours first", "ours last"])
def order(request):
    return request.param


@pytest.fixture
def site(tmp_path):
    return Site(tmp_path / "project")
