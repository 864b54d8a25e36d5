"""Reading makers' tables, in whatever files, into listings."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from statistics import median

from ...base.errors import InputError, coded, hinted, quoted
from ...base.quantities import plain
from ...catalogue.built_in import built_in, index, method_alias
from ...catalogue.figures import figures
from ...catalogue.model import Listing, Origin, Record, code_key, size_key
from ...inputs.tables.table import Table
from ..doubts import Doubts
from ..layout.block_keys import with_keys_on_top
from ..layout.heading_rows import Headed
from ..layout.size_blocks import direction
from ..layout.sources import EXPECTED
from ..meaning.cells import numbers_in
from ..meaning.column_checks import key_of, settled
from ..meaning.columns import Column
from ..meaning.designations import with_plain_sizes
from ..meaning.titles import could_be_size, kind_in, size_in
from ..meaning.vocabulary import UNUSED, mentions_speed, speed_within
from ..options import Options
from ..physics.kinds import physics, usual_speed
from ..physics.understanding import Understood
from ..questions import Choice, Question
from .cautions import flags_for
from .figure_checks import confirmed, lowest_of_gearmotors, one_of_each, strongest_of_gearmotors
from .gearbox_rows import RowReader
from .gearmotors import without_ratios
from .reading import Reading


def _method_for(given: Iterable[str | None]) -> str | None:
    names, methods = set(given), index()["methods_by_figures"]
    return next((one["method"] for one in methods if all(names & set(own) for own in one["figures"])), None)


def about_speed(table: Table, columns: Sequence[Column] = ()) -> Question:
    """What i × n2 gives comes first."""
    own = {one.name: numbers_in(table, one.index) for one in columns if one.name in ("ratio", "printed_speed")}
    products = [
        ratio * speed
        for line, ratio in own.get("ratio", {}).items()
        if (speed := own.get("printed_speed", {}).get(line))
    ]
    likely = [plain(float(f"{median(products):.3g}"))] if products else []
    choices = [
        Choice(f"{one} rpm", "input_speed", one) for one in dict.fromkeys([*likely, *physics()["likely_speeds"]])
    ]
    choices.append(Choice("none: these are servo gearboxes", "method", "servo"))
    text = "a rated torque holds for one input speed, and none is printed. Which is it?"
    return Question(table, None, text, choices, Choice("another, in rpm", "input_speed", "RPM"))


def _about_size(one: Understood, columns: Sequence[Column], is_alone: bool) -> Question:
    table, key = one.table, "" if is_alone else one.table.name
    own = [(column, [cells[column.index] for _, cells in table.rows[:40]]) for column in columns if not column.name]
    choices = [
        Choice(
            f"column {column.index + 1} ({', '.join([*dict.fromkeys(filter(None, cells))][:3])})",
            "mapping",
            "size",
            key_of(column, table),
        )
        for column, cells in sorted(own, key=lambda pair: len(set(pair[1])))[:2]
        if any(cells) and (2 * len(set(cells)) <= len(cells) or not all(cell[:1].isdigit() for cell in cells))
    ]
    words = [
        word.strip(".")
        for text in (*one.titles, *one.headed.titles)
        for word in re.split(r"[\s,;:]+", speed_within(text)[0])
    ]
    choices += [Choice(word, "sizes", word, key) for word in dict.fromkeys(filter(could_be_size, filter(None, words)))][
        :3
    ]
    text = "no size column, and no title names one. Which size is this table for?"
    return Question(table, None, text, choices, Choice("another name", "sizes", "NAME", key))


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
    def __init__(self, options: Options, is_alone: bool):
        self.options, self.is_alone = options, is_alone
        self.listings: dict[str, Listing] = {}
        self.reading = Reading([])
        self.last: RowReader | None = None
        self.titled: tuple[str, str | None] = "", None
        """The last table's page, and the size in its title."""
        self.kinds: dict[str, tuple[str, ...]] = {}
        self.lacks: list[tuple[float, list[Question]]] = []
        """For each table that lacks a ratio or a rating, its score and all that there is to ask of it."""

    def _title(self, one: Understood) -> str | None:
        """Its size: as told, or in a title, or in that of the table above it, or in its sheet's name."""
        name, told = one.table.name, self.options.sizes
        title = told.get(name) or next(filter(None, map(size_in, one.titles)), None)
        title = title or (self.titled[1] if not one.titles and self.titled[0] == name else None)
        return title or told.get("") or (size_in(name.rpartition("[")[2][:-1]) if name.endswith("]") else None)

    def _options_for(self, one: Understood) -> Options:
        """The recipe's input speed holds only where no title has a number that could be another."""
        own, kept = self.options, one.learnt
        if kept and kept.input_speed and not own.input_speed:
            numbers = {float(found) for text in one.titles for found in re.findall(r"(?<!\w)\d{3,4}(?!\w)", text)}
            is_other = any(usual_speed(number) and number != kept.input_speed for number in numbers)
            own = (
                own
                if is_other or any(column.speed for column in one.columns)
                else replace(own, input_speed=kept.input_speed)
            )
        return replace(own, method=own.method or kept.method) if kept else own

    def read(self, one: Understood) -> None:
        options, doubts, measured = self._options_for(one), Doubts(), (*figures(), "ratio", "input_speed")
        table = one.table.measuring({own.index: own.unit for own in one.columns if own.name in measured})
        is_sheet = self.is_alone and not (table.places or one.headed.is_flowed)
        if table.is_printed and not (one.is_likely or is_sheet):
            return
        if not any(own.name in ("size", "ratio", "rated_torque") or own.question or own.size for own in one.columns):
            if not ((one.is_likely or table.is_printed) and one.lacks):
                message = hinted("this is no table of gearboxes or of motors; ", "expected " + EXPECTED)
                raise table.error(table.line, None, coded("no-table", message))
        columns = settled(table, one.columns, doubts)
        if table.is_printed or not any(own.name == "size" and not own.proposed for own in columns):
            table, columns = with_plain_sizes(table, columns)
        used = [column for column in columns if column.name not in (None, UNUSED)]
        names = {column.name for column in used}
        self.titled = table.name, (title := None if "size" in names else self._title(one))
        questions, first = [*one.questions, *doubts.questions], table.rows[0][1] if table.rows else []
        if "size" not in names and not (title or any(own.size for own in used) or any(map(size_in, first))):
            questions.append(_about_size(one, columns, self.is_alone))
        method = method_alias(options.method or _method_for(names) or index()["default_method"])
        texts = (cell for _, cells in table.rows[:400] if len(set(cells)) < 4 for cell in cells)
        has_speed = options.input_speed or names & {"input_speed", "method"} or any(own.speed for own in used)
        is_unrated = method in index()["rated_at_an_input_speed"] and one.kind.name == "gearboxes"
        speed = [about_speed(table, used)] if is_unrated and not (has_speed or any(map(mentions_speed, texts))) else []
        offered = {choice.value.partition(" ")[0] for question in questions for choice in question.choices}
        lacks = [own for own in one.lacks if own.first.value.partition(" ")[0] not in offered]
        if not one.is_sound:
            self.lacks.append((one.score, [*lacks, *questions, *speed] if one.lacks else []))
        has_ratio = "ratio" in names or any(own.ratios for own in used) or one.is_sound
        may_be_rated = one.is_sound or "rated_torque" in offered
        if table.is_printed and not (has_ratio and (may_be_rated or (names & figures().keys() and not questions))):
            return
        if questions:
            return self.reading.wait(replace(one, columns=columns), [*lacks, *questions, *speed])
        _refuse_other_speed(table, columns, options.input_speed)
        rated = {own.index for own in used if own.name in figures()}
        rows = [
            (line, ["" if n in rated else cell for n, cell in enumerate(cells)] if line in one.broken else cells)
            for line, cells in table.rows
        ]
        self._read_rows(one, replace(table, rows=rows), used, options, doubts)
        keys = {own.index: str(own.name) for own in used if own.name not in figures() or own.name == "service_factor"}
        self.reading.note(one, replace(table, roles=keys), columns)
        self.reading.doubts.found |= doubts.found

    def _read_rows(self, one: Understood, table: Table, used: list[Column], options: Options, doubts: Doubts) -> None:
        table = with_keys_on_top(table, used, one.headed.starts)
        for column in (own for own in used if own.name == "rated_torque"):
            life = re.search(r"(\d[\d.,' ]*) ?\[?h\b", column.heading)
            if life and 0 < int(re.sub(r"\D", "", life[1])) < float(physics()["least_life"]):
                message = f"this rating is for a life of only {life[1].strip()} h"
                doubts.add(table.error(table.line, column.index, message), "heading", "warning")
        for size, ratio, part in _parts(used):
            rows = RowReader(table, part, options, self.listings, doubts)
            rows.fixed_ratio, rows.at.size = ratio, size or self.titled[1] or ""
            rows.lacks_ratio = one.kind.name == "gearmotors"
            self._carry(rows, one.headed, table)
            for row in table.rows:
                rows.read(row)
            rows.finish()
            self.last = rows
            self.reading.prices += rows.prices
        self.kinds[table.name] = (*one.titles, *one.headed.titles)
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
        listing = confirmed(strongest_of_gearmotors(lowest_of_gearmotors(listing)), self.reading.doubts)
        listing = _mass_for_its_block(one_of_each(listing, self.reading.doubts))
        listing = replace(listing, records=[*listing.records, *flags_for(listing.records)])
        if code_key(listing.heading.code) in built_in():
            return listing
        kind = kind_in(text for name in {one.origin.file for one in listing.records} for text in self.kinds[name])
        if "worm" in kind and not any("worm" in one.figures for one in listing.records):
            origin = Origin("", listing.records[0].origin.file, built_in=False, row_word="row")
            worm = {"worm": float(kind["worm"] == "true")}
            listing.records.append(Record(None, None, None, None, None, 0.0, worm, origin, None))
        listing = without_ratios(listing)
        method = listing.heading.method or _method_for(name for one in listing.records for name in one.figures)
        return replace(listing, heading=replace(listing.heading, kind=kind.get("kind"), method=method))


