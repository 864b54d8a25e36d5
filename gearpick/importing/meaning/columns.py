"""The heading rows of a maker's table, as one meaning for each column."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from statistics import median
from typing import Protocol

from ...base.errors import InputError, hinted, quoted, suggestion
from ...base.quantities import in_unit
from ...base.sentences import by_place, figure_name, joined_by
from ...base.units import kind_of, normalise
from ...catalogue.figures import declared, figures
from ...inputs.tables.headings import heading_name, heading_readings
from ...inputs.tables.table import MOST_WARNINGS, Table, is_gap
from ..layout.heading_rows import Headed, Overrides, as_unit
from .cells import numbers_in
from .phrases import is_qualifier, meaning_in, unit_among
from .vocabulary import (
    UNUSED,
    Meaning,
    Section,
    is_usual_speed,
    listed,
    meaning_of,
    speed_label,
    speed_within,
    speeds_in_title,
    split_speed,
    targets,
    vocabulary,
    words_of,
)

_NOT_USED = ("", UNUSED, "ignore", "skip", "none")
DECLARED = -1
"""Marks the override that a declared figure brings with it, which no table need use."""
OVER_RATED = re.compile(r"\b[tmc]\w{0,5}\.?\s*/\s*[tmc]_?(?:n|rated)\b", re.IGNORECASE)
_MAINS = re.compile(r"\b[56]0 ?Hz\b", re.IGNORECASE)
_RATIOS = ("starting_ratio", "peak_ratio")
_QUALIFIABLE = ("rated_torque", "radial_load", "axial_load", "efficiency")


@dataclass(frozen=True)
class Column:
    """`name` is a key, a figure, UNUSED, or None for a heading that is not understood."""

    index: int
    heading: str
    name: str | None
    unit: str = ""
    speed: float | None = None
    inherited: bool = False
    """Its speed is that of a label to its left, or of the title."""
    mapped_by: str | None = None
    """The key of the override that names it."""
    could_be: frozenset[str] = frozenset()
    question: str | None = None
    answers: tuple[str, ...] = ()
    """To its question, each as a mapping."""
    strangers: int = 0
    """0 if its heading is a known one; else 1, and 1 for each word in it that is not known."""
    proposed: str | None = None
    """Why it is taken for `name`, if not for its heading."""
    size: str | None = None
    ratios: tuple[tuple[float, float], ...] = ()
    stages: str | None = None
    frame: str | None = None
    twins: tuple["Column", ...] = ()
    """Others that give the same figure, of which the lowest holds."""

    @property
    def by_speed(self) -> bool:
        return self.name in figures() and figures()[self.name].by_speed


class _HasSection(Protocol):
    @property
    def section(self) -> Section: ...


def read_overrides(pairs: Mapping[str, str], kinds: Mapping[str, _HasSection]) -> dict[str, Meaning]:
    """From HEADING=NAME. NAME=HEADING is taken too, where only that way round makes sense."""
    every = {name for kind in kinds.values() for name in targets(kind.section)}

    def target(text: str) -> Meaning | None:
        if text.strip().lower() in _NOT_USED:
            return Meaning(frozenset([UNUSED]))
        name, _, unit = text.strip().partition("[")
        if name.strip().lower() in every:
            return Meaning(frozenset([name.strip().lower()]), unit.rstrip("] "))
        found = meaning_of(text.strip())
        return found if found and len(found.names) == 1 else None

    overrides = {heading_name(one.name): Meaning(frozenset([one.name]), strangers=DECLARED) for one in declared()}
    for left, right in pairs.items():
        is_name = right.partition("[")[0].strip().lower() in (*every, *_NOT_USED)
        heading, name = (right, left) if left.strip().lower() in targets() and not is_name else (left, right)
        if (meaning := target(name)) is None:
            raise InputError(
                hinted(f"{quoted(name)} is not a figure; ", suggestion(name, targets(), most=28)), key="--map"
            )
        overrides[heading_name(heading)] = meaning
    return overrides


def override_for(index: int, count: int, texts: Sequence[str], overrides: Overrides) -> str | None:
    """The key that names a column: its number, or its heading with or without the unit and the speed."""
    keys = [f"column{index + 1}of{count}", f"column{index + 1}", *map(heading_name, texts)]
    keys += [name for text in texts for one in (text, split_speed(text)[0]) for name, _ in heading_readings(one)]
    return next((key for key in (*keys, f"keptcolumn{index + 1}") if key in overrides), None)


def _unit_in(text: str) -> str:
    """The unit of a heading, even if its name is not understood."""
    return next((unit for _, unit in heading_readings(split_speed(text)[0]) if unit), "")


def _is_input_speed(cells: list[str]) -> bool:
    """Whether `Input` is a part of this heading, and so says nothing of the columns to its right."""
    found = meaning_of(" ".join(filter(None, cells)))
    return bool(found and found.names == {"input_speed"} and as_unit(cells[-1]))


def _doubt(index: int, parts: list[str], name: str | None, rows: list[list[str]]) -> str | None:
    """A word of a heading that may change what the rest of it means: an unknown unit, `max` or `input`."""
    if name not in figures():
        return None
    if name in _QUALIFIABLE:
        start = max((n + 1 for n in range(index) if _is_input_speed([cells[n] for cells in rows])), default=0)
        over = [next((cell for cell in reversed(cells[start : index + 1]) if cell), "") for cells in rows[:-1]]
        if word := next((one for one in (*parts, *over) if is_qualifier(one)), None):
            return word
    first = next((place for place, part in enumerate(parts) if meaning_of(part)), len(parts))
    return next((one for one in parts[first:] if not (meaning_of(one) or is_gap(one) or listed(one, "fillers"))), None)


def _known(parts: list[str]) -> tuple[Meaning, list[str], bool]:
    """What the parts say if each is a known heading, the units among them, and whether they are known as a whole."""
    under = [part for part in parts[1:] if as_unit(part)]  # under a name, `Nm` or `kg` is its unit and not a heading
    meanings = [found for part in parts if part not in under and (found := meaning_of(part))]
    named = [one for one in meanings if one.names]
    if not named and all(part in under or meaning_of(part) for part in parts):
        named = [found for part in under if (found := meaning_of(part)) and found.names]
    units = [*(one.unit for one in meanings if one.unit), *map(as_unit, under)]
    unit = units[0] if units else ""
    speed = next((one.speed for one in meanings if one.speed), None)
    names = frozenset.intersection(*(one.names for one in named)) if named else frozenset()
    if (whole := meaning_of(" ".join(parts))) and whole.names:
        names, unit = whole.names if len(names) != 1 or not whole.names & names else names, unit or whole.unit
    names = names or frozenset().union(*(one.names for one in named))
    return Meaning(names, unit, speed), units, bool(whole and whole.names and len(parts) > 1)


def _column(index: int, rows: list[list[str]], overrides: Overrides, is_tidy: bool) -> Column:
    """A column from the cells above it. An empty cell takes the speed to its left."""
    parts = list(dict.fromkeys(cells[index] for cells in rows if cells[index]))
    heading = " ".join(" ".join(parts).split())
    found, units, is_whole = _known(parts)
    is_exact = all(meaning_of(part) for part in parts) and len(found.names) == 1 and len(set(units)) < 2
    if not found.names or not (is_tidy or is_exact):
        loose = meaning_in(tuple(parts)) or Meaning()
        found = loose if loose.names or not found.names or (len(parts) > 1 and not is_whole) else found
        units, is_whole = [], True
    names, unit, speed = found.names, found.unit, found.speed
    if key := override_for(index, len(rows[0]), (heading, *parts), overrides):
        given = overrides[key]
        names, unit = given.names, given.unit or unit or _unit_in(heading)
        unit = unit or next((one.unit for one in declared() if one.name in names), "")
        speed = given.speed or speed or split_speed(heading)[1]
    unit = unit or (as_unit(heading) if len(names) > 1 and heading[1:] else "")
    unit = unit or unit_among(heading, names, "gearboxes")
    question: str | None = None
    name, answers = min(names) if len(names) == 1 else None, list[str]()
    if len(names) > 1:
        options = [one for one in targets() if one in names and one != UNUSED]
        unused = [by_place("of no use (-)", dialog="of no use")] * (UNUSED in names)
        listing = joined_by([*map(figure_name, options), *unused], " or ")
        question, answers = "is this " + listing + "?", [*options, UNUSED]
    elif name in figures() and len(set(map(normalise, units))) > 1 and not (key and overrides[key].unit):
        if len({in_unit(1, one, kind_of(one) or "", one) if kind_of(one) else one for one in units}) > 1:
            question, answers = f"is this in {' or '.join(units)}?", [f"{name} [{one}]" for one in units]
    elif not key and not is_whole and (word := _doubt(index, parts, name, rows)):
        question, answers = "is this " + figure_name(str(name)) + f", despite {quoted(word)}?", [UNUSED, str(name)]
    lefts = [next((cell for cell in reversed(cells[:index]) if cell), "") for cells in rows[:-1] if not cells[index]]
    label = next((left for cell in lefts if parts and (left := _speed_over(cell))), None)
    column = Column(index, heading, name, unit, speed or label, not speed, key, names, question, tuple(answers))
    return replace(column, strangers=0 if key else found.strangers)


def _speed_over(cell: str) -> float | None:
    found = meaning_in((cell,)) if cell else None
    return speed_label(cell, bare=True) or (found.speed if found and not found.names else None)


def _by_repetition(columns: list[Column], rows: list[list[str]]) -> list[Column]:
    """With three speeds in a row, the second of three torques is for the second, wherever its label is centred."""
    for cells in rows:
        speeds = list(dict.fromkeys(filter(None, map(_speed_over, cells))))
        for name, count in Counter(one.name for one in columns).items() if len(speeds) > 1 else ():
            own = [one for one in columns if one.name == name and one.by_speed]
            if len(own) == count == len(speeds):
                for column, speed in zip(own, speeds, strict=True):
                    columns[column.index] = replace(column, speed=speed)
    return columns


def read_columns(headed: Headed, overrides: Overrides) -> list[Column]:
    """Of gearboxes."""
    rows, is_tidy = headed.headings, not (headed.table.is_printed or headed.is_turned or headed.is_flowed)
    columns = [_column(index, rows, overrides, is_tidy) for index in range(len(rows[0]))]
    return columns if headed.is_turned else _by_repetition(columns, rows)


def _listed_column(index: int, rows: list[list[str]], overrides: Overrides, section: Section) -> Column:
    parts = list(dict.fromkeys(cells[index] for cells in rows if cells[index]))
    heading = " ".join(parts)
    # Under "Torque", a ratio of torques is no torque; and J = 1/4 GD² is the inertia itself.
    parts = [part for part in parts if OVER_RATED.search(part)] or parts
    parts = [re.sub(r"GD[²2]", "", part) for part in parts] if re.search("1/4|/4", heading) else parts
    parts = [_MAINS.sub(" ", part).strip() for part in parts] if section == "motors" else parts
    words = words_of(section)
    whole = ratio[0] if (ratio := OVER_RATED.search(parts[0] if parts else "")) else " ".join(parts)
    exact = next((Meaning(words[name], unit) for name, unit in heading_readings(whole) if name in words), None)
    loose = meaning_in(tuple(parts), section) or Meaning()
    is_alike = exact and exact.names == loose.names and section == "motors"
    found = (
        replace(loose, strangers=0)
        if is_alike
        else exact
        if exact and (section != "motors" or ratio or not exact.unit)
        else loose
    )
    if not found.names and found.unit and not found.strangers:
        found = replace(found, names=(meaning_in((f"{found.unit} -",), section) or Meaning()).names)
    if OVER_RATED.search(heading) and not found.names <= {*_RATIOS, UNUSED}:
        found = Meaning()
    if key := override_for(index, len(rows[0]), (heading, *parts), overrides):
        found = Meaning(overrides[key].names, overrides[key].unit or found.unit or _unit_in(heading))
    name = min(found.names) if len(found.names) == 1 else None
    is_flywheel = name == "inertia" and re.search("GD[²2]", " ".join(parts)) and "GD" not in found.unit
    unit = f"{found.unit} GD2" if is_flywheel else found.unit
    unit = unit or unit_among(heading, found.names, section)
    return Column(index, heading, name, unit, mapped_by=key, could_be=found.names, strangers=found.strangers)


def listed_columns(headed: Headed, overrides: Overrides, section: Section) -> list[Column]:
    """Of motors, parts or prices. Of two unnamed ratios to a motor's rated torque, the lower is the starting one."""
    columns = [_listed_column(index, headed.headings, overrides, section) for index in range(len(headed.headings[0]))]
    if not isinstance(section, str) and not any(one.name in ("code", "name") for one in columns):
        words = set(map(heading_name, vocabulary()["parts"]["name"]))
        for column in [one for one in columns if heading_name(one.heading) in words and not one.mapped_by][:1]:
            columns[column.index] = replace(column, name="name", could_be=frozenset(["name"]))
    unnamed = [one for one in columns if one.name is None and OVER_RATED.search(one.heading)]
    missing = [name for name in _RATIOS if all(one.name != name for one in columns)]
    if headed.table.is_printed and section == "motors" and len(unnamed) == len(missing) > 0:
        unnamed.sort(key=lambda one: median(numbers_in(headed.table, one.index).values() or [0]))
        for column, name in zip(unnamed, missing, strict=True):
            columns[column.index] = replace(column, name=name, unit="", proposed="of its size among the torque ratios")
    return columns


