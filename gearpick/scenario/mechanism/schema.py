"""The keys of a mechanism and of its moves."""

from collections.abc import Iterator
from functools import cache
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, TypeAdapter, model_validator

from ...base.errors import coded, hinted, missing, quoted, suggestion
from ...base.sentences import by_place, key_within, said
from ...inputs.schema import Efficiency, Invalid, Measure, More, Number, Section, Switch, Words
from .extra_quantities import Slope, Span, Viscosity
from .kinds import (
    ALIASES,
    ANY_KIND,
    BULK,
    IMPELLER_ALIASES,
    IMPELLERS,
    LINK_ALIASES,
    LINKS,
    MATERIAL_ALIASES,
    MATERIALS,
    NEEDS,
    SYNONYMS,
)
from .kinds import OWN_KEYS as OWN_KEYS

MAX_MOVES = 50
_Diameter = Annotated[Number, Measure("length", "Another name for diameter", above=0)]


class Shape(Section):
    """A part that turns with the pulley, screw or table."""

    key_prefix = "mechanism.shapes."
    shape: Annotated[str, Words("Its shape; a screw counts as a solid bar", ("disc", "tube", "screw"))]
    diameter: Annotated[float, Measure("length", "Outer diameter", above=0)]
    bore: Annotated[Number, Measure("length", "Inner diameter of a tube", above=0)] = None
    mass: Annotated[Number, Measure("mass", "Its mass", above=0)] = None
    length: Annotated[Number, Measure("length", "Its length or thickness, in place of its mass", above=0)] = None
    density: Annotated[Number, Measure("density", "Its density, if not that of steel", above=0)] = None
    count: Annotated[float, Measure("number", "How many there are", least=1, whole=True)] = 1

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.shape == "tube" and self.bore is None:
            raise Invalid(missing("a tube needs its inner diameter"), "bore")
        if (self.bore or 0) >= self.diameter:
            raise Invalid("this is not less than the diameter", "bore")
        return self.require_one("mass", "length").require_one("mass", "density", needed=False)


class _Kind(Words):
    def read(self, found: object) -> str:
        text = Words(self.about).read(found)
        try:
            return super().read(text)
        except ValueError:
            instead = said(
                "for any other, give its torque and speed as {@load.torque} and {@load.speed}, or as a cycle; "
            )
            raise ValueError(
                hinted(f"{quoted(text)} is not known; ", instead + suggestion(text, self.choices))
            ) from None


class Stage(Section):
    """A chain, belt or gear between the gearbox and the mechanism."""

    kind: Annotated[str, Words("What it is; a belt is toothed, unless it is a V-belt", LINKS, LINK_ALIASES)]
    ratio: Annotated[float, Measure("number", "Gearbox speed over mechanism speed", above=0)]
    diameter: Annotated[Number, Measure("length", "Pitch diameter of its wheel on the gearbox shaft", above=0)] = None
    efficiency: Annotated[Number, Efficiency("percent", "Its efficiency", above=0, most=1)] = None
    inertia: Annotated[float, Measure("inertia", "Its inertia, at the gearbox shaft", least=0)] = 0
    factor: Annotated[Number, Measure("number", "Shaft load over pull, in place of the usual", above=0)] = None


