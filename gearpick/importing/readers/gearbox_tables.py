"""Reading makers' tables, in whatever files, into listings."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from ...base.errors import InputError, coded, hinted, quoted
from ...base.quantities import plain
from ...catalogue.built_in import built_in, index
from ...catalogue.figures import figures
from ...catalogue.model import Listing, Origin, Record, code_key, size_key
from ...inputs.tables.table import Table, is_gap
from ..doubts import Doubts, ask_to_map
from ..layout.block_keys import with_keys_on_top
from ..layout.column_groups import keyed, side_by_side, with_keys
from ..layout.heading_rows import Headed, Overrides
from ..layout.size_blocks import direction
from ..layout.sources import EXPECTED
from ..layout.stacked_cells import unstacked
from ..meaning.cells import numbers_in
from ..meaning.column_checks import settled
from ..meaning.columns import DECLARED, Column, read_columns, with_speeds
from ..meaning.columns_by_arithmetic import implied_speed, proposed
from ..meaning.designations import with_plain_sizes, with_unheaded_size
from ..meaning.titles import kind_in, size_in
from ..meaning.vocabulary import UNUSED
from .figure_checks import confirmed, lowest_of_gearmotors, one_of_each
from .gearbox_rows import Options, RowReader


@dataclass
class Reading:
    listings: list[Listing]
    columns: dict[str, list[Column]] = field(default_factory=dict)
    """By table: a workbook has one for each sheet, and a PDF one for each that is headed anew."""
    warnings: list[str] = field(default_factory=list)
    doubts: Doubts = field(default_factory=Doubts)
    remarks: list[str] = field(default_factory=list)
    """What was concluded that the table does not say."""
    tables: list[Table] = field(default_factory=list)


def _refuse_other_speed(table: Table, columns: list[Column], speed: float | None) -> None:
    printed = {column.speed for column in columns if column.name == "rated_torque"}
    if speed and printed and not printed & {None, speed} and not table.is_printed:
        found = ", ".join(plain(one) for one in sorted(filter(None, printed)))
        raise InputError(
            f"the table gives its ratings at {found} rpm, not {plain(speed)}", table.name, key="--input-speed"
        )


def _parts(columns: list[Column]) -> Iterator[tuple[str | None, float | None, list[Column]]]:
    """The columns for each size and ratio that stand over them. One for a range serves every ratio in it."""
    for size in dict.fromkeys(one.size for one in columns if one.size) or [None]:
        own = [one for one in columns if one.size in (None, size)]
        ratios = {low: one.stages for one in own for low, high in one.ratios if low == high}
        for ratio, stages in ratios.items() or [(None, None)]:
            part: dict[object, Column] = {}
            for one in sorted(own, key=lambda column: not column.ratios):
                has_ratio = not one.ratios or (ratio and any(low <= ratio <= high for low, high in one.ratios))
                if has_ratio and (one.ratios or not one.stages or (stages or "?") in one.stages):
                    part.setdefault((one.name, one.speed, one.frame and one.index), one)
            yield size, ratio, list(part.values())


class _Tables:
    def __init__(self, options: Options, overrides: Overrides):
        self.options, self.overrides = options, overrides
        self.listings: dict[str, Listing] = {}
        self.reading = Reading([])
        self.last: RowReader | None = None
        self.titled: tuple[str, str | None] = "", None
        """The last table's page, and the size in its title."""
        self.kinds: dict[str, tuple[str, ...]] = {}

    def read(self, headed: Headed) -> None:
        headed = unstacked(with_keys(headed))
        every = keyed(read_columns(headed, headed.headings, self.overrides), headed)
        table = replace(headed.table, headings=[one.heading for one in every])
        for number, columns in enumerate(side_by_side(every)):
            doubts = Doubts()
            try:
                own = table if len(columns) == len(every) else _only(table, columns)
                self._read_columns(headed, own, columns, doubts, f" ({number + 1})" * bool(number))
            except InputError as error:
                if not table.is_printed:
                    raise
                if any("rated_torque" in one.could_be for one in columns) and any(
                    one.name == "ratio" for one in columns
                ):
                    doubts.lose(error, "table")
                    self.reading.doubts.found |= doubts.found
            else:
                self.reading.doubts.found |= doubts.found

    def _read_columns(self, headed: Headed, table: Table, columns: list[Column], doubts: Doubts, suffix: str) -> None:
        options = self.options
        columns = with_speeds(proposed(table, columns, options.input_speed), replace(headed, table=table))
        measured = (*figures(), "ratio", "input_speed")
        table = table.measuring({one.index: one.unit for one in columns if one.name in measured})
        if not any(one.name in ("size", "ratio", "rated_torque") or one.question or one.size for one in columns):
            message = hinted("this is no table of gearboxes or of motors; ", "expected " + EXPECTED)
            raise table.error(table.line, None, coded("no-table", message))
        columns = settled(table, columns, doubts)
        table, columns = with_plain_sizes(table, columns) if table.is_printed else (table, columns)
        titles = [cell for _, cells in reversed(table.above) for cell in dict.fromkeys(cells) if cell]
        title = next(filter(None, map(size_in, titles)), None)
        if not titles and self.titled[0] == table.name:
            title = self.titled[1]  # the second table under one title
        columns = with_unheaded_size(table, columns, title) if table.is_printed else columns
        used = [column for column in columns if column.name not in (None, UNUSED)]
        names = {column.name for column in used}
        title = None if "size" in names else title
        self.titled = table.name, title
        first = table.rows[0][1] if table.rows else []
        if "size" not in names and not (title or any(one.size for one in used) or any(map(size_in, first))):
            question = ask_to_map("no size column; expected " + EXPECTED + ". ", "Name it with", '"HEADING=size"')
            raise table.error(table.line, None, question)
        if table.is_printed and not (
            names & figures().keys() and ("ratio" in names or any(one.ratios for one in used))
        ):
            raise table.error(table.line, None, "no ratio column")
        _refuse_other_speed(table, columns, options.input_speed)
        if not (options.input_speed or "input_speed" in names or any(one.speed for one in used)):
            if "rated_torque" in names and (speed := implied_speed(table, used)):
                options = replace(options, input_speed=speed)
                self.reading.remarks.append(f"Where no input speed is printed, i × n2 gives {plain(speed)} rpm.")
        if not headed.goes_on:
            name = table.name + suffix
            self.reading.columns[name + f", row {table.line}" * (name in self.reading.columns)] = columns
        keys = {one.index: str(one.name) for one in used if one.name not in figures() or one.name == "service_factor"}
        self.reading.tables.append(replace(table, roles=keys))
        table = with_keys_on_top(table, used, headed.starts)
        for size, ratio, part in _parts(used):
            rows = RowReader(table, part, options, self.listings, doubts)
            rows.fixed_ratio, rows.at.size = ratio, size or title or ""
            self._carry(rows, headed, table)
            for row in table.rows:
                rows.read(row)
            rows.finish()
            self.last = rows
        self.kinds[table.name] = (*titles, *headed.titles)
        self.reading.warnings += table.warnings

    def _carry(self, rows: RowReader, headed: Headed, table: Table) -> None:
        """A block that goes on from the page before keeps its size, if its ratios go on too."""
        last = self.last
        if (
            last
            and last.at.ratio
            and table.is_printed
            and "ratio" in rows.named
            and rows.named.keys() == last.named.keys()
        ):
            ratios = list(numbers_in(table, rows.named["ratio"].index).values())
            way = direction(list(numbers_in(last.table, last.named["ratio"].index).values()))
            if ratios and (ratios[0] - last.at.ratio) * way > 0 and (headed.goes_on or not rows.at.size):
                rows.at.size, rows.at.series, rows.at.speed = last.at.size, last.at.series, last.at.speed
            elif headed.goes_on:
                rows.at.size = ""

    def finished(self, listing: Listing) -> Listing:
        listing = confirmed(lowest_of_gearmotors(listing), self.reading.doubts)
        listing = _mass_for_its_block(one_of_each(listing, self.reading.doubts))
        if code_key(listing.heading.code) in built_in():
            return listing
        kind = kind_in(text for name in {one.origin.file for one in listing.records} for text in self.kinds[name])
        if "worm" in kind and not any("worm" in one.figures for one in listing.records):
            origin = Origin("", listing.records[0].origin.file, built_in=False, row_word="row")
            worm = {"worm": float(kind["worm"] == "true")}
            listing.records.append(Record(None, None, None, None, None, 0.0, worm, origin, None))
        given = {name for one in listing.records for name in one.figures}
        implied = (
            one["method"] for one in index()["methods_by_figures"] if all(given & set(own) for own in one["figures"])
        )
        method = listing.heading.method or next(implied, None)
        return replace(listing, heading=replace(listing.heading, kind=kind.get("kind"), method=method))


