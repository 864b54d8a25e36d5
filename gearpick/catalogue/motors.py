"""Motors: the lists that are searched, and the facts that rules read from a motor."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, lru_cache
from typing import Any

import numpy as np

from ..base.units import RPM_NM_PER_KW, torque_of
from ..inputs.document import read_document
from ..inputs.files import packaged
from ..inputs.tables.table import Place
from ..scenario.facts import Facts, Term, as_fact, referred, scenario_terms
from ..scenario.motor import FOR_ANY_MOTOR, MAX_CURVE_POINTS
from .built_in import DATA, index
from .file.reading import read_cell, split_column
from .frames import C_FACE, frame_dimensions, is_nema, read_frame

DIMENSIONS = ("shaft", "shaft_length", "pilot", "bolt_circle")
MOTOR_TERMS = {
    "motor.other_pilot": Term("length", "Pilot of the second flange of an IEC frame"),
    "motor.other_bolt_circle": Term("length", "Bolt circle of that flange"),
    "motor.has_dimensions": Term("flag", "The motor's frame or any dimension is given"),
    "motor.standstill_torque": Term("torque", "Continuous torque of a listed servo motor at rest"),
    "motor.mounting": Term("text", "B5, B14 or C, if its frame says"),
    "motor.poles": Term("number", "Poles of an induction motor, as listed or by its speed"),
    "motor.rated_frequency": Term("frequency", "The frequency that its speed is for"),
    "motor.lowest_voltage": Term("voltage", "The lowest voltage that its list gives for it"),
    "motor.highest_voltage": Term("voltage", "The highest voltage that its list gives for it"),
    "motor.listed_class": Term("number", "The number of the IE class that its list gives for it"),
    "motor.looks_servo": Term(
        "flag", "It has a curve or a flange of its own, and nothing that marks an induction motor"
    ),
    "motor.looks_induction": Term("flag", "It has a standard frame, listed poles or a starting torque"),
    "motor.usual_induction_inertia": Term("inertia", "Rotor inertia of a generic induction motor of its rating"),
    "motor.usual_servo_inertia": Term("inertia", "The same of a generic servo motor"),
    "motor.is_rated": Term("flag", "Its power, its rated torque or its peak torque is given"),
    "motor.nameplate_torque": Term("torque", "Its rated torque, if that or its power is given"),
    "motor.inverter_overload": Term("number", "Highest torque of an inverter, over the rated; never given"),
    "motor.safe_speed": Term(
        "speed", "Its stated highest speed, or else the most that such an induction motor may run at"
    ),
    "motor.is_generic": Term("flag", "It is from a built-in list, and no maker's product"),
    "motor.is_smallest": Term("flag", "Its list has no weaker motor with as many poles"),
    "motor.searched": Term("flag", "The motor comes from a list"),
    "motor.has_start_capacitor": Term("flag", "A listed single-phase motor has a start capacitor"),
    "motor.has_curve": Term("flag", "The motor has a torque-speed curve, for peak_curve() and rated_curve()"),
}
CURVE = {part: [f"motor.curve.{part}.{n}" for n in range(MAX_CURVE_POINTS)] for part in ("speed", "peak", "rated")}
"""A curve as facts. One with fewer points repeats its last."""
Point = tuple[float, float, float | None]


def curve_figures(points: Sequence[Point]) -> dict[str, float]:
    """From points of speed, peak torque and continuous torque."""
    padded = [*points, *list(points[-1:]) * (MAX_CURVE_POINTS - len(points))]
    return {
        name: math.nan if value is None else value
        for names, values in zip(CURVE.values(), zip(*padded, strict=True), strict=False)
        for name, value in zip(names, values, strict=True)
    }


def falling_curve(
    own: Mapping[str, float], corner: float, peak_at_top: float, rated_at_top: float | None
) -> dict[str, float]:
    """Straight lines to the highest speed: the peak torque's from `corner`, the rated torque's from the rated speed."""
    peak, top = own["motor.peak_torque"], own["motor.max_speed"]
    rated = own.get("motor.rated_torque") or torque_of(own["motor.power"], own["motor.speed"])
    corner, base = (min(speed, top * 0.999) for speed in (corner, own["motor.speed"]))
    speeds = sorted({0, corner, base, top})
    peaks = np.interp(speeds, (corner, top), (peak, peak_at_top))
    continuous = np.interp(speeds, (base, top), (rated, rated_at_top or rated))
    return curve_figures(list(zip(speeds, peaks.tolist(), continuous.tolist(), strict=True)))


def _rated_from_curve(facts: Facts) -> Any:
    """The continuous torque at the rated speed; without that speed, the first that the curve gives."""
    speeds, torques = (np.array([facts[name] for name in CURVE[part]]) for part in ("speed", "rated"))
    known = ~np.isnan(torques)
    return np.interp(np.nan_to_num(facts["motor.speed"]), speeds[known], torques[known]) if known.any() else math.nan


@cache
def own_facts() -> tuple[str, ...]:
    """The facts that differ from one motor to the next."""
    return tuple(
        name
        for name in (*scenario_terms(), *MOTOR_TERMS, *(name for names in CURVE.values() for name in names))
        if name.startswith("motor.") and name.split(".")[1] not in FOR_ANY_MOTOR
    )


def _poles(speed: Any, frequency: Any) -> tuple[Any, Any]:
    """The poles and the frequency whose synchronous speed is nearest above the rated speed."""
    slips = []
    for hertz in (50, 60):
        pairs = np.maximum(np.floor(60 * hertz / speed + 1e-9), 1)
        slips.append((np.abs(1 - speed * pairs / (60 * hertz)), 2 * pairs))
    at_60 = np.where(
        np.isnan(frequency), (slips[1][0] < slips[0][0]) & ((slips[0][0] > 0.15) | (speed > 3000)), frequency > 55
    )
    return np.where(at_60, slips[1][1], slips[0][1])[()], np.where(at_60, 60.0, 50.0)[()]


def _safe_speed(speed: Any, poles: Any, torque: Any) -> Any:
    own = index()["safe_speeds"]
    torques, speeds = (np.array(list(one), dtype=float) for one in (own["from_torque"], own["from_torque"].values()))
    by_size = speeds[np.searchsorted(torques, np.nan_to_num(torque), side="right") - 1]
    fastest = np.where(poles > 2, np.minimum(speed * float(own["times"]), by_size), speed * float(own["two_poles"]))
    return np.maximum(speed, fastest)


@cache
def _rotors(name: str, poles: float | None) -> Any:
    """The logarithms of torque and inertia along a built-in list."""
    motors = [one.figures for one in built_in_list(name).motors if one.figures.get("motor.poles") == poles]
    return np.log(sorted((torque_of(one["motor.power"], one["motor.speed"]), one["motor.inertia"]) for one in motors)).T


def _usual_inertia(name: str, poles: float | None, torque: Any) -> Any:
    """Interpolated on logarithmic scales, and beyond the list's ends continued at its overall slope."""
    torques, inertias = _rotors(name, poles)
    wanted, slope = np.log(torque), np.ptp(inertias) / np.ptp(torques)
    return np.exp(np.interp(wanted, torques, inertias) + slope * (wanted - np.clip(wanted, torques[0], torques[-1])))


