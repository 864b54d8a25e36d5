"""Opening and saving a project. The page holds each axis as a whole scenario, and sends them as a machine."""

from collections.abc import Iterator, Mapping
from typing import Any

from ...base.errors import InputError, coded, raise_all
from ...base.sentences import worded
from ...inputs.document import from_data, key_name
from ...inputs.embedded import packed
from ...inputs.files import Folder
from ...render.html.environment import as_text, yaml_text
from ...scenario.drive_list import read_drives
from ...scenario.loading import FILE_KEYS, Draft
from ...scenario.machine import MAX_MACHINE_VALUES, is_machine, open_any, read_machine
from ..server import limits
from ..server.jobs import Job

_OF_THE_AXES = ("axes", "table", "base", "prices", "catalogues", "rules", "same")


class _ByLastName(Mapping[str, bytes]):
    """A browser gives a file's name without its folder, by which another file may name it."""

    def __init__(self, files: Mapping[str, bytes]):
        self._files = files

    def __getitem__(self, name: str) -> bytes:
        return self._files[name if name in self._files else name.replace("\\", "/").rpartition("/")[2]]

    def __iter__(self) -> Iterator[str]:
        return iter(self._files)

    def __len__(self) -> int:
        return len(self._files)


def _lower_keys(data: Any, keep: bool = False) -> Any:
    if isinstance(data, dict):
        return {
            key if keep else key_name(key): _lower_keys(value, key_name(key) == "cases") for key, value in data.items()
        }
    return [_lower_keys(one) for one in data] if isinstance(data, list) else data


def _axis(draft: Draft, quantity: int = 1, **keys: str | None) -> dict[str, Any]:
    data = draft.changed({key: value for key, value in keys.items() if value}).document.data
    return {"quantity": str(quantity), "scenario": as_text(_lower_keys(data))}


def _files_of(draft: Draft) -> dict[str, Any]:
    held = [draft.folder.embedded, draft.folder.uploads or {}]
    written = (draft.written(*path) for path in FILE_KEYS)
    names = (name for own in written for name in (own if isinstance(own, list) else [own]) if isinstance(name, str))
    return {name: packed(own[name]) for name in names for own in reversed(held) if name in own}


def _within_limit(count: int) -> None:
    if count > limits.MAX_AXES:
        raise InputError(
            coded(
                "too-large", f"{count:,} axes are more than the page's limit of {limits.MAX_AXES}; use the command line"
            )
        )


def _machine(draft: Draft) -> dict[str, Any]:
    machine = read_machine(draft, to_plan=False)
    _within_limit(len(machine.axes))
    axes = [_axis(one.draft, one.quantity, name=one.name, pin=one.pin) for one in machine.axes]
    for group, members in enumerate(machine.same):
        for number in members:
            axes[number].setdefault("same", []).append(str(group + 1))
    own = as_text(_lower_keys(draft.document.data))
    return {
        "project": {"machine": {key: own[key] for key in own if key not in _OF_THE_AXES}, "axes": axes},
        "files": {name: file for one in machine.axes for name, file in _files_of(one.draft).items()},
        "warnings": list(map(worded, machine.warnings)),
    }


def open_project(job: Job) -> dict[str, Any]:
    """Of several files, the machine if there is one, and else the first."""
    folder = Folder(uploads=_ByLastName(job.files))
    names = [name for name in job.files if name.lower().endswith((".yaml", ".yml", ".json"))] or list(job.files)[:1]
    drafts = [open_any(name, None, folder) for name in names]
    if machine := next(filter(is_machine, drafts), None):
        return _machine(machine)
    if not drafts:
        raise InputError("expected a project, a machine or a scenario", key="files")
    draft = next((one for one in drafts if not one.written("series") and not one.written("extends")), drafts[0])
    if not isinstance(draft.document.data, dict):
        raise draft.document.error((), "expected keys with values, such as `load:`")
    return {"project": {"machine": {}, "axes": [_axis(draft)]}, "files": _files_of(draft), "warnings": []}


def open_drives(job: Job) -> dict[str, Any]:
    """A table of drives. Each row changes the scenario of the request."""
    folder = Folder(uploads=job.files)
    _, drives, warnings = read_drives(job.text("name") or "", folder)
    raise_all([one.error for one in drives if one.error])
    _within_limit(len(drives))
    base = Draft(from_data(job.data), folder)
    return {
        "axes": [_axis(base.changed(one.changes), one.quantity, name=one.name) for one in drives],
        "warnings": warnings,
    }


def save(job: Job) -> dict[str, str]:
    text = yaml_text(from_data(job.data, most=MAX_MACHINE_VALUES).data)
    return {
        "text": text
        + (yaml_text({"files": {name: packed(own) for name, own in job.files.items()}}) if job.files else "")
    }
