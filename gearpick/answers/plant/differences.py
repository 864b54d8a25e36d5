"""How a replacement differs from the old unit."""

import math
from collections.abc import Iterator

from ...base.quantities import plain, show
from ...base.words import lower_first
from ...catalogue.summaries import layouts_of
from ...rules.model import Status
from .rated_unit import TOP_SPEED, RatedUnit, terms


def differences(old: RatedUnit, new: RatedUnit) -> Iterator[tuple[str, str | None]]:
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
        pairs["shaft"] = [terms()["outputs"][one.output] for one in (new, old)]
    for name, (now, before) in pairs.items():
        if now != before or now is None:
            yield name, now and before and f"{now} (was: {before})"
    for name, share in terms()["compared"].items():
        values, figure = (new.unless_estimated(name), old.unless_estimated(name)), old.series.figures[name]
        if abs(values[0] - values[1]) > float(share) * values[1]:
            yield name, "{} (was: {})".format(*(show(one, "percent" if figure.most else figure.kind) for one in values))
        elif math.isnan(values[0]) and not math.isnan(values[1]):
            yield name, None
    for name in terms()["ratings"]:
        is_needed = not math.isnan(old.figure(name)) or name in ("radial_load", "thermal_power")
        if is_needed and math.isnan(old.figure(name) + new.figure(name)):
            yield lower_first(old.series.figures[name].about), None
    if new.speed_status == Status.UNKNOWN:
        yield "input speed", None
    if (top := new.figure(TOP_SPEED)) < (old_top := old.figure(TOP_SPEED)):
        yield "top input speed", f"{show(top, 'speed')} (was: {show(old_top, 'speed')})"
    elif math.isnan(top) and not math.isnan(old_top):
        yield "top input speed", None
    kept = new.options if new.series.base is old.series.base else ()
    if lost := [f"{name.replace('_', ' ')} {code}" for name, code in old.options if (name, code) not in kept]:
        yield "options", f"this code has no {', '.join(lost)}; order the like from its own catalogue if you need it"
    if new.method.family != old.method.family:
        yield "rating", "one is rated for a servo's cycle and the other with a service factor, so check the job itself"
    yield "mounting dimensions", None