class Mechanism(Section):
    """What the gearbox drives."""

    key_prefix = "mechanism."
    kind: Annotated[str, _Kind("The kind of mechanism", tuple(OWN_KEYS), ALIASES)]
    mass: Annotated[
        Number, Measure("mass", "The moving mass; of a turntable, that on the axis; of an arm, the link", least=0)
    ] = None
    diameter: Annotated[
        Number, Measure("length", "Of the drum, pulley, pinion, wheel, table, screw or impeller", above=0)
    ] = None
    lead: Annotated[Number, Measure("length", "Travel for one turn of the screw", above=0)] = None
    friction: Annotated[
        Number,
        Measure("number", "Coefficient of friction or of rolling resistance", least=0, most=2),
        More("By default 0, but a bulk conveyor has a usual figure."),
    ] = None
    incline: Annotated[
        Number,
        Slope("angle", "Rise of forward travel, also in %; for a turntable, tilt of its axis", least=-90, most=90),
        More("By default 0°, and 90° for a hoist, a winch or a crank."),
    ] = None
    force: Annotated[
        float,
        Measure("force", "Process force against the motion; negative if it drives it"),
        More(
            "It acts at a turntable's rim and at an arm's payload. On a bulk conveyor it is that of scrapers, "
            "skirts and ploughs."
        ),
    ] = 0
    efficiency: Annotated[
        Number,
        Efficiency("percent", "Efficiency of the mechanism", above=0, most=1),
        More("By default 100 %, and 25 % for a lead screw."),
    ] = None
    inertia: Annotated[
        Number,
        Measure("inertia", "Inertia of its own turning parts", least=0),
        More("It is added to a turntable's disc."),
    ] = None
    shapes: tuple[Shape, ...] = Field((), max_length=50, description="Turning parts whose inertia is to be added.")
    stage: Stage | None = None
    supported: Annotated[
        bool | None,
        Switch("It has its own bearings, and loads the gearbox shaft with torque alone"),
        More(
            "By default a ball or lead screw and a machine for bulk material have them, and so does an agitator "
            "with no shaft length. A stage loads the shaft regardless."
        ),
    ] = None
    pretension: Annotated[Number, Measure("force", "Tension in each span of the belt, at rest", above=0)] = None
    pressure_angle: Annotated[
        Number, Measure("angle", "Pressure angle of the teeth", above=0, most=45), More("By default 20°.")
    ] = None
    helix_angle: Annotated[float, Measure("angle", "Helix angle of the teeth", least=0, most=45)] = 0
    reeving: Annotated[float, Measure("number", "Falls of rope that carry the load", least=1, whole=True)] = 1
    counterweight: Annotated[float, Measure("mass", "A counterweight that travels as the load does", least=0)] = 0
    wheels: Annotated[
        Number, Measure("number", "Wheels that share the weight", least=1, whole=True), More("By default 4.")
    ] = None
    adhesion: Annotated[
        Number,
        Measure("number", "Coefficient of grip of the driven wheels", above=0, most=2),
        More(
            "By default 0.15 on rails and 0.5 on tyres. Rails are assumed where the friction is below 0.012, or "
            "below 0.03 for a crane or a travel drive."
        ),
    ] = None
    driven_share: Annotated[
        Number,
        Efficiency("percent", "Share of the weight that rests on driven wheels", above=0, most=1),
        More("By default 50 %."),
    ] = None
    off_centre_mass: Annotated[float, Measure("mass", "A mass off the turntable's axis", least=0)] = 0
    off_centre_radius: Annotated[Number, Measure("length", "From the axis to that mass", least=0)] = None
    friction_radius: Annotated[
        Number, Measure("length", "Where a turntable's friction acts", above=0), More("By default at the rim.")
    ] = None
    torque: Annotated[float, Measure("torque", "Process torque against a turntable or an arm", least=0)] = 0

    length: Annotated[Number, Span("height", "Of a conveyor, along its slope; or of an arm's link", above=0)] = None
    centre_of_mass: Annotated[
        Number,
        Measure("length", "From the joint to the link's centre of mass", least=0),
        More("By default half its length."),
    ] = None
    payload: Annotated[
        float,
        Measure("mass", "What the arm carries, with its gripper", least=0),
        More("It is a point mass, to which a move's payload adds."),
    ] = 0
    payload_radius: Annotated[
        Number, Measure("length", "From the joint to the payload", above=0), More("By default the link's length.")
    ] = None
    axis: Annotated[
        str | None, Words("How the joint's axis lies", ("horizontal", "vertical")), More("By default horizontal.")
    ] = None

    line_pull: Annotated[
        Number,
        Measure("force", "Pull in the rope at the drum, in place of mass", above=0),
        More("It counts as a weight or, at an incline of 0, as drag."),
    ] = None
    rope_diameter: Annotated[
        Number, Measure("length", "Diameter of the rope", above=0), More("By default a sixteenth of the drum's.")
    ] = None
    layers: Annotated[
        Number, Measure("number", "Layers of rope on the full drum", least=1, whole=True), More("By default 1.")
    ] = None
    speed_layer: Annotated[
        Number, Measure("number", "The layer that the speed is for", least=1, whole=True), More("By default the first.")
    ] = None

    lift: Annotated[Number, Span("height", "How far the material rises; negative downhill")] = None
    capacity: Annotated[Number, Measure("mass_flow", "The most that it conveys", above=0)] = None
    density: Annotated[Number, Measure("density", "Of the liquid, or of the material in bulk", above=0)] = None
    start_factor: Annotated[
        Number,
        Measure("number", "A loaded start over running", least=1, most=10),
        More("It sets the starting torque. By default 1.5, and 2 for a screw conveyor."),
    ] = None
    belt_width: Annotated[
        Number,
        Measure("length", "Width of the belt", above=0),
        More("It settles only the masses of belt and idlers. By default the width that the load needs."),
    ] = None
    belt_mass: Annotated[Number, Measure("line_mass", "A metre of belt, with any buckets", above=0)] = None
    idler_mass: Annotated[Number, Measure("line_mass", "Turning parts of the idlers, both strands", least=0)] = None
    length_factor: Annotated[Number, Measure("number", "C of ISO 5048 and DIN 22101", least=1)] = None
    boot_diameter: Annotated[
        Number, Measure("length", "Of the elevator's lower pulley", above=0), More("By default the head drum's.")
    ] = None
    boot_factor: Annotated[Number, Measure("number", "Digging and friction, as a lift in boot diameters", least=0)] = (
        None
    )
    pitch: Annotated[
        Number,
        Measure("length", "Pitch of the conveying screw", above=0),
        More("By default its diameter. With a density, it gives a note if the trough is over 45 % full."),
    ] = None
    material: Annotated[str | None, Words("What it conveys, for a usual λ", tuple(MATERIALS), MATERIAL_ALIASES)] = None
    resistance: Annotated[Number, Measure("number", "The material's λ of DIN 15262", least=1)] = None
    material_factor: Annotated[
        Number,
        Measure("number", "The material's Fm of CEMA 350", above=0),
        More("Giving it selects that standard's method."),
    ] = None
    bearing_factor: Annotated[Number, Measure("number", "The hanger bearings' Fb of CEMA 350", least=1)] = None

    impeller: Annotated[
        str | None,
        Words("The type, for a typical power number", IMPELLERS, IMPELLER_ALIASES),
        More("An anchor or a ribbon needs a viscosity."),
    ] = None
    power_number: Annotated[Number, Measure("number", "Power number of one impeller", above=0)] = None
    impellers: Annotated[
        Number, Measure("number", "Impellers on the shaft", least=1, whole=True), More("By default 1.")
    ] = None
    viscosity: Annotated[
        Number,
        Viscosity("number", "Viscosity in Pa s, or with its unit mPa s or cP", above=0),
        More("By default the liquid is thin."),
    ] = None
    solids: Annotated[bool | None, Switch("The liquid carries solids"), More("That is a harsher application.")] = None
    overspeed: Annotated[
        Number,
        Measure("percent", "How much faster the agitator may run", least=0, most=1),
        More("The torque is at least that at so much more speed. By default 10 % for a cycle on the mains."),
    ] = None
    shaft_length: Annotated[
        Number,
        Measure("length", "From the gearbox to the lowest impeller", above=0),
        More("With it the agitator hangs on the gearbox, with its side force and its weight."),
    ] = None
    side_factor: Annotated[Number, Measure("number", "Factor on the impeller's side force", least=1)] = None

    drum_diameter: _Diameter = None
    pulley_diameter: _Diameter = None
    screw_diameter: _Diameter = None
    impeller_diameter: _Diameter = None
    height: Annotated[Number, Span("height", "Another name for lift")] = None
    throughput: Annotated[Number, Measure("mass_flow", "Another name for capacity", above=0)] = None
    link_mass: Annotated[Number, Measure("mass", "Another name for an arm's mass", least=0)] = None
    link_length: Annotated[Number, Span("height", "Another name for an arm's length", above=0)] = None
    radius: Annotated[
        Number, Measure("length", "Of a crank, half its stroke; of an arm, where its payload is", above=0)
    ] = None

    def _synonyms(self) -> dict[str, str]:
        return {name: key for name, key in SYNONYMS.get(self.kind, {}).items() if name in self.model_fields_set}

    def name_of(self, key: str) -> str:
        """A key as it was written."""
        return next((name for name, meant in self._synonyms().items() if meant == key), key)

    def spelled_out(self) -> Self:
        """With each figure at the usual name of its key."""
        meant = {key: getattr(self, name) for name, key in self._synonyms().items()}
        return self.model_copy(update=meant) if meant else self

    @model_validator(mode="after")
    def _suits_its_kind(self) -> Self:
        kind, allowed = self.kind, (*ANY_KIND, *OWN_KEYS[self.kind])
        one = f"{'an' if kind[0] == 'a' else 'a'} {kind}"
        if foreign := sorted(self.model_fields_set - {*allowed}):
            conveyor = key_within("mechanism", "kind", "conveyor")
            hint = "; for a mass on a belt, write " + conveyor if kind == "bulk-conveyor" and "mass" in foreign else ""
            message = hinted(f"{one} has no such key" + hint + ". ", f"Allowed: {', '.join(allowed)}")
            on_the_page = hinted(f"{one} has no use for this; ", "remove it")
            raise Invalid(coded("unknown-key", by_place(message, page=on_the_page)), foreign[0])
        for key in self._synonyms().values():
            self.require_one(key, *(name for name, meant in self._synonyms().items() if meant == key))
        plain = self.spelled_out()
        for key in NEEDS.get(kind, ()):
            if getattr(plain, key) is None:
                raise Invalid(missing(f"{one} needs it"), key)
        for applies, fault, key in plain._faults():
            if applies:
                raise Invalid(fault, self.name_of(key))
        return self

    def _faults(self) -> Iterator[tuple[object, str, str]]:
        """Whether each applies, its message, and the key to blame."""
        kind = self.kind
        if kind == "turntable":
            unplaced = self.off_centre_mass and self.off_centre_radius is None
            yield unplaced, missing("an off-centre mass needs it"), "off_centre_radius"
        if kind == "turntable" and self.diameter is None:
            at_rim = self.force or (self.friction and not self.friction_radius)
            radius = key_within("mechanism", "friction_radius")
            yield at_rim, missing("friction and force act at the rim, unless " + radius + " is given"), "diameter"
            unknown = self.inertia is None and not self.shapes and (self.mass or not self.off_centre_mass)
            yield unknown, missing("give the table's mass and diameter, or its inertia"), "diameter"
        if kind == "robot-arm":
            radius = key_within("mechanism", "payload_radius")
            yield not (self.length or self.payload_radius), missing("give it, or " + radius), "length"
            mass, payload = key_within("mechanism", "mass"), key_within("mechanism", "payload")
            why = missing("an arm's " + mass + " is that of its link. A mass at a radius is its " + payload)
            yield self.mass and not self.length, why, "length"
        if kind == "winch":
            self.require_one("mass", "line_pull").require_one("line_pull", "friction", needed=False)
            yield (self.incline or 0) < 0, "a rope cannot push; to lower the load, give a negative speed", "incline"
            yield (self.speed_layer or 1) > (self.layers or 1), "the drum has fewer layers than this", "speed_layer"
        if kind in BULK:
            hint = said("give any load on the gearbox as {@load.radial} and {@load.axial}")
            why = hinted("this kind needs bearings of its own; ", hint)
            yield self.supported is False, why, "supported"
            yield self.lift is not None and self.incline is not None, "give only one of lift and incline", "lift"
            yield self.length and abs(self.lift or 0) > self.length, "this is more than the length", "lift"
            yield self.friction == 0, "a belt has friction; leave this out for the usual factor", "friction"
        if kind == "bucket-elevator":
            yield (self.lift or 0) <= 0, "a bucket elevator lifts, so this must be more than 0", "lift"
        if kind == "screw-conveyor":
            self.require_one("resistance", "material_factor", "material", needed=False)
            yield (
                self.bearing_factor and not self.material_factor,
                missing(key_within("mechanism", "bearing_factor") + " needs it"),
                "material_factor",
            )
        if kind == "agitator":
            types = missing(
                "give it, or the type as " + key_within("mechanism", "impeller") + f": {', '.join(IMPELLERS)}"
            )
            yield not (self.power_number or self.impeller), types, "power_number"
            hangs = self.supported is False and not self.shaft_length
            yield hangs, missing("the impeller bends the gearbox shaft by this lever"), "shaft_length"


