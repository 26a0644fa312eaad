"""Which files a block may name."""

import os
from collections.abc import Sequence
from pathlib import Path

from fsmdocs.errors import FsmError, quoted, suggestion

MACHINE_SUFFIXES = (".yaml", ".yml", ".json", ".jff", ".jflap")


def machine_path(name: str, folder: Path, roots: Sequence[Path]) -> Path:
    """Where the file is or would be, if that is inside one of `roots`."""
    # Names on disk are UTF-8, even where the locale says that they are ASCII.
    relative = Path(os.fsdecode(name.replace("\\", "/").encode(errors="replace")))
    try:
        path = (folder / relative).resolve()
        path.exists()  # too long a name fails only here
    except (OSError, ValueError, RuntimeError):  # a loop of links, or a name no file can have
        raise FsmError(f"file {quoted(name)} can't be opened. Check its name.") from None
    if relative.anchor or not any(path.is_relative_to(root.resolve()) for root in roots):
        raise FsmError(
            f"file {quoted(name)} is not a relative path that stays inside the project. "
            "Copy the file in, and name it relative to this page."
        )
    if relative.suffix.lower() not in MACHINE_SUFFIXES:
        raise FsmError(f"file {quoted(name)} must end in one of {', '.join(MACHINE_SUFFIXES)}.")
    return path


def check_exists(name: str, path: Path) -> None:
    if not path.exists():
        beside = sorted(other.name for other in path.parent.glob("*"))
        mend = suggestion(path.name, beside, "Its path is relative to this page.")
        raise FsmError(f"file {quoted(name)} does not exist.{mend}")
