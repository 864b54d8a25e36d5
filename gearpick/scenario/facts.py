"""The facts that rules read from a scenario: each a number, or an array with one number for each of many scenarios.

NaN is a figure not given. True and false are 1 and 0, and a word is its number in `word_code`.
"""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, reduce
from typing import Any

import numpy as np

from ..base.errors import quoted
from ..base.packaged import data_beside
from ..base.quantities import read_flag
from ..base.sentences import said
from ..inputs.document import key_name
from ..inputs.schema import Marker, Measure, Switch, keys_of
from .applications import duty_of_group, is_known, is_lifting, load_classes, nearest, traits, traits_of, usual_starts
from .atex import TERMS as ATEX_TERMS
from .atex import read_atex
from .cycle.bursts import braking_points, bursts, returned
from .cycle.hottest_stretches import worst_windows
from .cycle.segments import Cycle, from_segments, through_a_stage
from .cycle.worst_cases import together, worst_figures
from .derivation import Derivation
from .loading import Scenario
from .mechanism.schema import Stage as MechanismStage
from .motor import ON_THE_MAINS
from .parts import Stage, stage_of
from .pinning.offer_words import TERMS as OFFER_TERMS
from .pinning.offer_words import offer_facts
from .pinning.pin import EXTRAS, Built
from .schema import LOAD_CLASSES, scenario_keys
from .word_codes import word_code

Facts = dict[str, Any]

