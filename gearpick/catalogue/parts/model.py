"""A list of parts, and the figures that its kind has."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...base.errors import hinted, quoted
from ...base.quantities import show
from ...inputs.schema import Words

MAX_PARTS = 5000
"""In one list."""


@dataclass(frozen=True)
class PartFigure:
    """`kind` is a kind of quantity, or `text` for one of `choices`. A table is told by those that are `needed`."""

    name: str
    kind: str
    title: str
    headings: tuple[str, ...] = ()
    choices: tuple[str, ...] = ()
    needed: bool = False
    high_is_harsh: bool = False
    usual: tuple[float, float] | None = None
    """Outside this, lint asks whether the unit is right."""
    at_least: str | None = None
    """Another figure that it cannot be below."""

    def word(self, cell: str) -> str:
        """Raises ValueError."""
        return Words(self.title, self.choices).read(cell)

    def checked(self, value: float, cell: str) -> float:
        """Raises ValueError."""
        if self.kind != "temperature" and not 0 < value < 1e12:
            raise ValueError(hinted(f"{quoted(cell)} is out of range. ", f"Allowed: more than {show(0, self.kind)}"))
        return value


@dataclass(frozen=True, eq=False)
class PartForm:
    """What a list of one kind of part holds."""

    name: str
    title: str
    figures: Mapping[str, PartFigure]
    order_by: tuple[str, ...]
    """Names of figures, least first; with a minus sign, most first."""


@dataclass(frozen=True, eq=False)
class PartRow:
    code: str
    figures: Mapping[str, float | str]
    file: str
    line: int | None
    is_typical: bool = False
    cents: int | None = None


@dataclass(frozen=True, eq=False)
class PartList:
    form: PartForm
    rows: tuple[PartRow, ...]
    source: str = ""
    maker: str | None = None
    currency: str | None = None
    warnings: tuple[str, ...] = ()