def _only(table: Table, columns: list[Column]) -> Table:
    """One of several tables that stand side by side, with the titles that stand over it."""
    own = {one.index for one in columns}

    def kept(cells: list[str]) -> list[str]:
        return [cell if n in own else "" for n, cell in enumerate(cells)]

    above = [(line, kept(cells) if any(kept(cells)) else cells) for line, cells in table.above]
    rows = [(line, kept(cells) if len(set(cells) - {""}) > 1 else cells) for line, cells in table.rows]
    return replace(table, above=above, rows=[row for row in rows if not all(map(is_gap, row[1]))])


def _mass_for_its_block(listing: Listing) -> Listing:
    """A mass that is printed once for a size, or once for each of its two names, holds for all its ratios."""
    ratios: dict[str | None, set[float | None]] = {}
    weighed: dict[str | None, list[Record]] = {}
    for record in listing.records:
        ratios.setdefault(record.size, set()).add(record.ratio)
        weighed.setdefault(record.size, []).extend([record] * ("mass" in record.figures))
    for size, own in weighed.items():
        if own and own[0].ratio and len(own) <= min(2, len(ratios[size]) - 1) and (len(own) == 1 or own[0].places):
            if len(own) == 1 or (own[1].line or 0) - (own[0].line or 0) == 1:
                mass = [record.figures.pop("mass") for record in own][0]  # noqa: RUF015
                listing.records.append(own[0]._replace(ratio=None, axis=None, at=0.0, figures={"mass": mass}))
    return listing


