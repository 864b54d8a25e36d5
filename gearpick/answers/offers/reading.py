"""The offers in an enquiry's workbook that a supplier has filled in."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import PureWindowsPath
from typing import Any, NamedTuple

from ...base.errors import InputError, coded, quoted, sentence_of
from ...base.notation import split_quantity
from ...base.quantities import read_quantity, with_unit
from ...base.sentences import worded
from ...base.units import is_imperial_unit
from ...base.words import lower_first
from ...catalogue.currencies import currency_code
from ...catalogue.figures import built_in_figures
from ...catalogue.offers.series import kind_as_asked, kind_in
from ...inputs.document import key_name
from ...inputs.files import File
from ...inputs.schema import MAX_TEXT, Measure, keys_of
from ...inputs.tables.finding import read_tables
from ...inputs.tables.headings import find_column, heading_name
from ...inputs.tables.table import Table, is_gap
from ...inputs.tables.workbook.cells import Row, Unsaved
from ...scenario.machine import MAX_AXES
from ...scenario.pinning.offer import OfferEntry
from ...scenario.pinning.offer_words import says_no_motor
from ..enquiry_lines import line_titles
from .cells import Cell, motor_in, speed_in
from .columns import PREFIX, Column, columns, keys_by_heading, says, words

MAX_ROWS = 4 * MAX_AXES
MOST_TIMES = 200
"""A bare figure of so many times what was asked for is likelier in another unit."""
_ASKED_AS = {"rated_torque": "Rated torque", "thermal_power": "Thermal power", "peak_torque": "Peak rating"}
_NO_RATINGS = ("price", "lead_time", "mass", "currency", "supplier", "remarks", "code")
"""If one of these cannot be read, the offer can still pass."""
Entry = dict[str, Any]


class Received(NamedTuple):
    """`drive` is the number of its axis."""

    drive: int
    entry: Entry


def _column_of(heading: str) -> tuple[str, str] | None:
    """Its key and its unit. A heading without the prefix counts unless it is one of the enquiry's own lines."""
    is_ours = heading_name(heading) in map(heading_name, line_titles())
    own = None if is_ours else find_column(PREFIX + heading, keys_by_heading())
    return find_column(heading, keys_by_heading()) or own


def _is_bare_and_vast(cell: Cell, column: Column, value: str, asked: Mapping[str, str]) -> bool:
    wanted = re.match(r"at least (\S+ [^\s,]+)", asked.get(_ASKED_AS.get(column.key, ""), ""))
    if wanted and not cell.unit and not (split_quantity(cell.text) or ("", "?"))[1]:
        with suppress(ValueError):
            return read_quantity(value, column.kind) > MOST_TIMES * read_quantity(wanted[1], column.kind) > 0
    return False


def _read(cell: Cell, column: Column, asked: Mapping[str, str]) -> Entry:
    """Raises ValueError."""
    if isinstance(cell.text, Unsaved):
        raise ValueError("it is a formula with no saved result")
    if column.key == "radial_load" and (
        both := re.fullmatch(r"(.+?),? (?:at|@|bei) (?:x ?= ?)?(\d.*(?:mm|in))", cell.text)
    ):
        return _read(cell.saying(both[1]), column, asked) | _read(
            cell.saying(both[2]), columns()["radial_load_at"], asked
        )
    if column.key == "price":
        amount, currency = cell.price()
        return {"price": f"{amount:.2f}"} | ({"price_currency": currency} if currency else {})
    if column.key == "lead_time":
        value: str | None = with_unit(cell.days(), "days")
    else:
        value = cell.motor() if column.key == "motor" else cell.value(column)
    if value is None:
        return {}
    if column.key == "motor" and not (motor_in(value).power or says_no_motor(value)):
        raise ValueError(f"{quoted(value)} does not give its power")
    if column.kind not in ("text", "flag"):
        marker, figure = keys_of(OfferEntry).get(column.key), built_in_figures().get(column.key)
        if isinstance(marker, Measure):
            marker.read(value)
        elif figure:
            figure.bounded(read_quantity(value, column.kind))
    if _is_bare_and_vast(cell, column, value, asked):
        raise ValueError(f"{quoted(cell.text)} has no unit, and is far above what was asked for")
    speed = speed_in(cell.text) if column.key == "rated_torque" else None
    return {column.key: value[:MAX_TEXT]} | ({"input_speed": with_unit(speed, "speed")} if speed else {})


def entry_from(
    cells: Mapping[str, Cell], asked: Mapping[str, str], remarks: Sequence[str] = (), is_typed: bool = False
) -> Entry:
    """By key. `asked` has the enquiry's own lines for the drive, by their titles.

    Of an offer that `is_typed`, a cell that cannot be read is refused.
    """
    entry, unread, said = Entry(), list[str](), list(remarks)
    for key, cell in cells.items():
        column = columns()[key]
        if says(cell.text, "not_given"):
            said += [f"{column.title}: {cell.text}"] * (key in _NO_RATINGS)
        elif cell.text and (not is_gap(cell.text) or (key == "motor" and says_no_motor(cell.text))):
            try:
                entry |= _read(cell, column, asked)
            except ValueError as error:
                if is_typed:
                    raise InputError(sentence_of(error), key=key) from None
                why = worded(sentence_of(error)).partition(". Allowed")[0]
                if key in _NO_RATINGS:
                    said.append(f"{column.title}: {cell.text}".removesuffix(": "))
                else:
                    unread.append(f"The {lower_first(column.title)} cannot be read: {why}")
    currencies = {currency_code(one) for key in ("currency", "price_currency") if (one := entry.pop(key, None))}
    if len(currencies) > 1:
        said.append(f"The price of {entry.pop('price')} is in two currencies, {' and '.join(sorted(currencies))}")
    if "kind" not in entry and (kind := kind_in(entry.get("code"))) and kind.get("worm"):
        entry["kind"] = kind["title"]
    entry |= kind_as_asked(entry.get("kind"), asked.get("Kind", "").partition(";")[0])
    if speed := speed_in(asked.get("Rated torque", "")):
        entry.setdefault("input_speed", with_unit(speed, "speed"))
    remark = "; ".join(filter(None, (entry.get("remarks"), *said)))[:MAX_TEXT]
    more = {"currency": min(currencies, default=None), "asked_motor": asked.get("Motor", "")[:MAX_TEXT]}
    more["asked_supply"] = asked.get("Supply", "")[:MAX_TEXT]
    return {key: value for key, value in (entry | more | {"remarks": remark, "unread": unread}).items() if value}