_SECTIONS = ("load", "duty", "environment", "motor", "require", "mounting", "energy")
_NOT_FACTS = ("motor.from", "motor.name")
RENAMED = {"load.torque": "stated.torque", "load.radial": "stated.radial"}  # methods work these two out
_CYCLE = {
    "given": ("flag", "The load is a cycle, not a steady one"),
    "time": ("time", "Cycle time"),
    "running_time": ("time", "Time in motion"),
    "starts": ("number", "Moves in one cycle: starts from rest, and reversals"),
    "top_speed": ("speed", "Top speed"),
    "mean_speed": ("speed", "Mean speed, pauses included"),
    "sustained_speed": ("speed", "Lowest speed that is kept up"),
    "lowest_steady_speed": ("speed", "Lowest constant speed"),
    "reverses": ("flag", "It runs in both directions"),
    "peak_torque": ("torque", "Peak torque"),
    "mean_torque": ("torque", "Cubic mean torque"),
    "steady_torque": ("torque", "Largest torque at constant speed"),
    "rms_torque": ("torque", "RMS torque, pauses included"),
    "driving_power": ("power", "Mean power that the output gives, pauses included"),
    "braking_power": ("power", "Mean power that the load gives back"),
    "returned_power": ("power", "The same, in the load case that gives back most"),
    "worst_returned_power": ("power", "The same, over the worst 120 s"),
    "worst_stops": ("number", "All the slowing in the worst 120 s, as so many stops from top speed"),
    "driving_torque": ("torque", "RMS torque over the cycle, counting only where the motor drives"),
    "braking_torque": ("torque", "The same, where the load drives"),
    "holding_torque": ("torque", "The same, at rest"),
    "fast_torque": ("torque", "RMS torque, its square weighted by u, the square of the speed over the top speed"),
    "faster_torque": ("torque", "The same, weighted by what u exceeds 0.25 by"),
    "fastest_torque": ("torque", "The same, weighted by what u exceeds 0.55 by"),
    "rms_acceleration": ("angular_acceleration", "RMS acceleration of the output"),
    "driving_aligned_torque": (
        "torque",
        "Mean of torque × acceleration where the motor drives, over the RMS acceleration",
    ),
    "braking_aligned_torque": ("torque", "The same, where the load drives"),
    "mean_radial": ("force", "Cubic mean radial load"),
    "mean_axial": ("force", "Cubic mean axial load"),
}
SEGMENT = {
    "segment.torque": ("torque", "Inside highest() or mean(): a segment's torque"),
    "segment.acceleration": ("angular_acceleration", "Its acceleration, with the same sign as a torque that causes it"),
    "segment.speed": ("speed", "Its top speed"),
    "segment.way": ("number", "1 if the motor drives, -1 if the load does, 0 at rest"),
}
WINDOW = {
    "window.servo": ("flag", "Inside highest(): the window is a servo motor's, not an induction motor's"),
    "window.time": ("time", "Its length"),
    "window.speed": ("speed", "Its mean speed; for an induction motor, while running"),
    **{
        f"window.{name}": (kind, f"As cycle.{name}, over the window")
        for name, (kind, _) in _CYCLE.items()
        if name.startswith(("driving_", "braking_", "holding_", "rms_a", "fast")) and kind != "power"
    },
}
EVERY = {
    **{
        name.replace("segment", "every"): (kind, "The same of every segment, for mean()")
        for name, (kind, _) in SEGMENT.items()
    },
    "every.share": ("number", "Its share of the output's revolutions"),
}
_OF_THE_SUPPLY = {
    "burst.time": ("time", "Inside highest(): the length of a short stretch"),
    "burst.torque": ("torque", "The highest RMS torque over so long"),
    "burst.acceleration": ("angular_acceleration", "The highest RMS acceleration over so long"),
    "braking.torque": ("torque", "Inside highest(): the torque with which the load drives; negative if it resists"),
    "braking.deceleration": ("angular_acceleration", "How fast the output then slows; negative if it gains speed"),
    "braking.speed": ("speed", "Its top speed then"),
}
BY_ROW = SEGMENT | WINDOW | EVERY | _OF_THE_SUPPLY
"""These facts have a first axis of their own, such as over a cycle's hardest segments or its hottest windows."""
_FOLLOWING = {
    "installed.least_rating": ("torque", "The installed gearbox's rating, if its load is not known"),
    "pin.is_whole": ("flag", "The drive is pinned with all that it has"),
    **{f"pin.{key_name(one)}": ("flag", f"The pinned drive has the extra {one}") for one in EXTRAS},
    "mechanism.gravity_torque": ("torque", "Torque with which gravity drives the output, before losses"),
    "mechanism.kind": ("text", "The kind of mechanism"),
    "mechanism.only_lowers": ("flag", "The load drives the gearbox, and is never taken the other way"),
    "mechanism.descends": ("flag", "Gravity can drive the load the way that it travels"),
    "mechanism.locks": ("flag", "The screw locks itself"),
    "mechanism.lacks_payload": ("flag", "It has a counterweight, and no payload is stated"),
    "mechanism.falling_inertia": ("inertia", "Inertia with which the torque of gravity gives the fastest fall"),
    "mechanism.overspeed": ("percent", "How much above its speed the torque is for"),
    "mechanism.keeps_ramp": ("flag", "Steady running is reached by a ramp that the drive must keep to"),
    "mechanism.ramp_time": ("time", "Time in which steady running is reached"),
    "mechanism.ramp_acceleration": ("angular_acceleration", "Highest acceleration of the output on that ramp"),
    "mechanism.adhesion": ("number", "Adhesion of the driven wheels"),
    "mechanism.needed_adhesion": ("number", "Adhesion that the moves need"),
    "mechanism.grip_torque": ("torque", "Torque at which the empty vehicle would slip, with an adhesion of 1"),
    "mechanism.drag_torque": ("torque", "Torque that keeps the empty vehicle going uphill, before losses"),
    "mechanism.slope_torque": ("torque", "The part of that which is gravity's"),
    "mechanism.empty_inertia": ("inertia", "Inertia of the empty vehicle"),
    "mechanism.efficiency": ("number", "Efficiency from the gearbox to the wheels"),
    "mechanism.steepest_ramp": ("acceleration", "Highest acceleration at which the wheels grip"),
    "mechanism.shortest_ramp": ("time", "Time to reach the speed at that acceleration"),
    "mechanism.stop_time": ("time", "Time in which the move stops from its top speed"),
    "mechanism.travel": ("length", "Travel of the load for one turn of the output"),
    "stated.stage_ratio": ("number", "Ratio of the stage after the gearbox, however it is spelt"),
    "stated.stage_diameter": ("length", "Diameter of its wheel on the gearbox, if the scenario states it"),
    "stated.stage_teeth": ("number", "Teeth of that wheel, if the scenario states them"),
    "stated.stage_centre_distance": ("length", "Distance between its shafts, if the scenario states it"),
    "stated.stage_efficiency": ("percent", "Its efficiency, if the scenario states it"),
    "stated.stage_kind": ("text", "What it is"),
    "stated.hours_per_day": ("hours", "Hours a day, if the scenario states them"),
    "stated.minutes_per_hour": ("minutes", "Minutes an hour, if the scenario states them"),
    "stated.no_brake": ("flag", "The scenario says that the motor has no brake"),
    "stated.no_fan": ("flag", "The scenario says that the motor has no forced cooling"),
    "stated.most_loaded": ("number", "Times its even share that one of several drives is sized for"),
    "stated.no_people": ("flag", "The scenario says that nobody is on or under the load"),
    "stated.is_supported": ("flag", "The scenario says that the axial load has its own bearing"),
    "stated.thrust": ("force", "Axial load that a bearing of its own carries"),
    "stated.notes": ("text", "The scenario's notes"),
    "stated.dust_protection": ("number", "First figure of the IP code that is required"),
    "stated.water_protection": ("number", "Second figure of that code"),
    "stated.has_class": ("flag", "The scenario states a load class"),
    "stated.rest_counts": ("number", "How much time at rest counts in an induction motor's cooling"),
    **{name: ("flag", about) for name, about in traits().items()},
}
_THROUGH_A_STAGE = {
    **dict.fromkeys(("speed", "min_speed"), (1, 0)),
    **dict.fromkeys(("torque", "peak_torque", "starting_torque", "emergency_torque"), (-1, -1)),
    **dict.fromkeys(("holding_torque", "static_torque", "max_torque"), (-1, 0)),
    **{"power": (0, -1), "input_power": (0, -1), "inertia": (-2, 0)},
}
"""The powers of a stage's ratio and efficiency that take a figure of the load to the gearbox."""
_SHARED = (
    *(f"load.{key}" for key, (geared, _) in _THROUGH_A_STAGE.items() if geared <= 0),
    *("load.torque_scale", "mechanism.gravity_torque", "mechanism.falling_inertia", "mechanism.empty_inertia"),
    *("mechanism.grip_torque", "mechanism.drag_torque", "mechanism.slope_torque"),
)
"""What equal drives share between them."""
_DRIVEN = (*(f"load.{key}" for key, (_, lost) in _THROUGH_A_STAGE.items() if lost), "load.torque_scale")
"""Of that, what goes by their motors' slip."""

