"""The units that could stand in for one whose nameplate is all there is."""

import math
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...base.errors import InputError, quoted, sentence_of
from ...base.packaged import data_beside
from ...base.quantities import plain, show
from ...base.words import lower_first
from ...catalogue.built_in import Library
from ...catalogue.model import Input
from ...catalogue.ordering.as_ordered import Configured, configured
from ...catalogue.ordering.options import POSITION, Wishes
from ...catalogue.ordering.order_codes import read_order_code
from ...catalogue.series import Series
from ...catalogue.summaries import layouts_of
from ...inputs.schema import FORMAT, Measure
from ...rules.book import RuleBook

_TOP_SPEED = "max_input_speed"


def _terms() -> dict[str, Any]:
    return data_beside(__file__, "replacement.yaml")


@dataclass(frozen=True)
class _Built:
    """A unit at an input speed, with one of its inputs."""

    series: Series
    unit: int
    speed: float
    inlet: int = 0

    @property
    def ratio(self) -> float:
        return float(self.series.ratios[self.unit])

    def figure(self, name: str) -> float:
        margin = float(_terms()["speed_margin"])
        speeds = {"input_speed": self.speed, "table_speed": self.speed / self.ratio, "speed_margin": margin}
        with np.errstate(all="ignore"):
            value = float(self.series.read(name, self.unit, self.inlet, speeds.__getitem__))
        if name != "rated_torque":
            return value
        if math.isnan(value):  # of a gearmotor
            return self.figure("output_torque") * self.figure("service_factor")
        rated = self.series.curves(name)
        lowest, highest = rated.at[self.unit, 0] * (1 - margin), rated.at[self.unit, -1] * (1 + margin)
        return math.nan if rated.by_input[self.unit] and not lowest <= self.speed <= highest else value

    @property
    def options(self) -> list[tuple[str, str]]:
        return [one for one in self.series.units[self.unit].options if one[0] != POSITION]

    @cached_property
    def output(self) -> str | None:
        return next((name for name in _terms()["outputs"] if self.figure(name) == 1), None)

    @property
    def output_words(self) -> str | None:
        diameter = self.figure("shaft_diameter")
        size = "" if math.isnan(diameter) else f", {show(diameter, 'length')}"
        return self.output and _terms()["outputs"][self.output] + size

    @property
    def locking(self) -> str | None:
        static = 1 if self.figure("worm") == 0 else self.figure("static_efficiency")
        steps = enumerate(_terms()["self_locking"])
        return next(
            (words for n, (most, words) in steps if static < float(most) or (n and static == float(most))), None
        )


@dataclass(frozen=True)
class Replacement:
    """`differs` and `not_compared` are in words, by what they are about."""

    designation: str
    code_mark: str | None
    label: str
    series: str
    size: str
    ratio: float
    maker: str | None
    kind: str | None
    rated_torque: float
    differs: dict[str, str]
    not_compared: list[str]


@dataclass(frozen=True)
class Replacements:
    original: Replacement
    input_speed: float
    replacements: tuple[Replacement, ...]
    warnings: tuple[str, ...]

    def to_dict(self) -> dict[str, Any]:
        return {"schema": FORMAT} | asdict(self) | {"replacements": list(map(asdict, self.replacements))}


def _takes_the_motor(old: Input, new: Input) -> bool:
    if old.frame and new.frame and not (old.pilot and new.pilot):
        return old.frame == new.frame and (old.mounting == new.mounting or not (old.mounting and new.mounting))
    is_same = old.pilot is not None and (old.pilot, old.bolt_circle, old.bore) == (new.pilot, new.bolt_circle, new.bore)
    is_deep_enough = (new.max_shaft_length or math.inf) >= (old.max_shaft_length or 0)
    is_tapped = old.mounting == "B14" or (old.thread is not None and new.thread not in (None, old.thread))
    return is_same and is_deep_enough and not (new.thread and is_tapped)


