"""The keys of a scenario file."""

import re
from functools import cache
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, field_validator, model_validator

from ..base.errors import coded, hinted, missing
from ..base.sentences import by_place, said, scenario_key
from ..base.unit_systems import OTHER_NAMES, SYSTEMS
from ..inputs.schema import (
    FileName,
    Invalid,
    Marker,
    Measure,
    More,
    Names,
    Number,
    Paths,
    Section,
    Switch,
    Versioned,
    Words,
    keys_of,
)
from .applications import APPLICATION, MECHANISM_GROUP, about_unknown, is_known
from .installed import Installed, Measured
from .mechanism.kinds import LINK_ALIASES, LINKS, TURNING
from .mechanism.schema import Mechanism, Move, Turn, one_or_many
from .motor import ON_THE_MAINS, Motor
from .parts import WANTED, Parts, stage_of
from .pinning.offer import MAX_OFFERS, OUTPUT, OfferEntry
from .pinning.pin import PinOrCode
from .trace.schema import Trace

MAX_SEGMENTS = 5000
MAX_CASES = 50
LAWS = ("constant-torque", "quadratic", "constant-power")
LAYOUTS = ("inline", "right-angle", "parallel")
REVERSIBILITIES = (
    *(f"dynamic-{one}" for one in ("reversible", "uncertain", "nearly-irreversible", "irreversible")),
    *(f"static-{one}" for one in ("reversible", "uncertain", "irreversible")),
)
LOAD_CLASSES = {
    "A": ("uniform", "light", "I"),
    "B": ("moderate", "moderate shock", "moderate shocks", "medium", "II"),
    "C": ("heavy", "heavy shock", "heavy shocks", "severe", "III"),
}
"""The mildest first, each with its other names."""
_OTHER_CLASS_NAMES = tuple((name, grade) for grade, names in LOAD_CLASSES.items() for name in names)
Units = Annotated[str | None, Words("The units that answers are shown in", SYSTEMS, OTHER_NAMES)]


class Transmission(Section):
    """A sprocket, pinion or pulley on the output shaft, which gives the radial load."""

    kind: Annotated[str, Words("What sits on the output shaft", LINKS, LINK_ALIASES)]
    diameter: Annotated[float, Measure("length", "Pitch diameter of the sprocket, pinion or pulley", above=0)]
    factor: Annotated[
        Number,
        Measure("number", "Radial load factor kr, in place of the maker's", above=0),
        More("By default 1.4 for a chain, 1.1 for a gear, 2.5 for a V-belt and 2 for a timing belt."),
    ] = None


