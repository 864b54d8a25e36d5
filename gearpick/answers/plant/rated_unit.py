"""A unit with no job: its figures at an input speed, as its series' method and the user's rules read them."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from ...base import rule_names
from ...base.packaged import data_beside
from ...base.quantities import show
from ...catalogue.motors import curve_figures, motor_facts
from ...catalogue.ordering.options import POSITION
from ...catalogue.series import Series
from ...rules.book import RuleBook
from ...rules.model import Method, Status
from ...rules.parts.picking import DriveJudgement
from ...scenario.derivation import Derivation
from ...scenario.facts import Demand, Facts

TOP_SPEED = "max_input_speed"


def terms() -> dict[str, Any]:
    return data_beside(__file__, "replacement.yaml")


@lru_cache(maxsize=8)
def _turning_at(speed: float) -> Facts:
    """A bare gearbox at a steady input speed, with every other key at its default."""
    facts = Demand({"motor.speed": speed}, Derivation(None)).facts()
    return facts | motor_facts(facts | curve_figures([]), None, searched=False)


@dataclass(frozen=True)
class RatedUnit:
    """A unit at an input speed, with one of its inputs."""

    book: RuleBook
    series: Series
    unit: int
    speed: float
    inlet: int = 0

    @property
    def label(self) -> str:
        return self.series.units[self.unit].label

    @property
    def ratio(self) -> float:
        return float(self.series.ratios[self.unit])

    @cached_property
    def method(self) -> Method:
        return self.book.method_for(self.series)

    @cached_property
    def _judgement(self) -> DriveJudgement:
        facts = _turning_at(self.speed) | {"load.speed": self.speed / self.ratio}
        return DriveJudgement(self.method, self.series, facts, {}, (np.array([self.unit]), np.array([self.inlet]), 0))

    def _read(self, name: str) -> float:
        return float(np.ravel(self._judgement.unfilled(name))[0])

    def figure(self, name: str) -> float:
        """NaN where it is missing: no range stands in for it."""
        value = self._read(f"unit.{name}")
        if name == "rated_torque" and math.isnan(value):  # of a gearmotor
            return self.figure("output_torque") * self.figure("service_factor")
        return value

    def unless_estimated(self, name: str) -> float:
        """A figure, if it rests on one that the catalogue prints."""
        return math.nan if math.isnan(self._read(f"printed.{name}")) else self.figure(name)

    @cached_property
    def speed_status(self) -> Status:
        """Of its method's rule on the input speed."""
        rule = self.method.rules.get(rule_names.INPUT_SPEED_RULE)
        return Status(int(np.ravel(self._judgement.status(rule))[0])) if rule else Status.SKIPPED

    @property
    def is_out_of_speed(self) -> bool:
        return self.speed_status not in (Status.SKIPPED, Status.PASS, Status.UNKNOWN)

    @property
    def kind(self) -> str | None:
        """To compare with another's. A table that names no kind may still say that it is of worms."""
        return (self.series.heading.kind or "").casefold() or ("worm" if self.figure("worm") == 1 else None)

    @property
    def options(self) -> list[tuple[str, str]]:
        return [one for one in self.series.units[self.unit].options if one[0] != POSITION]

    @cached_property
    def output(self) -> str | None:
        return next((name for name in terms()["outputs"] if self.figure(name) == 1), None)

    @property
    def output_words(self) -> str | None:
        diameter = self.figure("shaft_diameter")
        size = "" if math.isnan(diameter) else f", {show(diameter, 'length')}"
        return self.output and terms()["outputs"][self.output] + size

    @property
    def locking(self) -> str | None:
        static = 1 if self.figure("worm") == 0 else self.unless_estimated("static_efficiency")
        steps = enumerate(terms()["self_locking"])
        return next(
            (words for n, (most, words) in steps if static < float(most) or (n and static == float(most))), None
        )
