"""An installed drive's figures, from whatever its nameplate gives."""

import math
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from ...base import rule_names
from ...base.errors import hinted, missing
from ...base.packaged import data_beside
from ...base.quantities import plain, show
from ...base.units import torque_of
from ...catalogue.built_in import Library
from ...catalogue.model import code_key
from ...catalogue.offers.series import kind_in
from ...catalogue.ordering.order_codes import read_order_code
from ...catalogue.series import Series
from ...catalogue.summaries import layout_of_kind, layouts_of
from ...inputs.schema import Invalid
from ...rules.book import RuleBook
from ...scenario.installed import Installed
from ...scenario.word_codes import word_code


def terms() -> dict[str, Any]:
    return data_beside(__file__, "installed.yaml")


def from_table(book: RuleBook, name: str, *keys: float) -> float:
    return float(book.method(terms()["method"]).tables[name].read(*keys))


class Known(NamedTuple):
    """A unit of a catalogue or of a typical class."""

    series: Series
    unit: int

    def figure(self, name: str, speed: float) -> float:
        speeds = {rule_names.INPUT_SPEED: speed, rule_names.TABLE_SPEED: speed / self.series.ratios[self.unit]}
        return float(self.series.read(name, self.unit, 0, lambda key: speeds.get(key, 0.1)))


@dataclass(frozen=True)
class Plate:
    """NaN is not known. `known` is the unit whose ratings it has, if the nameplate gives none."""

    name: str
    known: Known | None
    power: float
    speed: float
    motor_speed: float
    efficiency: float
    rating: float
    worm: float
    is_right_angle: bool
    efficiency_class: str | None
    assumptions: tuple[str, ...]

    @property
    def ratio(self) -> float:
        return self.motor_speed / self.speed


class _Among:
    """A library as a key."""

    def __init__(self, known: Library):
        self.known = known

    def __hash__(self) -> int:
        return id(self.known)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Among) and other.known is self.known


@lru_cache(maxsize=8192)
def _known(among: _Among, maker: str | None, text: str, ratio: float | None) -> Known | None:
    """Another maker's type may be spelt as one of a catalogue's."""
    for code in (text, *([f"{text} {plain(ratio)}"] if ratio else ())):
        with suppress(ValueError):
            found = read_order_code(among.known, code)
            own, unit = found.series.heading.maker, found.series.units[found.units[0]]
            is_others = maker and own and code_key(own) not in code_key(maker) and code_key(maker) not in code_key(own)
            if len(found.units) == 1 and unit.ratio and not is_others and not found.series.is_direct:
                return Known(found.series, found.units[0])
    return None


def _speeds(own: Installed, known: Known | None, load_speed: float | None, said: list[str]) -> tuple[float, float]:
    """Of the motor and of the output."""
    ratio, speed = known.series.units[known.unit].ratio if known else own.ratio, own.speed
    if not (ratio and own.motor_speed):
        speed = speed or (None if ratio else load_speed)
    motor = own.motor_speed or (speed * ratio if speed and ratio else float(terms()["motor_speed"]))
    said += [] if own.motor_speed or (speed and ratio) else [f"an installed motor of {show(motor, 'speed')}"]
    if ratio and speed and not math.isclose(motor / ratio, speed, rel_tol=float(terms()["most_off"])):
        raise Invalid(
            hinted(f"the motor's speed and the ratio give {show(motor / ratio, 'speed')}; ", "check them"), "speed"
        )
    if not (ratio or speed):
        raise Invalid(missing("a nameplate needs its output speed, or its ratio"), "speed")
    return (motor, motor / ratio) if ratio else (max(motor, speed or 0), speed or 0)


def _efficiency(
    known: Known | None, worm: float, ratio: float, motor: float, book: RuleBook, end: str
) -> tuple[float, str]:
    """With the words for it, if it is an estimate. `end` is low or high, whichever is harsh."""
    printed = known.figure("efficiency", motor) if known else math.nan
    if printed > 0 and known and not known.series.is_typical:
        return printed, ""
    of_worms = from_table(book, "offer.worm_efficiency", ratio, word_code(end))
    if printed > 0:
        best = min(1 - (1 - printed) * float(terms()["best_worm_loss"]), max(of_worms, printed))
        return best if end == "high" else printed, "as of its typical class"
    may_be_worm = worm == 1 or (end == "low" and worm != 0)
    own = of_worms if may_be_worm else float(terms()["gear_efficiency"][end])
    return own, f"the {'best' if end == 'high' else 'least'} of {'a worm of its ratio' if may_be_worm else 'any gears'}"


def plate_of(
    own: Installed,
    library: Library,
    book: RuleBook,
    load_speed: float | None = None,
    gear_efficiency: float | None = None,
    has_stated_load: bool = False,
) -> Plate:
    """One efficiency serves its load and its rating, so that a guess at it cancels. Raises Invalid."""
    known, said = _known(_Among(library), own.maker, own.type, own.ratio) if own.type else None, list[str]()
    motor, speed = _speeds(own, known, load_speed, said)
    kind = kind_in(own.kind)
    worm = float("worm" in kind) if kind else known.figure("worm", motor) if known else math.nan
    bare = torque_of(own.power, speed) if own.power else math.nan
    if own.torque and own.torque > bare * (1 + float(terms()["most_off"])):
        why = f"this motor gives at most {show(bare, 'torque')} at this speed; "
        raise Invalid(hinted(why, "give the torque on the nameplate, not the gearbox's rating"), "torque")
    if not (efficiency := gear_efficiency or (min(own.torque / bare, 1) if own.torque and own.power else None)):
        efficiency, words = _efficiency(known, worm, motor / speed, motor, book, "low" if has_stated_load else "high")
        efficiency = round(efficiency, 3)
        said += [f"an installed gearbox of {show(efficiency, 'percent')} efficiency, {words}"] if words else []
    torque = own.torque or bare * efficiency
    rating = torque * (own.service_factor or (1 if own.torque and not known else math.nan))
    said += ["a service factor of 1, as the nameplate gives none"] * bool(rating > 0 and not own.service_factor)
    layouts = layout_of_kind(kind["title"]) if kind else layouts_of(known.series) if known else ()
    if math.isnan(worm) and own.torque:
        worm = float(efficiency < float(terms()["gear_efficiency"]["low"]))
    known = None if rating > 0 else known
    if known and known.series.is_typical:
        said.append(
            f"the ratings of {known.series.units[known.unit].label}, a typical class, for the installed gearbox"
        )
    return Plate(
        name=" ".join(filter(None, (own.maker, own.type))) or "The installed drive",
        known=known,
        power=own.power or math.nan,
        speed=speed,
        motor_speed=motor,
        efficiency=efficiency,
        rating=known.figure("rated_torque", motor) if known else rating,
        worm=worm,
        is_right_angle=worm == 1 or layouts == ("right-angle",),
        efficiency_class=own.efficiency_class,
        assumptions=tuple(said),
    )