class Load(Section):
    """The load at the gearbox output."""

    key_prefix = "load."
    torque: Annotated[
        Number, Measure("torque", "Torque at the output", least=0), More("It may be 0 only with `load.inertia`.")
    ] = None
    power: Annotated[Number, Measure("power", "Power at the output shaft, in place of torque", above=0)] = None
    input_power: Annotated[Number, Measure("power", "Power needed at the input, in place of torque", above=0)] = None
    speed: Annotated[Number, Measure("speed", "Speed at the output", above=0)] = None
    speed_tolerance: Annotated[Number, Measure("percent", "How far the speed may be off", least=0, most=1)] = None
    min_speed: Annotated[Number, Measure("speed", "Lowest speed of a range, by inverter or variator", above=0)] = None
    law: Annotated[
        str | None,
        Words("How the torque goes with the speed", LAWS),
        More("By default as the application has it. It is not for a cycle or a recording."),
    ] = None
    peak_torque: Annotated[Number, Measure("torque", "Highest torque in normal use", above=0)] = None
    starting_torque: Annotated[
        Number, Measure("torque", "Torque to break away from rest", above=0), More("By default the load's torque.")
    ] = None
    emergency_torque: Annotated[Number, Measure("torque", "Torque in an emergency stop", above=0)] = None
    emergency_time: Annotated[Number, Measure("time", "How long that torque lasts", above=0)] = None
    holding_torque: Annotated[
        Number,
        Measure("torque", "Torque that a backstop must hold; a brake, if it lowers or reverses", above=0),
        More("By default the load's torque. Giving it calls for a backstop, or that brake."),
    ] = None
    static_torque: Annotated[Number, Measure("torque", "Torque on the output at rest, as from wind", above=0)] = None
    max_torque: Annotated[
        Number,
        Measure("torque", "The most that the machine may take", above=0),
        More("A drive that could give more gets a torque limiter."),
    ] = None
    torque_scale: Annotated[
        Number,
        Measure("number", "A factor on every torque of the cycle", above=0),
        More("It is for a cycle or a recording only."),
    ] = None
    radial: Annotated[Number, Measure("force", "Radial load on the output shaft", least=0)] = None
    transmission: Transmission | None = None
    radial_offset: Annotated[
        Number,
        Measure("length", "From the shaft shoulder to the radial load", least=0),
        More("By default the load acts at mid-shaft."),
    ] = None
    axial: Annotated[Number, Measure("force", "Axial load on the output shaft", least=0)] = None
    axial_offset: Annotated[Number, Measure("length", "From the axis to the axial load", least=0)] = None
    supported: Annotated[
        bool | None,
        Switch("The axial load has a thrust bearing of its own"),
        More("By default an extruder has one; false puts its thrust on the gearbox."),
    ] = None
    inertia: Annotated[Number, Measure("inertia", "Inertia of the load, at the output", least=0)] = None
    shaft_diameter: Annotated[
        Number,
        Measure("length", "Diameter of the driven shaft, for a coupling", above=0),
        More("By default that of the gearbox's shaft."),
    ] = None
    stage_ratio: Annotated[
        Number,
        Measure("number", "Ratio of a chain or belt stage that drives this load", least=1, most=10),
        More(
            "The stage is 96 % efficient. Torques, speeds and inertia are then those behind it, and shaft loads "
            "stay the gearbox's. It is for a steady load only; `parts.stage` does more."
        ),
    ] = None

    @model_validator(mode="after")
    def _one_of_each(self) -> Self:
        self.require_one("radial", "transmission", needed=False)
        if self.torque == 0 and not self.inertia:
            allowed = said("Allowed: more than {0 Nm}, unless the load is all inertia ({@load.inertia})")
            raise Invalid(hinted("0 is out of range. ", allowed), "torque")
        return self.require_one("torque", "power", "input_power", needed=False)


class Segment(Section):
    """One stretch of a cycle, at the gearbox output. A pause has no speed."""

    time: Annotated[float, Measure("time", "Duration", above=0)]
    speed: Annotated[float, Measure("speed", "Speed at the start; negative in reverse")] = 0
    end_speed: Annotated[Number, Measure("speed", "Speed at the end, if it differs")] = None
    torque: Annotated[
        Number, Measure("torque", "Torque, with the load's own acceleration"), More("A segment that moves needs it.")
    ] = None
    radial: Annotated[
        Number,
        Measure("force", "Radial load, if not the load's"),
        More("It cannot be combined with `load.transmission`."),
    ] = None
    axial: Annotated[Number, Measure("force", "Axial load, if not the load's")] = None

    @model_validator(mode="after")
    def _torque_when_moving(self) -> Self:
        if self.torque is None and (self.speed or self.end_speed):
            raise Invalid(missing("a segment that moves needs its torque"), "torque")
        if self.torque and not {"speed", "end_speed"} & self.model_fields_set:
            raise Invalid(missing("a segment with a torque needs its speed, 0 if it holds still"), "speed")
        return self


