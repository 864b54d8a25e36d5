"""The parts that a candidate has, as they were picked."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..catalogue.parts.model import PartRow
from ..rules.language.operators import anywhere
from ..rules.model import PartKind
from ..rules.parts.picking import DriveJudgement

_UNUSED, _NOT_FOUND = -2, -1


@dataclass(frozen=True)
class DrivePart:
    """An inverter, a resistor, a brake, a coupling, a stage, or a part of a rule file's own kind."""

    kind: str
    code: str
    typical: bool
    price: float | None
    figures: dict[str, float]

    def __hash__(self) -> int:
        return hash((self.kind, self.code))

    def to_dict(self) -> dict[str, Any]:
        return vars(self) | {"figures": dict(self.figures)}


class Fitted(NamedTuple):
    """A part that a drive needs. It has no `row` if none of its list passes."""

    kind: PartKind
    row: PartRow | None
    given: tuple[tuple[str, float], ...]
    is_priced: bool
    """Its kind has prices, so that the drive's price counts it."""
    is_included: bool = False
    """The price of the drive's offer has it in it."""

    def as_part(self) -> DrivePart | None:
        if (row := self.row) is None:
            return None
        figures = {name: value for name, value in row.figures.items() if not isinstance(value, str)} | dict(self.given)
        price = None if row.cents is None else row.cents / 100
        return DrivePart(self.kind.name, row.code, row.is_typical, price, figures)


def fitted_columns(evaluation: DriveJudgement) -> dict[PartKind, list[Any]]:
    """For each kind that some candidate has: its row, and the figures that the kind gives."""
    columns = {}
    for kind in evaluation.method.parts.values():
        if anywhere((picked := evaluation.picked(kind)).is_used):
            row = np.where(picked.is_found | evaluation.stock(kind).is_pinned, picked.row, _NOT_FOUND)
            columns[kind] = [np.where(picked.is_used, row, _UNUSED), *map(evaluation.value, kind.gives.values())]
    return columns


def fitted_from(evaluation: DriveJudgement, kind: PartKind, cells: Sequence[float]) -> Fitted | None:
    (row, *figures), stock = cells, evaluation.stock(kind)
    if row == _UNUSED:
        return None
    is_priced = kind.name in evaluation.stocks and stock.is_priced
    if row == _NOT_FOUND:
        return Fitted(kind, None, (), is_priced)
    given = tuple((name, value) for name, value in zip(kind.gives, figures, strict=True) if math.isfinite(value))
    return Fitted(kind, stock.rows[int(row)], given, is_priced, stock.is_included)


def parts_of(fitted: Sequence[Fitted]) -> tuple[DrivePart, ...]:
    return tuple(filter(None, (one.as_part() for one in fitted)))


def with_parts(cents: float, fitted: Sequence[Fitted]) -> float:
    """The whole drive's price. It is unknown if a part has no price, where others of its kind do."""
    own = [one.row.cents if one.row else None for one in fitted if one.is_priced]
    return cents + sum(math.nan if price is None else price for price in own)