SPELLINGS = "spellings"
"""Among the facts: for each that is a word, how the scenario or the scenarios spell it."""


@dataclass(frozen=True)
class Term:
    """A name that rules may read. `kind` is a kind of quantity, `flag` or `text`."""

    kind: str
    about: str


def kind_of_marker(marker: Marker) -> str:
    return marker.kind if isinstance(marker, Measure) else "flag" if isinstance(marker, Switch) else "text"


@cache
def fact_keys() -> dict[str, Marker]:
    """The scenario keys that are facts."""
    own = {key: mark for key, mark in scenario_keys().items() if key.startswith(_SECTIONS) and key not in _NOT_FACTS}
    return own | keys_of(Built, "pin.built.")


@cache
def scenario_terms() -> dict[str, Term]:
    keys = {RENAMED.get(key, key): Term(kind_of_marker(marker), marker.about) for key, marker in fact_keys().items()}
    return (
        keys
        | {f"cycle.{name}": Term(*term) for name, term in _CYCLE.items()}
        | {name: Term(*term) for name, term in (BY_ROW | _FOLLOWING | ATEX_TERMS | OFFER_TERMS).items()}
    )


def as_fact(value: Any) -> float:
    return math.nan if value is None else word_code(value) if isinstance(value, str) else float(value)


