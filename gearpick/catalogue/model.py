"""What a catalogue file says, before its figures are gathered by unit."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from ..base.errors import quoted
from ..base.quantities import plain
from ..inputs.tables.table import Place
from .figures import Figure, figures
from .file.schema import CodeNoteEntry, ExpeditingEntry, OptionEntry

BY_INPUT = {"bore": "inertia", "frame": "adapter_torque"}
"""What an input has that a figure may vary with, and that figure."""
AXES = ("input_speed", "output_speed", *BY_INPUT)
"""What a unit's figure may vary with."""


@dataclass(frozen=True)
class Origin:
    """The table that figures come from. A user's table is cited by its file and row."""

    source: str
    file: str
    built_in: bool
    note: str | None = None
    caution: str | None = None
    """To be repeated on every result that rests on it."""
    shared: bool = False
    row_word: str = "line"
    derived: str | None = None
    corrected_from: str | None = None
    """What the source has, where the user has put another figure in its place."""

    def cite(self, line: int | None, cell: str | None = None) -> str:
        if self.built_in:
            return self.source
        if self.corrected_from is not None:
            theirs = f"has {quoted(self.corrected_from)}" if self.corrected_from else "has none"
            place = ", ".join(filter(None, (self.source or "the file", cell)))
            mine = f"your correction ({self.file}, {self.row_word} {line}; {place} {theirs})"
            return mine + (f", {self.derived}" if self.derived else "")
        if cell:
            return f"{self.source or self.file}, {cell}" + (f", {self.derived}" if self.derived else "")
        place = f"{self.file}, {self.row_word} {line}" if line else self.file
        return (f"{self.source} ({place})" if self.source else place) + (f", {self.derived}" if self.derived else "")


class Record(NamedTuple):
    """Figures for every unit that matches the keys given. A size with a ratio or a version names one unit."""

    size: str | None
    ratio: float | None
    version: str | None
    stages: float | None
    axis: str | None
    at: float
    figures: dict[str, float]
    origin: Origin
    line: int | None
    places: Mapping[str, Place] | None = None
    """The cell of each figure, if it was read from a table."""

    def cite(self, name: str | None = None) -> str:
        """With the cell of one figure, where the row alone would not find it."""
        place = (self.places or {}).get(name or "")
        if place and (place.box or self.origin.row_word != "row"):
            return self.origin.cite(place.row, f"row {place.row}, column {place.column}")
        return self.origin.cite(place.row if place else self.line)


@dataclass(frozen=True)
class Unit:
    series: str
    size: str
    ratio: float | None
    version: str | None = None
    options: tuple[tuple[str, str], ...] = ()
    """Each option that is not at its default, with its code."""
    told_by: str = field(default="", compare=False)
    """The codes that tell it from the same unit with other options, where those are searched."""

    @property
    def frame(self) -> str:
        """Series and size, as in `CL 030`."""
        repeats = size_key(self.size, self.series) != size_key(self.size, "")
        return self.size if repeats else f"{self.series} {self.size}"

    @property
    def label(self) -> str:
        ratio = self.ratio is not None and f"i={plain(self.ratio)}"
        return " ".join(part for part in (self.frame, ratio, self.version, self.told_by) if part)


@dataclass(frozen=True)
class Input:
    """A motor flange with one bore. An IEC adapter also has its frame."""

    flange: str
    bore: float | None = None
    pilot: float | None = None
    bolt_circle: float | None = None
    max_shaft_length: float | None = None
    frame: str | None = None
    mounting: str | None = None
    thread: str | None = None
    gap: float | None = None
    is_blank: bool = False
    """It has a bore and no flange: the user makes one."""


@dataclass(frozen=True)
class Fit:
    """Inputs that the matching units take."""

    size: str | None
    ratio: float | None
    stages: float | None
    max_ratio: float | None
    inputs: tuple[Input, ...]
    origin: Origin


@dataclass(frozen=True)
class Heading:
    """What a series is. Whatever a later file leaves out stays as an earlier one gave it."""

    code: str
    maker: str | None = None
    title: str | None = None
    method: str | None = None
    coverage: str | None = None
    gaps: str | None = None
    designation: str | None = None
    bare_designation: str | None = None
    kind: str | None = None
    file: str | None = None
    line: int | None = None
    layout: tuple[str, ...] = ()
    options: Mapping[str, OptionEntry] = field(default_factory=dict)
    code_notes: tuple[CodeNoteEntry, ...] = ()
    expediting: tuple[ExpeditingEntry, ...] = ()


@dataclass
class Listing:
    """One file's part of one series."""

    heading: Heading
    records: list[Record] = field(default_factory=list)
    fits: list[Fit] = field(default_factory=list)
    by_option: list[tuple[str, Record]] = field(default_factory=list)
    """Figures that hold with an option's code."""
    figures: Mapping[str, Figure] = field(default_factory=figures, repr=False)
    entry: str | None = None
    """The entry of the library that it is from, if any; and those that the user lets hold over that."""
    yields_to: frozenset[str] = frozenset()


@lru_cache(maxsize=4096)
def code_key(code: str) -> str:
    """One spelling for a series code, a flange or a motor's name."""
    return re.sub(r"\s", "", code.casefold()).replace(",", ".")


@lru_cache(maxsize=4096)
def size_key(size: str, series: str) -> str:
    """One spelling for `040`, `40` and `CL 040`: spreadsheets drop the zero, and tables repeat the series."""
    key, prefix = code_key(size), code_key(series)
    if prefix and key.startswith(prefix) and (rest := key[len(prefix) :].lstrip("-_"))[:1].isdigit():
        key = rest
    return re.sub(r"(?<![\d.])0+(?=\d)", "", key)
