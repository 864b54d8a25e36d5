"""A user's catalogues laid over the built-in ones, and the price lists that name their units."""

from collections.abc import Sequence
from functools import lru_cache

from ..base.errors import quoted
from ..base.words import joined
from ..catalogue.built_in import Library, built_in, check_last_listing
from ..catalogue.figures import Figure, declaring
from ..catalogue.file.derived_figures import completed, refuse_contradictions
from ..catalogue.file.own_figures import declared_in, real_files
from ..catalogue.model import Listing, code_key, size_key
from ..catalogue.prices import PriceList
from ..catalogue.series import Series
from ..inputs.files import File
from ..inputs.library_folder import PREFIX, short_name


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


def catalogue_warnings(files: Sequence[File]) -> list[str]:
    own = [warning for file in real_files(files) for warning in _user_listings(file, declared_in(files))[1]]
    return [*own, *_rival_editions(tuple(files))]


@lru_cache(maxsize=8)
def _rival_editions(files: tuple[File, ...]) -> list[str]:
    """A warning for each series of which two entries of the library rate one unit."""
    first: dict[tuple[object, ...], str] = {}
    rivals: dict[str, dict[str, None]] = {}
    for file in (one for one in real_files(files) if one.name.startswith(PREFIX)):
        for listing in _user_listings(file, declared_in(files))[0]:
            code, name = listing.heading.code, short_name(file.name)
            for record in (one for one in listing.records if "rated_torque" in one.figures):
                unit = code_key(code), size_key(record.size or "", code), record.ratio, record.version
                if (other := first.setdefault(unit, name)) != name:
                    rivals.setdefault(code, {}).update(dict.fromkeys((other, name)))
    return [
        f"{joined(list(map(quoted, names)))} in your library rate the same units of {code}. The lower of two figures "
        "holds until you remove the edition that is out of date"
        for code, names in rivals.items()
    ]


@lru_cache(maxsize=8)
def library(files: tuple[File, ...] = ()) -> Library:
    known = built_in()
    listings = {key: list(series.listings) for key, series in known.items()}
    added = {}
    for listing in (one for file in real_files(files) for one in _user_listings(file, declared_in(files))[0]):
        key = code_key(listing.heading.code)
        listings.setdefault(key, []).append(listing)
        added[key] = series = Series(listings[key])
        check_last_listing(series)
    return known | added


@lru_cache(maxsize=8)
def read_prices(file: File, catalogues: tuple[File, ...] = ()) -> PriceList:
    """An order code may be that of a series in the `catalogues`."""
    from ..importing.readers.price_table import read_price_table  # only here, to keep the start short

    return read_price_table(file, library(catalogues))
