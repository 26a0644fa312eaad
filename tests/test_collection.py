import sys

from sites import ENV, ROOT, run


def test_a_test_file_with_no_tests_fails_the_run(tmp_path):
    (tmp_path / "test_emptied.py").write_text("")
    (tmp_path / "test_whole.py").write_text("def test_sum():\n    assert 1 + 1 == 2")
    env = ENV | {"PYTHONPATH": str(ROOT / "tests")}
    done = run(sys.executable, "-m", "pytest", "-p", "conftest", cwd=tmp_path, env=env)
    assert done.returncode != 0
    assert "test_emptied.py holds no test" in done.stdout
    assert "test_whole.py holds" not in done.stdout
