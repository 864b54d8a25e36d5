"""A machine file: many axes, a price list, and the limits that couple them."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from ..base.errors import InputError, coded, hinted, missing, quoted, sentence_of, suggestion
from ..base.unit_systems import adopt
from ..inputs.document import KeyPath, key_name
from ..inputs.files import MEGABYTE, Folder
from ..inputs.schema import Invalid, Measure, Names, Number, Paths, Section, Versioned, Words
from ..inputs.validation import figures_of, validate
from .drive_list import read_drives, workbook_and_sheet
from .loading import Changes, Draft, Source, from_here, open_document
from .pinning.pin import PinOrCode
from .schema import EmbeddedFiles, Energy, PageState, Units

MAX_AXES = 5000
MAX_MACHINE_BYTES = 8 * MEGABYTE
MAX_MACHINE_VALUES = 1_000_000
ScenarioOrPath = Annotated[Any, Field(description="A scenario file's path, or the scenario itself.")]


def _scenario_key(found: Any) -> str | None:
    """A key that only a scenario has, written where a machine's or an axis's keys belong."""
    keys = map(key_name, found) if isinstance(found, dict) else ()
    return next((key for key in keys if key in ("load", "cycle", "duty", "environment", "motor", "require")), None)


class AxisEntry(Section):
    """One drive of the machine."""

    name: Annotated[str, Words("What to call the axis")]
    quantity: Annotated[
        float, Measure("number", "How many such drives there are", least=1, most=10_000, whole=True)
    ] = 1
    scenario: ScenarioOrPath = None
    changes: dict[str, Any] = Field({}, alias="set", description="Keys to set in the scenario, nested or dotted.")
    pin: PinOrCode = Field(None, description="The unit, size or whole drive that it must take; still checked.")
    same_as: Annotated[str | None, Words("Another axis, whose unit it must share")] = None

    @model_validator(mode="before")
    @classmethod
    def _scenario_keys_apart(cls, found: Any) -> Any:
        if key := _scenario_key(found):
            raise Invalid("this is a scenario's key: put it under the axis's `scenario`, or under `set`", key)
        return found


class MachineFile(Versioned):
    """Many drives, to be bought together."""

    name: Annotated[str | None, Words("What to call the machine")] = None
    revision: Annotated[str | None, Words("Which state of the design this is, such as B")] = None
    notes: Annotated[str | None, Words("What to say of this revision")] = None
    units: Units = None
    axes: tuple[AxisEntry, ...] = Field((), max_length=MAX_AXES)
    table: Annotated[str | None, Words("A table of further axes, as for batch")] = None
    keep: Names | None = Field(None, description="Columns of the table that hold no requirement.")
    base: ScenarioOrPath = None
    prices: Annotated[str | None, Words("The price list, if there is one")] = None
    offers: Paths = Field((), description="Enquiry workbooks that suppliers have filled in.")
    catalogues: Paths = Field((), description="Catalogues to add for every axis.")
    rules: Paths = Field((), description="Rule files to add for every axis.")
    files: EmbeddedFiles = None
    page_state: PageState = None
    minimise: Annotated[str, Words("Purchase alone, or with the energy lost", ("cost", "lifetime-cost"))] = "cost"
    energy: Energy = Field(default_factory=Energy)
    variant_cost: Annotated[float, Measure("money", "Charged once for each variant", least=0, most=1e9)] = 0
    supplier_cost: Annotated[float, Measure("money", "Charged for each further supplier", least=0, most=1e9)] = 0
    max_oversize: Annotated[
        float, Measure("number", "Sizes above its own that an axis without prices may take", least=0, whole=True)
    ] = 1
    max_variants: Annotated[Number, Measure("number", "Most gearboxes and motors that differ", least=0, whole=True)] = (
        None
    )
    max_makers: Annotated[Number, Measure("number", "Most makers of gearboxes", least=0, whole=True)] = None
    budget: Annotated[Number, Measure("money", "Most for the parts and their variant costs", least=0)] = None
    max_mass: Annotated[Number, Measure("mass", "Most that all gearboxes may weigh", least=0)] = None
    deadline: Annotated[Number, Measure("days", "Longest lead time of a part that is not in stock", least=0)] = None
    same: Annotated[tuple[Names, ...], BeforeValidator(lambda found: _groups(found))] = Field(
        (), description="Lists of axes that must take the same unit."
    )

    @model_validator(mode="before")
    @classmethod
    def _axes_as_table(cls, found: Any) -> Any:
        if key := _scenario_key(found):
            raise Invalid("this is a scenario's key: a machine lists `axes`, each with a `name` and a `scenario`", key)
        if isinstance(found, dict) and isinstance(found.get("axes"), str) and "table" not in found:
            return found | {"axes": None, "table": found["axes"]}
        return found

    @model_validator(mode="after")
    def _has_axes(self) -> Self:
        if not self.axes and not self.table:
            raise Invalid(missing("list the axes, or name a `table` of them"), "axes")
        return self


def _groups(found: Any) -> Any:
    """One list of names is one group."""
    return [found] if isinstance(found, list) and found and all(isinstance(name, str) for name in found) else found


@dataclass(frozen=True)
class Axis:
    """`place` is where an error in it is reported, if not in its own scenario. Its pin is in its `draft`."""

    name: str
    quantity: int
    draft: Draft
    path: KeyPath
    place: tuple[str, int] | None = None
    written: Draft | None = None
    """Its scenario before the machine's prices and ranking took the place of its own."""

    @property
    def ranks_by_cost(self) -> bool:
        return _ranks_by_cost(self.written or self.draft)


