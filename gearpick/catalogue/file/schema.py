"""The keys of a catalogue file."""

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from ...inputs.schema import Invalid, Measure, Names, Section, Switch, Versioned, Words
from ...scenario.motor import THREADS
from ...scenario.schema import LAYOUTS


def _one_or_many(found: Any) -> Any:
    return found if isinstance(found, list) else [found]


Lengths = Annotated[
    tuple[Annotated[float, Measure("length", "Bore", above=0)], ...],
    BeforeValidator(_one_or_many),
]


class ChoiceEntry(Section):
    """One code of an option."""

    code: Annotated[str, Words("As the order code has it")]
    about: Annotated[str | None, Words("What it is")] = None
    printed: Annotated[str | None, Words("How the order code prints it, if not as it stands")] = None
    also: Names = Field((), description="Other names for it, such as output-down for V1.")
    sizes: Names = Field((), description="The sizes that take it; by default all.")
    stages: Annotated[float | None, Measure("number", "Only units with so many stages take it", above=0)] = None
    needs: Names = Field((), description="Codes of which one must be ordered with it.")
    not_with: Names = Field((), description="Codes that it cannot be ordered with.")


def _choices(found: Any) -> Any:
    return [one if isinstance(one, dict) else {"code": one} for one in found] if isinstance(found, list) else found


class OptionEntry(Section):
    """A field of the order code. `position` follows the scenario's mounting.position."""

    about: Annotated[str | None, Words("What it settles")] = None
    default: Annotated[str | None, Words("The code that holds unless another is needed; by default none")] = None
    several: Annotated[bool, Switch("It takes any number of its codes")] = False
    replaces_flange: Annotated[bool, Switch("With it the unit has no motor flange, for one of the user's own")] = False
    choices: Annotated[tuple[ChoiceEntry, ...], BeforeValidator(_choices)] = Field(min_length=1, max_length=100)

    @model_validator(mode="after")
    def _default_is_a_choice(self) -> Self:
        if self.default and self.default not in [one.code for one in self.choices]:
            raise Invalid(f"Allowed: {', '.join(one.code for one in self.choices)}", "default")
        return self


class CodeNoteEntry(Section):
    """Order codes that the maker might not accept as they stand: those that have all of these keys."""

    mark: Annotated[str, Words("What is wrong with them", ("incomplete", "inferred"))]
    says: Annotated[str, Words("Why, in a sentence")]
    sizes: Names = Field((), description="Only codes of these sizes.")
    flanges: Names = Field((), description="Only codes with these motor flanges.")
    bare: Annotated[bool, Switch("Only codes with no motor input")] = False
    codes: Names = Field((), description="Only codes with one of these options.")
    without: Names = Field((), description="Only codes with none of these options.")


class ExpeditingEntry(Section):
    """A faster delivery, at a surcharge."""

    working_days: Annotated[
        float, Measure("number", "Days to delivery, at five a week", above=0, most=1000, whole=True)
    ]
    surcharge: Annotated[float, Measure("percent", "On the price", least=0, most=10)]


class SeriesEntry(Section):
    """A series of gearboxes. A built-in code completes that series."""

    code: Annotated[str, Words("The series' code, such as CL")]
    maker: Annotated[str | None, Words("Who makes it")] = None
    title: Annotated[str | None, Words("What the series is")] = None
    kind: Annotated[str | None, Words("What kind of gearbox it is, such as worm; by default its title")] = None
    method: Annotated[str | None, Words("The method whose rules check it")] = None
    coverage: Annotated[
        str | None, Words("An excerpt is searched only when named", ("complete", "partial", "excerpt"))
    ] = None
    gaps: Annotated[str | None, Words("What a partial series lacks")] = None
    designation: Annotated[str | None, Words("The order code, with {size}, {ratio}, {flange}, {bore}, ...")] = None
    bare_designation: Annotated[str | None, Words("The order code without a motor flange")] = None
    layout: Annotated[tuple[Annotated[str, Words("A layout", LAYOUTS)], ...], BeforeValidator(_one_or_many)] = Field(
        (), description="How its output stands to its input; by default as its kind implies."
    )
    options: dict[str, OptionEntry] = Field({}, max_length=20, description="By the name that `order` and {NAME} use.")
    code_notes: tuple[CodeNoteEntry, ...] = Field((), max_length=50)
    expediting: tuple[ExpeditingEntry, ...] = Field((), max_length=10)