def _read(key: str, written: str) -> float:
    marker = fact_keys()[key]
    return as_fact(read_flag(written) if isinstance(marker, Switch) else marker.read(written))


@cache
def defaults() -> dict[str, tuple[float, str | None]]:
    """Each default's value, and how it is worded as an assumption."""
    entries = {key: (0.0, None) for key, marker in fact_keys().items() if isinstance(marker, Switch)}
    written = {}
    for key, entry in data_beside(__file__, "defaults.yaml").items():
        written[key] = _read(key, entry["value"]), entry.get("says")
    return {**entries, **written}


@cache
def harsh_ends() -> dict[str, float]:
    """For some defaults, the harshest value that a job which leaves the key out may well have."""
    entries = data_beside(__file__, "defaults.yaml").items()
    return {key: _read(key, entry["harsh"]) for key, entry in entries if "harsh" in entry}


def spellings_of(facts: Mapping[str, Any], name: str) -> Iterator[str]:
    """The words that a fact may stand for."""
    yield from facts.get(SPELLINGS, {}).get(name, ())
    yield from getattr(fact_keys().get(name), "choices", ())
    if entry := data_beside(__file__, "defaults.yaml").get(name):
        yield entry["value"]


def referred(facts: Facts, block: str, powers: Mapping[str, tuple[int, int]], ratio: Any, efficiency: Any) -> Facts:
    """A block's figures on the other side of a stage: each times these `powers` of its ratio and its efficiency."""
    return {
        name: facts[name] * ratio**geared * efficiency**lost
        for key, (geared, lost) in powers.items()
        if (name := f"{block}.{key}") in facts
    }


def _figures() -> dict[str, Any]:
    return data_beside(__file__, "figures.yaml")