class Move(Section):
    """One move. A speed alone is steady; otherwise give the times, or a distance and a time."""

    speed: Annotated[
        Number,
        Measure("travel_speed", "Top speed; negative backwards or down"),
        More("A mechanism that turns takes it in rpm."),
    ] = None
    distance: Annotated[
        Number,
        Measure("length", "How far it goes; negative backwards or down"),
        More("A mechanism that turns takes it in degrees."),
    ] = None
    time: Annotated[Number, Measure("time", "The whole move, without its pause", above=0)] = None
    accelerate: Annotated[Number, Measure("time", "Time to reach the speed", above=0)] = None
    run: Annotated[Number, Measure("time", "Time at the speed", least=0)] = None
    decelerate: Annotated[Number, Measure("time", "Time to stop; by default the same as to accelerate", above=0)] = None
    acceleration: Annotated[
        Number,
        Measure("acceleration", "In place of the time to accelerate", above=0),
        More("A mechanism that turns takes it in rad/s². With an S-curve it is the mean."),
    ] = None
    deceleration: Annotated[
        Number,
        Measure("acceleration", "In place of the time to stop", above=0),
        More("By default the same as the acceleration."),
    ] = None
    pause: Annotated[Number, Measure("time", "Time at rest afterwards", least=0)] = None
    s_curve: Annotated[
        float, Measure("percent", "Share of each ramp in which the acceleration changes", least=0, most=1)
    ] = 0
    out_and_back: Annotated[bool, Switch("The same move follows in reverse, with its own pause")] = False
    payload: Annotated[float, Measure("mass", "Mass carried on this move, on top of the mechanism's", least=0)] = 0
    force: Annotated[Number, Measure("force", "Process force on this move, in place of the mechanism's")] = None

    @property
    def is_steady(self) -> bool:
        return not self.model_fields_set - {"speed", "payload", "force"}

    @property
    def is_open_ended(self) -> bool:
        """Whether nothing says how long it runs."""
        return not (self.model_fields_set & {"distance", "time", "run", "pause"} or self.out_and_back)

    @model_validator(mode="after")
    def _moves(self) -> Self:
        for key in ("speed", "distance"):
            if getattr(self, key) == 0:
                pause = key_within("move", "pause")
                raise Invalid(hinted("is zero; ", "for a rest, give the move before it a " + pause), key)
        follows = (self.acceleration and self.accelerate) or (self.deceleration and self.decelerate)
        if self.speed is None and self.distance is None and not follows:
            raise Invalid(missing("a move needs a speed or a distance"), "speed")
        return self


class Turn(Move):
    """One move of a mechanism that turns."""

    speed: Annotated[Number, Measure("speed", "Top speed; negative in reverse")] = None
    distance: Annotated[Number, Measure("angle", "How far it turns; negative in reverse")] = None
    acceleration: Annotated[Number, Measure("angular_acceleration", "In place of the time to accelerate", above=0)] = (
        None
    )
    deceleration: Annotated[Number, Measure("angular_acceleration", "In place of the time to stop", above=0)] = None


def one_or_many(model: type[Move]) -> BeforeValidator:
    """Checked here, so that an error names the key and not the branch of a union."""

    def read(found: Any) -> Any:
        if not isinstance(found, list):
            return model.model_validate(found)
        if not 0 < len(found) <= MAX_MOVES:
            raise Invalid(f"expected from 1 to {MAX_MOVES} moves")
        return _lists(model).validate_python(found)

    return BeforeValidator(read)


@cache
def _lists(model: type[Move]) -> TypeAdapter[Any]:
    return TypeAdapter(tuple[model, ...])  # type: ignore[valid-type]
