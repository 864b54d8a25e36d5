"""The built-in catalogues, and a user's files laid over them."""

from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from ..inputs.document import read_document
from ..inputs.errors import quoted, suggestion
from ..inputs.files import File, packaged
from .model import Listing, code_key
from .series import Series
from .yaml_file import read_listings

DATA = Path(__file__).with_name("data")
MAX_CATALOGUE_VALUES = 2_000_000

Library = dict[str, Series]
"""Series by `code_key`, in catalogue order."""


@cache
def index() -> dict[str, Any]:
    return dict(read_document(packaged(DATA / "index.yaml")).data)


def built_in_files() -> list[File]:
    return [packaged(DATA / name) for name in index()["catalogues"]]


@cache
def built_in() -> Library:
    listings = [one for file in built_in_files() for one in read_listings(read_document(file), built_in=True)]
    return {code_key(listing.heading.code): Series([listing]) for listing in listings}


def read_catalogue(file: File) -> list[Listing]:
    return read_listings(read_document(file, MAX_CATALOGUE_VALUES))


@lru_cache(maxsize=8)
def library(files: tuple[File, ...] = ()) -> Library:
    added: dict[str, list[Listing]] = {}
    for file in files:
        for listing in read_catalogue(file):
            added.setdefault(code_key(listing.heading.code), []).append(listing)
    known = built_in()
    return known | {key: Series([*(known[key].listings if key in known else ()), *own]) for key, own in added.items()}


def find_series(known: Library, code: str) -> Series:
    """Raises ValueError."""
    if code_key(code) not in known:
        raise ValueError(f"{quoted(code)} is not a series; {suggestion(code, [one.code for one in known.values()])}")
    return known[code_key(code)]


def chosen_series(known: Library, codes: Sequence[str] | None) -> list[Series]:
    """The series named, in catalogue order; with none named, all but the excerpts. Raises ValueError."""
    if codes is None:
        return [series for series in known.values() if series.units and series.heading.coverage != "excerpt"]
    named = {find_series(known, code) for code in codes}
    if not any(series.units for series in named):
        raise ValueError("no series named here has any units; name another, or add ratings under `catalogues`")
    return [series for series in known.values() if series in named and series.units]


def method_name(series: Series) -> str:
    return str(series.heading.method or index()["default_method"])