def _compared(old: _Built, new: _Built, book: RuleBook) -> Iterator[tuple[str, str | None]]:
    """Each thing that differs, with the words for it; or with None, if it cannot be compared."""
    if new.ratio != old.ratio:
        change = old.ratio / new.ratio - 1
        yield "ratio", f"{plain(new.ratio)} (was: {plain(old.ratio)}), which changes the speed by {change:+.1%}"
    flange, own = old.series.inputs[old.inlet], new.series.inputs[new.inlet]
    if flange and not own and new.series.offered[new.unit].any():
        yield "flange", f"none takes the motor of {flange.flange}"
    elif not flange or not own or bool(own.mounting) != bool(flange.mounting) or (own.frame and not own.mounting):
        yield "flange", None
    layouts = [" or ".join(layouts_of(one.series)) or None for one in (new, old)]
    pairs = {
        "shaft": [new.output_words, old.output_words],
        "layout": layouts,
        "self-locking": [new.locking, old.locking],
    }
    if new.output and old.output and math.isnan(new.figure("shaft_diameter") + old.figure("shaft_diameter")):
        yield "shaft diameter", None
        pairs["shaft"] = [_terms()["outputs"][one.output] for one in (new, old)]
    for name, (now, before) in pairs.items():
        if now != before or now is None:
            yield name, now and before and f"{now} (was: {before})"
    for name, share in _terms()["compared"].items():
        values, figure = (new.figure(name), old.figure(name)), old.series.figures[name]
        if abs(values[0] - values[1]) > float(share) * values[1]:
            yield name, "{} (was: {})".format(*(show(one, "percent" if figure.most else figure.kind) for one in values))
        elif math.isnan(values[0]) and not math.isnan(values[1]):
            yield name, None
    for name in _terms()["ratings"]:
        is_needed = not math.isnan(old.figure(name)) or name in ("radial_load", "thermal_power")
        if is_needed and math.isnan(old.figure(name) + new.figure(name)):
            yield lower_first(old.series.figures[name].about), None
    if (top := new.figure(_TOP_SPEED)) < (old_top := old.figure(_TOP_SPEED)):
        yield "top input speed", f"{show(top, 'speed')} (was: {show(old_top, 'speed')})"
    kept = new.options if new.series.base is old.series.base else ()
    if lost := [f"{name.replace('_', ' ')} {code}" for name, code in old.options if (name, code) not in kept]:
        yield "options", f"this code has no {', '.join(lost)}; order the like from its own catalogue if you need it"
    if book.method_for(new.series).family != book.method_for(old.series).family:
        yield "rating", "one is rated for a servo's cycle and the other with a service factor, so check the job itself"
    yield "mounting dimensions", None


def _entry(new: _Built, compared: list[tuple[str, str | None]]) -> Replacement:
    series, unit = new.series, new.series.units[new.unit]
    return Replacement(
        series.designation(new.unit, new.inlet, {}),
        series.code_mark(new.unit, new.inlet),
        *(unit.label, series.code, unit.size, new.ratio, series.heading.maker, series.kind),
        new.figure("rated_torque"),
        {name: words for name, words in compared if words},
        [name for name, words in compared if not words],
    )


def _with_options(new: _Built, old: _Built) -> _Built:
    """In the old unit's own series, with its options if this size takes them all."""
    if not isinstance(own := old.series, Configured) or not isinstance(new.series, Configured):
        return new
    if own.base is not new.series.base or not old.options:
        return new
    unit = own.standing_for([int(new.series.in_base[new.unit])])[0]
    return new if own.lacks[unit] else _Built(own, unit, new.speed)


