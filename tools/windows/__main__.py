"""Builds dist/gearpick-VERSION-setup.exe and dist/gearpick-VERSION-portable.zip."""

import shutil
import sys
from pathlib import Path, PureWindowsPath
from tempfile import TemporaryDirectory

from gearpick import __version__

from .launchers import write_launchers
from .licences import parts_of, write_licences
from .programs import refuse_if_missing, run
from .runtime import PYTHON, build_runtime

PROJECT = Path(__file__).parents[2]


def _say(words: str) -> None:
    print(words, file=sys.stderr, flush=True)


def _removal(folder: Path) -> str:
    """For NSIS. Outside `runtime` only these files go, so that none of the user's own goes with them."""
    paths = (one for one in sorted(folder.rglob("*"), reverse=True) if one.relative_to(folder).parts[0] != "runtime")
    return "".join(
        f'{"RMDir" if one.is_dir() else "Delete"} "$INSTDIR\\{PureWindowsPath(one.relative_to(folder))}"\n'
        for one in paths
    )


def _installer(folder: Path, work: Path) -> Path:
    (removal := work / "removal.nsh").write_text(_removal(folder), encoding="utf-8")
    made = work / f"gearpick-{__version__}-setup.exe"
    told = {
        "VERSION": __version__,
        "FOLDER": folder,
        "REMOVAL": removal,
        "OUTPUT": made,
        "PYTHON": PYTHON.replace(".", ""),
    }
    run(
        "makensis",
        "-WX",
        *(f"-D{name}={value}" for name, value in told.items()),
        Path(__file__).with_name("installer.nsi"),
    )
    return made


def main() -> None:
    refuse_if_missing()
    (output := PROJECT / "dist").mkdir(exist_ok=True)
    with TemporaryDirectory(dir=output) as scratch:
        work = Path(scratch)
        folder = work / f"gearpick-{__version__}"
        _say("Fetching Python and the libraries for Windows")
        conda = build_runtime(PROJECT, work, folder / "runtime")
        write_launchers(folder)
        write_licences(parts_of(folder / "runtime", conda, work), folder / "licences")
        shutil.copytree(PROJECT / "scenarios", folder / "scenarios", ignore=shutil.ignore_patterns("expected"))
        _say("Packing; this takes some minutes")
        portable = Path(shutil.make_archive(f"{folder}-portable", "zip", work, folder.name))
        for made in (portable, _installer(folder, work)):
            kept = made.replace(output / made.name)
            print(f"{kept.relative_to(PROJECT)}, {kept.stat().st_size / 1e6:.0f} MB")


main()