def _rated_only(listing: Listing) -> Listing:
    """Of what is printed on pages, only the sizes that have ratings: the rest are tables of other things."""
    code = listing.heading.code
    rated = {size_key(one.size or "", code) for one in listing.records if "rated_torque" in one.figures}
    keep = [one for one in listing.records if size_key(one.size or "", code) in rated]
    return listing if code_key(code) in built_in() else replace(listing, records=keep)


def _one_series(listings: list[Listing], code: str, name: str) -> list[Listing]:
    if named := [one for one in listings if code_key(one.heading.code) == code_key(code)]:
        return named
    if len(listings) > 1:
        found = ", ".join(listing.heading.code for listing in listings)
        raise InputError(
            hinted(f"the table has several series, and {quoted(code)} is none of them. ", f"Allowed: {found}"),
            name,
            key="--series",
        )
    return [replace(listing, heading=replace(listing.heading, code=code)) for listing in listings]


def read_gearboxes(tables: Sequence[Headed], options: Options, overrides: Overrides, name: str) -> Reading:
    reader = _Tables(options, overrides)
    for headed in tables:
        reader.read(headed)
    reading, is_printed = reader.reading, all(one.table.is_printed for one in tables)
    every = [column for own in reading.columns.values() for column in own]
    if lost := [
        key
        for key, own in overrides.items()
        if own.strangers != DECLARED and not any(key == one.mapped_by for one in every)
    ]:
        headings = ", ".join(dict.fromkeys(one.heading for one in every))
        raise InputError(hinted(f"no column is headed {quoted(lost[0])}. ", f"Allowed: {headings}"), name, key="--map")
    listings = [_rated_only(one) if is_printed else one for one in reader.listings.values()]
    if not (listings := [one for one in listings if one.records or (one.fits and not is_printed)]):
        causes = [one for one in reading.doubts.found if one.severity == "error" or one.check == "heading"]
        if first := min(causes, key=lambda one: one.severity != "error", default=None):
            raise InputError(first.cause or first.message, first.file, first.line, first.subject)
        unknown = ", ".join(quoted(one.heading) for one in every if one.heading and not one.name)
        hint = ask_to_map(f"; not understood: {unknown}. ", "Name each with", '"HEADING=NAME"') if unknown else ""
        found = "found no table of ratings" if is_printed else "there are no figures under the headings"
        raise InputError(coded("no-table", found + hint), name)
    listings = _one_series(listings, options.series, name) if options.series else listings
    for one in listings:
        code = options.recoded.get(code_key(one.heading.code), one.heading.code)
        one.heading = replace(one.heading, code=code, maker=options.maker)
    reading.listings = list(map(reader.finished, listings))
    return reading
