"""The `motor` block of a scenario: whatever turns the gearbox."""

from itertools import pairwise
from typing import Annotated, Self

from pydantic import Field, model_validator

from ..base.errors import hinted
from ..base.sentences import by_place, key_within, said, scenario_key
from ..inputs.schema import Efficiency, FileName, Invalid, Measure, More, Number, Section, Switch, Words
from .mechanism.kinds import LINK_ALIASES, LINKS

THREADS = ("M3", "M4", "M5", "M6", "M8", "M10", "M12", "M14", "M16", "M20")
MAX_CURVE_POINTS = 8
ON_THE_MAINS = ("mains", "soft-starter")


class CurvePoint(Section):
    """A point of a motor's torque-speed curve. Between points the torques are interpolated."""

    speed: Annotated[float, Measure("speed", "Speed of the motor", least=0)]
    peak_torque: Annotated[float, Measure("torque", "Peak torque at this speed", least=0)]
    rated_torque: Annotated[Number, Measure("torque", "Continuous torque at this speed, if not the rated", least=0)] = (
        None
    )


class InputStage(Section):
    """A belt or chain between the motor and the gearbox."""

    kind: Annotated[str | None, Words("What it is; V-belts unless stated", LINKS, LINK_ALIASES)] = None
    ratio: Annotated[float, Measure("number", "Motor speed over the gearbox's input speed", least=0.1, most=10)]
    efficiency: Annotated[
        Number, Efficiency("percent", "Its efficiency", above=0, most=1), More("By default 96 %.")
    ] = None


