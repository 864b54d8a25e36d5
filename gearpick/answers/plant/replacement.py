"""The units that could stand in for one whose nameplate is all there is."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

import numpy as np

from ...base.errors import InputError, missing, quoted, sentence_of
from ...base.quantities import plain, show
from ...base.sentences import by_place, worded
from ...catalogue.built_in import Library
from ...catalogue.model import Input, code_key
from ...catalogue.ordering.as_ordered import Configured, configured
from ...catalogue.ordering.options import OUTPUT_FLAGS, POSITION, Wishes
from ...catalogue.ordering.order_codes import read_order_code
from ...catalogue.series import Series
from ...catalogue.summaries import layouts_of
from ...inputs.schema import FORMAT, Measure
from ...rules.book import RuleBook
from ...scenario.installed import Installed
from ...scenario.loading import open_draft
from ...scenario.pinning.offer_words import position_in
from ...solver.opening.nameplate import plate_of
from .differences import differences
from .installed import series_of
from .rated_unit import TOP_SPEED, RatedUnit, terms

_MOST_NAMED = 4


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
    typical: bool = False


@dataclass(frozen=True)
class Replacements:
    """`replacements` are makers' units. `choice` is the first, or where there is none a typical unit."""

    original: Replacement
    input_speed: float
    replacements: tuple[Replacement, ...]
    warnings: tuple[str, ...]
    choice: Replacement | None = None

    def to_dict(self) -> dict[str, Any]:
        return {"schema": FORMAT} | asdict(self) | {"replacements": list(map(asdict, self.replacements))}


def _takes_the_motor(old: Input, new: Input) -> bool:
    if old.frame and new.frame and not (old.pilot and new.pilot):
        return old.frame == new.frame and (old.mounting == new.mounting or not (old.mounting and new.mounting))
    is_same = old.pilot is not None and (old.pilot, old.bolt_circle, old.bore) == (new.pilot, new.bolt_circle, new.bore)
    is_deep_enough = (new.max_shaft_length or math.inf) >= (old.max_shaft_length or 0)
    is_tapped = old.mounting == "B14" or (old.thread is not None and new.thread not in (None, old.thread))
    return is_same and is_deep_enough and not (new.thread and is_tapped)


def _entry(new: RatedUnit, compared: list[tuple[str, str | None]]) -> Replacement:
    series, unit = new.series, new.series.units[new.unit]
    return Replacement(
        series.designation(new.unit, new.inlet, {}),
        series.code_mark(new.unit, new.inlet),
        *(unit.label, series.code, unit.size, new.ratio, series.heading.maker, series.kind),
        new.figure("rated_torque"),
        {name: words for name, words in compared if words},
        [name for name, words in compared if not words],
        series.is_typical,
    )


def _with_options(new: RatedUnit, old: RatedUnit) -> RatedUnit:
    """In the old unit's own series, with its options if this size takes them all."""
    if not isinstance(own := old.series, Configured) or not isinstance(new.series, Configured):
        return new
    if own.base is not new.series.base or not old.options:
        return new
    unit = own.standing_for([int(new.series.in_base[new.unit])])[0]
    return new if own.lacks[unit] else replace(new, series=own, unit=unit)


def _rivals(series: Series, old: RatedUnit, position: str | None, tolerance: float) -> Iterator[RatedUnit]:
    """Of each size the nearest ratio that is strong enough, with the old output and flange if it has them."""
    diameter, flange = old.figure("shaft_diameter"), old.series.inputs[old.inlet]
    alike, same = (
        configured(series, Wishes((), position, old.output, own)) for own in (None, diameter if diameter > 0 else None)
    )
    for size, units in alike.sizes.items():
        near = [n for n in units if abs(alike.ratios[n] / old.ratio - 1) <= tolerance + 1e-9]
        for number in sorted(near, key=lambda n: abs(alike.ratios[n] / old.ratio - 1)):
            twin = (
                RatedUnit(old.book, same, same.sizes[size][units.index(number)], old.speed)
                if len(same.units) == len(alike.units)
                else None
            )
            new = (
                twin
                if twin and twin.output_words == old.output_words
                else RatedUnit(old.book, alike, number, old.speed)
            )
            new = _with_options(new, old)
            is_old = series is old.series.base and new.label == old.label
            is_weaker = any(new.figure(name) < old.figure(name) * (1 - 1e-9) for name in terms()["ratings"])
            if not is_old and not is_weaker and new.figure("rated_torque") > 0:
                offered = [(n, new.series.inputs[n]) for n in np.flatnonzero(new.series.offered[new.unit]).tolist()]
                inlet = next((n for n, own in offered if flange and own and _takes_the_motor(flange, own)), 0)
                yield replace(new, inlet=inlet)
                break


