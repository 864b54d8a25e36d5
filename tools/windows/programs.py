"""The other programs that the build runs."""

import shutil
import subprocess
import sys
from pathlib import Path

NEEDED = {
    "micromamba": "https://mamba.readthedocs.io",
    "makensis": "NSIS 3 with its amd64 stubs: Debian's package nsis",
}


def refuse_if_missing() -> None:
    if missing := [f"{name} ({where})" for name, where in NEEDED.items() if not shutil.which(name)]:
        print(f"Building for Windows needs {' and '.join(missing)} on the PATH.", file=sys.stderr)
        sys.exit(2)


def run(*command: str | Path) -> str:
    done = subprocess.run(command, capture_output=True, text=True, errors="replace", stdin=subprocess.DEVNULL)
    if done.returncode:
        sys.exit(f"{done.stdout}{done.stderr}\n{Path(command[0]).name} failed: see its message above.")
    return done.stdout


def conda_environment(folder: Path, *arguments: str) -> Path:
    run(
        "micromamba",
        "create",
        "--yes",
        "--always-copy",
        "--prefix",
        folder,
        "--override-channels",
        "-c",
        "conda-forge",
        *arguments,
    )
    return folder


def uv(*arguments: str | Path) -> None:
    run(sys.executable, "-m", "uv", *arguments)
