"""The drive that a job must take."""

from contextlib import suppress
from typing import Annotated, Any, Self

from pydantic import Field, PlainValidator, model_validator

from ...base.quantities import read_flag
from ...inputs.document import key_name
from ...inputs.schema import Measure, Number, Section, Switch, Words
from .offer import OfferEntry

NO_MOTOR = "none"
EXTRAS = {"forced-cooling": "motor", "backstop": "gearbox", "fan": "gearbox", "oil-cooler": "gearbox"}
"""What a drive may be built with, and which part of it."""
_CODE = Words("The unit, size or order code to use, such as CL 040 30; still checked")


class RatedMotor(Section):
    """A motor that no list has."""

    power: Annotated[float, Measure("power", "Rated power", above=0)]
    speed: Annotated[float, Measure("speed", "Rated speed", above=0)]


class Built(Section):
    """What a drive was ordered for or set to, where no code says it. It fails a job that needs it otherwise."""

    voltage: Annotated[Number, Measure("voltage", "Voltage that its motor is wound for", above=0)] = None
    frequency: Annotated[Number, Measure("frequency", "Frequency that its motor is wound for", above=0)] = None
    efficiency_class: Annotated[str | None, Words("Its motor's class", ("IE1", "IE2", "IE3", "IE4", "IE5"))] = None
    count: Annotated[Number, Measure("number", "How many such drives share the load", least=1, whole=True)] = None
    slip_torque: Annotated[Number, Measure("torque", "What its torque limiter is set to", above=0)] = None
    stage_ratio: Annotated[Number, Measure("number", "Ratio of its belt or gear stage", above=0)] = None
    teeth: Annotated[Number, Measure("number", "Teeth of its driving sprocket", least=1, whole=True)] = None
    driven_teeth: Annotated[Number, Measure("number", "Teeth of its driven sprocket", least=1, whole=True)] = None
    links: Annotated[Number, Measure("number", "Links of its chain", least=1, whole=True)] = None


def _name_or_ratings(found: Any) -> str | RatedMotor:
    return RatedMotor.model_validate(found) if isinstance(found, dict | RatedMotor) else _CODE.read(found)


def _code_or_flag(found: Any) -> str | bool:
    with suppress(ValueError):
        if not str(found).isdigit():
            return read_flag(found)
    return _CODE.read(found)


class Pin(Section):
    """A drive, as far as it is held. All of it is still checked."""

    unit: Annotated[str | None, _CODE] = None
    offer: OfferEntry | None = None
    motor: Annotated[
        str | RatedMotor | None, PlainValidator(_name_or_ratings, json_schema_input_type=str | RatedMotor)
    ] = Field(None, description="Its name in the list that the job searches, `none`, or its power and speed.")
    braking_torque: Annotated[Number, Measure("torque", "What its brake is set to", above=0)] = None
    parts: dict[str, Annotated[str | bool, PlainValidator(_code_or_flag, json_schema_input_type=str | bool)]] = Field(
        {}, max_length=50, description="By kind, each part's code; true for one that is yet to be found."
    )
    extras: tuple[Annotated[str, Words("What it is built with", tuple(EXTRAS))], ...] = Field(
        (), description=f"What it is built with: any of {', '.join(EXTRAS)}."
    )
    built: Built | None = None
    whole: Annotated[bool | None, Switch("It has no further parts or extras, and fails if the job needs one")] = None

    @model_validator(mode="after")
    def _one_unit(self) -> Self:
        return self.require_one("unit", "offer")

    @property
    def held_parts(self) -> dict[str, str | bool]:
        return {key_name(kind): code for kind, code in self.parts.items() if code}

    def __str__(self) -> str:
        return self.offer.name if self.offer else str(self.unit)


def _read(found: Any) -> Pin | None:
    if isinstance(found, dict | Pin):
        return Pin.model_validate(found)
    return Pin.model_validate({"unit": code}) if (code := _CODE.read(found)) else None


PinOrCode = Annotated[Pin | None, _CODE, PlainValidator(_read, json_schema_input_type=str | float | Pin)]
