"""A series as a map of sizes and ratios, each cell with its verdict and its deciding rule."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ..base.quantities import plain
from ..catalogue.series import Series
from ..solver.blocks import spaces
from ..solver.problem import Problem
from .candidate import Candidate, basis, evaluate
from .nearest import nearest

MOST_COLUMNS = 16
MOST_SIZES = 30
TYPICAL_SIZES, TYPICAL_RATIOS = 5, 11


@dataclass(frozen=True)
class Cell:
    label: str
    ratio: str
    verdict: str
    rule: str | None
    title: str
    chosen: bool


@dataclass(frozen=True)
class UnitMap:
    """`ratios` heads the columns; it is empty if there would be too many, and each cell then tells its own."""

    series: str
    ratios: list[str]
    rows: dict[str, list[Cell | None]]
    sizes_left_out: int

    @property
    def legend(self) -> dict[str, str]:
        """The title of each deciding rule."""
        return {cell.rule: cell.title for row in self.rows.values() for cell in row if cell and cell.rule}


def _around(entries: Sequence[Any], centre: int, most: int) -> Sequence[Any]:
    first = max(0, min(centre - most // 2, len(entries) - most))
    return entries[first : first + most]


def _shown_units(series: Series, centre: Candidate | None) -> list[list[int]]:
    """Size by size. A typical class has every size and ratio, so only those around its best are of interest."""
    sizes = list(series.sizes.values())
    place = next((n for n, own in enumerate(sizes) if centre and series.units[own[0]].size == centre.size), 0)
    if not (series.is_typical and centre):
        return [list(own[:200]) for own in _around(sizes, place, MOST_SIZES)]
    ratios = sorted({unit.ratio or 0 for unit in series.units})
    near = _around(ratios, ratios.index(centre.ratio or 0), TYPICAL_RATIOS)
    rows = ([unit for unit in own if series.units[unit].ratio in near] for own in _around(sizes, place, TYPICAL_SIZES))
    return list(filter(None, rows))


def unit_map(problem: Problem, series: Series, chosen: Candidate | None, *near: Candidate) -> UnitMap:
    """A series with very many sizes is cut to those around the chosen one, or else the first of `near` that it has."""
    centre = next((one for one in (chosen, *near) if one and one.series == series.code), None)
    sizes = _shown_units(series, centre)
    alone = problem.only(series, tuple(sorted(unit for own in sizes for unit in own)))
    picks = [pick for space in spaces(alone.market, alone.facts) for _, pick in nearest(space)]
    candidates = sorted(evaluate(alone, picks), key=lambda one: one.ratio or 0)
    rows: dict[str, dict[str, Cell]] = {series.units[own[0]].frame: {} for own in sizes}
    for one in candidates:
        unit, rule = series.units[basis(one).pick.unit], one.deciding
        ratio = unit.version or plain(unit.ratio or 0)
        title = picks[0].range.method.rules[rule].title if rule else "Passes"
        rows[unit.frame][ratio] = Cell(
            one.label, ratio, one.verdict, rule, title, bool(chosen and chosen.label == one.label)
        )
    ratios = list(
        dict.fromkeys(series.units[basis(one).pick.unit].version or plain(one.ratio or 0) for one in candidates)
    )
    if len(ratios) > MOST_COLUMNS:
        ratios = []
    cells = {frame: [own.get(ratio) for ratio in ratios or own] for frame, own in rows.items()}
    cells = {frame.removeprefix(f"{series.code} " * series.is_typical): own for frame, own in cells.items()}
    return UnitMap(series.code, ratios, cells, len(series.sizes) - len(rows))