class Duty(Section):
    """How hard and how long the drive works."""

    application: Annotated[
        str | None,
        APPLICATION,
        More(
            "By default the mechanism's. With a stated load class too, the harsher holds. A name that is not known "
            "needs a load class."
        ),
    ] = None
    load_class: Annotated[
        str | None, Words("A uniform, B moderate shocks, C heavy shocks", tuple(LOAD_CLASSES), _OTHER_CLASS_NAMES)
    ] = None
    hours_per_day: Annotated[Number, Measure("hours", "Hours of running a day", above=0, most=24)] = None
    starts_per_hour: Annotated[
        Number,
        Measure("rate", "Starts an hour", least=0),
        More("A mechanism with a ramp and no distance takes its application's by default."),
    ] = None
    minutes_per_hour: Annotated[Number, Measure("minutes", "Minutes of running an hour", above=0, most=60)] = None
    service_factor: Annotated[Number, Measure("number", "Service factor, in place of the maker's", above=0)] = None
    mechanism_group: Annotated[str | None, MECHANISM_GROUP, More("A higher figure that is stated holds.")] = None
    hoist: Annotated[bool | None, Switch("The drive lifts a load"), More("It then needs a brake.")] = None
    people: Annotated[bool | None, Switch("People ride on the load, or stand under it")] = None
    reversing: Annotated[
        bool | None,
        Switch("The torque alternates in direction; by default, as the motion has it"),
        More(
            "A cycle reverses if its motor drives both ways, each with over 5 % of the highest driving torque; a "
            "plain hoist does not."
        ),
    ] = None
    speed_increaser: Annotated[
        bool | None, Switch("It is driven from its output, to raise a speed"), More("This is a case for the maker.")
    ] = None
    cools_down: Annotated[
        bool | None,
        Switch("Runs last at most 2 h, with a full cool-down between"),
        More("Heat is then not checked, unless the drive runs for over 8 h of the day."),
    ] = None

    @model_validator(mode="after")
    def _has_a_class(self) -> Self:
        if self.application and not (is_known(self.application) or self.load_class):
            raise Invalid(about_unknown(self.application), "application")
        return self


class Environment(Section):
    """Where the gearbox works."""

    ambient: Annotated[Number, Measure("temperature", "Ambient temperature", least=-100, most=300)] = None
    cabinet: Annotated[
        Number,
        Measure("temperature", "Temperature around the inverter", least=-100, most=300),
        More("By default the ambient."),
    ] = None
    altitude: Annotated[Number, Measure("height", "Height above sea level", least=-500, most=9000)] = None
    outdoors: Annotated[bool | None, Switch("The gearbox stands outdoors")] = None
    corrosive: Annotated[
        bool | None, Switch("The surroundings are corrosive"), More("This is a case for the maker.")
    ] = None
    pressurised: Annotated[
        bool | None, Switch("The pressure around it is not the atmosphere's"), More("This is a case for the maker.")
    ] = None
    fan: Annotated[bool | None, Switch("The gearbox has forced ventilation")] = None
    oil: Annotated[str | None, Words("The lubricant", ("synthetic", "mineral"))] = None
    lubricant: Annotated[str | None, Words("What a strain-wave gear runs in", ("grease", "oil"))] = None


