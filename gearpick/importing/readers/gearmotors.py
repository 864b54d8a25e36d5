"""Gearmotors that are printed with their speed, torque and motor, and with no ratio."""

from dataclasses import replace

from ...catalogue.model import Listing, Record

MOTOR_SPEED = 1400.0
"""They are checked as units of the ratio that this gives, which is not kept."""
METHOD = "listed-gearmotor"
_RENAMED = {"rated_torque": "output_torque", "rated_power": "motor_power"}


def _own(record: Record) -> Record:
    figures = {_RENAMED.get(name, name): value for name, value in record.figures.items()}
    places = {_RENAMED.get(name, name): place for name, place in (record.places or {}).items() if name != "ratio"}
    return record._replace(ratio=None, axis=None, at=0.0, figures=figures, places=places)


def without_ratios(listing: Listing) -> Listing:
    """Each is a version of its size, with its own motor."""
    if not any(one.version for one in listing.records):
        return listing
    units: dict[object, Record] = {}
    for record in map(_own, listing.records):
        first = units.setdefault((record.size, record.version, record.origin), record)
        first.figures.update(record.figures)
    heading = replace(listing.heading, method=listing.heading.method or METHOD)
    return replace(listing, heading=heading, records=list(units.values()))
