"""The built-in catalogues, and finding a series by its code."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

from ..base.errors import hinted, quoted, suggestion
from ..base.packaged import data_beside
from ..base.sentences import said
from ..inputs.document import read_document
from ..inputs.files import File, packaged
from .file.derived_figures import refuse_incomplete
from .file.reading import read_listings
from .model import Listing, code_key
from .series import Series
from .typical import INDUSTRIAL, TypicalClass

DATA = Path(__file__).with_name("data")

Library = dict[str, Series]
"""Series by `code_key`, in catalogue order."""


def index() -> dict[str, Any]:
    return data_beside(__file__, "data/index.yaml")


def built_in_files() -> list[File]:
    return [packaged(DATA / name) for name in index()["catalogues"]]


@cache
def built_in() -> Library:
    listings = [one for file in built_in_files() for one in read_listings(read_document(file), built_in=True)]
    typical = read_document(packaged(DATA / "typical.yaml")).data
    classes = [TypicalClass(entry, typical["source"]) for entry in typical["classes"]]
    return {code_key(series.code): series for series in (*(Series([one]) for one in listings), *classes)}


def method_alias(name: str) -> str:
    return str(index()["method_aliases"].get(name.lower(), name))


def over_built_in(listing: Listing) -> Series:
    """A user's listing, laid over the built-in series of its code if there is one."""
    standing = built_in().get(code_key(listing.heading.code))
    return Series([*(standing.listings if standing else ()), listing])


def check_last_listing(series: Series) -> None:
    needs_speed = method_name(series) in index()["rated_at_an_input_speed"]
    refuse_incomplete(series.listings[-1], len(series.listings) == 1, needs_speed)


def check_listing(listing: Listing) -> None:
    check_last_listing(over_built_in(listing))


def find_series(known: Library, code: str) -> Series:
    """Raises ValueError."""
    if code_key(code) not in known:
        raise ValueError(
            hinted(f"{quoted(code)} is not a series; ", suggestion(code, [one.code for one in known.values()]))
        )
    return known[code_key(code)]


def chosen_series(known: Library, codes: Sequence[str] | None) -> list[Series]:
    """The series named, in catalogue order; with none named, all but the excerpts and the typical classes.

    Raises ValueError."""
    if codes is None:
        return [
            series
            for series in known.values()
            if series.units and series.heading.coverage not in ("excerpt", "typical")
        ]
    named = {find_series(known, code) for code in codes if code_key(code) != INDUSTRIAL or INDUSTRIAL in known}
    named |= {one for one in known.values() if one.is_industrial_class and len(named) < len(set(map(code_key, codes)))}
    if not any(series.units for series in named):
        raise ValueError(
            hinted("no series named here has any units; ", said("name another, or add ratings under {`catalogues`}"))
        )
    return [series for series in known.values() if series in named and series.units]


def method_name(series: Series) -> str:
    return method_alias(series.heading.method or index()["default_method"])