class Require(Section):
    """What the gearbox must offer beyond carrying the load."""

    ratio: Annotated[
        Number,
        Measure("number", "The gearbox's ratio, if that is fixed already", least=1),
        More("A unit may be 2 % off, and a typical one 6.5 %."),
    ] = None
    backlash: Annotated[Number, Measure("backlash", "Largest backlash", above=0)] = None
    bearing_life: Annotated[Number, Measure("hours", "Life of the output bearings", above=0)] = None
    gear_life: Annotated[Number, Measure("hours", "Life of the gears", above=0)] = None
    stopping_time: Annotated[Number, Measure("time", "Longest time for the brake to stop it", above=0)] = None
    stopping_distance: Annotated[
        Number,
        Measure("length", "Longest travel for the brake to stop it", above=0),
        More("It needs a mechanism that travels."),
    ] = None
    emergency_stops: Annotated[
        Number,
        Measure("number", "Impacts at the emergency torque in its life", above=0),
        More("It is for strain-wave and RV gears."),
    ] = None
    inertia_ratio: Annotated[
        Number,
        Measure("number", "Largest ratio of load inertia to rotor inertia", above=0),
        More("The gearbox's inertia counts with the load's."),
    ] = None
    reserve: Annotated[
        Number, Measure("percent", "Share of every torque, power and force rating to leave unused", least=0, most=0.9)
    ] = None
    self_locking: Annotated[bool | None, Switch("The load must not turn the gearbox back")] = None
    backstop: Annotated[bool | None, Switch("The gearbox needs a backstop")] = None
    reversible: Annotated[bool | None, Switch("The load must be able to turn the gearbox back")] = None
    reversibility: Annotated[str | None, Words("A class of reversibility", REVERSIBILITIES)] = None
    stiffness: Annotated[Number, Measure("stiffness", "Least torsional stiffness", above=0)] = None
    position_error: Annotated[
        Number,
        Measure("backlash", "Most backlash and wind-up together", above=0),
        More("The wind-up is that at the peak torque."),
    ] = None
    layout: Annotated[
        str | None,
        Words("How the output stands to the input", LAYOUTS, (("coaxial", "inline"), ("in-line", "inline"))),
    ] = None
    output: Annotated[str | None, OUTPUT] = None
    output_diameter: Annotated[Number, Measure("length", "Diameter of the output shaft or bore", above=0)] = None
    housing: Annotated[
        str | None, Words("What the housing is made of", ("aluminium", "cast-iron"), (("aluminum", "aluminium"),))
    ] = None
    atex: Annotated[str | None, Words("The ATEX marking needed, such as II 2G T4, or the zone")] = None
    protection: Annotated[str | None, Words("Its protection against dust and water, such as IP66")] = None
    wash_down: Annotated[bool | None, Switch("The drive is washed down")] = None
    stainless: Annotated[bool | None, Switch("The drive must be of stainless steel")] = None
    food_grade_oil: Annotated[bool | None, Switch("The gearbox needs a food-grade lubricant")] = None
    encoder: Annotated[bool | None, Switch("The motor needs an encoder")] = None
    hand_release: Annotated[
        bool | None, Switch("The brake needs a release by hand"), More("This brings a brake with it.")
    ] = None


class Mounting(Section):
    """How the gearbox is installed."""

    position: Annotated[str | None, Words("horizontal, output-down, output-up, or a maker's code such as V1")] = None

    @field_validator("position")
    @classmethod
    def _one_spelling(cls, found: str) -> str:
        way = re.fullmatch(
            r"(?:vertical\W*)?(?:output|shaft|vertical)[\W_]*(?:shaft[\W_]*)?(up|down)(?:wards?)?", found, re.I
        )
        return f"output-{way[1].lower()}" if way else found


class Energy(Section):
    """What the energy lost in the gearbox and its motor costs, for a lifetime cost."""

    hours_per_year: Annotated[Number, Measure("hours", "Hours of use a year", above=0, most=8784)] = None
    years: Annotated[Number, Measure("number", "Years of use", above=0, most=100)] = None
    price_per_kwh: Annotated[
        Number, Measure("number", "Price of a kWh, in the price list's currency", least=0, most=1e4)
    ] = None

    @property
    def missing(self) -> str | None:
        return next((key for key, value in self if value is None), None)


class Choose(Section):
    """Where to search, and what counts as best."""

    series: Names | None = Field(default=None, description="The series to search; by default all but the excerpts.")
    minimise: Annotated[
        str,
        Words("What the best unit has least of", ("size", "mass", "cost", "lifetime-cost")),
        More("A cost needs `prices`, and a lifetime cost needs all of `energy` too."),
    ] = "size"


def _by_name(found: Any) -> Any:
    """Cases may also be a list, each entry with its `name`."""
    if not isinstance(found, list):
        return found
    cases: dict[str, Any] = {}
    for number, entry in enumerate(found):
        name = str(entry.get("name", "")) if isinstance(entry, dict) else ""
        if not name or name in cases:
            raise Invalid("each case needs a name of its own", number)
        rest = {key: value for key, value in entry.items() if key != "name"}
        cases[name] = rest["set"] if list(rest) == ["set"] else rest
    return cases


