"""How a maker's tables were read, in words."""

from collections import Counter
from collections.abc import Iterator

from ...answers.supplier.importing import Import
from ...base.quantities import plain
from ...base.sentences import worded
from ...base.units import KINDS
from ...base.words import counted, lower_first
from ...importing.meaning.columns import Column
from ...importing.meaning.vocabulary import UNUSED, kind_for

MOST_COUNTED = 100
"""Tables whose cells are counted."""


def short_heading(column: Column) -> str:
    return column.heading if len(column.heading) <= 48 else f"{column.heading[:20]}…{column.heading[-27:]}"


def read_as(column: Column) -> str:
    if column.name is None or column.name == UNUSED:
        return "not used" if column.name else "not understood, and not used"
    kind = kind_for(column.name) or kind_for(column.name, "motors") or ""
    unit = column.unit or (kind in KINDS and KINDS[kind].unit and f"{KINDS[kind].unit}, assumed")
    words = f"{column.name}{f' [{unit}]' if unit else ''}{f' at {plain(column.speed)} rpm' if column.speed else ''}"
    return f"{words}, since {column.proposed}" if column.proposed else words


def amount(result: Import) -> str:
    if result.parts:
        return counted(len(result.parts.rows), lower_first(result.parts.form.title))
    if result.kind == "prices":
        return counted(len(result.reading.prices), "price")
    if result.motors:
        return counted(len(result.motors.motors), "motor")
    return ", ".join(f"{counted(count, 'unit')} of {code}" for code, count in result.units.items())


def remarks(result: Import) -> Iterator[str]:
    yield from map(worded, result.remarks)
    if waiting := dict.fromkeys(one.table.name for one in result.reading.doubts.questions):
        some = "; ".join([*waiting][:8]) + " and more" * (len(waiting) > 8)
        yield f"Left out until its questions are answered: {some}."
    if result.prices:
        with_motor = any(one.version or one.origin.note for own in result.reading.listings for one in own.records)
        yield f"It has {counted(len(result.reading.prices), 'price')}" + ", each with its motor" * with_motor + "."
    records = (one for listing in result.reading.listings for one in listing.records)
    yield from dict.fromkeys(one.origin.note for one in records if one.origin.note)
    if result.derived or result.unusable:
        derived = f"Efficiency is derived from P1, as T2·n2 / (9550·P1), in {counted(result.derived, 'rating')}."
        unused = f"In {result.unusable:,}{' more' * bool(result.derived)}, P1 implies more than 100 % and is not used."
        yield " ".join([derived] * bool(result.derived) + [unused] * bool(result.unusable))


def conclusions(result: Import) -> Iterator[str]:
    """The remarks, and what the command's options can change or show."""
    yield from remarks(result)
    for method in dict.fromkeys(result.methods.values()):
        codes = ", ".join(code for code, own in result.methods.items() if own == method)
        yield f"The method for {codes} is {method}; --method names another."
    if len(result.reading.tables) > MOST_COUNTED:
        yield "--review FILE.html shows the cells that were taken, doubted and passed over."
    elif any(place.box for table, _ in result.reading.tables for place in table.places.values()):
        counts = Counter(cell.status for cell in result.cells)
        yield (
            f"Of the printed cells, {counts['taken']:,} were taken, {counts['doubted']:,} doubted and "
            f"{counts['passed']:,} passed over; --review FILE.html shows them on their pages."
        )
