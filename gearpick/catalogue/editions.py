"""What holds where several entries of the library speak of one thing: the user's decision, or else the safer figure."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..base.quantities import plain
from .curves import Points
from .figures import Figure
from .model import BY_INPUT, Record

Decisions = Mapping[str, Collection[str]]
"""For each entry, those that the user lets hold over it."""


def standing(entries: Iterable[str], yields_to: Decisions) -> list[str]:
    """Those that yield to none of the others. Decisions that go round in a ring decide nothing."""
    above = {name: set(yields_to[name]) for name in entries}
    above = {name: own & above.keys() for name, own in above.items()}
    for _ in above:
        above = {name: own.union(*(above[one] for one in own)) for name, own in above.items()}
    return [name for name, own in above.items() if all(name in above[one] for one in own)]


def _axis(points: Points) -> str | None:
    return next(iter(points.values())).axis


def _reading(figure: Figure, points: Points, axis: str | None, at: float) -> Record | None:
    """What one edition allows at a speed: between its own speeds as interpolated, and beyond them its end value."""
    name = figure.name
    known = {key: one for key, one in sorted(points.items()) if not math.isnan(one.figures[name])}
    if not known or (_axis(points) == axis and (at in known or axis in BY_INPUT)):
        return known.get(at)
    if _axis(points) == axis:
        value = float(np.interp(at, list(known), [one.figures[name] for one in known.values()]))
        near = known[min(known, key=lambda key: abs(key - at))]
        is_between = min(known) < at < max(known)
        how = "between its printed speeds" if is_between else f"as printed for {plain(near.at)} rpm"
    else:
        value = figure.safe(one.figures[name] for one in known.values())
        near, how = next(one for one in known.values() if one.figures[name] == value), "taken for every speed"
    return near._replace(axis=axis, at=at, figures={name: value}, origin=replace(near.origin, derived=how))


def safest(figure: Figure, editions: Sequence[Points]) -> Points:
    """A curve that is nowhere on the unsafe side of any edition's. It has a point wherever one of them has."""
    if len(editions) == 1:
        return editions[0]
    axis = min(map(_axis, editions), key=lambda axis: (axis is None, axis != "input_speed", axis))
    printed = {at: one for own in editions if _axis(own) == axis for at, one in own.items()}
    found: Points = {}
    for at in sorted(printed):
        read = [one for own in editions if (one := _reading(figure, own, axis, at))]
        is_gap = not any(_axis(own) == axis and not _has_gap(figure, own, at) for own in editions)
        if is_gap or not read:
            found[at] = printed[at]
        else:
            safe = figure.safe(one.figures[figure.name] for one in read)
            found[at] = min(
                (one for one in read if one.figures[figure.name] == safe), key=lambda one: bool(one.origin.derived)
            )
    return found


def _has_gap(figure: Figure, points: Points, at: float) -> bool:
    """Whether the edition gives no figure here: it prints a gap, or does not reach so far."""
    return math.isnan(points[at].figures[figure.name]) if at in points else not min(points) < at < max(points)