@dataclass(frozen=True)
class Demand:
    """What a scenario asks for: the keys that it states, and its cycle if it has one."""

    stated: Mapping[str, Any]
    derivation: Derivation
    has_motor: bool = False
    application: str | None = None
    """As stated or, if no load class is, as the mechanism implies."""
    shared_by: float = 1
    most_loaded: float = 1
    """Times its even share."""
    lifts: bool = False
    has_means: bool = False
    spellings: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    traits: Mapping[str, float] = field(default_factory=dict)
    least: Mapping[str, float] = field(default_factory=dict)
    """What a crane's group gives for keys that are left out, or stated lower."""
    usual: Mapping[str, float] = field(default_factory=dict)
    """What the kind of machine gives for keys that are left out."""

    @property
    def cycle(self) -> Cycle | None:
        return self.derivation.cycle

    def _heating(self, motor: str) -> tuple[float, float]:
        own = _figures()["heating"][motor]
        return float(own["window"]), 1.0 if self.stated.get("motor.forced_cooling") else float(own["rest_counts"])

    @cached_property
    def _reduced(self) -> Facts:
        """What the cycle gives, whatever else is varied."""
        assert self.cycle is not None
        cases = self.derivation.cycles
        slow = self.cycle.slow_running(*(float(_figures()["sustained"][key]) for key in ("seconds", "share")))
        found: Facts = {f"cycle.{name}": value for name, value in (worst_figures(cases) | slow).items()}
        found |= {f"segment.{name}": values for name, values in together([one.hardest for one in cases]).items()}
        if self.has_means:
            wearing = max(cases, key=lambda one: one.figures["mean_torque"])
            found |= {f"every.{name}": values for name, values in wearing.turning().items()}
        if self.has_motor:
            found |= {f"cycle.{name}": value for name, value in self.cycle.fast_figures().items()}
            induction, servo = (
                together([worst_windows(one, *self._heating(motor), motor != "servo") for one in cases])
                for motor in ("induction", "servo")
            )
            found |= {f"window.{name}": np.append(own, servo[name]) for name, own in induction.items()}
            lengths, window = list(map(float, _figures()["bursts"])), float(_figures()["resistor_window"])
            found |= {f"burst.{name}": values for name, values in bursts(cases, lengths).items()}
            found |= {f"braking.{name}": values for name, values in braking_points(cases).items()}
            found |= {f"cycle.{name}": value for name, value in returned(cases, window).items()}
            found["window.servo"] = np.repeat([0.0, 1.0], [len(induction["time"]), len(servo["time"])])
        return found

    @cached_property
    def _alternates(self) -> bool:
        return any(one.drives_both_ways(float(_figures()["reversing_share"])) for one in self.derivation.cycles)

    def facts(self, varied: Mapping[str, Any] | None = None) -> Facts:
        """The facts, with `varied` in place of what is stated."""
        stated = {**self.usual, **self.stated, **(varied or {})}
        stated |= {key: np.fmax(stated.get(key, math.nan), value) for key, value in self.least.items()}
        facts: Facts = dict.fromkeys(scenario_terms(), math.nan) | {
            key: value for key, (value, _) in defaults().items()
        }
        facts |= stated | dict.fromkeys(BY_ROW, np.full(1, np.nan))
        for key, value in self.derivation.stated.items():
            if key in ("load.radial", "load.axial"):
                facts[key] = facts[key] + value
            else:
                facts[key] = np.fmax(facts.get(key, math.nan), value)
        facts |= {f"stated.{key}": stated.get(f"duty.{key}", math.nan) for key in ("hours_per_day", "minutes_per_hour")}
        facts |= {
            "stated.no_brake": 1 - stated.get("motor.brake", 1.0),
            "stated.no_fan": 1 - stated.get("motor.forced_cooling", 1.0),
            "stated.most_loaded": self.most_loaded,
            "stated.no_people": 1 - stated.get("duty.people", 1.0),
            "stated.is_supported": facts["load.supported"],
            "stated.has_class": float("duty.load_class" in stated),
            "stated.rest_counts": self._heating("induction")[1],
            **self.traits,
        }
        facts |= {"cycle.given": float(self.cycle is not None), "cycle.reverses": 0.0}
        facts["duty.reversing"] = stated.get("duty.reversing", float(self._alternates))
        for name in (
            f"mechanism.{flag}" for flag in ("descends", "only_lowers", "locks", "lacks_payload", "keeps_ramp")
        ):
            facts[name] = float(self.derivation.stated.get(name, 0))
        if self.application:
            grade = load_classes()[self.application]
            milder = [word_code(one) for one in LOAD_CLASSES if one < grade]
            own = facts["duty.load_class"]
            facts["duty.load_class"] = np.where(np.isin(own, milder), word_code(grade), own)[()]
        facts["duty.hoist"] = 1.0 if self.lifts and "duty.hoist" not in stated else facts["duty.hoist"]
        if "load.axial" in stated:
            facts["load.supported"] = stated.get("load.supported", facts["machine.thrusts"])
            facts["stated.thrust"] = stated["load.axial"] * facts["load.supported"]
            facts["load.axial"] = facts["load.axial"] - facts["stated.thrust"]
        if "motor.stage.ratio" in stated:
            facts["motor.stage.efficiency"] = stated.get("motor.stage.efficiency", _usual_stage())
        for key in _SHARED if self.shared_by > 1 else ():
            facts[key] = facts.get(key, math.nan) / self.shared_by * (self.most_loaded if key in _DRIVEN else 1)
        if "load.stage_ratio" in stated:
            ratio, efficiency = stated["load.stage_ratio"], stated.get("stated.stage_efficiency", _usual_stage())
            facts |= referred(facts, "load", _THROUGH_A_STAGE, ratio, efficiency)
        if self.cycle is not None:
            facts |= _cycle_facts(self.derivation.cycles, self._reduced, facts, stated)
        for key, name in RENAMED.items():
            facts[name] = facts.pop(key, math.nan)
        facts[SPELLINGS] = self.spellings
        return facts

    def assumed(self) -> dict[str, str]:
        """The wording of each default in force, by the fact that it fills."""
        known = {*self.stated, *self.least, *self.usual}
        if self.cycle is not None:
            known |= {"duty.minutes_per_hour", *(["duty.starts_per_hour"] if self.cycle.starts else [])}
        assumed = {key: says for key, (_, says) in defaults().items() if says and key not in known}
        if self.application and "duty.load_class" not in known:
            assumed["duty.load_class"] = f"load class {load_classes()[self.application]}, as for any {self.application}"
        if self.lifts and "duty.hoist" not in known and not is_lifting(self.application or "", True):
            assumed["duty.hoist"] = "a machine that lifts its load (see {@duty.hoist})"
        if self._alternates and "duty.reversing" not in known:
            assumed["duty.reversing"] = (
                "a torque that alternates, as the motor drives both ways (see {@duty.reversing})"
            )
        return assumed


