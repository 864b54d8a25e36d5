"""Figures that a user's catalogue or method declares for itself."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from ...base.errors import hinted, quoted
from ...base.units import KINDS, kind_of
from ...inputs.document import key_name, read_document
from ...inputs.files import File
from ...inputs.validation import validate
from ..figures import Figure, built_in_figures
from .schema import Declaring

_KEYS = (
    "series",
    "size",
    "ratio",
    "version",
    "option",
    "figure",
    "cells",
    "input_speed",
    "output_speed",
    "bore",
    "frame",
)
_DECLARES = re.compile(r"""(?:^|[{,])\s*["']?figures["']?\s*:""", re.I | re.M)


@dataclass(frozen=True)
class Declarations(File):
    """Stands among catalogues and rule files alike, so that each knows the figures that the others declare."""

    figures: tuple[Figure, ...] = ()


@lru_cache(maxsize=32)
def _declared_by(file: File) -> tuple[Figure, ...]:
    if isinstance(file, Declarations):
        return file.figures
    if not re.search(rb"(?i)f\0?i\0?g\0?u\0?r\0?e\0?s", file.content) or file.content[:2] in (
        b"PK",
        b"%P",
        b"\xd0\xcf",
    ):
        return ()
    if not _DECLARES.search(file.text):
        return ()
    document = read_document(file, 2_000_000)
    own = (
        {key: one for key, one in document.data.items() if key_name(key) == "figures"}
        if isinstance(document.data, dict)
        else {}
    )
    found = []
    for written, entry in validate(Declaring, document.part((), own)).figures.items():
        name, kind = key_name(written), "number" if entry.unit in (None, "%") else kind_of(entry.unit or "")
        kind = "hours" if entry.unit == "h" else kind
        if not re.fullmatch(r"[a-z][a-z0-9_]*", name) or name in _KEYS:
            raise document.error(
                ("figures", written), hinted("this name is taken or malformed. ", "Allowed: letters, digits and _")
            )
        if kind is None:
            units = ", ".join(dict.fromkeys(one.unit for one in KINDS.values() if one.unit))
            raise document.error(
                ("figures", written, "unit"), hinted(f"{quoted(entry.unit)} is not a unit. ", f"Allowed: {units}")
            )
        if name in built_in_figures() and built_in_figures()[name].kind != kind:
            raise document.error(("figures", written), "a built-in figure of another kind has this name")
        figure = Figure(
            name, kind, entry.about or name.replace("_", " "), entry.by_speed, False, None, unit=entry.unit or ""
        )
        found += [] if name in built_in_figures() else [figure]
    return tuple(found)


def declared_in(files: Iterable[File]) -> tuple[Figure, ...]:
    return tuple({figure.name: figure for file in files for figure in _declared_by(file)}.values())


def sharing_figures(*groups: Sequence[File]) -> list[tuple[File, ...]]:
    """Each group of files, with the declarations of them all."""
    declared = declared_in(file for group in groups for file in group)
    return [(*group, *([Declarations("", b"", declared)] if declared else ())) for group in groups]


def real_files(files: Iterable[File]) -> list[File]:
    return [file for file in files if not isinstance(file, Declarations)]
