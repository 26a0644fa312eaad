import pytest
from web.topics import Topic


def pytest_addoption(parser):
    parser.addoption("--record", action="store_true", help="write tests/web/cases/ again")


@pytest.fixture
def topic(request, tmp_path):
    """For test_finite_run.py it is finite-run."""
    name = request.path.stem.removeprefix("test_").replace("_", "-")
    return Topic(name, tmp_path, request.config.getoption("--record", default=False))