def _only_at_the_top(found: Any) -> None:
    """A file's own are taken out when it is opened."""
    if found:
        raise ValueError("these belong at the top of the file")


EmbeddedFiles = Annotated[
    dict[str, Any] | None,
    BeforeValidator(_only_at_the_top),
    Field(description="At the top of a file: the files that it names, each as text or {base64: ...}."),
]
PageState = Annotated[
    str | None,
    BeforeValidator(_only_at_the_top),
    Field(description="At the top of a project: what the page has set aside. It has no effect on an answer."),
]


class ScenarioFile(Versioned):
    """One drive to size."""

    key_prefix = ""
    name: Annotated[str | None, Words("What to call the drive")] = None
    notes: Annotated[str | None, Words("Anything else that a supplier should know; no rule checks it")] = None
    units: Units = None
    load: Load = Field(default_factory=Load)
    cycle: tuple[Segment, ...] | None = Field(None, description="A repeating cycle, in place of a steady load.")
    mechanism: Mechanism | None = None
    move: Annotated[Move | tuple[Move, ...] | None, one_or_many(Move)] = Field(None, description="One move, or a list.")
    trace: Trace | None = None
    measured: Measured = Field(default_factory=Measured)
    installed: Installed | None = None
    duty: Duty = Field(default_factory=Duty)
    environment: Environment = Field(default_factory=Environment)
    motor: Motor = Field(default_factory=Motor)
    require: Require = Field(default_factory=Require)
    parts: Parts = Field(default_factory=Parts)
    mounting: Mounting = Field(default_factory=Mounting)
    order: dict[str, dict[str, Names | None] | None] = Field(
        {}, max_length=50, description="By series, its own options with their codes: {CL: {torque_arm: BRSX}}."
    )
    energy: Energy = Field(default_factory=Energy)
    choose: Choose = Field(default_factory=Choose)
    pin: PinOrCode = Field(None, description="The unit, size or order code to use, or the whole drive; still checked.")
    offers: tuple[OfferEntry, ...] = Field((), max_length=MAX_OFFERS, description="What suppliers offer for it.")
    prices: Annotated[str | None, FileName("A price list"), More("By default the library's.")] = None
    files: EmbeddedFiles = None
    page_state: PageState = None
    catalogues: Paths = Field((), description="Catalogue files or tables to add to the built-in ones.")
    rules: Paths = Field((), description="Rule files that add, replace or disable rules.")
    cases: Annotated[dict[str, dict[str, Any]], BeforeValidator(_by_name)] = Field(
        {}, max_length=MAX_CASES, description="Named sets of changes, for whatif: nested or dotted keys."
    )

    @model_validator(mode="after")
    def _one_load(self) -> Self:
        steady = [key for key in ("torque", "power", "input_power", "speed") if getattr(self.load, key) is not None]
        self.require_one("cycle", "mechanism", "trace", needed=False)
        if (self.mechanism is None) != (self.move is None):
            raise Invalid(missing("a mechanism and its move go together"), "move" if self.mechanism else "mechanism")
        source = next((key for key in ("cycle", "mechanism", "trace") if getattr(self, key) is not None), None)
        if self.measured.has_reading and (
            other := source or next((f"load.{one}" for one in steady if one != "speed"), None)
        ):
            key = "power" if self.measured.power else "current"
            raise Invalid("this stands in place of " + scenario_key(other) + ": give one or the other", "measured", key)
        if source:
            worked_out = [
                key
                for key in ("inertia", "transmission", "torque_scale")
                if self.mechanism and getattr(self.load, key) is not None
            ]
            if steady or worked_out:
                why = f"a {source} stands in place of this" + by_place(" key", page="") + ": give one or the other"
                raise Invalid(why, "load", [*steady, *worked_out][0])
            if self.load.law and not self.mechanism:
                raise Invalid(hinted(f"a {source} has its own torque at each speed; ", "remove this"), "load", "law")
            if self.load.stage_ratio:
                hint = said("use {@mechanism.stage}" if self.mechanism else "use {@parts.stage}")
                raise Invalid(hinted(f"this is for a steady load; with a {source}, ", hint), "load", "stage_ratio")
            if self.cycle is not None:
                self._check_cycle(self.cycle)
        elif steady in ([], ["speed"]) and (self.measured.has_reading or self.installed):
            if not (steady or self.installed):
                raise Invalid(missing("a measured load needs its output speed"), "load", "speed")
        elif steady in ([], ["speed"]):
            raise Invalid(
                missing(said("give {@load.torque} (or a power) and {@load.speed}, or a cycle, mechanism or trace")),
                "load",
                "torque",
            )
        elif "speed" not in steady and not self.installed:
            raise Invalid(missing("a steady load needs its output speed"), "load", "speed")
        if self.load.torque_scale is not None and not source:
            hint = said("for a steady load, change {@load.torque}")
            raise Invalid(hinted("this scales a cycle; ", hint), "load", "torque_scale")
        if self.load.min_speed and self.load.speed and self.load.min_speed > self.load.speed:
            raise Invalid(said("this is above {@load.speed}, which is the top of the range"), "load", "min_speed")
        if self.choose.minimise.endswith("cost") and self.prices is None:
            hint = "add " + scenario_key("prices", written="`prices: FILE`")
            raise Invalid(
                coded("needs-prices", hinted("ranking by cost needs a price list: ", hint)), "choose", "minimise"
            )
        if self.choose.minimise == "lifetime-cost" and self.energy.missing:
            raise Invalid(missing("a lifetime cost needs it"), "energy", self.energy.missing)
        return self

    @model_validator(mode="after")
    def _parts_agree(self) -> Self:
        stage_of(self)
        brake, motor = self.parts.brake, self.motor
        is_wanted = brake is True or bool(getattr(brake, "pin", None))
        if (brake is False and (motor.brake or motor.braking_torque)) or (is_wanted and motor.brake is False):
            key = "motor.braking_torque" if motor.braking_torque else "motor.brake"
            raise Invalid("this contradicts " + scenario_key(key), "parts", "brake")
        if self.require.hand_release and (brake is False or motor.brake is False):
            key = scenario_key("parts.brake" if brake is False else "motor.brake")
            raise Invalid("only a brake has this, which contradicts " + key, "require", "hand_release")
        inverter = self.parts.inverter
        if (inverter is True or getattr(inverter, "pin", None)) and motor.supply in ON_THE_MAINS:
            raise Invalid("this contradicts " + scenario_key("motor.supply", motor.supply), "parts", "inverter")
        if self.require.stopping_distance and (not self.mechanism or self.mechanism.kind in TURNING):
            hint = said("give {@require.stopping_time}")
            raise Invalid(
                hinted("only a mechanism that travels has a distance; ", hint), "require", "stopping_distance"
            )
        return self

    def _check_cycle(self, cycle: tuple[Segment, ...]) -> None:
        if len(cycle) > MAX_SEGMENTS:
            raise Invalid(coded("too-large", f"more than the limit of {MAX_SEGMENTS:,} segments"), "cycle")
        if not any(segment.speed or segment.end_speed for segment in cycle):
            raise Invalid("nothing moves; at least one segment needs a speed", "cycle")
        if self.load.transmission and any(segment.radial is not None for segment in cycle):
            raise Invalid("give the radial load here or in the cycle's segments, not in both", "load", "transmission")


class TurntableFile(ScenarioFile):
    """One turntable to size: its moves are in angles."""

    move: Annotated[Turn | tuple[Turn, ...] | None, one_or_many(Turn)] = Field(None, description="One move, or a list.")


@cache
def scenario_keys() -> dict[str, Marker]:
    own = {key: marker for key, marker in keys_of(ScenarioFile).items() if key != "schema" and key[:7] != "offers."}
    return own | {f"parts.{kind}": WANTED for kind in Parts.model_fields}
