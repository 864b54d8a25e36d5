"""The kinds of table, each with what its columns may hold and the laws between them."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...base.packaged import data_beside
from ...catalogue.parts.model import PartForm
from ..meaning.vocabulary import Section, vocabulary

Floats = NDArray[np.float64]
_MOVED, _COARSE = 0.08, 0.35
_MOST_STEPS = 4


def physics() -> dict[str, Any]:
    return data_beside(__file__, "physics.yaml")


@cache
def points(name: str) -> float:
    return float(physics()["points"][name])


@cache
def standard_powers() -> frozenset[float]:
    return frozenset(map(float, physics()["usual"]["powers"]))


def usual_speed(speed: float, within: float = 0.05) -> float | None:
    nearest = min(map(float, vocabulary()["usual_speeds"]), key=lambda one: abs(one - speed))
    return nearest if abs(nearest - speed) <= within * nearest else None


@dataclass(frozen=True)
class Role:
    """See physics.yaml."""

    range: Sequence[float] = (0, math.inf)
    usual: Sequence[float] = ()
    off: Sequence[float] = (0.999, 1.001)
    units: Sequence[str] = ()
    codes: str = ""
    prove: float = math.inf
    repeats: bool = False
    varies: bool = False
    by_unit: bool = False
    essential: bool = False
    is_rating: bool = False

    def share_usual(self, values: Floats) -> float:
        shares = values[:, None] / np.array(self.usual)
        return float(((shares >= self.off[0]) & (shares <= self.off[1])).any(axis=1).mean())


class Outcome(NamedTuple):
    """Of a law. `steps` from row to row bear it out, and `fails` are the rows that it does not hold in."""

    score: Any
    steps: Any
    is_absurd: Any
    fails: Any


@dataclass(frozen=True, eq=False)
class Law:
    says: str
    of: Mapping[str, float]
    within: Sequence[float]
    steady: float
    points: float
    absurd: Sequence[float]
    times: float = 1
    at_best: float = 0

    @np.errstate(all="ignore")
    def judged(self, logs: Sequence[Floats], slacks: Sequence[Floats]) -> Outcome:
        """Each role's logarithms and rounding, with the rows on the last axis; the others broadcast."""
        value = math.log(self.times) + sum(power * own for power, own in zip(self.of.values(), logs, strict=True))
        slack, rows = sum(slacks, np.zeros(1)), np.isfinite(value).sum(axis=-1)
        (low, high), (least, most) = np.log(self.within), np.log(self.absurd)
        fails = (value < low - slack) | (value > high + slack)
        share = 1 - fails.sum(axis=-1) / np.maximum(rows, 1)
        step, rounding = np.abs(np.diff(value)), slack[..., 1:] + slack[..., :-1]
        moved = np.isfinite(step) & (sum(np.abs(np.diff(own)) > _MOVED for own in logs) > 1)
        calm = moved & (step <= self.steady + rounding)
        holds = (rows > 0) & (share >= 0.8) & (calm.sum(axis=-1) >= 0.6 * moved.sum(axis=-1))
        holds &= (value + slack >= np.log(self.at_best)).any(axis=-1)
        steps = holds * np.minimum((calm & (rounding < _COARSE)).sum(axis=-1), _MOST_STEPS)
        rough = np.where(moved, np.minimum(step, 0.3), 0).sum(axis=-1) / np.maximum(moved.sum(axis=-1), 1)
        is_absurd = (rows > 2) & (((value < least - slack) | (value > most + slack)).sum(axis=-1) >= 0.7 * rows)
        against = np.where(is_absurd, points("absurd"), points("broken") * ((rows > 2) & (share < 0.5)))
        return Outcome(np.where(holds, 1 + steps * self.points * (1 - 2 * rough), against), steps, is_absurd, fails)


@dataclass(frozen=True, eq=False)
class Kind:
    """`section` has the words for its headings. It `needs` one role of each list."""

    name: str
    section: Section
    needs: Sequence[Sequence[str]]
    roles: Mapping[str, Role]
    laws: Sequence[Law] = ()

    @property
    def is_geared(self) -> bool:
        return self.section == "gearboxes"


def _typed(written: Any) -> Any:
    """The file's figures and flags are text."""
    if isinstance(written, dict):
        own = {key: _typed(one) for key, one in written.items()}
        return own.pop("<<", {}) | own
    if isinstance(written, list):
        return [_typed(one) for one in written]
    if written == "usual_speeds":
        return _typed(vocabulary()[written])
    return float(written) if written[0].isdigit() or written[0] == "-" else written == "true" or written


def _of_part(form: PartForm) -> Kind:
    measured = {name: one for name, one in form.figures.items() if not one.choices}
    roles = {"name": Role(codes="own")} | {name: Role(essential=one.needed) for name, one in measured.items()}
    return Kind(form.name, form, [[name] for name, one in measured.items() if one.needed], roles)


@lru_cache(maxsize=16)
def kinds_of_table(forms: tuple[PartForm, ...] = ()) -> dict[str, Kind]:
    found = {}
    for name, own in _typed(physics()["kinds"]).items():
        roles = {role: Role(**one) for role, one in own["roles"].items()}
        laws = [Law(**one) for one in own.get("laws", ())]
        found[name] = Kind(name, "gearboxes" if name == "gearmotors" else name, own["needs"], roles, laws)
    return found | {form.name: _of_part(form) for form in forms}
