"""Running the real command, and the real page."""

import io
import os
import re
import runpy
import shutil
import subprocess
import sys
from contextlib import chdir, contextmanager, redirect_stderr, redirect_stdout
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import patch

HERE = Path(__file__).parent
FIRST = HERE / "format_1"
STORED = HERE / "stored_79c4d3f"
GIVEN = STORED / "given"


def command(*arguments, folder=".", out=None):
    """`python -m gearpick`, within this process because that is quicker."""
    out, err, code = out or io.StringIO(), io.StringIO(), 0
    argv = ["gearpick", *map(str, arguments)]
    with patch.object(sys, "argv", argv), chdir(folder), redirect_stdout(out), redirect_stderr(err):
        try:
            runpy.run_module("gearpick", run_name="__main__")
        except SystemExit as stop:
            code = stop.code or 0
    return SimpleNamespace(code=code, out=out.getvalue(), err=err.getvalue())


def library_at(folder):
    return patch.dict(os.environ, GEARPICK_HOME=str(folder))


@contextmanager
def served(folder):
    """The address of `gearpick serve`."""
    arguments = [sys.executable, "-m", "gearpick", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(arguments, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/\S*", server.stdout.readline())[0]
        finally:
            server.terminate()


def chromium_path():
    return next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)


def launched(playwright):
    return playwright.chromium.launch(executable_path=chromium_path(), args=["--disable-background-networking"])


def field(page, key):
    return page.locator(f'[id="{key}"]')


def saved(page):
    """What the page's Save writes."""
    with page.expect_download() as download:
        page.get_by_role("button", name="Save", exact=True).click()
    return Path(download.value.path()).read_bytes()
