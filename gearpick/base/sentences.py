"""Sentences that carry their quantities, keys and names as parts, and are worded from those for whoever reads them.

What is cached or raised holds a `Sentence`, which is the same for everyone. An answer holds the result of `worded`.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from .plain_names import in_words
from .unit_systems import METRIC_UNITS, shown, shown_unit
from .units import KINDS
from .words import upper_first


def _unlabelled(name: str) -> None:
    return None


class Reader(NamedTuple):
    """`place` is `page`, `dialog`, `report`, or `terminal` for all else. A key with no label is shown as written."""

    place: str = "terminal"
    key_label: Callable[[str], str | None] = _unlabelled
    figure_label: Callable[[str], str | None] = _unlabelled

    @property
    def shows_names(self) -> bool:
        """Whether names are shown as files spell them, for those who write rules and catalogues."""
        return self.place not in ("page", "report")


TERMINAL = Reader()
REPORT = Reader("report", key_label=lambda key: upper_first(in_words(key)))
"""Of reports and enquiries, who has neither the form nor the command at hand."""
_reader = ContextVar("reader", default=TERMINAL)


def present_reader() -> Reader:
    return _reader.get()


@contextmanager
def read_by(reader: Reader) -> Iterator[None]:
    token = _reader.set(reader)
    try:
        yield
    finally:
        _reader.reset(token)


@dataclass(frozen=True)
class Part:
    """`written` is its wording for the terminal, in metric units."""

    written: str

    def wording(self, reader: Reader) -> str:
        return self.written


class Sentence(str):
    """As a `str`, it is the terminal's metric wording. `+` and `joined_by` keep its parts; an f-string does not."""

    parts: tuple[str | Part, ...]

    def __new__(cls, *pieces: str | Part) -> "Sentence":
        parts = tuple(part for one in pieces for part in (one.parts if isinstance(one, Sentence) else (one,)))
        made = super().__new__(cls, "".join([one.written if isinstance(one, Part) else one for one in parts]))
        made.parts = parts
        return made

    def __add__(self, other: str) -> "Sentence":
        return Sentence(self, other)

    def __radd__(self, other: str) -> "Sentence":
        return Sentence(other, self)


def worded(text: str) -> str:
    """A plain `str` for the present reader, in the units shown. Text that is no `Sentence` stays as it is."""
    if not isinstance(text, Sentence):
        return str(text)
    reader = _reader.get()
    return "".join([worded(one.wording(reader)) if isinstance(one, Part) else one for one in text.parts])


def parts_read(text: str) -> Iterator[Part]:
    """Those that the present reader gets, with those inside them."""
    for part in text.parts if isinstance(text, Sentence) else ():
        if isinstance(part, Part):
            yield part
            yield from parts_read(part.wording(_reader.get()))


def joined_by(texts: Iterable[str], between: str) -> Sentence:
    return Sentence(*[piece for text in texts for piece in (between, text)][1:])


@dataclass(frozen=True)
class _Quantity(Part):
    numbers: tuple[float, ...]
    unit: str

    def wording(self, reader: Reader) -> str:
        if shown_unit(self.unit) == self.unit:
            return self.written
        figures = (f"{float(f'{shown(number, self.unit):.3g}'):.10g}" for number in self.numbers)
        return f"{' to '.join(figures)} {shown_unit(self.unit)}"


def quantity(figures: str, unit: str) -> Sentence:
    """A metric figure such as `25,000`, or a range such as `−20 to 40`. In imperial units it has three digits."""
    numbers = tuple(float(one.replace(",", "").replace("−", "-")) for one in figures.split(" to "))
    return Sentence(_Quantity(f"{figures} {unit}".strip(), numbers, unit))


@dataclass(frozen=True)
class _Key(Part):
    key: str
    value: str | None

    def wording(self, reader: Reader) -> str:
        if (label := reader.key_label(self.key)) is None:
            return self.written
        value = self.value and {"true": "yes", "false": "no"}.get(self.value, self.value)
        return f"“{label}: {value}”" if value else f"“{label}”"


def scenario_key(key: str, value: str | None = None, written: str | None = None) -> Sentence:
    """The page shows its field's label, with any `value`. The terminal shows the key, or else what is `written`."""
    return Sentence(_Key(written or (f"{key}: {value}" if value else key), key, value))


def key_within(block: str, name: str, value: str | None = None) -> Sentence:
    """A key as it is typed inside its block."""
    return scenario_key(f"{block}.{name}", value, f"`{name}: {value}`" if value else f"`{name}`")


class _FigureName(Part):
    def wording(self, reader: Reader) -> str:
        return reader.figure_label(self.written) or (self.written if reader.shows_names else in_words(self.written))


def figure_name(name: str) -> Sentence:
    """That of a catalogue's or a motor's figure, such as `rated_torque`."""
    return Sentence(_FigureName(name))


@dataclass(frozen=True)
class _ByPlace(Part):
    wordings: dict[str, str | None]

    def wording(self, reader: Reader) -> str:
        own = self.wordings.get(reader.place)
        return self.wordings["terminal"] or "" if own is None else own


def by_place(usual: str, *, page: str | None = None, dialog: str | None = None, report: str | None = None) -> Sentence:
    """Words that differ on the page, in its dialog for a supplier's tables, or in a report (by default the page's)."""
    wordings = {"terminal": usual, "page": page, "dialog": dialog, "report": page if report is None else report}
    return Sentence(_ByPlace(str(usual), wordings))


_FIGURE = r"[-−]?\d+(?:,\d{3})*(?:\.\d+)?"
_KEY = r"[a-z_]+(?:\.[\w-]+)*"
_MARK = re.compile(
    r"\{(?:(?P<name>[\w.]+)"
    rf"|(?P<figures>{_FIGURE}(?: to {_FIGURE})?) (?P<unit>[^\s{{}}]+)"
    rf"|(?P<written>(?:@|(?P<tick>`))(?P<key>{_KEY})(?:: (?P<value>[^`{{}}]+))?(?(tick)`))"
    r"|#(?P<figure>\w+))\}"
)
_UNITS = {*METRIC_UNITS, *(kind.unit for kind in KINDS.values())}


def _marked(mark: re.Match[str]) -> str:
    if mark["key"]:
        return scenario_key(mark["key"], mark["value"], mark["written"].removeprefix("@"))
    if mark["figure"]:
        return figure_name(mark["figure"])
    return quantity(mark["figures"], mark["unit"]) if mark["unit"] in _UNITS else mark[0]


@lru_cache(maxsize=2048)
def _pieces(template: str) -> tuple[tuple[str, str | None], ...]:
    """Each piece, with its name if it is a `{name}`."""
    pieces: list[tuple[str, str | None]] = []
    end = 0
    for mark in _MARK.finditer(template):
        pieces += [(template[end : mark.start()], None), (_marked(mark), mark["name"])]
        end = mark.end()
    return (*pieces, (template[end:], None))


def said(template: str, part_of: Callable[[str], str] | None = None) -> Sentence:
    """A template with its marks as parts, and what `part_of` gives in place of each `{name}`.

    The marks are `{40 °C}` and `{-10 to 40 °C}` for a quantity; `{@load.torque}` and `{@motor.brake: true}` for a
    scenario's key, or with backticks around it in place of the `@` to show those; and `{#rated_torque}` for a figure's
    name. Other braces stay. What `part_of` gives is never searched for marks, so a user's text goes there.
    """
    return Sentence(*[part_of(name) if name and part_of else piece for piece, name in _pieces(template)])
