"""Run gearpick from a fresh clone, with nothing but Python.

python tasks.py run select --torque 25 --speed 47    any gearpick command
python tasks.py ocr                                  add what reads pictures and scans
python tasks.py test                                 the tests; further arguments go to pytest
python tasks.py lint                                 ruff, mypy and import-linter
python tasks.py lint-scripts                         Biome, on the page's scripts; this alone needs Node.js
python tasks.py bench [NAME...]                      the benchmarks
python tasks.py reference                            write the manual's generated pages
python tasks.py package                              the Windows installer and zip; needs micromamba and NSIS
python tasks.py test-wine                            try those two under Wine

Each makes or updates the environment in .venv first.
"""

import hashlib
import os
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
SCRIPTS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = str(SCRIPTS / "python")
OLDEST, NEWEST = (3, 11), (3, 14)


def refusal(version: "tuple[int, int]", platform: str, is_64_bit: bool) -> "str | None":  # quoted for an old Python
    """OR-Tools, the solver, is built for no other."""
    if OLDEST <= version <= NEWEST and is_64_bit and platform != "win-arm64":
        return None
    return (
        f"gearpick needs a 64-bit Python from {OLDEST[0]}.{OLDEST[1]} to {NEWEST[0]}.{NEWEST[1]}; on Windows the x64 "
        f"build, also on an ARM computer. This is Python {version[0]}.{version[1]} for {platform}. "
        "gearpick's Windows installer needs no Python."
    )


def has_environment() -> bool:
    """One that works is never made again: on Windows, a running gearpick holds its python.exe."""
    try:
        return not subprocess.run([PYTHON, "-c", "import pip"], capture_output=True).returncode
    except OSError:
        return False


def install(extra: str) -> None:
    """Install the project unless this pyproject.toml is installed already."""
    stamp = ENVIRONMENT / f"installed{extra}"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    if stamp.exists() and stamp.read_text() == wanted:
        return
    print("Setting up .venv; this takes a minute or two, once.", file=sys.stderr)
    if not has_environment():
        venv.create(ENVIRONMENT, with_pip=True)
    command = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", f".{extra}"]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, errors="replace")
    if done.returncode:
        sys.exit(f"{done.stdout}{done.stderr}\nThe installation failed: see pip's message above.")
    stamp.write_text(wanted)


def main(task: str = "", *arguments: str) -> int:
    if why := refusal(sys.version_info[:2], sysconfig.get_platform(), sys.maxsize > 2**32):
        sys.exit(why)
    if task == "run":
        install("")
        return subprocess.call([PYTHON, "-m", "gearpick", *arguments])
    if task == "ocr":
        install("[ocr]")
        return 0
    if task == "lint-scripts":
        npx = shutil.which("npx") or sys.exit("This needs Node.js, with npx.")
        return subprocess.call([npx, "--yes", "@biomejs/biome@2.6.12", "lint", "--error-on-warnings"], cwd=ROOT)
    steps = {
        "test": [[PYTHON, "-m", "pytest", *(arguments or ("-n", "auto", "--dist", "loadfile"))]],
        "bench": [[PYTHON, "-m", "benchmarks", *arguments]],
        "reference": [[PYTHON, "-m", "tools.reference"]],
        "package": [[PYTHON, "-m", "tools.windows"]],
        "test-wine": [[PYTHON, "-m", "pytest", "tests/wine", *arguments]],
        "lint": [
            [PYTHON, "-m", "ruff", "check", "."],
            [PYTHON, "-m", "ruff", "format", "--check", "."],
            [PYTHON, "-m", "mypy"],
            [str(SCRIPTS / "lint-imports")],
        ],
    }
    if task not in steps:
        print(__doc__, file=sys.stderr)
        return 2
    install("[dev,ocr,package]" if task == "package" else "[dev,ocr]")
    return max(abs(subprocess.call(step, cwd=ROOT)) for step in steps[task])


if __name__ == "__main__":
    try:
        sys.exit(main(*sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
