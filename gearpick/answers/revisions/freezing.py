"""A machine with every axis pinned, as one document that needs no other file."""

from collections.abc import Mapping
from typing import Any

from ...catalogue.motors import built_in_lists
from ...inputs.document import key_name
from ...inputs.library_folder import EVERY_PRICE_LIST, is_entry
from ...scenario.loading import Draft
from ...scenario.machine import Machine
from ...solver.opening.stocks import TYPICAL

_OF_THE_AXES = ("axes", "table", "keep", "base", "catalogues", "rules", "same")


def _holding_its_files(draft: Draft, paths: set[tuple[str, ...]], files: dict[str, bytes]) -> Draft:
    """Two files of one name stay two. What the library or gearpick itself has is only named."""

    def taken(name: str, path: tuple[str, ...]) -> str:
        if name.lower() in (*built_in_lists(), TYPICAL, EVERY_PRICE_LIST) or draft.folder.editions(name):
            return name
        content, last = draft.read(name, *path).content, name.replace("\\", "/").rpartition("/")[2]
        names = (f"{number}/{last}" if number > 1 else last for number in range(1, len(files) + 2))
        return next(one for one in names if files.setdefault(one, content) == content)

    changes = {}
    for path in sorted(paths):
        if written := draft.written(*path):
            own = [taken(str(name), path) for name in (written if isinstance(written, list) else [written])]
            changes[".".join(path)] = own if isinstance(written, list) else own[0]
    return draft.changed(changes)


def pinned_document(machine: Machine, pins: Mapping[str, Any]) -> tuple[dict[str, Any], dict[str, bytes]]:
    """Its data and its files. `pins` are by axis; one that has none there keeps its own."""
    files = {name: own for name, own in machine.draft.folder.embedded.items() if is_entry(name)}
    axes = []
    for axis in machine.axes:
        own = (axis.written or axis.draft).changed({key: axis.draft.written(key) for key in ("catalogues", "rules")})
        own = own.having("pin", pins[axis.name]) if axis.name in pins else own
        scenario = _holding_its_files(own, own.file_keys, files).document.data
        axes.append({"name": axis.name, "quantity": axis.quantity, "scenario": scenario})
    if machine.is_one_drive:
        return axes[0]["scenario"], files
    top = _holding_its_files(machine.draft, {("prices",), ("offers",)}, files).document.data
    kept = {key: own for key, own in top.items() if key_name(key) not in _OF_THE_AXES and own != EVERY_PRICE_LIST}
    same = [[machine.axes[axis].name for axis in group] for group in machine.same]
    return kept | ({"same": same} if same else {}) | {"axes": axes}, files