def _cycle_facts(cases: Sequence[Cycle], reduced: Facts, facts: Facts, stated: Mapping[str, Any]) -> Facts:
    """A cycle stands for a load at its peak torque and top speed, with its own starts and minutes an hour."""
    cycle, figures = cases[0], cases[0].figures
    scale = facts["load.torque_scale"]
    found = reduced | {
        name: np.multiply.outer(value, scale) for name, value in reduced.items() if name.endswith(("torque", "_power"))
    }
    found["load.torque"], found["load.speed"] = found["cycle.peak_torque"], figures["top_speed"]
    for way in ("radial", "axial"):
        loads = zip(*(one.shaft_load(getattr(one, way), facts[f"load.{way}"]) for one in cases), strict=True)
        found[f"load.{way}"], found[f"cycle.mean_{way}"] = (reduce(np.maximum, own) for own in loads)
    own = {"duty.minutes_per_hour": 60 * figures["running_time"] / figures["time"]}
    if cycle.starts:
        own["duty.starts_per_hour"] = cycle.starts * 3600 / figures["time"]
    return found | {key: np.maximum(value, stated.get(key, 0)) for key, value in own.items()}


def _usual_stage() -> float:
    return float(_figures()["stage_efficiency"])


def _stage_facts(scenario: Scenario, stage: Stage) -> dict[str, Any]:
    """A mechanism has worked its stage in already, and a recording was made ahead of it."""
    file = scenario.file
    own = {f"stated.stage_{name}": value for name, value in vars(stage).items() if name != "factor"}
    if not (file.mechanism and stage.diameter):
        pulling = {"kind": stage.kind, "diameter": stage.diameter, "factor": stage.factor}
        own |= {f"load.transmission.{name}": value for name, value in pulling.items()}
    own |= {} if file.mechanism or file.trace else {"load.stage_ratio": stage.ratio}
    return {name: value for name, value in own.items() if value is not None}


def _wording_facts(scenario: Scenario) -> dict[str, Any]:
    found: dict[str, Any] = {"stated.notes": scenario.file.notes} if scenario.file.notes else {}
    if code := re.fullmatch(r"(?:IP ?)?([0-6X])([0-9X])K?", (scenario.file.require.protection or "").upper()):
        found["stated.dust_protection"], found["stated.water_protection"] = (
            int(one.replace("X", "0")) for one in code.groups()
        )
    return found


def _most_loaded(scenario: Scenario, derivation: Derivation) -> float:
    """Induction motors share a load evenly only if each has an inverter."""
    motor, load = scenario.file.motor, scenario.file.load
    is_varied = motor.max_frequency or motor.base_frequency or motor.torque_limit or load.min_speed
    is_varied = is_varied or derivation.cycle is not None or derivation.stated.get("mechanism.keeps_ramp")
    on_mains = motor.supply in ON_THE_MAINS if motor.supply else motor.phases == 1 or not is_varied
    return float(_figures()["most_loaded"]) if on_mains else 1


