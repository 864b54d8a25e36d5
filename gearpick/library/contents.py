"""What an entry holds, in a few figures."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from ..base.units import KINDS
from ..catalogue.file.own_figures import declared_in
from ..catalogue.model import code_key
from ..catalogue.series import Series
from ..importing.readers.motor_file import read_motors
from ..importing.readers.part_table import read_parts
from ..inputs.files import File
from ..inputs.library_folder import kind_of_kept
from .kept import Kept
from .overlay import listings_of, read_prices
from .shelf import Shelf


@dataclass(frozen=True)
class Span:
    """The least and the most of a figure, in metric units or in a currency."""

    of: str
    least: float
    most: float
    unit: str | None


@dataclass(frozen=True)
class Contents:
    """`count` is of units, motors, parts, prices or rules."""

    count: int = 0
    spans: tuple[Span, ...] = ()
    series: tuple[str, ...] = ()
    maker: str | None = None
    source: str | None = None
    part: str | None = None
    """The title of the kind of part that it lists."""


def _span(of: str, values: Iterable[float | None], unit: str | None) -> tuple[Span, ...]:
    known = [one for one in values if one is not None and not math.isnan(one)]
    return (Span(of, min(known), max(known), unit),) if known else ()


def _listed(texts: Iterable[str | None]) -> str | None:
    return ", ".join([*dict.fromkeys(filter(None, texts))][:5]) or None


def contents_of(file: Kept, shelf: Shelf) -> Contents:
    """Raises InputError for a list of motors, parts or prices that cannot be read."""
    kind, catalogues, plain = kind_of_kept(file.name), shelf.under()[0], File(file.name, file.content)
    if kind == "catalogue":
        listings = listings_of(file, declared_in(catalogues))
        records = [record for one in listings for record in one.records]
        torques = _span("rated_torque", (one.figures.get("rated_torque") for one in records), "Nm")
        return Contents(
            sum(len(Series([one]).units) for one in listings),
            (*torques, *_span("ratio", (one.ratio for one in records), None)),
            tuple(one.heading.code for one in listings),
            _listed(one.heading.maker for one in listings),
            _listed(one.origin.source for one in records),
        )
    if kind == "motors":
        figures = [one.figures for one in read_motors(plain).motors]
        powers = _span("power", (one.get("motor.power") for one in figures), "kW")
        return Contents(
            len(figures), powers or _span("rated_torque", (one.get("motor.rated_torque") for one in figures), "Nm")
        )
    if kind == "parts":
        listed = read_parts(plain, shelf.book.part_forms)
        figure = listed.form.figures[listed.form.order_by[0].removeprefix("-")]
        sizes = (size for one in listed.rows if isinstance(size := one.figures.get(figure.name), float))
        spans = _span(figure.name, sizes, KINDS[figure.kind].unit or None)
        return Contents(len(listed.rows), spans, maker=listed.maker, source=listed.source, part=listed.form.title)
    if kind == "prices":
        prices = read_prices(plain, catalogues)
        priced = {key[2] for key in prices.offers}
        return Contents(
            len(prices.offers),
            _span("price", (one.cents / 100 for one in prices.offers.values()), prices.currency),
            tuple(one.code for one in shelf.known.values() if code_key(one.code) in priced),
        )
    layers = [one for one in (*shelf.book.own.values(), *shelf.book.amendments) if one.document.name == file.name]
    return Contents(
        sum(len(one.rules) for one in layers), series=tuple(code for one in layers for code in one.file.series or ())
    )
