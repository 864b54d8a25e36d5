"""Opening a project, a machine, a scenario or a report. The page holds each axis as a whole scenario.

Work in progress opens as it was left: what is wrong with a figure is shown later, at its field.
"""

import posixpath
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from ...answers.offers.reading import read_offers
from ...answers.report.record import is_report, record_of
from ...answers.report.verification import copies_in
from ...base.errors import InputError, coded, quoted
from ...base.sentences import worded
from ...base.words import joined
from ...inputs.document import from_data, key_name
from ...inputs.embedded import packed
from ...inputs.files import File, Folder
from ...inputs.library_folder import EVERY_PRICE_LIST, PREFIX
from ...inputs.schema import Measure, keys_of
from ...library.entries import carried
from ...render.html.environment import as_text
from ...scenario.loading import Draft
from ...scenario.machine import MAX_MACHINE_VALUES, MachineFile, is_machine, open_any, read_machine
from .axes import axis_of, lower_keys, unique_names, within_limit

_OF_THE_AXES = ("axes", "table", "base", "prices", "catalogues", "rules", "offers", "same")
_TYPED = ("name", *(key for key, one in keys_of(MachineFile).items() if isinstance(one, Measure) and key != "schema"))
"""The machine's keys that may be half typed."""
_DOCUMENTS = (".gearpick", ".yaml", ".yml", ".json")


def _last_name(path: str) -> str:
    return path.replace("\\", "/").rpartition("/")[2]


def _normal(path: str, folder: str = "") -> str:
    return posixpath.normpath(posixpath.join(folder, path.replace("\\", "/")))


class _Chosen(Mapping[str, bytes]):
    """The files that the user chose. A browser gives each one's name without its folder."""

    def __init__(self, files: Mapping[str, bytes]):
        self._files = files

    def __getitem__(self, name: str) -> bytes:
        return self._files[name if name in self._files else _last_name(name)]

    def __iter__(self) -> Iterator[str]:
        return iter(self._files)

    def __len__(self) -> int:
        return len(self._files)


class _Files:
    """Gives each file that a project names a name of its own, so that no two axes come to share one by chance."""

    def __init__(self, top: Draft):
        self.own = dict(top.folder.embedded)
        self.wanted: set[str] = set()

    def _take(self, name: str, draft: Draft, folder: str) -> str:
        if (content := draft.folder.embedded.get(name)) is None:
            is_file = "." in _last_name(name) and not name.startswith(PREFIX)
            self.wanted |= {_normal(name, folder)} if is_file else set()
            return _normal(name, folder) if is_file else name
        taken = {key_name(other): own for other, own in self.own.items()}
        names = (f"{number}/{name}" if number > 1 else name for number in range(1, len(taken) + 2))
        free = next(one for one in names if key_name(one) not in taken or self.own.get(one) == content)
        self.own[free] = content
        return free

    def taken_from(self, draft: Draft, folder: str = "", shared: tuple[str, ...] = ()) -> Draft:
        """The draft, naming its files as the project does. All but the `shared` ones are relative to `folder`."""
        changes: dict[str, Any] = {}
        for path in draft.file_keys:
            written = draft.written(*path)
            names = written if isinstance(written, list) else [written]
            if all(isinstance(name, str) and name for name in names):
                own = [self._take(name, draft, "" if name in shared else folder) for name in names]
                changes |= {".".join(path): own if isinstance(written, list) else own[0]} if own != names else {}
        return draft.changed(changes)

    def completed(self, chosen: Mapping[str, bytes]) -> tuple[dict[str, Any], list[str]]:
        """A chosen file stands for a path only if no other path ends in its name."""
        endings = Counter(_last_name(path).casefold() for path in self.wanted)
        found = {path: chosen[path] for path in self.wanted if path in chosen}
        doubtful = sorted(path for path in found if endings[_last_name(path).casefold()] > 1)
        files = self.own | {path: own for path, own in found.items() if path not in doubtful}
        warning = (
            f"A browser does not say which folder a file is from, so {joined(doubtful)} cannot be told apart. "
            "Upload each at its own field."
        )
        return {name: packed(own) for name, own in files.items()}, [warning] if doubtful else []


def _entries(draft: Draft) -> list[dict[str, Any]]:
    written = draft.written("axes")
    is_plain = isinstance(written, list) and all(isinstance(one, dict) for one in written)
    return [{key_name(key): own for key, own in one.items()} for one in written] if is_plain else []


def _refuse_namesakes(draft: Draft, paths: list[str]) -> None:
    first: dict[str, str] = {}
    for path in (_normal(one) for one in paths if one not in draft.folder.embedded):
        if (other := first.setdefault(_last_name(path).casefold(), path)) != path:
            message = f"a browser cannot tell {quoted(other)} from {quoted(path)}; give one of them another name"
            raise draft.document.error(("axes",), message)