class TableEntry(Section):
    """A table as printed: each row has a cell for each of `columns`, then one for each value `across`."""

    source: Annotated[str, Words("The catalogue and section that it comes from")] = ""
    note: Annotated[str | None, Words("An erratum, or how the table was read")] = None
    warn: Annotated[bool, Switch("Repeat the note on every result that rests on this table")] = False
    shared: Annotated[bool, Switch("The table serves several series, and creates no units")] = False
    keys: dict[str, Any] = Field({}, alias="for", description="Keys that hold for every row, such as input_speed.")
    figure: Annotated[str | None, Words("The figure in the cells across, with its unit in brackets")] = None
    columns: Names = Field((), description="Keys and figures, each with its unit in brackets if it is not the usual.")
    across: dict[str, list[Any]] = Field({}, description="One key, and its value in each further column.")
    rows: list[list[Any]] = Field(description="The cells. ~ is a gap; `unknown` is a unit that lacks the figure.")


class FlangeEntry(Section):
    """A motor flange."""

    code: Annotated[str, Words("The flange's code")]
    frame: Annotated[str | None, Words("The IEC frame, if this is an IEC adapter")] = None
    pilot: Annotated[float | None, Measure("length", "Pilot diameter", above=0)] = None
    bolt_circle: Annotated[float | None, Measure("length", "Bolt circle diameter", above=0)] = None
    max_shaft_length: Annotated[float | None, Measure("length", "Longest motor shaft", above=0)] = None
    thread: Annotated[str | None, Words("The thread of its holes, if they are tapped", THREADS)] = None
    gap: Annotated[float | None, Measure("length", "From its face to the clamp", least=0)] = None
    bores: Lengths = Field((), description="The bores that it comes with, in mm.")


class FitEntry(Section):
    """Flanges that the units with these keys take."""

    series: Annotated[str | None, Words("The series, if the file has several")] = None
    size: Annotated[str | None, Words("The size")] = None
    ratio: Annotated[float | None, Measure("number", "The ratio", above=0)] = None
    stages: Annotated[float | None, Measure("number", "The number of stages", above=0)] = None
    max_ratio: Annotated[float | None, Measure("number", "The highest ratio", above=0)] = None
    bores: Lengths = Field((), description="The bores on offer, if not all of each flange's.")
    flanges: Names = Field(description="Codes of the flanges.")


class AdapterEntry(Section):
    """Motor flanges, and the units that take them."""

    source: Annotated[str, Words("The catalogue and section that they come from")] = ""
    note: Annotated[str | None, Words("An erratum, or how the tables were read")] = None
    flanges: tuple[FlangeEntry, ...]
    fit: tuple[FitEntry, ...]


class FigureEntry(Section):
    """A figure that rules may then read as unit.NAME."""

    unit: Annotated[str | None, Words("What it is printed in, such as Nm; none for a plain number")] = None
    about: Annotated[str | None, Words("What it is")] = None
    by_speed: Annotated[bool, Switch("It holds for one input speed")] = False


class Declaring(Versioned):
    figures: dict[
        str,
        Annotated[FigureEntry, BeforeValidator(lambda found: found if isinstance(found, dict) else {"unit": found})],
    ] = Field({}, max_length=50, description="Figures of its own, each with its unit.")


class CatalogueFile(Declaring):
    """Series of gearboxes, with their tables and motor flanges."""

    series: tuple[SeriesEntry, ...] = Field(min_length=1)
    tables: tuple[TableEntry, ...] = ()
    adapters: tuple[AdapterEntry, ...] = ()


class MotorFile(Versioned):
    """A list of motors."""

    motors: tuple[dict[str, Any], ...] = Field(
        min_length=1, max_length=2000, description="Each with the columns of a motor list as its keys."
    )
