"""Which figures of a listing can be relied on: those read from a picture, and those that are printed twice."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from statistics import median

from ...base.errors import InputError
from ...base.quantities import measured
from ...base.sentences import figure_name, joined_by
from ...catalogue.figures import figures
from ...catalogue.file.derived_figures import by_point, implied_efficiency, subject
from ...catalogue.finding import Finding
from ...catalogue.model import Listing, Record, size_key
from ..doubts import Doubts
from ..physics.evidence import rounding
from ..physics.kinds import standard_powers
from .gearbox_rows import AT_LEAST

_AGREES, _NEAR, _SPEED, _SAME = 0.06, 1.15, 0.06, 1.05
_STRONGEST = "The rating is what the strongest motor that is printed with the unit gives; it may carry more."
Cell = tuple[int, str]
"""A record, by its `id`, and one of its figures."""


def _is_pictured(record: Record, name: str) -> bool:
    return bool(record.places and name in record.places and record.places[name].is_picture)


def fits_among(values: list[float], place: int) -> bool:
    """Whether a figure equals a neighbour, lies between two that are close, or goes on from them at an end."""
    value, near = values[place], [values[n] for n in (place - 1, place + 1) if 0 <= n < len(values)]
    if value in near:
        return True
    if len(near) == 2:
        low, high = sorted(near)
        return (low <= value <= high and high < 2.5 * low) or low / _NEAR <= value <= min(high, low * _NEAR) * 1.05
    if len(values) < 3:
        return bool(near) and near[0] / _NEAR <= value <= near[0] * _NEAR
    step = near[0] / values[2 if place == 0 else -3]
    return near[0] * min(1, step) / _NEAR <= value <= near[0] * min(max(1, step), 1.5) * 1.1


def _by_neighbours(listing: Listing) -> Iterator[Cell]:
    runs: dict[object, list[Record]] = defaultdict(list)
    for record in listing.records:
        for name in record.figures if record.ratio else ():
            runs[name, record.size, record.axis, record.at].append(record)
    for (name, *_), run in runs.items():  # type: ignore[misc]
        run.sort(key=lambda one: one.ratio or 0)
        values = [one.figures[name] for one in run]
        yield from ((id(one), name) for place, one in enumerate(run) if fits_among(values, place))


def _by_arithmetic(listing: Listing) -> Iterator[tuple[Cell, bool]]:
    """The ratings that P1 confirms or refutes; a wrong n2 refutes the ratio, and so the rating too."""
    points = [(size, point) for (size, _), own in by_point(listing).items() for point in own.values()]
    implied: dict[str, list[float]] = defaultdict(list)
    for size, point in points:
        implied[size] += filter(None, [implied_efficiency(point)])
    seen: dict[str, int] = defaultdict(int)
    for size, point in (one for one in points if "rated_torque" in one[1]):
        record = point["rated_torque"]
        cell, speed = (id(record), "rated_torque"), point.get("printed_speed")
        if efficiency := implied_efficiency(point):
            place, seen[size] = seen[size], seen[size] + 1
            power = point["rated_power"].figures["rated_power"]
            near = implied[size][max(0, place - 2) : place] + implied[size][place + 1 : place + 3]
            usual = point["efficiency"].figures["efficiency"] if "efficiency" in point else median(near or [math.nan])
            off, slack = abs(efficiency / usual - 1), rounding(power) + rounding(record.figures["rated_torque"])
            if "rated_power" in (record.places or ()) and (
                off <= _AGREES / 3 or (off <= _AGREES + slack and slack < 0.1)
            ):
                yield cell, True
        if speed and record.ratio:
            printed = speed.figures["printed_speed"]
            if abs(record.at / record.ratio / printed - 1) > _SPEED + rounding(printed):
                yield cell, False


def _by_other_torques(listing: Listing) -> Iterator[Cell]:
    """A unit's rating and an adapter's torque that are the same figure; a torque in the same proportion as above."""
    units: dict[object, list[Cell]] = defaultdict(list)
    shares: dict[object, list[Cell]] = defaultdict(list)
    rated = {
        (one.size, one.ratio): one.figures["rated_torque"] for one in listing.records if "rated_torque" in one.figures
    }
    for record in listing.records:
        for name, value in record.figures.items():
            if name in ("rated_torque", "adapter_torque"):
                units[record.size, record.ratio, value].append((id(record), name))
            elif figures()[name].kind == "torque" and (record.size, record.ratio) in rated:
                shares[name, round(value / rated[record.size, record.ratio], 2)].append((id(record), name))
                shares[name, round(value / rated[record.size, record.ratio], 2), ""].append(
                    (id(record), "rated_torque")
                )
    yield from (cell for cells in (*units.values(), *shares.values()) if len(cells) > 1 for cell in cells)


def _without(listing: Listing, lost: set[Cell]) -> Listing:
    """An adapter whose torque is lost is not offered."""
    gone = {(one.size, one.ratio, one.at) for one in listing.records if (id(one), "adapter_torque") in lost}
    records = [
        one._replace(figures={name: value for name, value in one.figures.items() if (id(one), name) not in lost})
        for one in listing.records
        if (id(one), "adapter_torque") not in lost
    ]
    fits = [
        replace(
            fit, inputs=tuple(one for one in fit.inputs if (fit.size, fit.ratio, float(one.frame or 0)) not in gone)
        )
        for fit in (listing.fits if gone else ())
    ]
    return replace(listing, records=records, fits=fits or listing.fits)


def confirmed(listing: Listing, doubts: Doubts) -> Listing:
    """Without the torques from a picture that nothing confirms, and the other figures that were hard to read."""
    if not any(place.is_picture for one in listing.records for place in (one.places or {}).values()):
        return listing
    sums = list(_by_arithmetic(listing))
    refuted = {cell for cell, holds in sums if not holds}
    proved = {cell for cell, holds in sums if holds} | set(_by_other_torques(listing))
    likely, lost = set(_by_neighbours(listing)), set()
    for record in listing.records:
        places = record.places or {}
        has_speed = "printed_speed" in record.figures
        for name in (name for name in record.figures if _is_pictured(record, name)):
            cell, place, figure = (id(record), name), places[name], figures()[name]
            if cell in refuted and (_is_pictured(record, "ratio") or _is_pictured(record, "printed_speed")):
                why, place = "its ratio and its output speed disagree", places.get("ratio", place)
            elif name == "rated_torque" and not has_speed and not places.get("ratio", place).sure:
                why, place = "its ratio was hard to read", places.get("ratio", place)
            elif cell in proved or cell in likely or (place.sure and figure.kind != "torque"):
                continue
            else:
                why = "nothing else on the page confirms it" if place.sure else "it was hard to read"
            lost.add(cell)
            value = measured(record.figures[name], figure.kind, 6)
            message = figure_name(name) + " reads " + value + f", but {why}, so it is unknown"
            error = InputError(message, record.origin.file, place.row, subject(record, listing.heading.code))
            doubts.add(error, "picture", "warning", place)
    return _without(listing, lost)


def one_of_each(listing: Listing, doubts: Doubts) -> Listing:
    """Where one figure of one unit is printed with several values, the safe one throughout."""
    code, printed = listing.heading.code, defaultdict[object, list[Record]](list)
    for record in listing.records:
        for name in record.figures:
            at = (record.axis, record.at) if figures()[name].by_speed or record.axis != "input_speed" else (None, 0.0)
            printed[name, record.size and size_key(record.size, code), record.ratio, record.version, at].append(record)
    for (name, *_), records in printed.items():  # type: ignore[misc]
        if len(records) > 1 and len(values := {one.figures[name] for one in records}) > 1:
            safe, kind = figures()[name].safe(values), figures()[name].kind
            odd = next(one for one in records if one.figures[name] != safe)
            each = joined_by((measured(one, kind, 6) for one in sorted(values)[:4]), " and ")
            message = figure_name(name) + " is printed as " + each + "; " + measured(safe, kind, 6) + " is used"
            severity, unit = "error" if figures()[name].by_speed else "warning", subject(odd, code)
            cell = (odd.places or {}).get(name)
            doubt = Finding(
                severity, "duplicate", odd.origin.file, odd.line, unit, message, odd.figures[name], safe, cell, name
            )
            doubts.found[doubt] = None
            for record in records:
                record.figures[name] = safe
    return listing


def _unit_of(record: Record, listing: Listing) -> object:
    return size_key(record.size or "", listing.heading.code), *record[1:6]


def strongest_of_gearmotors(listing: Listing) -> Listing:
    """A unit that is printed with several standard motors, each with its torque and no fs, carries the highest."""
    rows: dict[object, list[Record]] = defaultdict(list)
    for record in listing.records:
        is_geared = not record.origin.note and record.figures.keys() >= {"rated_torque", "rated_power"}
        rows[_unit_of(record, listing) if is_geared else id(record)].append(record)
    records = [one for own in rows.values() for one in (_strongest(own) if own[1:] else own)]
    return replace(listing, records=records)


def _strongest(own: list[Record]) -> list[Record]:
    """The one row that stands for a unit's several; or all of them, if they are not one for each motor."""
    powers = [one.figures["rated_power"] for one in own]
    shares = [one.figures["rated_torque"] / power for one, power in zip(own, powers, strict=True)]
    alike = [one for one, share in zip(own, shares, strict=True) if 1 / _SAME < share / median(shares) < _SAME]
    is_on_a_page = any(place.box for place in (own[0].places or {}).values())
    is_repeated = len(set(powers)) == 1 and not is_on_a_page  # in a tidy table, that is a fault
    if 2 * len(alike) <= len(own) or is_repeated or not set(powers) <= standard_powers():
        return own
    top = max(alike, key=lambda one: (one.figures["rated_power"], -one.figures["rated_torque"]))
    return [top._replace(origin=replace(top.origin, note=_STRONGEST))]


def lowest_of_gearmotors(listing: Listing) -> Listing:
    """A unit stands in a table of gearmotors once for each motor. Its rating is the lowest M2 × fs among them.

    One whose fs is only a bound counts where there is no other, and then the highest does.
    """
    rows: dict[object, list[Record]] = defaultdict(list)
    for record in listing.records:
        rows[
            _unit_of(record, listing) if record.origin.note and "rated_torque" in record.figures else id(record)
        ].append(record)
    records = []
    for own in rows.values():
        exact = sorted(
            (one for one in own if one.origin.note != AT_LEAST), key=lambda one: one.figures.get("rated_torque", 0)
        )
        lowest, *others = exact or [max(own, key=lambda one: one.figures.get("rated_torque", 0))]
        for name in ("radial_load", "axial_load") if own[1:] else ():
            lowest.figures.update(
                {name: min(found)} if (found := [o.figures[name] for o in own if name in o.figures]) else {}
            )
        if others and lowest.places and others[0].figures["rated_torque"] <= _NEAR * lowest.figures["rated_torque"]:
            place = lowest.places["rated_torque"]._replace(is_picture=False)
            lowest = lowest._replace(places={**lowest.places, "rated_torque": place})
        records.append(lowest)
    return replace(listing, records=records)
