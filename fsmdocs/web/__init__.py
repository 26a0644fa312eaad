"""The browser's half: ES modules, which `make bundles` joins into the classic scripts of `built/`.

A page gets one bundle, because instant navigation runs separate scripts in any order.
"""

from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple

_BUILT = Path(__file__).with_name("built")

_STEPS = {"error", "notice", "still", "steps"}
_RUNS = _STEPS | {"run", "derive", "pushdown", "turing", "pumping", "practice"}


class Bundle(NamedTuple):
    style: Path
    script: Path


def bundle_for(widgets: Collection[str]) -> Bundle:
    """The smallest that serves all these widgets."""
    needed = set(widgets)
    name = "steps" if needed <= _STEPS else "runs" if needed <= _RUNS else "all"
    return Bundle(built(name, "css"), built(name, "js"))


def built(name: str, ending: str) -> Path:
    """Its name holds a hash of its contents, so that no browser keeps an old one."""
    (path,) = _BUILT.glob(f"{name}.*.{ending}")
    return path