def _drive_of(name: str, above: int | None, numbers: Mapping[str, int]) -> int | None:
    """A row that was added for an alternative has no name, or one that says so."""
    alternative = rf"[\W_]*\b(?:{'|'.join(words('alternative'))})\b[\W\d_]*\w?\W*$"
    bare = re.sub(alternative, "", name, flags=re.IGNORECASE)
    return numbers.get(key_name(name), numbers.get(key_name(bare), None if bare else above))


def _offers(table: Table, file: File, names: Sequence[str], warnings: list[str]) -> Iterator[Received]:
    found: dict[str, tuple[int, str]] = {}
    for place, heading in sorted(enumerate(table.headings), key=lambda one: not one[1].startswith(PREFIX)):
        if column := _column_of(heading):
            if column[0] in found and heading.startswith(PREFIX):
                raise table.error(table.line, place, coded("unclear-column", "two columns have this heading: keep one"))
            found.setdefault(column[0], (place, column[1]))
    titles = {heading_name(title): title for title in line_titles()}
    ours = {titles[name]: n for n, one in enumerate(table.headings) if (name := heading_name(one)) in titles}
    places = {place for place, _ in found.values()}
    others = set(range(min(places), len(table.headings))) - places - set(ours.values())
    table = table.measuring({place: unit for key, (place, unit) in found.items() if columns()[key].kind != "text"})
    numbers, supplier = {key_name(name): number for number, name in enumerate(names)}, None
    drive: int | None = None
    asked: dict[str, str] = {}
    if "Drive" not in ours and names[1:]:
        raise table.error(table.line, None, "there is no column Drive, to say which axis each offer is for")

    def lines_of(row: Row) -> dict[str, str]:
        return {title: row[1][place] for title, place in ours.items() if row[1][place]}

    is_of_one = (
        not names[1:] and len({lines_of(row).get("Drive") for row in table.rows if "Quantity" in lines_of(row)}) < 2
    )
    for line, texts in table.rows:
        own, above = lines_of((line, texts)), drive
        drive = 0 if is_of_one else _drive_of(own.get("Drive", ""), drive, numbers)
        asked = (asked if drive == above else {}) | own
        is_imperial = any(map(is_imperial_unit, re.findall(r"[^\s,]+", asked.get("Output torque", ""))[1:2]))
        cells = {key: Cell(table, line, n, texts[n], unit, is_imperial) for key, (n, unit) in found.items() if texts[n]}
        remarks = [": ".join(filter(None, (table.headings[n], texts[n]))) for n in sorted(others) if texts[n]]
        entry = entry_from(cells, asked, remarks)
        supplier = entry.get("supplier") or supplier
        if not any(
            not is_gap(one.text) for key, one in cells.items() if key not in ("supplier", "currency", "remarks")
        ):
            continue
        if drive is None:
            named = f"the job has no axis {quoted(own['Drive'])}" if "Drive" in own else "this row names no drive"
            warnings.append(str(table.error(line, None, f"{named}, so its offer is left out")))
            continue
        path = PureWindowsPath(file.name)
        yield Received(drive, {"supplier": supplier or path.stem} | entry | {"file": file.name, "row": str(line)})
    warnings += table.warnings


def _is_offers(heading: str) -> bool:
    return find_column(heading, keys_by_heading()) is not None


def _tables(file: File) -> list[Table]:
    def recognised(heading: str) -> bool:
        return _is_offers(heading) or heading_name(heading) in map(heading_name, line_titles())

    expected = "an enquiry's workbook, with columns such as Offer: ratio"
    tables = read_tables(file, recognised, expected, MAX_ROWS, _is_offers, takes_unsaved=True)
    if not (tables := [one for one in tables if any(map(_is_offers, one.headings))]):
        raise InputError(coded("no-headings", f"found no offer's columns; expected {expected}"), file.name)
    return tables


def holds_offers(file: File) -> bool:
    with suppress(InputError):
        filled = (
            own
            for one in _tables(file)
            for _, row in one.rows
            for own, cell in zip(one.headings, row, strict=False)
            if cell
        )
        return any(map(_is_offers, filled))
    return False


def read_offers(file: File, names: Sequence[str], warnings: list[str]) -> list[Received]:
    """`names` are the axes'. A cell that cannot be read costs only its own offer."""
    tables = _tables(file)
    found = [one for table in tables for one in _offers(table, file, names, warnings)]
    if len(named := {one.entry["currency"] for one in found if "currency" in one.entry}) == 1:
        found = [one._replace(entry=one.entry | {"currency": min(named)}) for one in found]
    warnings += [] if found else [f"{file.name} holds no offer for this job"]
    return found
