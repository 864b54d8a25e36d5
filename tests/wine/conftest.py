"""A Wine prefix of its own, as like a bare Windows 10 as Wine can be."""

import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

import pytest

from gearpick import __version__

DIST = Path(__file__).parents[2] / "dist"
RUNTIME = "msvcp140,msvcp140_1,vcruntime140,vcruntime140_1,concrt140"
"""Wine has its own of these, which would hide that the package lacks one."""


class Wine:
    def __init__(self, folder):
        self.folder, self.drive = folder, folder / "prefix/drive_c"
        self.environment = {name: os.environ[name] for name in ("PATH", "USER") if name in os.environ} | {
            "HOME": str(folder),
            "LANG": "C.UTF-8",
            "WINEPREFIX": str(folder / "prefix"),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": f"winedbg.exe,winemenubuilder.exe,mscoree,mshtml=d;ucrtbase=n,b;{RUNTIME}=n",
        }

    def start(self, *command, environment=(), **how):
        how = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL, "cwd": self.drive / "work"} | how
        return subprocess.Popen(
            ["wine", *map(str, command)], env=self.environment | dict(environment), stdin=subprocess.DEVNULL, **how
        )

    def run(self, *command, **how):
        with self.start(*command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, **how) as process:
            output = process.communicate(timeout=600)[0].decode(errors="replace")
        return subprocess.CompletedProcess(command, process.returncode, output)

    def command(self, line, **how):
        """As typed in a new Command Prompt."""
        (script := self.folder / "line.cmd").write_text(f"@{line}\r\n@exit /b %errorlevel%\r\n")
        return self.run("cmd", "/c", "Z:" + str(script).replace("/", "\\"), **how)

    def registry(self, key, name):
        done = self.run("reg", "query", key, "/v", name)
        return None if done.returncode else done.stdout.partition("_SZ")[2].strip()

    @staticmethod
    def until(condition, seconds=180):
        end = time.monotonic() + seconds
        while not (found := condition()):
            assert time.monotonic() < end
            time.sleep(0.2)
        return found

    def page_opened_by(self, *command):
        """The address that Windows is asked to show."""
        (opened := self.folder / "opened").unlink(missing_ok=True)
        self.start(*command)
        return self.until(lambda: opened.exists() and opened.read_text().strip())

    def prepare(self):
        (self.drive / "work").mkdir(parents=True)
        subprocess.run(["wineserver", "--persistent"], env=self.environment, check=True)
        assert self.start("winecfg", "-v", "win10").wait() == 0  # Wine's own services would hold a pipe open
        for port in (self.folder / "prefix/dosdevices").glob("[cl][op][mt][0-9]*"):  # they lead to the real ports
            port.unlink()
        # Wine 8 lacks this library of Windows, which pydantic needs.
        if not (library := self.drive / "windows/system32/bcryptprimitives.dll").exists():
            (exports := self.folder / "exports.def").write_text("EXPORTS\nProcessPrng=advapi32.SystemFunction036\n")
            subprocess.run(["x86_64-w64-mingw32-ld", "--shared", "-e", "0", "-o", library, exports], check=True)
        (browser := self.folder / "browser").write_text(f'#!/bin/sh\necho "$1" > "{self.folder}/opened"\n')
        browser.chmod(0o755)
        self.run("reg", "add", r"HKCU\Software\Wine\WineBrowser", "/v", "Browsers", "/d", browser, "/f")


@pytest.fixture(scope="session")
def built():
    paths = [DIST / f"gearpick-{__version__}-{name}" for name in ("setup.exe", "portable.zip")]
    if not all(path.exists() for path in paths):
        pytest.exit("Build the package first: python tasks.py package", 2)
    return paths


@pytest.fixture(scope="session")
def wine(tmp_path_factory, built):
    if sys.platform != "linux" or not all(map(shutil.which, ("wine", "wineserver", "x86_64-w64-mingw32-ld"))):
        pytest.exit("This needs Linux, with Debian's wine, wine64 and binutils-mingw-w64-x86-64.", 2)
    made = Wine(tmp_path_factory.mktemp("wine"))
    try:
        made.prepare()
        yield made
    finally:
        subprocess.run(["wineserver", "--kill"], env=made.environment)
