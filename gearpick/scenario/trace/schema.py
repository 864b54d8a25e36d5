"""The keys of a trace."""

from typing import Annotated, Self

from pydantic import model_validator

from ...base.errors import missing
from ...inputs.schema import FileName, Invalid, Measure, More, Number, Section, Words


class Trace(Section):
    """A recording of time, speed or position, and torque. A column's name may end in its unit: ActVelo [deg/s]."""

    key_prefix = "trace."
    file: Annotated[str, FileName("A CSV or XLSX table, a TwinCAT Scope export or a Siemens trace")]
    time: Annotated[str | None, Words("The column of time, if its heading does not say")] = None
    speed: Annotated[str | None, Words("The column of speed")] = None
    position: Annotated[str | None, Words("The column of position, in place of speed")] = None
    torque: Annotated[str | None, Words("The column of torque")] = None
    ratio: Annotated[
        Number, Measure("number", "If recorded at the motor: the ratio from there to the output", above=0)
    ] = None
    efficiency: Annotated[
        Number,
        Measure("percent", "The efficiency of that gearbox", above=0, most=1),
        More("Without it, no losses are taken off."),
    ] = None
    motor_inertia: Annotated[
        Number,
        Measure("inertia", "Its motor's inertia, whose torque is taken off", above=0),
        More("Without it, the torque for its rotor counts as load."),
    ] = None
    rated_torque: Annotated[
        Number,
        Measure("torque", "What 100 % is, for a torque in percent", above=0),
        More("For a torque in tenths of a percent, give a tenth of the rating."),
    ] = None
    lead: Annotated[Number, Measure("length", "Travel for one turn of the output, for a linear speed", above=0)] = None
    standstill: Annotated[Number, Measure("speed", "Output speed up to which it counts as a pause", least=0)] = None
    start: Annotated[
        Number,
        Measure("time", "Leave out what was recorded before this time"),
        More("It goes by the recording's own clock."),
    ] = None
    end: Annotated[Number, Measure("time", "Leave out what was recorded after this time")] = None
    cycles: Annotated[
        Number, Measure("number", "How many cycles it holds, if not to be found out", least=1, whole=True)
    ] = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.ratio is None and (self.efficiency or self.motor_inertia):
            raise Invalid(missing("an efficiency or a motor inertia is for a recording made at the motor"), "ratio")
        return self.require_one("speed", "position", needed=False)