def notes_of(table: Table) -> list[tuple[int | None, str]]:
    """The lines of prose over it, in it and beside it."""
    lines = ((line, set(cells) - {""}) for line, cells in (*table.above, *table.rows))
    alone = ((line, min(own)) for line, own in lines if len(own) == 1)
    return [(line, text) for line, text in (*alone, *((None, one) for one in table.beside)) if text.count(" ") > 1]


def limiting_notes(table: Table) -> dict[str, int | None]:
    """Those that may limit its ratings, each with its line."""
    pattern = "|".join(vocabulary()["limiting"])
    found: dict[str, int | None] = {}
    for line, text in (note for note in notes_of(table) if re.search(pattern, note[1], re.IGNORECASE)):
        found.setdefault(text[:200], line)
    return dict(islice(found.items(), MOST_WARNINGS))


def with_noted_units(columns: list[Column], table: Table, section: Section) -> list[Column]:
    """A column with no unit of its own takes the one that a title or a note names."""
    text = " ".join(text[:300] for _, text in notes_of(table)[:20])
    return [
        replace(one, unit=unit_among(text, [one.name] if one.name else one.could_be, section))
        if text and not one.unit
        else one
        for one in columns
    ]


def with_speeds(columns: Sequence[Column], headed: Headed) -> list[Column]:
    """A label's speed reaches only the ratings of its group. With no label and no column, the title may give one."""
    groups = {column.speed for column in columns if column.by_speed} - {None}
    counts = Counter(column.name for column in columns)
    has_column = "input_speed" in counts
    each = [speeds_in_title("  ".join(dict.fromkeys(cells))) for _, cells in headed.table.above]
    if not any(each):  # or only "1400 rpm" on a page, and "1750 rpm input" anywhere
        texts = (" ".join(dict.fromkeys(cells)) for _, cells in headed.table.above[-3:])
        bare = (speed_within(one)[1] for one in texts if headed.table.is_printed or "rpm input" in one.lower())
        each = [{speed} for speed in bare if speed and is_usual_speed(speed)]
    titled = next(filter(None, reversed(each)), set()) if headed.table.is_printed else set().union(*each)
    last = next((column.speed for column in reversed(columns) if column.speed), None)
    result = []
    for column in columns:
        strays = column.inherited and (
            (len(groups) > 1 and counts[column.name] == 1 and column.speed == last) or (has_column and len(groups) == 1)
        )
        if not column.by_speed or strays:
            column = replace(column, speed=None)
        elif not groups and not has_column and len(titled) == 1:
            column = replace(column, speed=min(titled), inherited=True)
        result.append(column)
    if len(groups) == 1 and not has_column and any(one.name == "printed_speed" and one.speed for one in result):
        result = [replace(one, speed=min(filter(None, groups))) if one.by_speed else one for one in result]
    rated = {one.speed for one in result if one.name == "rated_torque"}
    own = min(rated, key=bool) if len(rated) == 1 and not has_column else None
    return [replace(one, speed=own) if one.name == "printed_speed" and not one.speed else one for one in result]
