"""The offers of the page: those that are uploaded or typed, and the open axis's side by side."""

from typing import Any

import gearpick

from ...answers.offers.cells import Cell
from ...answers.offers.checking import entry_of, place_of
from ...answers.offers.columns import columns
from ...answers.offers.reading import Entry, entry_from, read_offers
from ...base.errors import InputError, missing
from ...base.sentences import worded
from ...base.unit_systems import is_imperial
from ...inputs.embedded import unpacked
from ...inputs.files import File, Folder
from ...inputs.tables.table import Table
from ...scenario.machine import open_machine
from ..rendering import piece
from ..server.jobs import Job


def offers(job: Job) -> dict[str, str]:
    return {"html": piece("project/offers.html", result=gearpick.offers(job.data, files=job.files), place_of=place_of)}


def uploaded(job: Job) -> dict[str, Any]:
    """For each workbook, its offers with the number of their axis."""
    machine, warnings = open_machine(job.data, None, Folder(uploads=job.files)), list[str]()
    names, found = [axis.name for axis in machine.axes], {}
    for name, content in unpacked(job.options.get("workbooks")).items():
        try:
            found[name] = read_offers(File(name, content), names, warnings)
        except InputError as error:
            warnings.append(f"{error}.")
    return {"offers": found, "warnings": list(map(worded, warnings))}


def typed(job: Job) -> dict[str, Entry]:
    """Its cells are read as a workbook's are. What it leaves blank is settled now, as the enquiry has it."""
    texts = job.options.get("cells")
    if not isinstance(texts, dict) or not all(key in columns() and isinstance(own, str) for key, own in texts.items()):
        raise InputError("expected an offer's cells", key="cells")
    open_machine(job.data, None, Folder(uploads=job.files))  # which settles the units
    table = Table("", 0, [], [(1, list(texts.values()))], [], None)
    cells = {key: Cell(table, 1, n, text.strip(), "", is_imperial()) for n, (key, text) in enumerate(texts.items())}
    entry = entry_from(cells, {}, is_typed=True)
    if "supplier" not in entry:
        raise InputError(missing("an offer needs the name of its supplier"), key="supplier")
    (checked,) = gearpick.offers(job.data | {"offers": [entry], "pin": None}, files=job.files).offers
    return {"offer": entry_of(checked)}
