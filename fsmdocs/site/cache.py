"""Finished figures, kept between builds. Whatever goes wrong here costs time only."""

import time
from contextlib import suppress
from functools import cache
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path

from fsmdocs.render.figure import DOWNLOAD_FORMATS, Figure

_KEPT_SECONDS = 7 * 24 * 3600


class Cache:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._used: set[str] = set()
        self._made = False

    def is_cold(self) -> bool:
        with suppress(OSError):
            return not any(self._folder.glob(f"{_code_version()}-*"))
        return True

    def get(self, description: str) -> Figure | None:
        path = self._path(description)
        try:
            checksum, _, data = path.read_bytes().partition(b"\n")
        except OSError:
            return None
        if checksum != _checksum(path, data):
            return None
        html, widget, *rest = data.decode().split("\0")
        size = 1 + len(DOWNLOAD_FORMATS)
        return Figure(
            html, widget, [(rest[i], rest[i + 1 : i + size]) for i in range(0, len(rest), size)]
        )

    def put(self, description: str, figure: Figure) -> None:
        path = self._path(description)
        texts = [figure.html, figure.widget]
        for title, files in figure.downloads:
            texts += [title, *files]
        data = "\0".join(texts).encode()  # no figure holds a NUL, and this is far quicker than JSON
        with suppress(OSError):
            if not self._made:
                self._folder.mkdir(parents=True, exist_ok=True)
                (self._folder / ".gitignore").write_text("*\n")
                self._made = True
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
        key = f"{_code_version()}-{sha256(description.encode()).hexdigest()[:32]}"
        self._used.add(key)
        return self._folder / f"{key}.figure"


@cache
def _code_version() -> str:
    """The code itself is the version: an install from git changes with no new number."""
    digest = sha256(version("pygraphviz").encode())
    for path in sorted(Path(__file__).parents[1].rglob("*.py")):
        digest.update(path.read_bytes())
    return digest.hexdigest()[:12]


def _checksum(path: Path, data: bytes) -> bytes:
    return sha256(path.name.encode() + data).hexdigest().encode()