def _derivation(scenario: Scenario, stage: Stage) -> Derivation:
    file, efficiency = scenario.file, stage.efficiency or _usual_stage()
    with scenario.blaming():
        if file.mechanism and file.move:
            from .mechanism.output_load import Setting, derive_mechanism  # only here, to keep the start short

            on_mains = file.motor.supply in ON_THE_MAINS
            setting = Setting(file.motor.count or 1, file.duty.application, on_mains)
            mechanism = file.mechanism
            if stage.kind:
                own = {name: getattr(stage, name) for name in MechanismStage.model_fields if hasattr(stage, name)}
                whole = (mechanism.stage or MechanismStage.model_construct()).model_copy(update=own)
                mechanism = mechanism.model_copy(update={"stage": whole})
            return derive_mechanism(mechanism, file.move, setting._replace(stage_efficiency=efficiency))
        if file.trace:
            from .trace.reading import MAX_TRACE_BYTES
            from .trace.reduction import derive_trace

            recording = scenario.read(file.trace.file, "trace", "file", limit=MAX_TRACE_BYTES)
            kept = derive_trace(recording, file.trace)
            ahead = ["a recording made ahead of the stage"] * bool(stage.ratio)
            return replace(
                kept, assumptions=[*kept.assumptions, *ahead], notes=[*kept.notes]
            )  # it is cached, and this job adds its own
    cycle = None if file.cycle is None else from_segments(file.cycle)
    return Derivation(through_a_stage(cycle, stage.ratio, efficiency) if cycle and stage.ratio else cycle)


def _starts_after_a_ramp(scenario: Scenario, derivation: Derivation) -> float | None:
    file = scenario.file
    moves = file.move if isinstance(file.move, tuple) else (file.move,)
    if file.mechanism and derivation.cycle is None and any(move and not move.is_steady for move in moves):
        return usual_starts(file.duty.application, file.mechanism.kind)
    return None


def demand_of(scenario: Scenario, measured: Derivation | None = None) -> Demand:
    """`measured` is the load that an installed drive gives."""
    written = {key: value for key in (*fact_keys(), "mechanism.kind") if (value := scenario.value(key)) is not None}
    written |= _stage_facts(scenario, stage := stage_of(scenario.file)) | _wording_facts(scenario)
    with scenario.blaming("require", "atex"):
        atex = read_atex(scenario.file.require.atex) if scenario.file.require.atex else {}
    stated = {name: as_fact(value) for name, value in (written | atex).items()}
    spellings = {name: (value,) for name, value in (written | atex).items() if isinstance(value, str)}
    motor, duty, derivation = scenario.file.motor, scenario.file.duty, measured or _derivation(scenario, stage)
    application = duty.application or (None if duty.load_class else derivation.application)
    lifts = bool(application) and is_lifting(str(application), bool(scenario.file.mechanism))
    if application and not is_known(application):
        like = said(" It is taken not to lift; see {@duty.hoist}.") if duty.hoist is None and not lifts else ""
        like += f" The nearest known: {', '.join(near)}." if (near := nearest(application)) else ""
        derivation.notes.append(
            f"{quoted(application)} is not a known machine, so its load class is yours alone." + like
        )
        application = None
    count = int(motor.count or 1)
    most = _most_loaded(scenario, derivation) if count > 1 and not (scenario.file.trace or measured) else 1
    if count > 1 and scenario.file.trace:
        derivation.assumptions.append(f"a recording of one of the {count} drives")
    elif count > 1:
        how = "evenly" if most == 1 else f"on the mains, where one takes {most:g} × its share"
        derivation.assumptions.append(
            f"{count} drives that share the load {how}, each with any stated shaft load in full"
        )
    if stage.ratio and not (stage.efficiency or scenario.file.trace):
        derivation.assumptions.append(f"a stage efficiency of {100 * _usual_stage():g} %")
    shared_by = 1 if scenario.file.trace or (measured and "load.torque" in measured.stated) else count
    own = traits_of({duty.application, derivation.application}, scenario.value("mechanism.kind"))
    own = {**own, "pin.is_whole": float(bool(scenario.value("pin.whole")))}
    own |= {f"pin.{key_name(one)}": float(one in (scenario.value("pin.extras") or ())) for one in EXTRAS}
    own |= offer_facts(scenario.value("pin.offer"), scenario.file.mounting.position, atex)
    least, usual = _usual_duty(scenario, derivation)
    has_motor = bool(motor.source or motor.described)
    return Demand(
        stated,
        derivation,
        has_motor,
        application,
        shared_by,
        most,
        lifts,
        spellings=spellings,
        traits=own,
        least=least,
        usual=usual,
    )


