"""What follows from a user's figures, and what is refused in them."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from ...base.errors import InputError, hinted
from ...base.quantities import plain
from ...base.units import RPM_NM_PER_KW
from ..figures import figures
from ..model import Listing, Origin, Record, Unit, size_key

DERIVED, BORROWED = "derived from P1", "as at the next higher ratio"
_PLAINLY_CAPPED = 1.1
Point = dict[str, Record]
"""The record that gives each figure of one unit at one speed."""


def by_point(listing: Listing) -> dict[tuple[str, float], dict[float, Point]]:
    """Each unit's records by input speed."""
    units: dict[tuple[str, float], dict[float, Point]] = defaultdict(dict)
    for record in listing.records:
        if record.axis == "input_speed" and record.size is not None and record.ratio is not None:
            point = units[size_key(record.size, listing.heading.code), record.ratio].setdefault(record.at, {})
            point.update(dict.fromkeys(record.figures or ["gap"], record))
    return units


def implied_efficiency(point: Point) -> float | None:
    """T2·n2 / (9550·P1), with n2 = n1 / i."""
    if "rated_torque" not in point or "rated_power" not in point:
        return None
    torque, power = point["rated_torque"], point["rated_power"].figures["rated_power"]
    return torque.figures["rated_torque"] * torque.at / (torque.ratio or 1) / (RPM_NM_PER_KW * power)


def repeats(listing: Listing) -> Iterator[tuple[Record, Record, list[str]]]:
    """Pairs of records with the same keys and a figure in common, and the figures in which they differ."""
    seen: dict[tuple[object, ...], list[Record]] = {}
    code = listing.heading.code
    for record in listing.records:
        earlier = seen.setdefault((record.size and size_key(record.size, code), *record[1:6]), [])
        for first in earlier:
            if shared := [name for name in record.figures if name in first.figures]:
                yield first, record, [name for name in shared if record.figures[name] != first.figures[name]]
        if not any(record.figures.keys() <= first.figures.keys() for first in earlier):
            earlier.append(record)


def subject(record: Record, code: str) -> str:
    unit = Unit(code, record.size, record.ratio, record.version).label if record.size else code
    return f"{unit} at {plain(record.at)} rpm" if record.axis == "input_speed" else unit


def refuse_contradictions(listing: Listing) -> None:
    for first, second, names in repeats(listing):
        if names:
            values = " and ".join(plain(record.figures[names[0]]) for record in (first, second))
            message = f"{subject(first, listing.heading.code)} is on line {first.line} too, and they differ: {values}"
            raise InputError(message, second.origin.file, second.line, names[0])


@cache
def _derived(origin: Origin, how: str) -> Origin:
    return replace(origin, derived=how)


def _capped(units: dict[tuple[str, float], dict[float, Point]]) -> set[tuple[str, float, float]]:
    """The size, speed and P1 where that is only a limit: it repeats, and is too low for a torque."""
    implied: dict[tuple[str, float, float], list[float]] = defaultdict(list)
    for (size, _), speeds in units.items():
        for speed, point in speeds.items():
            if value := implied_efficiency(point):
                implied[size, speed, point["rated_power"].figures["rated_power"]].append(value)
    return {key for key, own in implied.items() if len(own) > 1 and max(own) > _PLAINLY_CAPPED}


def _efficiencies(units: dict[tuple[str, float], dict[float, Point]]) -> Iterator[Record]:
    """From P1. Where that cannot give one, the efficiency of the next higher ratio, which is no better."""
    capped, above = _capped(units), dict[tuple[str, float], float]()
    for (size, _), speeds in sorted(units.items(), key=lambda entry: -entry[0][1]):
        for speed, point in speeds.items():
            if "efficiency" in point or not (implied := implied_efficiency(point)):
                continue
            power = point["rated_power"]
            if is_capped := (size, speed, power.figures["rated_power"]) in capped:
                yield power._replace(figures={"max_input_power": power.figures["rated_power"]})
            if implied <= 1 and not is_capped:
                above[size, speed], how = implied, DERIVED
            elif (size, speed) in above:
                how = BORROWED
            else:
                continue
            point["efficiency"] = power._replace(
                figures={"efficiency": above[size, speed]}, origin=_derived(power.origin, how)
            )
            yield point["efficiency"]


def _gaps(speeds: dict[float, Point]) -> Iterator[Record]:
    """A gap between two printed speeds stays a gap: it is not bridged."""
    known: dict[str, list[float]] = defaultdict(list)
    for speed, point in speeds.items() if len(speeds) > 2 else ():
        for name in point:
            known[name].append(speed)
    for name, own in known.items():
        for speed, point in speeds.items():
            if name in figures() and speed not in own and min(own) < speed < max(own):
                yield next(iter(point.values()))._replace(figures={name: math.nan})


def completed(listing: Listing) -> Listing:
    """With efficiencies derived from P1 where only that is printed, and impossible ones made unknown."""
    records = list(listing.records)
    for name, most in ((figure.name, figure.most) for figure in figures().values() if figure.most):
        for place, record in enumerate(records):
            if record.figures.get(name, 0) > most:
                records[place] = record._replace(figures=record.figures | {name: math.nan})
    added = list(_efficiencies(units := by_point(listing)))
    added += [record for speeds in units.values() for record in _gaps(speeds)]
    return replace(listing, records=records + added)


def refuse_incomplete(listing: Listing, is_new: bool, needs_speed: bool) -> None:
    """What a series cannot do without."""
    code, file, line = listing.heading.code, listing.heading.file, listing.heading.line
    if is_new and not any(record.size and (record.ratio or record.version) for record in listing.records):
        raise InputError(f"{code} is not a built-in series, so it needs sizes with their ratios", file, line, "ratio")
    for record in listing.records if needs_speed else ():
        if "rated_torque" in record.figures and record.axis != "input_speed":
            message = hinted(
                "a rated torque holds for one input speed: ",
                "add a column input_speed, or import with --input-speed. For servo gearboxes, give the method `servo`",
                "enter it under “Input speed”. For servo gearboxes, choose a servo method under “Sizing method”",
            )
            raise InputError(message, record.origin.file, record.line, "input_speed")
