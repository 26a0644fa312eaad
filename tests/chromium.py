"""Finds a browser for the tests. Run as a script, it installs one if there is none."""

import os
import shutil
import subprocess
import sys
from contextlib import suppress

# Chromium with no windows or profiles, like Playwright's own. It opens a page in half the time.
SHELL = "chromium-headless-shell"
NAMES = (SHELL, "chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
FONTS = ["fonts-liberation", "fonts-dejavu-core"]


def find():
    """None means Playwright's own."""
    return os.environ.get("FSMDOCS_BROWSER") or next(filter(None, map(shutil.which, NAMES)), None)


def launch(playwright, *flags):
    return playwright.chromium.launch(executable_path=find(), args=[*QUIET, *flags])


def apt_install(packages):
    """Installs them with the fonts that figures use. False if that is not ours to do."""
    if not (hasattr(os, "geteuid") and os.geteuid() == 0 and shutil.which("apt-get")):
        return False
    subprocess.run(["apt-get", "update", "-qq"], check=True)
    env = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
    subprocess.run(["apt-get", "install", "-y", "-qq", *packages, *FONTS], check=True, env=env)
    return True


def install():
    with suppress(subprocess.CalledProcessError):  # Debian has the package, but Ubuntu doesn't
        apt_install([SHELL])
    if not find():
        subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"], check=True)


if __name__ == "__main__" and not (os.environ.get("FSMDOCS_BROWSER") or shutil.which(SHELL)):
    install()
