"""A series as a map of sizes and ratios, each cell with its verdict and its deciding rule."""

from dataclasses import dataclass

from ..base.quantities import plain
from ..catalogue.series import Series
from ..solver.blocks import spaces
from ..solver.problem import Problem
from .candidate import Candidate, basis, evaluate
from .nearest import nearest

MOST_COLUMNS = 16
MOST_SIZES = 30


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


def unit_map(problem: Problem, series: Series, chosen: Candidate | None) -> UnitMap:
    """A series with very many sizes is cut to those around the chosen one."""
    sizes = list(series.sizes.values())
    centre = next((n for n, own in enumerate(sizes) if chosen and series.units[own[0]].size == chosen.size), 0)
    first = max(0, min(centre - MOST_SIZES // 2, len(sizes) - MOST_SIZES))
    alone = problem.only(series, tuple(sorted(unit for own in sizes[first : first + MOST_SIZES] for unit in own[:200])))
    picks = [pick for space in spaces(alone.market, alone.facts) for _, pick in nearest(space)]
    candidates = sorted(evaluate(alone, picks), key=lambda one: one.ratio or 0)
    rows: dict[str, dict[str, Cell]] = {series.units[own[0]].frame: {} for own in sizes[first : first + MOST_SIZES]}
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
    return UnitMap(series.code, ratios, cells, len(sizes) - len(rows))
