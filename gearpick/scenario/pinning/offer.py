"""One supplier's offer for a drive."""

from typing import Annotated, Any

from pydantic import ConfigDict, Field, field_validator, model_validator

from ...base.errors import hinted, quoted
from ...inputs.document import key_name
from ...inputs.schema import Efficiency, Invalid, Measure, Number, Section, Switch, Text, Words
from ..atex import read_atex

MAX_OFFERS = 100
"""For one drive."""
OUTPUTS = ("solid", "keyed", "hollow", "shrink-disc")
OUTPUT = Words("The output shaft", OUTPUTS, (("shrink-disk", "shrink-disc"),))
EFFICIENCY = Efficiency("percent", "The gearbox's efficiency", above=0, most=1)


class OfferEntry(Section):
    """A supplier's offer, for one drive. Any further key is a catalogue's figure, such as rated_torque."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, Text] = Field(init=False)
    supplier: Annotated[str, Words("Who offers it")]
    code: Annotated[str | None, Words("Its maker and order code")] = None
    kind: Annotated[str | None, Words("What kind of gearbox it is, such as worm")] = None
    ratio: Annotated[Number, Measure("number", "Its ratio", least=1)] = None
    input_speed: Annotated[Number, Measure("speed", "The input speed that its ratings are for", above=0)] = None
    efficiency: Annotated[Number, EFFICIENCY] = None
    output: Annotated[str | None, OUTPUT] = None
    position: Annotated[str | None, Words("The mounting position that it is built for")] = None
    atex: Annotated[str | None, Words("Its ATEX marking, such as II 2G T4")] = None
    motor: Annotated[str | None, Words("The motor that comes with it, such as 3 kW 4-pole; or none")] = None
    price: Annotated[Number, Measure("money", "For one, with its motor", above=0, most=1e7)] = None
    currency: Annotated[str | None, Words("Of the price, such as EUR")] = None
    lead_time: Annotated[Number, Measure("days", "Time to delivery", least=0)] = None
    remarks: Annotated[str | None, Words("What else the supplier says")] = None
    asked_motor: Annotated[str | None, Words("The enquiry's motor, for what the supplier does not say of its own")] = (
        None
    )
    asked_supply: Annotated[str | None, Words("The enquiry's supply, for the same")] = None
    kind_is_assumed: Annotated[bool | None, Switch("The kind is the enquiry's; the supplier did not state it")] = None
    unread: tuple[Text, ...] = Field((), description="What could not be read of it. With any, it does not pass.")
    file: Annotated[str | None, Words("The file that it was read from")] = None
    row: Annotated[Number, Measure("number", "Its row there", least=1, whole=True)] = None

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, found: Any) -> Any:
        """Which figures there are is the catalogue's to say."""
        if not isinstance(found, dict | cls):
            raise Invalid(hinted(f"found {quoted(found)}; ", "expected keys such as supplier, ratio and rated_torque"))
        entries = dict(found)
        if len(set(map(key_name, entries))) < len(entries):
            raise Invalid("a key is given twice")
        return {key_name(key): value for key, value in entries.items() if value not in (None, "")}

    @field_validator("atex")
    @classmethod
    def _a_marking(cls, found: str | None) -> str | None:
        return found if found and read_atex(found) else None

    @property
    def marking(self) -> dict[str, Any]:
        return read_atex(self.atex) if self.atex else {}

    def __hash__(self) -> int:
        return hash((self.supplier, self.code, self.ratio))

    @property
    def figures(self) -> dict[str, str]:
        return dict(self.__pydantic_extra__)

    @property
    def wherever(self) -> "OfferEntry":
        """The same offer, whichever file it came in."""
        return self.model_copy(update={"file": None, "row": None})

    @property
    def name(self) -> str:
        """Its code, which says whose it is."""
        code = self.code or "offer"
        return code if self.supplier.casefold() in code.casefold() else f"{self.supplier} {code}"
