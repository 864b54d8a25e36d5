"""The keys of a rule file. The built-in methods are files of the same kind."""

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from ...catalogue.file.schema import Declaring
from ...inputs.schema import Invalid, Measure, Names, Section, Switch, Words

MAX_ENTRIES = 300
OWN_PARTS = ("gearbox", "motor", "match")
"""What a rule may limit, besides a kind of part."""
Unit = Annotated[str | None, Words("The unit that the result is in, such as Nm")]
Source = Annotated[str, Words("Where it is printed")]


class _PartName(Words):
    """Which kinds of part there are is known only once the files are put together."""

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {
            "anyOf": [{"enum": list(OWN_PARTS)}, {"type": "string"}],
            "description": f"{self.about}; it may be a kind of part.",
        }


class AxisEntry(Section):
    """What a table is read by."""

    name: Annotated[str, Words("What the entries are")]
    unit: Unit = None
    at: list[Any] = Field(min_length=1, max_length=1000, description="The entries: words, or rising numbers.")
    read: Annotated[
        str, Words("Words exactly; numbers at the next harsher entry, or interpolated", ("exact", "step", "linear"))
    ] = "exact"
    harsh: Annotated[str, Words("The harsher end; past the mild end, the end value holds", ("high", "low"))] = "high"
    past_end: Annotated[str, Words("Past the harsh end; hold only if a rule refers that case", ("unknown", "hold"))] = (
        "unknown"
    )


class TableEntry(Section):
    """A table of factors, read in a formula as NAME(key, ...)."""

    title: Annotated[str | None, Words("What the table gives")] = None
    source: Source = ""
    unit: Unit = None
    axes: tuple[AxisEntry, ...] = Field(min_length=1, max_length=4)
    values: list[Any] = Field(description="Nested lists, the first axis outermost. ~ is a gap.")


class CaseEntry(Section):
    """A row of a value's cases. The first whose condition holds gives the value."""

    when: Annotated[str | None, Words("When it applies; the last row may leave it out")] = None
    formula: Annotated[str, Words("How the value is worked out then")]
    source: Source = ""


_Arguments = dict[str, Annotated[str, Words("The unit that it is in; ~ for any")] | None]


def _named(found: Any) -> Any:
    """A list of arguments is one of names that take any unit."""
    found = [found] if isinstance(found, str) else found
    return dict.fromkeys(found) if isinstance(found, list) and all(isinstance(one, str) for one in found) else found


class ValueEntry(Section):
    """A named value."""

    formula: Annotated[str | None, Words("How it is worked out")] = None
    cases: tuple[CaseEntry, ...] = Field((), max_length=20, description="In place of `formula`: rows, tried in order.")
    arguments: Annotated[_Arguments, BeforeValidator(_named, json_schema_input_type=_Arguments | list[str] | str)] = (
        Field({}, max_length=8, description="Each name with its unit. The value is then read as NAME(argument, ...).")
    )
    title: Annotated[str | None, Words("What it is; a value without a title is left off the sheet")] = None
    symbol: Annotated[str | None, Words("The catalogue's symbol for it")] = None
    unit: Unit = None
    source: Source = ""
    replaced_by: Annotated[str | None, Words("Of a value that no rule reads any longer: what rules read instead")] = (
        None
    )

    @model_validator(mode="after")
    def _has_one_formula(self) -> Self:
        if (self.formula is None) == (not self.cases):
            raise Invalid("give either `formula` or `cases`", "cases" if self.cases else "formula")
        for number, case in enumerate(self.cases[:-1]):
            if case.when is None:
                raise Invalid("missing; only the last row may have no `when`", "cases", number, "when")
        return self


class UnlessEntry(Section):
    """A case that settles a rule's status ahead of its check."""

    condition: Annotated[str, Words("When it applies")] = Field(alias="if")
    status: Annotated[str, Words("The status then", ("pass", "fail", "refer", "unknown", "skipped"))]
    because: Annotated[str, Words("The reason, for the user")]
    not_called_for: Annotated[bool, Switch("A skipped rule does not apply, as against being left unchecked")] = False


class EstimateEntry(Section):
    """When a rule passes on an estimate, which is then said beside the unit."""

    condition: Annotated[str, Words("When it does")] = Field("true", alias="if")
    says: Annotated[str, Words("A few words, such as: heat is estimated")]