def _ranked(offered: Iterable[Series], old: RatedUnit, position: str | None, tolerance: float) -> list[RatedUnit]:
    """The old unit's kind first, then its family, then its layout, and then the smallest."""

    def rank(new: RatedUnit) -> tuple[bool, bool, bool, float]:
        is_alike = new.series.base is old.series.base or (new.kind is not None and new.kind == old.kind)
        is_turned = set(layouts_of(new.series)).isdisjoint(layouts_of(old.series))
        return not is_alike, new.method.family != old.method.family, is_turned, new.series.frame_torques[new.unit]

    return sorted((new for series in offered for new in _rivals(series, old, position, tolerance)), key=rank)


def _fast_enough(rivals: list[RatedUnit], old: RatedUnit, is_speed_given: bool) -> tuple[list[RatedUnit], list[str]]:
    """Those that may run at the input speed, and warnings of the rest. With none given, the old top speed counts."""
    unrated = [new for new in rivals if new.is_out_of_speed]
    rated = [new for new in rivals if not new.is_out_of_speed]
    slower = [new for new in rated if not is_speed_given and new.figure(TOP_SPEED) < old.figure(TOP_SPEED)]
    warnings = []
    if unrated:
        speed = show(old.speed, "speed")
        warnings.append(f"left out, as not cleared for {speed} at the input: {_some(unrated)}. Ask the maker")
    if slower:
        warnings.append(
            f"left out only for a lower top input speed: {_some(slower)}. "
            "Give your motor's top speed as the input speed"
        )
    return [new for new in rated if new not in slower], warnings


def _some(units: list[RatedUnit]) -> str:
    rest = f" and {len(units) - _MOST_NAMED} more" if units[_MOST_NAMED:] else ""
    return ", ".join(one.label for one in units[:_MOST_NAMED]) + rest


def read_terms(speed: str | None, tolerance: str | None) -> tuple[float | None, float | None]:
    measures = {"input-speed": Measure("speed", "", above=0), "tolerance": Measure("percent", "", least=0, most=1)}
    found = []
    for (key, measure), text in zip(measures.items(), (speed, tolerance), strict=True):
        try:
            found.append(measure.read(text) if text else None)
        except ValueError as error:
            raise InputError(sentence_of(error), key=f"--{key}") from None
    return found[0], found[1]


def nameplate_in(keys: Mapping[str, Any]) -> Installed:
    if not (given := {key: value for key, value in keys.items() if value}):
        raise InputError(missing("give the old unit's order code, or the figures on its nameplate"), key="code")
    installed = open_draft({"installed": given}).checked().file.installed
    assert installed
    return installed


