"""The `parts` block of a scenario, and the stage after the gearbox however it is spelt."""

from dataclasses import dataclass, fields
from typing import TYPE_CHECKING, Annotated, Any

from pydantic import ConfigDict, Field, PlainValidator, model_validator

from ..base.errors import hinted, missing, quoted
from ..base.quantities import read_flag
from ..base.sentences import by_place, scenario_key
from ..inputs.document import key_name
from ..inputs.schema import Efficiency, FileName, Invalid, Measure, More, Number, Section, Switch, Words
from .mechanism.kinds import LINK_ALIASES, LINKS

if TYPE_CHECKING:
    from .schema import ScenarioFile

WANTED = Switch("true asks for this part, and false leaves it out")


class PartChoice(Section):
    """Where a part comes from."""

    source: Annotated[str | None, FileName("A list of such parts: a file, or one in the library")] = Field(
        None, alias="from"
    )
    pin: Annotated[str | None, Words("The code of the one to use; it is still checked")] = None


class StageChoice(PartChoice):
    """A chain, belt or gear between the gearbox and the load. The load is stated at the machine."""

    kind: Annotated[str | None, Words("What it is; a belt is toothed, unless it is a V-belt", LINKS, LINK_ALIASES)] = (
        None
    )
    ratio: Annotated[Number, Measure("number", "Gearbox speed over the load's", least=0.1, most=100)] = None
    diameter: Annotated[
        Number,
        Measure("length", "Pitch diameter of its wheel on the gearbox shaft", above=0),
        More("By default it is sized."),
    ] = None
    teeth: Annotated[Number, Measure("number", "Teeth of that sprocket", least=7, most=200, whole=True)] = None
    centre_distance: Annotated[
        Number, Measure("length", "Between a chain's shafts", above=0), More("By default 40 pitches.")
    ] = None
    efficiency: Annotated[
        Number, Efficiency("percent", "Its efficiency", above=0, most=1), More("By default 96 %.")
    ] = None
    factor: Annotated[
        Number,
        Measure("number", "Shaft load over pull, in place of the usual", above=0),
        More("By default 1.4 for a chain, 1.1 for a gear, 2.5 for a V-belt and 2 for a timing belt."),
    ] = None


def _flag_or(model: type[PartChoice]) -> PlainValidator:
    def read(found: Any) -> PartChoice | bool:
        if isinstance(found, dict | model):
            return model.model_validate(found)
        try:
            return read_flag(found)
        except ValueError:
            allowed = by_place("expected true, false, `from` or `pin`", page="expected yes or no")
            raise ValueError(hinted(f"found {quoted(found)}; ", allowed)) from None

    return PlainValidator(read, json_schema_input_type=model | bool)


_Choice = Annotated[PartChoice | bool | None, _flag_or(PartChoice)]


class Parts(Section):
    """The parts around the gearbox and its motor. A rule file may add further kinds."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, _Choice] = Field(init=False)
    inverter: _Choice = Field(default=None, description="The inverter or servo drive. True implies such a supply.")
    resistor: _Choice = Field(default=None, description="The braking resistor. True implies an inverter.")
    brake: _Choice = Field(default=None, description="The motor's brake. True is the same as `motor.brake`.")
    coupling: _Choice = Field(default=None, description="A coupling on the output shaft, sized only if asked for.")
    torque_limiter: _Choice = Field(default=None, description="A torque limiter on the output shaft.")
    stage: Annotated[StageChoice | bool | None, _flag_or(StageChoice)] = None

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, found: Any) -> Any:
        """Which kinds there are is known only once the rule files are read."""
        if not isinstance(found, dict | cls) and found != "":
            raise Invalid(hinted(f"found {quoted(found)}; ", f"expected kinds of part: {', '.join(cls.model_fields)}"))
        entries = dict(found or {})
        if len(set(map(key_name, entries))) < len(entries):
            raise Invalid("a kind of part is given twice")
        return {key_name(key): value for key, value in entries.items() if value not in (None, "")}

    @property
    def stated(self) -> dict[str, PartChoice | bool]:
        return {name: choice for name, choice in self if choice is not None}


@dataclass(frozen=True)
class Stage:
    kind: str | None = None
    ratio: float | None = None
    diameter: float | None = None
    efficiency: float | None = None
    factor: float | None = None
    teeth: float | None = None
    centre_distance: float | None = None


def stage_of(file: "ScenarioFile") -> Stage:
    """From `parts.stage`, `mechanism.stage`, `load.transmission` and `load.stage_ratio`. Raises Invalid."""
    blocks = {
        "mechanism.stage": file.mechanism and file.mechanism.stage,
        "load.transmission": file.load.transmission,
        "parts.stage": file.parts.stage,
    }
    keys, found = {"ratio": "load.stage_ratio"} if file.load.stage_ratio else {}, dict[str, Any]()
    found["ratio"] = file.load.stage_ratio
    for name, (block, own) in ((one.name, entry) for one in fields(Stage) for entry in blocks.items()):
        if (value := getattr(own, name, None)) is not None:
            if found.get(name) not in (None, value):
                raise Invalid("this contradicts " + scenario_key(keys[name]) + ": keep one", *block.split("."), name)
            keys[name], found[name] = f"{block}.{name}", value
    stage = Stage(**found)
    for name in (name for name in ("kind", "ratio") if file.parts.stage and getattr(stage, name) is None):
        raise Invalid(missing("a stage needs its kind and its ratio"), "parts", "stage", name)
    for name in (name for name in ("teeth", "centre_distance") if getattr(stage, name) and stage.kind != "chain"):
        raise Invalid("only a chain has this", "parts", "stage", name)
    if stage.teeth and stage.diameter:
        raise Invalid("give the sprocket's teeth or its diameter, not both", "parts", "stage", "teeth")
    return stage