class ConditionEntry(Section):
    """When a referral is only a condition: no larger size would cure it, and no limit of load or heat is exceeded."""

    condition: Annotated[str, Words("When it is")] = Field("true", alias="if")
    ask: Annotated[str, Words("What to ask the maker; {name} is filled in")]


def _one_or_many(found: Any) -> Any:
    return found if isinstance(found, list) else [found]


class RuleEntry(Section):
    """A rule. The id of a built-in rule replaces it."""

    id: Annotated[str, Words("The rule's name, such as house-margin")]
    title: Annotated[str | None, Words("What it checks")] = None
    about: Annotated[str | None, Words("The check in a sentence or two, for `gearpick rules show`")] = None
    when: Annotated[str, Words("When the scenario calls for the rule; otherwise it is skipped")] = "true"
    check: Annotated[str, Words("What must hold, best as DEMAND <= LIMIT, which gives a utilisation")]
    unit: Unit = None
    otherwise: Annotated[str, Words("The status when it does not hold", ("fail", "refer", "unknown"))] = "fail"
    unless: tuple[UnlessEntry, ...] = Field((), max_length=20)
    source: Source = ""
    advice: Annotated[str | None, Words("What to tell the user when it does not pass; {name} is filled in")] = None
    advice_when: Annotated[str, Words("When the advice applies")] = "true"
    estimate: Annotated[tuple[EstimateEntry, ...], BeforeValidator(_one_or_many)] = Field((), max_length=20)
    condition: Annotated[tuple[ConditionEntry, ...], BeforeValidator(_one_or_many)] = Field((), max_length=20)
    comparison: Annotated[str | None, Words("The check in words, with {demand} and {limit}")] = None
    comparison_below: Annotated[str | None, Words("The same, where A <= B <= C is broken at its lower end")] = None
    rating: Annotated[
        str | None,
        Words("Which rating it checks; such a rule can be named as the limit", ("continuous", "peak", "emergency")),
    ] = None
    part: Annotated[str, _PartName("What the rule limits")] = "gearbox"
    weight: Annotated[
        float,
        Measure(
            "number",
            "How far from passing a failure puts a candidate. From 5, a part that fails it is of another type, "
            "and is never named as the next smaller",
            least=1,
        ),
    ] = 1
    holds: Annotated[str | None, Words("A unit that passes, as in: every unit that 'reaches {load.speed}'")] = None
    fails: Annotated[str | None, Words("A unit that does not, as in: it 'runs too hot'")] = None


class RemarkEntry(Section):
    """A sentence to print with a unit."""

    when: Annotated[str, Words("When it applies")] = "true"
    text: Annotated[str, Words("Its words; {name} is filled in")]


class ResultEntry(RemarkEntry):
    """A figure of the whole drive."""

    part: Annotated[str | None, _PartName("The part in whose row it stands")] = None
    label: Annotated[str | None, Words("The heading of a row of its own; with neither, it is the gearbox's")] = None


class NoteEntry(RemarkEntry):
    """A note."""

    watch: Annotated[bool, Switch("It would worry an engineer, so it stands beside the unit")] = False


class AssumptionEntry(RemarkEntry):
    """What is taken for granted."""

    minor: Annotated[bool, Switch("It is listed only with the full working")] = False


class RangeEntry(Section):
    """What a figure may be where it is missing."""

    start: Annotated[str, Words("One end, which notes and results use")] = Field(alias="from")
    end: Annotated[str | None, Words("The other end, if it is not one value")] = Field(None, alias="to")
    kind: Annotated[
        str,
        Words(
            "typical: each rule takes its harsh end. bound: unknown between the ends. limit: it can only fail",
            ("typical", "bound", "limit"),
        ),
    ] = "bound"
    says: Annotated[str | None, Words("How it is worded as an assumption; {name} is filled in")] = None
    source: Source = ""


class StatedEntry(Section):
    """A key that some applied rule must read."""

    harsher: Annotated[str, Words("When it makes the job harsher than the default")]
    part: Annotated[str | None, Words("Only rules on this part count", ("gearbox", "motor", "match"))] = None


class CoverEntry(Section):
    """Keys that no rule need read, since the ratings allow for them already."""

    keys: Names = Field(description="Scenario keys, such as duty.hours_per_day.")
    when: Annotated[str, Words("When they are covered")] = "true"
    because: Annotated[str, Words("The reason")]