def with_usual_inertias(facts: Facts) -> Facts:
    """With what a generic motor of the same rated torque has, so that a described motor is judged as a listed one."""
    poles, torque = facts["motor.poles"], facts["motor.rated_torque"]
    torque = np.where(np.isnan(torque), facts["motor.peak_torque"] / float(index()["usual_motors"]["peak"]), torque)
    lists = index()["usual_motors"]
    by_poles = [_usual_inertia(lists["induction"], count, torque) for count in (2, 4, 6)]
    return facts | {
        "motor.usual_induction_inertia": np.where(
            poles == 2, by_poles[0], np.where(poles >= 6, by_poles[2], by_poles[1])
        )[()],
        "motor.usual_servo_inertia": _usual_inertia(lists["servo"], None, torque),
    }


def motor_facts(stated: Mapping[str, Any], frame: str | None, searched: bool) -> Facts:
    """What follows from a motor's stated `motor.*` figures and its frame. Raises ValueError for a wrong frame."""
    facts = {name: stated.get(name, math.nan) for name in own_facts()}
    number, mounting = read_frame(frame) if frame else (None, None)
    given = [name for name in DIMENSIONS if not np.isnan(facts[f"motor.{name}"]).all()]
    if number:
        own_flange = {"pilot", "bolt_circle"} & set(given)
        for name, value in frame_dimensions(number, mounting).items():
            if name not in given and not (own_flange and name.startswith("other_")):
                facts[f"motor.{name}"] = value
    if has_curve := not math.isnan(facts[CURVE["speed"][0]]):
        rated = np.fmin(_rated_from_curve(facts), torque_of(facts["motor.power"], facts["motor.speed"]))
        for name, value in (("motor.peak_torque", facts[CURVE["peak"][0]]), ("motor.rated_torque", rated)):
            facts[name] = np.where(np.isnan(facts[name]), value, facts[name])[()]
        facts["motor.max_speed"] = np.fmin(facts["motor.max_speed"], facts[CURVE["speed"][-1]])
    top = facts["motor.max_speed"]
    speed, power, torque = facts["motor.speed"], facts["motor.power"], facts["motor.rated_torque"]
    facts |= {
        "motor.power": np.where(np.isnan(power), torque * speed / RPM_NM_PER_KW, power)[()],
        "motor.rated_torque": np.where(np.isnan(torque), torque_of(power, speed), torque)[()],
        "motor.max_speed": np.where(np.isnan(facts["motor.max_speed"]), speed, facts["motor.max_speed"])[()],
    }
    is_induction = bool(number) or not np.isnan(np.fmin(facts["motor.poles"], facts["motor.starting_torque"])).all()
    poles, frequency = _poles(speed, stated.get("motor.frequency", math.nan))
    return facts | {
        "motor.frame": as_fact(number),
        "motor.mounting": as_fact(C_FACE if number and is_nema(number) else mounting),
        "motor.poles": np.where(np.isnan(facts["motor.poles"]), poles, facts["motor.poles"])[()],
        "motor.rated_frequency": frequency,
        "motor.safe_speed": np.where(np.isnan(top), _safe_speed(speed, poles, facts["motor.rated_torque"]), top)[()],
        "motor.is_smallest": 0.0,
        "motor.is_generic": float(stated.get("motor.is_generic") == 1),
        "motor.nameplate_torque": facts["motor.rated_torque"],
        "motor.is_rated": float(not np.isnan(np.fmin(np.fmin(power, torque), facts["motor.peak_torque"])).all()),
        "motor.looks_induction": float(is_induction),
        "motor.looks_servo": float(
            not is_induction and (has_curve or bool(given and np.any(facts["motor.max_speed"] > speed)))
        ),
        "motor.has_dimensions": float(bool(number or given)),
        "motor.has_curve": float(has_curve),
        "motor.searched": float(searched),
    }


