"""A user's catalogues laid over the built-in ones, and the price lists that name their units."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from ..base.errors import quoted
from ..catalogue.built_in import Library, built_in, check_last_listing, method_name, over_built_in
from ..catalogue.figures import Figure, declaring
from ..catalogue.file.derived_figures import completed, refuse_contradictions
from ..catalogue.file.own_figures import declared_in, real_files
from ..catalogue.model import Listing, code_key
from ..catalogue.prices import PriceList
from ..catalogue.series import Series
from ..inputs.files import File
from ..inputs.library_folder import digest
from .kept import Kept
from .wording import undecided


@lru_cache(maxsize=64)
def _user_listings(file: File, own: tuple[Figure, ...]) -> tuple[list[Listing], list[str]]:
    """A file's listings, and a warning about its columns that were not understood."""
    from ..importing.readers.file_kinds import read_catalogue  # only here, to keep the start short

    with declaring(own):
        reading = read_catalogue(file)
        for listing in reading.listings:
            refuse_contradictions(listing)
        listings = list(map(completed, reading.listings))
    unused = [quoted(one.heading) for own in reading.columns.values() for one in own if one.heading and not one.name]
    warnings = [f"{file.name}: not understood, and not used: column {', '.join(unused)}"] if unused else []
    return listings, [*reading.warnings, *warnings, *reading.doubts.in_brief()]


def listings_of(file: File, own: tuple[Figure, ...]) -> list[Listing]:
    listings = _user_listings(File(file.name, file.content), own)[0]
    if isinstance(file, Kept):
        return [replace(one, entry=file.name, yields_to=file.yields_to) for one in listings]
    return listings


def catalogue_warnings(files: tuple[File, ...]) -> list[str]:
    plain = (File(one.name, one.content) for one in real_files(files))
    own = (text for file in plain for text in _user_listings(file, declared_in(files))[1])
    return [*rival_warnings(files), *_raised_ratings(files), *own]


@lru_cache(maxsize=8)
def _raised_ratings(files: tuple[File, ...]) -> list[str]:
    """A table that a job names replaces the library's figures, which may be the newer ones."""
    kept, named = tuple(_kept(files).values()), [one for one in real_files(files) if not isinstance(one, Kept)]
    warnings = []
    for key, series in library(kept).items() if kept and named else ():
        if not any(one.entry for one in series.listings):
            continue
        used = library(files)[key]
        ratings = dict(zip(used.units, used.own_torques, strict=True))
        if raised := [unit for unit, own in zip(series.units, series.own_torques, strict=True) if ratings[unit] > own]:
            more = f" and {len(raised) - 1} more" * (len(raised) > 1)
            warnings.append(f"this job's own table rates {raised[0].label}{more} higher than your library, and is used")
    return warnings


def rival_warnings(files: tuple[File, ...]) -> list[str]:
    kept = _kept(files)
    return [
        undecided([kept[name] for name in pair], _rating(series, pair), "The lower of two figures holds")
        for series in (library(files).values() if len(kept) > 1 else ())
        for pair, is_open in series.rivals.items()
        if is_open
    ]


def _rating(series: Series, entries: tuple[str, str]) -> str:
    methods = {method_name(over_built_in(one)) for one in series.listings if one.entry in entries}
    used = f", by different methods, of which only {method_name(series)} is used" * (len(methods) > 1)
    return f"rate the same units of {series.code}{used}"


def _kept(files: Sequence[File]) -> dict[str, Kept]:
    return {one.name: one for one in files if isinstance(one, Kept)}


def _in_order(listings: list[Listing], kept: dict[str, Kept]) -> list[Listing]:
    """Of the library's, the last one names the method. It is the one that holds; a file's name never decides."""
    own = [one for one in listings if one.entry]
    if len(own) > 1:
        own.sort(key=lambda one: (-len(one.yields_to), digest(kept[str(one.entry)].content)))
    return [own.pop(0) if one.entry else one for one in listings]


@lru_cache(maxsize=8)
def library(files: tuple[File, ...] = ()) -> Library:
    known, kept = built_in(), _kept(files)
    listings = {key: list(series.listings) for key, series in known.items()}
    added = {}
    for listing in (one for file in real_files(files) for one in listings_of(file, declared_in(files))):
        key = code_key(listing.heading.code)
        listings.setdefault(key, []).append(listing)
        added[key] = series = Series(listings[key])
        check_last_listing(series)
    rivalled = {key: own for key, own in listings.items() if sum(bool(one.entry) for one in own) > 1}
    return known | added | {key: Series(_in_order(own, kept)) for key, own in rivalled.items()}


@lru_cache(maxsize=8)
def read_prices(file: File, catalogues: tuple[File, ...] = ()) -> PriceList:
    """An order code may be that of a series in the `catalogues`."""
    from ..importing.readers.price_table import read_price_table  # only here, to keep the start short

    return read_price_table(file, library(catalogues))