@dataclass(frozen=True)
class Machine:
    draft: Draft
    file: MachineFile
    axes: tuple[Axis, ...]
    same: tuple[tuple[int, ...], ...]
    warnings: tuple[str, ...]
    is_one_drive: bool = False
    """Its file is a scenario."""


def _scenario(machine: Draft, found: Any, path: KeyPath, opened: dict[str, Draft]) -> Draft:
    if isinstance(found, dict):
        return Draft(machine.document.part(path, found), machine.folder)
    if not isinstance(found, str | os.PathLike) or not os.fspath(found):
        raise machine.document.error(path, missing("give a scenario file's path, or the scenario itself"))
    if (name := os.fspath(found)) not in opened:
        try:
            opened[name] = Draft(*open_document(name, machine.folder))
        except InputError as error:
            raise (error if error.line else machine.document.error(path, sentence_of(error))) from None
    return opened[name]


def _ranks_by_cost(draft: Draft) -> bool:
    return key_name(draft.written("choose", "minimise") or "") in ("cost", "lifetime_cost")


def _with_shared(draft: Draft, machine: Draft, file: MachineFile, to_plan: bool) -> Draft:
    """The machine's prices and ranking stand in place of a scenario's; its catalogues and rules come on top."""
    changes: dict[str, Any] = {"prices": file.prices} if file.prices else {}
    if to_plan:
        changes = {"prices": None} if draft.written("prices") else {}
        changes |= {"choose.minimise": None} if _ranks_by_cost(draft) else {}
    for key in ("catalogues", "rules"):
        if shared := getattr(file, key):
            own = draft.written(key) or []
            paths = [
                os.path.abspath(path)
                if machine.folder.uploads is None
                and os.path.exists(path := machine.folder.path / name.replace("\\", "/"))
                else name
                for name in shared
            ]
            changes[key] = [*paths, *(own if isinstance(own, list) else [own])]
    changes |= {
        f"energy.{key}": value for key, value in file.energy if value is not None and not draft.written("energy", key)
    }
    return draft.changed(changes, machine.document.name or "")


def _check_named_files(machine: Draft, file: MachineFile) -> None:
    """Blame a file that cannot be read on the line of the machine that names it."""
    named: list[tuple[KeyPath, str]] = [
        ((key, number), name)
        for key in ("catalogues", "rules", "offers")
        for number, name in enumerate(getattr(file, key))
    ]
    named += [(_table_key(machine), workbook_and_sheet(file.table)[0])] if file.table else []
    for path, name in named:
        machine.read(name, *path)


def _table_key(machine: Draft) -> KeyPath:
    return ("table",) if machine.written("table") else ("axes",)