def _machine(draft: Draft, files: _Files) -> tuple[dict[str, Any], list[str]]:
    """Its limits, names and quantities are left for the page to mark."""
    written, entries = lower_keys(draft.document.data), _entries(draft)
    names, warnings = unique_names([str(one.get("name") or f"Axis {n}") for n, one in enumerate(entries, 1)])
    sound = {key: own for key, own in written.items() if key not in _TYPED}
    if entries:
        sound["axes"] = [one | {"name": name, "quantity": 1} for one, name in zip(entries, names, strict=True)]
    sources = [one.get("scenario", written.get("base")) for one in entries]
    _refuse_namesakes(draft, [one for one in (*sources, written.get("base")) if isinstance(one, str)])
    machine = read_machine(replace(draft, document=replace(draft.document, data=sound)), to_plan=False)
    within_limit(len(machine.axes))
    shared = (*machine.file.catalogues, *machine.file.rules, machine.file.prices or "")
    axes = []
    for number, axis in enumerate(machine.axes):
        entry, source = (entries[number], sources[number]) if number < len(entries) else ({}, written.get("base"))
        folder = posixpath.dirname(_normal(source)) if isinstance(source, str) else ""
        own = files.taken_from(axis.draft, folder, shared)
        axes.append(axis_of(own, entry.get("quantity", axis.quantity), name=axis.name))
    for place, name in enumerate(machine.file.offers):
        for number, offer in read_offers(
            draft.read(name, "offers", place), [one.name for one in machine.axes], warnings
        ):
            axes[number]["scenario"].setdefault("offers", []).append(offer)
    for group, members in enumerate(machine.same):
        for number in members:
            axes[number].setdefault("same", []).append(str(group + 1))
    rest = as_text({key: own for key, own in written.items() if key not in _OF_THE_AXES})
    return {"machine": rest, "axes": axes}, [*warnings, *map(worded, machine.warnings)]


def project_of(draft: Draft) -> dict[str, Any]:
    if not isinstance(draft.document.data, dict):
        raise draft.document.error((), "expected keys with values, such as `load:`")
    files = _Files(draft)
    if is_machine(draft):
        project, warnings = _machine(draft, files)
    else:
        project, warnings = {"machine": {}, "axes": [axis_of(files.taken_from(draft))]}, []
    own, doubts = files.completed(draft.folder.uploads or {})
    state = draft.document.page_state
    return {"project": project, "files": own, "warnings": warnings + doubts, "page_state": state}


def _is_there(prices: str, folder: Folder) -> bool:
    kept = folder.kept("prices") if prices == EVERY_PRICE_LIST else folder.editions(prices, "prices")
    return bool(kept) or prices in folder.embedded or prices in (folder.uploads or {})


def _of_report(report: File, folder: Folder) -> dict[str, Any]:
    record = record_of(report)
    copies = copies_in(record, report.name)
    draft = Draft(from_data(record.data, report.name, MAX_MACHINE_VALUES), replace(folder, embedded=copies))
    warnings = []
    if (prices := draft.written("prices")) and not _is_there(str(prices), draft.folder):
        warnings.append("The report holds no copy of its price list, so it opens without prices. Add that again.")
        draft = draft.changed({"prices": None})
    opened = project_of(draft)
    lacking = [name for name, kept in record.files.items() if name not in opened["files"] and not kept.is_private]
    warnings += [f"The report holds no copy of {joined(lacking)}."] if lacking else []
    return opened | {"warnings": [*opened["warnings"], *warnings]}


def main_document(chosen: Mapping[str, bytes]) -> tuple[str, Folder]:
    """Of several files: a report or a machine if there is one, and else the first scenario."""
    folder = Folder(uploads=_Chosen(chosen))
    if report := next(filter(is_report, chosen), None):
        return report, folder
    names = [name for name in chosen if name.lower().endswith(_DOCUMENTS) or "." not in name]
    if not names:
        message = "this takes a project, report, machine or scenario. For a table, use Add a list or Add a supplier"
        raise InputError(coded("bad-file", message), next(iter(chosen), None))
    drafts = {name: open_any(name, None, folder) for name in names if names[1:]}
    machines = (name for name, one in drafts.items() if is_machine(one))
    scenarios = (name for name, one in drafts.items() if not one.written("series") and not one.written("extends"))
    return next(machines, None) or next(scenarios, names[0]), folder


def open_files(chosen: Mapping[str, bytes]) -> dict[str, Any]:
    name, folder = main_document(chosen)
    return _of_report(File(name, chosen[name]), folder) if is_report(name) else project_of(open_any(name, None, folder))


def without_entries_kept(opened: dict[str, Any]) -> dict[str, Any]:
    """An entry that the library here holds too is left to the library."""
    here = carried()
    files = {name: own for name, own in opened["files"].items() if name not in here or packed(here[name]) != own}
    return opened | {"files": files}
