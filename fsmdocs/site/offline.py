"""Making a Material site work from file://, with no request to the network."""

import zipfile
from pathlib import Path, PurePosixPath
from types import ModuleType

from mkdocs.config.defaults import MkDocsConfig

from fsmdocs.errors import FsmError
from fsmdocs.web import built

# Material leaves out its own request for a shim if a polyfill has "iframe-worker" in its name.
SHIM_SOURCE = built("iframe-worker", "js")
SHIM = f"assets/javascripts/{SHIM_SOURCE.name}"


def prepare(config: MkDocsConfig) -> bool:
    """Whether the author lists Material's `offline` plugin; if so, set the site up for it."""
    enabled = {
        name.split("/")[-1]
        for name, plugin in config.plugins.items()
        if not isinstance(plugin, ModuleType) and plugin.config.get("enabled")  # a hook is a module
    }
    if "offline" not in enabled:
        return False
    polyfills = config.extra.setdefault("polyfills", [])
    if not any("iframe-worker" in str(url) for url in polyfills):
        polyfills.append(SHIM)
    if "privacy" not in enabled:  # that plugin copies the fonts into the site
        config.theme["font"] = False
    return True


def without_requests(html: str) -> str:
    """Keep the link to the repository, but not the hook that fetches its stars."""
    return html.replace(' class="md-source" data-md-component="source"', ' class="md-source"')


def renew_search_index(site: Path) -> None:
    """`offline` copies the index into a script before encryptcontent takes locked pages out."""
    index, script = (site / f"search/search_index.{ending}" for ending in ("json", "js"))
    if index.exists() and script.exists():
        script.write_bytes(b"var __index = " + index.read_bytes())


def zip_name(option: bool | str) -> str | None:
    if isinstance(option, bool):
        return "site.zip" if option else None
    path = PurePosixPath(option)
    if path.suffix != ".zip" or path.is_absolute() or ".." in path.parts:
        raise FsmError("the option zip is true, or a name inside the site such as course.zip.")
    return option


def write_zip(site: Path, name: str) -> None:
    """One folder holding the whole site. With no dates in it, equal sites give equal bytes."""
    target = site / name
    files = sorted(path for path in site.rglob("*") if path.is_file() and path != target)
    with zipfile.ZipFile(target, "w") as archive:
        for path in files:
            if path.suffix != ".map":  # the theme's source maps are most of its weight
                entry = zipfile.ZipInfo(f"{target.stem}/{path.relative_to(site).as_posix()}")
                entry.external_attr = 0o644 << 16
                archive.writestr(entry, path.read_bytes(), zipfile.ZIP_DEFLATED)
