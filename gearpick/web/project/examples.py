"""The examples that are whole projects. They go the way that a user's own files do."""

import io
import json
from typing import Any

from ...answers.supplier.importing import import_files
from ...base.errors import InputError, hinted, quoted, suggestion
from ...base.packaged import data_beside
from ...importing.options import Options
from ...inputs.embedded import packed
from ...inputs.files import File
from ...rules.book import rule_book
from ..server.jobs import Job
from .opening import open_files

_INCHES, _ROW = (8.27, 4.2), 0.065


def _written() -> dict[str, Any]:
    return dict(data_beside(__file__, "examples.yaml"))


def offered() -> dict[str, str]:
    return {title: own["about"] for title, own in _written().items()}


def _printed(page: dict[str, Any]) -> bytes:
    from matplotlib.figure import Figure

    figure, stream = Figure(figsize=_INCHES), io.BytesIO()
    for number, line in enumerate(page["lines"]):
        figure.text(0.07, 0.92 - number * _ROW, line, size=9 if number else 14)
    for number, row in enumerate(page["table"]):
        for column, cell in enumerate(row):
            figure.text(0.1 + 0.115 * column, 0.73 - number * _ROW, str(cell), size=10, ha="center")
    figure.savefig(stream, format="pdf", metadata={"CreationDate": None})
    return stream.getvalue()


def example(job: Job) -> dict[str, Any]:
    if not (own := _written().get(title := job.text("title") or "")):
        raise InputError(hinted(f"{quoted(title)} is no example. ", suggestion(title, _written())), key="title")
    files = {"example.json": json.dumps(own["document"])} | own.get("files", {})
    chosen, shown = {name: text.encode() for name, text in files.items()}, {"says": own["says"]}
    if page := own.get("page"):
        file = File(page["file"], _printed(page))
        imported = import_files([file], Options(page["series"], maker=page["maker"]), rule_book())
        chosen[own["document"]["catalogues"][0]] = imported.text.encode()
        shown["page"] = {"name": file.name, "maker": page["maker"], "series": page["series"], **packed(file.content)}
    return open_files(chosen) | shown