def _axes(machine: Draft, file: MachineFile, warnings: list[str]) -> Iterator[Axis]:
    opened: dict[str, Draft] = {}
    base = None if file.base is None else _scenario(machine, file.base, ("base",), opened)
    for number, entry in enumerate(file.axes):
        path = ("axes", number)
        own = (
            base if base and entry.scenario is None else _scenario(machine, entry.scenario, (*path, "scenario"), opened)
        )
        line = machine.document.line((*path, "set"))
        origin = ", ".join(filter(None, (machine.document.name, f"line {line}" if line else f"axes.{number}.set")))
        own = own.changed(entry.changes, origin)
        if entry.pin:
            written = Draft(machine.document.part(path, machine.written("axes")[number]), machine.folder)
            own = own.having("pin", written.written("pin"))
        yield Axis(entry.name, int(entry.quantity), own, path)
    if file.table:
        listed = read_drives(file.table, machine.folder, file.keep or ())
        table, drives = listed.table.name, listed.drives
        warnings += listed.table.warnings
        base = base or Draft(*open_document({}, machine.folder))
        base.check_so_far()
        for drive in drives:
            if drive.error:
                raise drive.error
            own = base.changed(drive.changes)
            yield Axis(drive.name, drive.quantity, own, ("table",), (table, drive.line))


def _same(machine: Draft, file: MachineFile, axes: list[Axis]) -> Iterator[tuple[int, ...]]:
    numbers: dict[str, int] = {}
    for number, axis in enumerate(axes):
        if numbers.setdefault(key_name(axis.name), number) != number:
            message = f"two axes are called {quoted(axis.name)}"
            raise (
                InputError(message, *axis.place)
                if axis.place
                else machine.document.error((*axis.path, "name"), message)
            )
    groups: list[tuple[KeyPath, tuple[str, ...]]] = [(("same", n), names) for n, names in enumerate(file.same)]
    groups += [(("axes", n, "same_as"), (one.same_as, one.name)) for n, one in enumerate(file.axes) if one.same_as]
    for path, names in groups:
        for name in names:
            if key_name(name) not in numbers:
                hint = suggestion(name, [axis.name for axis in axes], most=12)
                raise machine.document.error(path, hinted(f"{quoted(name)} is not an axis; ", hint))
        group = tuple(dict.fromkeys(numbers[key_name(name)] for name in names))
        if len(group) < 2:
            raise machine.document.error(path, "this ties no axis to another: it takes two different names")
        yield group


def is_machine(draft: Draft) -> bool:
    return draft.written("axes") is not None or draft.written("table") is not None


def open_any(source: Source, changes: Changes | None, folder: Folder) -> Draft:
    """A file that may be a scenario or a machine."""
    draft = Draft(*open_document(source, folder, MAX_MACHINE_BYTES, MAX_MACHINE_VALUES))
    return draft.changed(from_here(changes or {}, draft))


def _names_workbooks(draft: Draft) -> list[str]:
    """`plan --offers` sets them for a scenario too."""
    written = draft.written("offers")
    return written if isinstance(written, list) and all(isinstance(one, str) for one in written) else []


def _of_one_drive(draft: Draft) -> Draft:
    """A scenario is a machine of one axis. Its lines are still found under that axis."""
    document, path = draft.document, ("axes", 0, "scenario")
    shared = {key: value for key in ("name", "units", "prices") if (value := draft.written(key))}
    if is_planned_with := _names_workbooks(draft):
        shared["offers"], document = is_planned_with, draft.having("offers", None).document
    data = shared | {"axes": [{"name": draft.written("name") or "The drive", "scenario": document.data}]}
    lines = {**document.lines, **{(*path, *own): line for own, line in document.lines.items()}}
    return replace(draft, document=replace(document, data=data, lines=lines))


def as_machine(draft: Draft) -> Machine:
    is_drive = not is_machine(draft) and any(
        map(draft.written, ("load", "cycle", "mechanism", "trace", "installed", "measured"))
    )
    machine = read_machine(_of_one_drive(draft) if is_drive else draft)
    return replace(machine, is_one_drive=is_drive)


def open_machine(source: Source, changes: Changes | None, folder: Folder) -> Machine:
    return as_machine(open_any(source, changes, folder))


def read_machine(draft: Draft, to_plan: bool = True) -> Machine:
    """If it is not to be planned, each axis keeps its own ranking, and names the machine's price list."""
    draft = draft.with_kept_prices() if to_plan else draft
    with figures_of(draft.document) as warnings:
        file = validate(MachineFile, draft.document)
    adopt(file.units)
    _check_named_files(draft, file)
    axes = [
        replace(axis, draft=_with_shared(axis.draft, draft, file, to_plan), written=axis.draft)
        for axis in _axes(draft, file, warnings)
    ]
    if len(axes) > MAX_AXES:
        raise draft.document.error(_table_key(draft), coded("too-large", f"more than the limit of {MAX_AXES:,} axes"))
    return Machine(draft, file, tuple(axes), tuple(_same(draft, file, axes)), tuple(warnings))