_THROUGH_A_STAGE = {
    **dict.fromkeys(("speed", "max_speed", "safe_speed"), (-1, 0)),
    **dict.fromkeys(("rated_torque", "nameplate_torque", "peak_torque", "starting_torque", "torque_limit"), (1, 1)),
    **dict.fromkeys(("inertia", "usual_induction_inertia", "usual_servo_inertia"), (2, 0)),
    **{"power": (0, 1), "braking_torque": (1, 0), "standstill_torque": (1, 1)},
}
"""The powers of a stage's ratio and efficiency that take a figure of the motor to the gearbox's input."""


def through_a_stage(facts: Facts, ratio: Any, efficiency: Any) -> Facts:
    """The motor as the gearbox's input feels it. Nothing of it is bolted on."""
    own = referred(facts, "motor", _THROUGH_A_STAGE, ratio, efficiency)
    loose = (*DIMENSIONS, "other_pilot", "other_bolt_circle", "mass")
    return facts | own | {f"motor.{key}": math.nan for key in loose} | {"motor.has_dimensions": 0.0}


@dataclass(frozen=True)
class Motor:
    name: str
    frame: str | None
    figures: Mapping[str, float]
    source: str
    line: int | None = None
    places: Mapping[str, Place] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class MotorList:
    """Motors to search. `assumptions` words the figures that are typical, not printed."""

    motors: tuple[Motor, ...]
    assumptions: Mapping[str, str] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()
    stage: tuple[float, float] | None = None
    """The ratio and the efficiency of a stage between each and the gearbox."""

    @cached_property
    def largest_usual(self) -> Mapping[str, float]:
        """The figures of the strongest motor with the usual number of poles, if the list tells poles."""
        poles = float(index()["usual_poles"])
        usual = (one.figures for one in self.motors if one.figures.get("motor.poles", poles) == poles)
        return max(usual, key=lambda figures: figures.get("motor.power", 0))

    @cached_property
    def facts(self) -> Facts:
        """Each fact for every motor; one number where all motors agree, so that rules need not vary with the motor."""
        each = [motor_facts(motor.figures, motor.frame, searched=True) for motor in self.motors]
        columns = {name: np.array([facts[name] for facts in each], dtype=float) for name in own_facts()}
        poles, power = np.where(columns["motor.looks_servo"], 0, columns["motor.poles"]), columns["motor.power"]
        has_weaker = (poles[:, None] == poles) & (power < power[:, None])
        columns = with_usual_inertias(columns | {"motor.is_smallest": 1.0 - has_weaker.any(axis=1)})
        found = {name: values[0] if len(np.unique(values)) == 1 else values for name, values in columns.items()}
        return through_a_stage(found, *self.stage) if self.stage else found