def _by_code(known: Library, book: RuleBook, code: str, speed: float | None) -> tuple[RatedUnit, str | None, list[str]]:
    """With its position in plain words, and any warnings."""
    try:
        found = read_order_code(known, code)
        if len(found.units) > 1 or found.series.units[found.units[0]].ratio is None:
            raise ValueError(f"{quoted(code)} names no ratio; give the whole code from the nameplate")
    except ValueError as error:
        figures = by_place("--power, --speed and --service-factor", page="its figures under “The installed drive”")
        raise InputError(sentence_of(error) + ". For any other maker's unit, give " + figures, key="code") from None
    position = dict(found.options).get(POSITION)
    series = configured(found.series, Wishes(tuple(one for one in found.options if one[0] != POSITION), position))
    unit = series.standing_for(found.units)[0]
    rated, usual = series.curves("rated_torque"), float(terms()["input_speed"])
    speed = speed or (min(rated.at[unit].tolist(), key=lambda at: abs(at - usual)) if rated.by_input[unit] else usual)
    old = RatedUnit(book, series, unit, speed, series.inputs.index(found.input))
    if math.isnan(old.figure("rated_torque")):
        message = f"no catalogue in use has a rated torque for {old.label} at {plain(speed)} rpm"
        raise InputError(
            f"{message}, so nothing can be compared with it; add its maker's table with --catalogue", key="code"
        )
    warnings = [f"{quoted(found.rest.upper())} of the code was not understood, and is left out"] if found.rest else []
    if series.is_typical and series.base.other_names and not code_key(code).startswith("typ"):
        warnings.append(
            f"{quoted(code)} is taken for the typical class {old.label}, whose ratings are cautious; "
            "with the nameplate's power and service factor, its own rating is compared"
        )
    own = position and series.options.choice(POSITION, position)
    return old, (*own.also, position)[0] if own else None, warnings


def _by_nameplate(known: Library, book: RuleBook, own: Installed) -> tuple[RatedUnit, str | None, list[str]]:
    try:
        plate = plate_of(own, known, book)
    except ValueError as error:
        raise InputError(sentence_of(error), key=".".join(("installed", *getattr(error, "path", ())))) from None
    if not plate.rating > 0:
        raise InputError(missing("give its torque, or its power and service factor"), key="installed.service_factor")
    figures = {"rated_torque": plate.rating, "worm": plate.worm, "shaft_diameter": own.shaft or math.nan}
    figures |= {OUTPUT_FLAGS[own.output]: 1} if own.output else {}
    series = series_of(
        plate.name, round(plate.ratio, 2), {key: value for key, value in figures.items() if value == value}
    )
    position = own.position and position_in(own.position)
    return RatedUnit(book, series, 0, plate.motor_speed), position, [f"assumed: {one}" for one in plate.assumptions]


def replacements(
    known: Library,
    book: RuleBook,
    old_unit: str | Installed,
    speed: float | None = None,
    tolerance: float | None = None,
    *,
    first_warnings: Sequence[str] = (),
) -> Replacements:
    """Every catalogue but an excerpt is searched; the typical classes only if none has a replacement."""
    if isinstance(old_unit, str):
        old, plain_words, warnings = _by_code(known, book, old_unit, speed)
    else:
        old, plain_words, warnings = _by_nameplate(
            known, book, old_unit.model_copy(update={"motor_speed": speed or old_unit.motor_speed})
        )
    speed, is_speed_given = old.speed, speed is not None
    tolerance = float(terms()["ratio_tolerance"]) if tolerance is None else tolerance

    def search(is_typical: bool) -> tuple[list[Replacement], list[str]]:
        makers = (one for one in known.values() if not one.is_typical and one.heading.coverage != "excerpt")
        if old.series.is_typical or not isinstance(old_unit, str):  # a plant's drive is not replaced by a servo's
            makers = (one for one in list(makers) if book.method_for(one).family == old.method.family)
        offered = (one for one in known.values() if one.is_industrial_class) if is_typical else makers
        rivals, left_out = _fast_enough(_ranked(offered, old, plain_words or None, tolerance), old, is_speed_given)
        return [_entry(new, list(differences(old, new))) for new in rivals], left_out

    if old.is_out_of_speed:
        warnings.append(
            f"{old.label} is itself not cleared for {show(speed, 'speed')} at the input, so its ratings are in doubt"
        )
    entries, left_out = search(is_typical=False)
    choice = next(iter(entries or search(is_typical=True)[0]), None)
    return Replacements(
        _entry(old, []), speed, tuple(entries), (*map(worded, first_warnings), *warnings, *left_out), choice
    )