class Motor(Section):
    """A speed alone sizes the bare gearbox; more keys describe one motor; `from` searches a list."""

    source: Annotated[
        str | None,
        FileName("A list of motors to search: a built-in one, or a file"),
        More("The built-in lists are `iec`, `nema`, `servo` and `single-phase`."),
    ] = Field(default=None, alias="from")
    name: Annotated[str | None, Words("What to call the motor")] = None
    count: Annotated[
        Number,
        Measure("number", "Equal drives that share the load", least=1, most=100, whole=True),
        More(
            "Torques, powers, inertia and a mechanism's pull on the shaft are divided among them. A stated shaft "
            "load and a recording are those of one drive. A plan buys them all."
        ),
    ] = None
    speed: Annotated[
        Number,
        Measure("speed", "Rated speed", above=0),
        More("One motor under a steady load needs it. Beside `from`, it keeps the motors within 10 % of it."),
    ] = None
    power: Annotated[
        Number, Measure("power", "Rated power", above=0), More("By default from the rated torque and the speed.")
    ] = None
    frame: Annotated[str | None, Words("Frame: 63B5, 63 for either flange, or NEMA 56C")] = None
    supply: Annotated[
        str | None,
        Words(
            "What feeds the motor",
            ("mains", "inverter", "servo", "soft-starter", "dc", "hand"),
            (
                ("dol", "mains"),
                ("direct", "mains"),
                ("vfd", "inverter"),
                ("soft-start", "soft-starter"),
                ("battery", "dc"),
                ("manual", "hand"),
            ),
        ),
        More("By default as the motor and the job imply."),
    ] = None
    phases: Annotated[Number, Measure("number", "Phases of the motor: 1 or 3", least=1, most=3, whole=True)] = None
    capacitor: Annotated[
        str | None,
        Words("The capacitor of a single-phase motor", ("run", "start")),
        More("A motor that you describe is taken to have a run capacitor."),
    ] = None
    wheel_diameter: Annotated[
        Number,
        Measure("length", "Of a hand wheel, or twice a crank's arm", above=0),
        More("By default the answer allows up to 1000 mm."),
    ] = None
    stage: InputStage | None = None
    frequency: Annotated[
        Number,
        Measure("frequency", "Frequency of the mains", least=50, most=60),
        More("By default as the speed implies, and 50 Hz for the `iec` list."),
    ] = None
    voltage: Annotated[
        Number,
        Measure("voltage", "Voltage of the supply", least=6, most=1000),
        More("It sets the current that the answer gives."),
    ] = None
    max_frequency: Annotated[
        Number,
        Measure("frequency", "Highest frequency of the inverter", least=10, most=400),
        More("This implies an inverter. By default the motor's safe speed is the limit."),
    ] = None
    base_frequency: Annotated[
        Number,
        Measure("frequency", "Frequency up to which an inverter keeps the full torque", least=50, most=104),
        More("This implies an inverter. By default the motor's rated frequency; 87 Hz is the usual other."),
    ] = None
    efficiency_class: Annotated[
        str | None, Words("Its efficiency class", ("IE2", "IE3", "IE4")), More("By default IE3.")
    ] = None
    forced_cooling: Annotated[
        bool | None,
        Switch("The motor has a fan of its own supply"),
        More(
            "It is then not derated at low speed. A searched motor gets one for a sustained range wider than 1 to "
            "4, unless this is false."
        ),
    ] = None
    brake: Annotated[
        bool | None,
        Switch("The motor has a brake"),
        More("True has one sized, and false rules it out. By default a searched motor that needs one gets it."),
    ] = None
    rated_torque: Annotated[
        Number, Measure("torque", "Rated torque", above=0), More("By default from the power and the speed.")
    ] = None
    peak_torque: Annotated[Number, Measure("torque", "Peak or breakdown torque", above=0)] = None
    rated_current: Annotated[
        Number,
        Measure("current", "Rated current, as it is connected", above=0),
        More("It sizes the inverter. By default a typical one."),
    ] = None
    starting_torque: Annotated[Number, Measure("torque", "Starting torque", above=0)] = None
    braking_torque: Annotated[
        Number,
        Measure("torque", "Dynamic torque of the brake", above=0),
        More("It is checked, in place of sizing a brake."),
    ] = None
    torque_limit: Annotated[Number, Measure("torque", "Torque limit set in the drive", above=0)] = None
    max_speed: Annotated[Number, Measure("speed", "Highest speed", above=0)] = None
    inertia: Annotated[Number, Measure("inertia", "Inertia of the rotor", above=0)] = None
    mass: Annotated[Number, Measure("mass", "Mass of the motor", above=0)] = None
    efficiency: Annotated[
        Number,
        Efficiency("percent", "Efficiency at rated load", above=0, most=1),
        More("By default that of its class."),
    ] = None
    cylinders: Annotated[
        Number,
        Measure("number", "Cylinders of a combustion engine", least=1),
        More("Giving it makes the motor an engine."),
    ] = None
    shaft: Annotated[Number, Measure("length", "Shaft diameter", above=0)] = None
    shaft_length: Annotated[Number, Measure("length", "Shaft length from the flange face", above=0)] = None
    pilot: Annotated[Number, Measure("length", "Pilot diameter", above=0)] = None
    bolt_circle: Annotated[Number, Measure("length", "Bolt circle diameter", above=0)] = None
    bolt: Annotated[str | None, Words("The bolts that its flange takes", THREADS)] = None
    curve: tuple[CurvePoint, ...] = Field(
        default=(), max_length=MAX_CURVE_POINTS, description="Its torque-speed curve."
    )

    @property
    def described(self) -> list[str]:
        """The keys given that belong to one motor, as against those that apply to any motor of a list."""
        return sorted(self.model_fields_set - {"source", *FOR_ANY_MOTOR})

    @property
    def is_induction(self) -> bool:
        """Whether its supply says so, which is enough to search the usual list."""
        is_wound = self.max_frequency or self.base_frequency or self.phases or (self.stage and not self.described)
        return self.supply in (*ON_THE_MAINS, "inverter") or bool(is_wound and not self.supply)

    @model_validator(mode="after")
    def _one_source_of_power(self) -> Self:
        if self.phases == 2:
            raise Invalid(hinted("2 is out of range. ", "Allowed: 1 or 3"), "phases")
        if self.capacitor and self.phases != 1:
            raise Invalid("only a single-phase motor has this: set " + key_within("motor", "phases", "1"), "capacitor")
        is_varied = self.max_frequency or self.base_frequency or self.torque_limit
        if self.phases == 1 and (self.supply not in (None, "mains") or is_varied):
            hint = said("for a drive that is fed by one phase, leave this out and set {@motor.voltage}")
            raise Invalid(hinted("a single-phase motor runs on the mains alone; ", hint), "phases")
        if self.cylinders and (self.phases or self.supply == "hand"):
            raise Invalid("an engine has no such key: remove it", "phases" if self.phases else "supply")
        if self.wheel_diameter and self.supply != "hand":
            raise Invalid("only a hand has this: set " + key_within("motor", "supply", "hand"), "wheel_diameter")
        for key in sorted(self.model_fields_set - {*BY_HAND}) if self.supply == "hand" else ():
            raise Invalid("a drive by hand has no motor: remove this", "from" if key == "source" else key)
        if self.stage and (self.supply in ("servo", "dc") or self.curve):
            raise Invalid(
                hinted("this is not for a servo; ", said("put the belt after the gearbox, as {@parts.stage}")), "stage"
            )
        return self

    @model_validator(mode="after")
    def _list_or_one(self) -> Self:
        if any(later.speed <= earlier.speed for earlier, later in pairwise(self.curve)) or len(self.curve) == 1:
            raise Invalid("expected two points or more, with rising speeds", "curve")
        if self.speed and self.max_speed and self.max_speed < self.speed:
            raise Invalid(said("this is below {@motor.speed}, the rated speed"), "max_speed")
        inverter = scenario_key("motor.supply", "inverter", "supply: inverter")
        for key in ("max_frequency", "base_frequency") if self.supply not in (None, "inverter") else ():
            if getattr(self, key):
                raise Invalid("only an inverter has this: remove it, or set " + inverter, key)
        if self.supply in ("mains", "soft-starter") and self.torque_limit:
            raise Invalid("the mains cannot limit the torque: remove this, or set " + inverter, "torque_limit")
        if self.brake is False and self.braking_torque:
            raise Invalid("this contradicts " + key_within("motor", "brake", "false"), "braking_torque")
        if self.source is not None and (own := [key for key in self.described if key != "speed"]):
            allowed = by_place(
                f"Allowed with from: speed, {', '.join(FOR_ANY_MOTOR)}", page="Remove this, or choose “my motor”"
            )
            raise Invalid("a searched list brings its own. " + allowed, own[0])
        return self


FOR_ANY_MOTOR = (
    *("brake", "braking_torque", "torque_limit", "supply", "frequency", "forced_cooling", "bolt", "count"),
    *("voltage", "max_frequency", "base_frequency", "efficiency_class", "phases", "capacitor", "stage"),
    "wheel_diameter",
)
BY_HAND = ("supply", "speed", "wheel_diameter", "stage", "name", "count", "brake", "braking_torque")