def _rivals(series: Series, old: _Built, position: str | None, tolerance: float) -> Iterator[_Built]:
    """Of each size the nearest ratio that is strong enough, with the old output and flange if it has them."""
    diameter, flange = old.figure("shaft_diameter"), old.series.inputs[old.inlet]
    alike, same = (
        configured(series, Wishes((), position, old.output, own)) for own in (None, diameter if diameter > 0 else None)
    )
    for size, units in alike.sizes.items():
        near = [n for n in units if abs(alike.ratios[n] / old.ratio - 1) <= tolerance + 1e-9]
        for number in sorted(near, key=lambda n: abs(alike.ratios[n] / old.ratio - 1)):
            twin = (
                _Built(same, same.sizes[size][units.index(number)], old.speed)
                if len(same.units) == len(alike.units)
                else None
            )
            new = twin if twin and twin.output_words == old.output_words else _Built(alike, number, old.speed)
            new = _with_options(new, old)
            is_old = series is old.series.base and new.series.units[new.unit].label == old.series.units[old.unit].label
            is_weaker = any(new.figure(name) < old.figure(name) * (1 - 1e-9) for name in _terms()["ratings"])
            if not is_old and not is_weaker and new.figure("rated_torque") > 0:
                offered = [(n, new.series.inputs[n]) for n in np.flatnonzero(new.series.offered[new.unit]).tolist()]
                inlet = next((n for n, own in offered if flange and own and _takes_the_motor(flange, own)), 0)
                yield _Built(new.series, new.unit, old.speed, inlet)
                break


def read_terms(speed: str | None, tolerance: str | None) -> tuple[float | None, float | None]:
    measures = {"input-speed": Measure("speed", "", above=0), "tolerance": Measure("percent", "", least=0, most=1)}
    found = []
    for (key, measure), text in zip(measures.items(), (speed, tolerance), strict=True):
        try:
            found.append(measure.read(text) if text else None)
        except ValueError as error:
            raise InputError(sentence_of(error), key=f"--{key}") from None
    return found[0], found[1]


def replacements(
    known: Library, book: RuleBook, code: str, speed: float | None = None, tolerance: float | None = None
) -> Replacements:
    """The smallest first. Every catalogue is searched, but not the typical classes, nor gearmotors of other series."""
    try:
        found = read_order_code(known, code)
        if len(found.units) > 1 or found.series.units[found.units[0]].ratio is None:
            raise ValueError(f"{quoted(code)} names no ratio; give the whole code from the nameplate")
    except ValueError as error:
        raise InputError(sentence_of(error), key="code") from None
    position = dict(found.options).get(POSITION)
    series = configured(found.series, Wishes(tuple(one for one in found.options if one[0] != POSITION), position))
    unit = series.standing_for(found.units)[0]
    rated, usual = series.curves("rated_torque"), float(_terms()["input_speed"])
    top_speed = speed
    speed = speed or (min(rated.at[unit].tolist(), key=lambda at: abs(at - usual)) if rated.by_input[unit] else usual)
    old = _Built(series, unit, speed, series.inputs.index(found.input))
    if math.isnan(old.figure("rated_torque")):
        message = f"no catalogue in use has a rated torque for {series.units[unit].label} at {plain(speed)} rpm"
        raise InputError(
            f"{message}, so nothing can be compared with it; add its maker's table with --catalogue", key="code"
        )
    plain_words = position and (own := series.options.choice(POSITION, position)) and (*own.also, position)[0]
    others = [one for one in known.values() if not one.is_typical and one.heading.coverage != "excerpt"]
    tolerance = float(_terms()["ratio_tolerance"]) if tolerance is None else tolerance
    rivals = [new for one in others for new in _rivals(one, old, plain_words or None, tolerance)]
    family = book.method_for(series).family
    rivals.sort(key=lambda new: (book.method_for(new.series).family != family, new.series.frame_torques[new.unit]))
    warnings = [f"{quoted(found.rest.upper())} of the code was not understood, and is left out"] if found.rest else []
    slower = [new for new in rivals if new.figure(_TOP_SPEED) < (top_speed or old.figure(_TOP_SPEED))]
    rivals = [new for new in rivals if new not in slower]
    if slower and not top_speed:
        names = ", ".join(new.series.units[new.unit].label for new in slower[:4])
        warnings.append(
            f"left out only for a lower top input speed: {names}. Give your motor's top speed as the input speed"
        )
    entries = (_entry(new, list(_compared(old, new, book))) for new in rivals)
    return Replacements(_entry(old, []), speed, tuple(entries), tuple(warnings))