@cache
def built_in_lists() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in (DATA / "motors").glob("*.yaml")))


@cache
def built_in_list(name: str) -> MotorList:
    data = read_document(packaged(DATA / "motors" / f"{name}.yaml")).data
    columns = [split_column(column) for column in data["columns"]]
    motors = []
    for row in data["rows"]:
        cells = {key: (cell, unit) for (key, unit), cell in zip(columns, row, strict=True)}
        label, frame = cells.pop("name")[0], cells.pop("frame", (None,))[0]
        own = {
            f"motor.{key}": read_cell(cell, (MOTOR_TERMS | scenario_terms())[f"motor.{key}"].kind, unit)
            for key, (cell, unit) in cells.items()
        }
        own["motor.is_generic"] = 1
        own |= {"motor.frequency": float(data["frequency"])} if "frequency" in data else {}
        for key, factor in data.get("times_rated_torque", {}).items():
            own[f"motor.{key}"] = torque_of(own["motor.power"], own["motor.speed"], float(factor))
        if shares := data.get("share_at_max_speed"):
            rated = torque_of(own["motor.power"], own["motor.speed"], float(shares["rated_torque"]))
            own |= falling_curve(
                own, own["motor.speed"], float(shares["peak_torque"]) * own["motor.peak_torque"], rated
            )
        motors.append(Motor(label, frame, own, data["source"]))
    return MotorList(tuple(motors), {f"motor.{key}": says for key, says in data["assumptions"].items()})


@lru_cache(maxsize=8)
def at_frequency(listed: MotorList, hertz: float) -> MotorList:
    """A generic list's motors on other mains: the same power, at a speed in proportion."""
    motors = [
        replace(
            one,
            figures={**one.figures, "motor.speed": one.figures["motor.speed"] * hertz / own, "motor.frequency": hertz},
        )
        if (own := one.figures.get("motor.frequency", hertz)) != hertz
        else one
        for one in listed.motors
    ]
    return replace(listed, motors=tuple(motors))


@lru_cache(maxsize=16)
def behind_a_stage(listed: MotorList, ratio: float, efficiency: float) -> MotorList:
    return replace(listed, stage=(ratio, efficiency))
