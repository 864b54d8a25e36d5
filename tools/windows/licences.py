"""The licence of everything that the package holds. A part with none stops the build."""

import json
import re
import sys
from collections.abc import Iterable, Iterator
from importlib.metadata import Distribution, distribution, distributions
from pathlib import Path
from typing import NamedTuple

from .programs import conda_environment, run

_LICENCE = re.compile(r"licen[cs]e|copying|notice|authors", re.IGNORECASE)
_LEFT_OUT = {"ca-certificates", "packaging", "pip", "setuptools", "tk", "tzdata", "vc", "wheel"}
"""Of conda's packages: none of their files is copied."""
_PUBLIC_DOMAIN = "blessing"
_INSIDE_OR_TOOLS = ("coin-or-cbc", "eigen", "highs", "libabseil", "libprotobuf", "libre2-11", "scip")
"""Its wheel has these built in, without their licences. conda-forge's packages of them have those."""


class Part(NamedTuple):
    name: str
    version: str
    licence: str
    texts: dict[str, bytes]


def of_conda(environment: Path) -> Iterator[Part]:
    for record in (environment / "conda-meta").glob("*.json"):
        facts = json.loads(record.read_bytes())
        folder = Path(facts["extracted_package_dir"], "info/licenses")
        texts = {one.relative_to(folder).as_posix(): one.read_bytes() for one in folder.rglob("*") if one.is_file()}
        if facts["name"] not in _LEFT_OUT:
            yield Part(facts["name"], facts["version"], facts["license"], texts)


def of_wheel(own: Distribution) -> Part:
    named = (one for one in own.files or () if _LICENCE.search(str(one)) and one.suffix not in (".py", ".pyc", ".pyi"))
    texts = {
        re.sub(r"^[^/]*/(licenses/)?", "", one.as_posix()): one.read_binary()
        for one in named
        if Path(one.locate()).is_file()
    }
    return Part(own.name, own.version, (own.metadata.get_all("License-Expression") or [""])[0], texts)


def parts_of(runtime: Path, conda: Path, work: Path) -> list[Part]:
    inside = conda_environment(work / "inside-or-tools", "--platform", "linux-64", "--no-deps", *_INSIDE_OR_TOOLS)
    return [
        *of_conda(conda),
        *map(of_wheel, distributions(path=[str(runtime / "Lib/site-packages")])),
        *(one._replace(version="as built into ortools") for one in of_conda(inside)),
        of_wheel(distribution("distlib")),  # the launchers
        Part("nsis", run("makensis", "-VERSION").strip(), "Zlib", {"COPYING": run("makensis", "-LICENSE").encode()}),
    ]


def write_licences(parts: Iterable[Part], folder: Path) -> None:
    lines = ["gearpick holds these parts. The folder of each has its licence, and those of what it holds in turn.", ""]
    for part in sorted(parts, key=lambda one: one.name.casefold()):
        if not part.texts and part.licence != _PUBLIC_DOMAIN:
            sys.exit(f"{part.name} {part.version} comes with no licence, so it cannot be passed on.")
        for name, text in part.texts.items():
            (path := folder / part.name / name).parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(text)
        lines.append(f"{part.name}  {part.version}  {part.licence if part.texts else 'public domain'}".strip())
    (folder / "README.txt").write_text("\n".join(lines) + "\n", encoding="utf-8", newline="\r\n")
