"""The drive that is there already: its nameplate, and what was measured on it."""

from typing import Annotated, Self

from pydantic import model_validator

from ..base.errors import hinted, missing
from ..inputs.schema import Efficiency, Invalid, Measure, Number, Section, Words
from .pinning.offer import OUTPUT


class Installed(Section):
    """The nameplate of the drive that does the job today. It is checked beside the choice."""

    key_prefix = "installed."
    maker: Annotated[str | None, Words("Its maker")] = None
    type: Annotated[str | None, Words("Its type or order code, such as NMRV 063 50")] = None
    kind: Annotated[str | None, Words("What kind of gearbox it is, such as worm")] = None
    power: Annotated[Number, Measure("power", "Rated power of its motor", above=0)] = None
    speed: Annotated[Number, Measure("speed", "Speed of its output", above=0)] = None
    service_factor: Annotated[Number, Measure("number", "Its service factor with this motor", above=0, most=100)] = None
    torque: Annotated[Number, Measure("torque", "What its motor gives at the output", above=0)] = None
    ratio: Annotated[Number, Measure("number", "Its ratio", least=1)] = None
    motor_speed: Annotated[Number, Measure("speed", "Rated speed of its motor", above=0)] = None
    efficiency_class: Annotated[str | None, Words("Its motor's efficiency class", ("IE1", "IE2", "IE3", "IE4"))] = None
    output: Annotated[str | None, OUTPUT] = None
    shaft: Annotated[Number, Measure("length", "Diameter of its output shaft or bore", above=0)] = None
    position: Annotated[str | None, Words("Its mounting position, such as M1")] = None
    price: Annotated[Number, Measure("money", "What another drive in its place costs", above=0, most=1e7)] = None


class Measured(Section):
    """What was measured on the installed drive at its heaviest steady load, in place of load.torque."""

    key_prefix = "measured."
    current: Annotated[Number, Measure("current", "Current on the mains", above=0)] = None
    power: Annotated[Number, Measure("power", "Electrical power, in place of the current", above=0)] = None
    rated_current: Annotated[Number, Measure("current", "The motor's rated current, as it is connected", above=0)] = (
        None
    )
    idle_current: Annotated[Number, Measure("current", "Its current when uncoupled", above=0)] = None
    rated_power: Annotated[Number, Measure("power", "The motor's rated power", above=0)] = None
    gear_efficiency: Annotated[Number, Efficiency("percent", "Efficiency of that gearbox", above=0, most=1)] = None

    @property
    def has_reading(self) -> bool:
        return bool(self.current or self.power)

    @model_validator(mode="after")
    def _currents_agree(self) -> Self:
        if self.current and not self.rated_current and not self.power:
            raise Invalid(missing("a current says nothing without the motor's rated current"), "rated_current")
        for key in ("rated_current", "current") if self.idle_current else ():
            if (own := getattr(self, key)) and own <= (self.idle_current or 0):
                raise Invalid(hinted("this is not above the idle current; ", "check both"), key)
        return self