def _usual_duty(scenario: Scenario, derivation: Derivation) -> tuple[dict[str, float], dict[str, float]]:
    """A demand's `least` and `usual`. Each is noted as an assumption."""
    duty = scenario.file.duty
    least = duty_of_group(duty.mechanism_group) if duty.mechanism_group else {}
    if least and not (duty.starts_per_hour and duty.minutes_per_hour):
        starts, minutes = least["duty.starts_per_hour"], least["duty.minutes_per_hour"]
        derivation.assumptions.append(
            f"at least {starts:g} starts and {minutes:g} minutes an hour ({duty.mechanism_group})"
        )
    usual = {}
    if not least and duty.starts_per_hour is None and (often := _starts_after_a_ramp(scenario, derivation)):
        usual["duty.starts_per_hour"] = often
        derivation.assumptions.append(f"{often:g} starts an hour, as is usual for such a machine")
    if scenario.file.motor.supply == "hand" and not scenario.file.motor.speed:
        usual["motor.speed"] = float(_figures()["hand_speed"])
        derivation.assumptions.append(f"a hand that turns at {usual['motor.speed']:g} rpm")
    return least, usual


def per_scenario(name: str, value: Any) -> bool:
    """Whether a fact has an entry for each of many scenarios."""
    return isinstance(value, np.ndarray) and value.ndim > (name in BY_ROW)


def taking(facts: Facts, rows: Any, column: bool = False) -> Facts:
    """The facts of some of the scenarios; as a `column`, to set against a row of candidates."""
    index = (..., rows, None) if column else (..., rows)
    arrays = ((name, value) for name, value in facts.items() if type(value) is np.ndarray)
    return facts | {name: value[index] for name, value in arrays if per_scenario(name, value)}


def stacked(parts: Sequence[tuple[Facts, int]]) -> Facts:
    """The facts of several groups of scenarios, each with its count, as one. What all share stays one number."""
    if len(parts) == 1:
        return parts[0][0]
    counts, merged = [count for _, count in parts], Facts()
    for name in parts[0][0]:
        values = [facts[name] for facts, _ in parts]
        if name == SPELLINGS:
            keys = {key for own in values for key in own}
            merged[name] = {key: tuple({word: None for own in values for word in own.get(key, ())}) for key in keys}
        elif name in BY_ROW:
            merged[name] = _stacked_segments(values, counts)
        elif any(per_scenario(name, value) for value in values):
            merged[name] = np.concatenate([np.broadcast_to(one, n) for one, n in zip(values, counts, strict=True)])
        else:
            each = np.array(values, dtype=float)
            merged[name] = each[0] if (each == each[0]).all() or np.isnan(each).all() else np.repeat(each, counts)
    return merged


def _stacked_segments(values: Sequence[Any], counts: Sequence[int]) -> Any:
    """A cycle with fewer segments than another repeats its last."""
    if all(one.ndim == 1 for one in values) and len({one.tobytes() for one in values}) == 1:
        return values[0]
    most = max(map(len, values))
    padded = [one[np.minimum(np.arange(most), len(one) - 1)].reshape(most, -1) for one in values]
    return np.concatenate([np.broadcast_to(one, (most, n)) for one, n in zip(padded, counts, strict=True)], axis=1)
