"""The project round a file, for work that no site generator is driving."""

from contextlib import suppress
from pathlib import Path
from typing import Any

import yaml

from fsmdocs.site.options import OPTIONS

CONFIG_FILES = ("mkdocs.yml", "mkdocs.yaml", "properdocs.yml", "properdocs.yaml", "zensical.toml")


def config_file(folder: Path) -> Path | None:
    folders = folder.resolve(), *folder.resolve().parents
    return next((f / name for f in folders for name in CONFIG_FILES if (f / name).is_file()), None)


def root_of(folder: Path) -> Path:
    """Where the site's configuration is; failing that the current folder, or this one."""
    if config := config_file(folder):
        return config.parent
    return Path.cwd() if folder.resolve().is_relative_to(Path.cwd()) else folder


def site_options(folder: Path) -> dict[str, object]:
    """The options in the configuration. Its faults are the build's to report."""
    found: dict[str, object] = {}
    config = config_file(folder)
    with suppress(OSError, ValueError, AttributeError, TypeError, LookupError, yaml.YAMLError):
        settings: Any = _settings(config) if config else {}
        for section in settings.get("markdown_extensions"), settings.get("plugins"):
            for entry in section if isinstance(section, list) else [section]:
                if isinstance(entry, dict) and isinstance(entry.get("fsmdocs"), dict):
                    found |= {
                        key: value for key, value in entry["fsmdocs"].items() if key in OPTIONS
                    }
    return found


def _settings(config: Path) -> object:
    text = config.read_text("utf-8-sig")
    if config.suffix == ".toml":
        import tomllib  # only Zensical's projects need it

        return tomllib.loads(text)["project"]
    return yaml.load(text, yaml.BaseLoader)  # it passes over tags such as !!python/name
