"""Finished figures, kept between builds. Whatever goes wrong here costs time only."""

import json
import time
from contextlib import suppress
from functools import cached_property
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path

from fsmdocs.render.figure import Figure

_KEPT_SECONDS = 7 * 24 * 3600


class Cache:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._used: set[str] = set()

    def get(self, description: str) -> Figure | None:
        path = self._path(description)
        try:
            checksum, _, data = path.read_bytes().partition(b"\n")
        except OSError:
            return None
        return Figure(*json.loads(data)) if checksum == _checksum(path, data) else None

    def put(self, description: str, figure: Figure) -> None:
        path = self._path(description)
        data = json.dumps(
            [figure.html, figure.widget, figure.downloads], ensure_ascii=False
        ).encode()
        with suppress(OSError):
            if not (self._folder / ".gitignore").exists():
                self._folder.mkdir(parents=True, exist_ok=True)
                (self._folder / ".gitignore").write_text("*\n")
            # A reader that meets half a file sees a wrong checksum, so no lock is needed.
            path.write_bytes(_checksum(path, data) + b"\n" + data)

    def prune(self) -> None:
        """Drop old entries that this build did not use."""
        with suppress(OSError):
            for path in self._folder.glob("*.figure"):
                if (
                    path.stem not in self._used
                    and path.stat().st_mtime < time.time() - _KEPT_SECONDS
                ):
                    path.unlink()

    def _path(self, description: str) -> Path:
        key = sha256(self._code + description.encode()).hexdigest()[:32]
        self._used.add(key)
        return self._folder / f"{key}.figure"

    @cached_property
    def _code(self) -> bytes:
        """The code itself is the version: an install from git changes with no new number."""
        digest = sha256(version("pygraphviz").encode())
        for path in sorted(Path(__file__).parents[1].glob("*/*.py")):
            digest.update(path.read_bytes())
        return digest.digest()


def _checksum(path: Path, data: bytes) -> bytes:
    return sha256(path.name.encode() + data).hexdigest().encode()
