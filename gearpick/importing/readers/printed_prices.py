"""Prices from a supplier's pages, or from beside its ratings, as a tidy price list."""

import csv
import io
from collections.abc import Sequence

from ...base.errors import InputError, coded
from ...inputs.tables.guarding import guarded
from ..physics.understanding import Understood
from .price_table import currency_of, price_in
from .reading import Reading, lacks_of, tidy_tables

WRITTEN_BY = "Written by gearpick catalogue import"


def read_printed_prices(tables: Sequence[Understood], name: str) -> Reading:
    """A series or a size that is printed once holds for the rows below it."""
    reading, above = Reading([]), dict[str, str]()
    for table in tidy_tables(tables, reading):
        names = [one.partition(" [")[0] for one in table.headings]
        at, printed = names.index("price"), reading.tables[-1][0]
        for row in (row for row in table.rows if len(set(row[1]) - {""}) > 1):
            own = {name: cell or above.get(name, "") for name, cell in zip(names, row[1], strict=True) if name}
            above = {name: own[name] for name in ("series", "size") if name in own}
            try:
                if not table.place(row[0], at).sure:
                    raise printed.error(row[0], at, "this price was hard to read")
                if (cents := price_in(printed, row, at)) is not None:
                    reading.prices.append(
                        own | {"price": f"{cents / 100:.2f}", "currency": currency_of(printed, at) or ""}
                    )
            except InputError as error:
                reading.doubts.lose(error, "row", table.place(row[0], at))
    if not reading.prices:
        reading.refuse_if_asking(lacks_of(tables))
        raise InputError(coded("no-table", "found no prices"), name)
    return reading


def prices_text(rows: Sequence[dict[str, str]]) -> str:
    """Of several prices for one thing, the highest."""
    ranked = sorted(rows, key=lambda row: float(row["price"]))
    highest = {tuple(one for one in row.items() if one[0] != "price"): row for row in (*rows, *ranked)}
    names = [name for name in dict.fromkeys(name for row in rows for name in row) if any(row.get(name) for row in rows)]
    body = ([guarded(row.get(name, "")) for name in names] for row in highest.values())
    csv.writer(stream := io.StringIO(), lineterminator="\n").writerows([[WRITTEN_BY], names, *body])
    return stream.getvalue()