def _mass_for_its_block(listing: Listing) -> Listing:
    """A mass that is printed once for a size, or once for each of its two names, holds for all its ratios."""
    ratios: dict[str | None, set[float | None]] = {}
    weighed: dict[str | None, list[Record]] = {}
    for record in listing.records:
        ratios.setdefault(record.size, set()).add(record.ratio)
        weighed.setdefault(record.size, []).extend([record] * ("mass" in record.figures))
    for size, own in weighed.items():
        lines = [one.line or 0 for one in own]
        tops = {one.figures["mass"] for one in own if (one.line or 0) - 1 not in lines}
        is_few = len(own) < len(ratios[size]) and not any(line - 1 in lines and line + 1 in lines for line in lines)
        if len(tops) == 1 and own[0].ratio and is_few and (len(own) == 1 or own[0].places):
            for record in own:
                del record.figures["mass"]
            emptied = {id(one) for one in own if not one.figures and own[1:]}
            listing.records[:] = [one for one in listing.records if id(one) not in emptied]
            listing.records.append(own[0]._replace(ratio=None, axis=None, at=0.0, figures={"mass": min(tops)}))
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


def read_gearboxes(tables: Sequence[Understood], options: Options, name: str, needs_rating: bool = False) -> Reading:
    """Unless it `needs_rating`, a table may only add figures to units that another rates."""
    reader = _Tables(options, len({one.table.name for one in tables}) == 1)
    reading, is_printed = reader.reading, all(one.table.is_printed for one in tables)
    reading.each(tables, reader.read)
    lacks = [own for _, own in sorted(reader.lacks, key=lambda pair: -pair[0])]
    listings = [_rated_only(one) if is_printed else one for one in reader.listings.values()]
    if not (listings := [one for one in listings if one.records or (one.fits and not is_printed)]):
        causes = [one for one in reading.doubts.found if one.severity == "error"]
        reading.refuse_if_asking([] if causes else lacks)
        if first := next(iter(causes or (one for one in reading.doubts.found if one.check == "heading")), None):
            raise InputError(first.cause or first.message, first.file, first.line, first.subject)
        found = "found no table of ratings" if is_printed else "there are no figures under the headings"
        raise InputError(coded("no-table", found), name)
    is_rated = any("rated_torque" in own.figures and own.ratio for one in listings for own in one.records)
    if (
        needs_rating
        and not is_rated
        and not any(code_key(options.series or one.heading.code) in built_in() for one in listings)
    ):
        reading.refuse_if_asking(lacks)
    listings = _one_series(listings, options.series, name) if options.series else listings
    for row in reading.prices:
        row["series"] = options.recoded.get(code_key(row["series"]), row["series"])
    for one in listings:
        code = options.recoded.get(code_key(one.heading.code), one.heading.code)
        one.heading = replace(one.heading, code=code, maker=options.maker)
    reading.listings = list(map(reader.finished, listings))
    return reading
