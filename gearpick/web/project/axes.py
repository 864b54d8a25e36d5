"""Axes as the page holds them, and adding them from a table of drives."""

from collections.abc import Sequence
from itertools import count
from typing import Any

from ...base.errors import InputError, coded, sentence_of
from ...base.sentences import worded
from ...base.words import joined
from ...inputs.document import from_data, key_name
from ...inputs.files import Folder
from ...inputs.tables.finding import SeveralSheets
from ...render.html.environment import as_text
from ...scenario.drive_list import UnknownColumns, read_drives
from ...scenario.loading import Draft
from ..server import limits
from ..server.jobs import Job

_NAMED_BY_THE_USER = ("cases", "order")


def lower_keys(data: Any, keep: bool = False) -> Any:
    if isinstance(data, dict):
        return {
            key if keep else key_name(key): lower_keys(value, key_name(key) in _NAMED_BY_THE_USER)
            for key, value in data.items()
        }
    return [lower_keys(one) for one in data] if isinstance(data, list) else data


def axis_of(draft: Draft, quantity: object = 1, **keys: str | None) -> dict[str, Any]:
    if not isinstance(data := draft.document.data, dict):
        raise draft.document.error((), "expected keys with values, such as `load:`")
    scenario = lower_keys(data) | {key: value for key, value in keys.items() if value}
    return {"quantity": "1" if quantity is None else str(quantity), "scenario": as_text(scenario)}


def unique_names(wanted: Sequence[str]) -> tuple[list[str], list[str]]:
    """A name that comes again gets a number that no other name has. With a warning, if any does."""
    used, reserved, names = set[str](), set(map(key_name, wanted)), []
    for name in wanted:
        numbered = (f"{name} {number}" for number in count(2))
        if key_name(name) in used:
            name = next(one for one in numbered if key_name(one) not in used and key_name(one) not in reserved)
        used.add(key_name(name))
        names.append(name)
    changed = [f"“{old}” is “{new}”" for old, new in zip(wanted, names, strict=True) if old != new]
    listed = joined([*changed[:5], *[f"{len(changed) - 5} more"] * (len(changed) > 5)])
    return names, [f"Each axis needs a name of its own, so a further {listed}."] if changed else []


def within_limit(axes: int) -> None:
    if axes > limits.MAX_AXES:
        message = f"{axes:,} axes are more than the page's limit of {limits.MAX_AXES}; use the command line"
        raise InputError(coded("too-large", message))


def open_drives(job: Job) -> dict[str, Any]:
    """Each row changes the scenario of the request. A row that cannot be read costs only itself."""
    folder = Folder(uploads=job.files)
    try:
        listed = read_drives(job.text("name") or "", folder, job.texts("keep"))
        drives, warnings = listed.drives, listed.table.warnings
    except UnknownColumns as error:
        return {"unknown": error.headings, "words": worded(sentence_of(error))}
    except SeveralSheets as error:
        return {"sheets": error.titles}
    within_limit(len(drives))
    base, axes, refused = Draft(from_data(job.data), folder), [], []
    for drive in drives:
        try:
            if drive.error:
                raise drive.error
            axes.append(axis_of(base.changed(drive.changes), drive.quantity, name=drive.name))
        except InputError as error:
            refused.append(f"{drive.name}: {worded(sentence_of(error))}")
    return {"axes": axes, "refused": refused, "warnings": list(map(worded, warnings))}