class PartFigureEntry(Section):
    """A column of a list of parts, which rules read as KIND.NAME."""

    unit: Unit = None
    title: Annotated[str | None, Words("What it is")] = None
    symbol: Annotated[str | None, Words("Its symbol")] = None
    headings: Names = Field((), description="Other headings that a supplier's table may have for it.")
    choices: Names = Field((), description="For a word: those that it can be.")
    needed: Annotated[bool, Switch("A table of this kind is told by it, and lint misses it in a row")] = False
    harsh: Annotated[str, Words("Which end holds where two lists rate one part", ("low", "high"))] = "low"
    usual: tuple[Annotated[str, Words("A figure")], Annotated[str, Words("A figure")]] | None = Field(
        None, description="The least and the most that lint accepts."
    )
    at_least: Annotated[str | None, Words("Another figure that lint expects it not to be below")] = None


def _as_remarks(found: Any) -> Any:
    return [one if isinstance(one, dict) else {"text": one} for one in _one_or_many(found)]


_Phrases = Annotated[tuple[RemarkEntry, ...], BeforeValidator(_as_remarks, json_schema_input_type=Any)]
_PartFigure = Annotated[PartFigureEntry, BeforeValidator(lambda one: one if isinstance(one, dict) else {"unit": one})]


class PartEntry(Section):
    """A kind of part. It is the first row of its list that passes the rules with this `part`."""

    title: Annotated[str, Words("What it is called")]
    label: Annotated[str | None, Words("The heading of its row, if not the title; {name} is filled in")] = None
    when: Annotated[str | None, Words("When a job has one; by default, when the scenario asks for it")] = None
    advisory: Annotated[bool, Switch("Unless the scenario asks for it, it never changes a verdict")] = False
    source: Annotated[str | None, Words("The built-in list that it is taken from")] = Field(None, alias="from")
    rows: tuple[dict[str, Any], ...] = Field(
        (),
        description="In place of `from`: its typical rows, each with a code. A list in place of a figure gives a "
        "row for each entry, and {figure} in the code is filled in.",
    )
    order_by: Names = Field(description="The figures that rank its rows, least first; with a minus sign, most first.")
    figures: dict[str, _PartFigure] = Field(
        min_length=1, max_length=20, description="The columns of its lists, which rules read as KIND.NAME."
    )
    gives: dict[str, Annotated[str, Words("A formula")]] = Field(
        {}, max_length=20, description="More figures to report."
    )
    shows: _Phrases = Field((), max_length=20, description="What stands beside its code; those that apply are joined.")
    asks: _Phrases = Field((), max_length=20, description="What to ask a supplier for; those that apply are joined.")


Value = Annotated[ValueEntry, BeforeValidator(lambda found: found if isinstance(found, dict) else {"formula": found})]


class RuleFile(Declaring):
    """Rules for every series, for some series, or a whole method."""

    method: Annotated[str | None, Words("The method that this file defines, or the built-in one that it amends")] = None
    title: Annotated[str | None, Words("What the method or the file is for")] = None
    extends: Names | None = Field(None, description="The methods that it starts from; by default `common`.")
    family: Annotated[str | None, Words("The duty that its series suit", ("industrial", "servo"))] = None
    own_motor: Annotated[bool | None, Switch("Its units come with their own motor")] = None
    series: Names | None = Field(None, description="The only series that a file without `method` applies to.")
    symbols: dict[str, Annotated[str, Words("The symbol")]] = Field({}, description="Symbols to print for names.")
    tables: dict[str, TableEntry] = Field({}, max_length=MAX_ENTRIES)
    values: dict[str, Value] = Field({}, max_length=MAX_ENTRIES)
    parts: dict[str, PartEntry] = Field({}, max_length=12, description="Kinds of part, by their names.")
    rules: tuple[RuleEntry, ...] = Field((), max_length=MAX_ENTRIES)
    ranges: dict[str, RangeEntry] = Field({}, max_length=12)
    stated: dict[str, StatedEntry] = Field({}, max_length=MAX_ENTRIES)
    covers: tuple[CoverEntry, ...] = Field((), max_length=MAX_ENTRIES)
    disable: Names = Field((), description="Ids of rules to switch off.")
    results: tuple[ResultEntry, ...] = Field((), max_length=MAX_ENTRIES, description="Figures to print with a unit.")
    notes: tuple[NoteEntry, ...] = Field((), max_length=MAX_ENTRIES)
    assumptions: tuple[AssumptionEntry, ...] = Field((), max_length=MAX_ENTRIES)
    fitting: tuple[RemarkEntry, ...] = Field((), max_length=MAX_ENTRIES, description="What the fitter needs to know.")
