"""A list of installed drives on the page: their check, the answers beside the list, and their spares."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from ..base.errors import sentence_of
from ..base.sentences import worded
from ..inputs.embedded import packed
from ..inputs.tables.finding import SeveralSheets
from ..render.spreadsheets.beside import beside
from ..render.spreadsheets.rows import spare_rows
from ..render.view import plant
from ..scenario.drive_list import UnknownColumns
from .project.views import under_ticket, workbook_of
from .rendering import piece
from .server.api import batch_for, spares_for
from .server.jobs import Job

MOST_SHOWN = 200
View = Callable[[Job], dict[str, Any]]


def _asking(view: View) -> View:
    """Which sheet is meant, or which columns may be passed through."""

    @wraps(view)
    def asked(job: Job) -> dict[str, Any]:
        try:
            with under_ticket(job.text("ticket")):
                return view(job)
        except UnknownColumns as error:
            return {"unknown": error.headings, "words": worded(sentence_of(error))}
        except SeveralSheets as error:
            return {"sheets": error.titles}

    return asked


@_asking
def check(job: Job) -> dict[str, Any]:
    rows = (result := batch_for(job)).ranked_by(result.rank or "utilisation")
    content, lost = beside(result)
    warnings = [*result.warnings, *result.rule_changes, *(f"In the download, {words}" for words in lost)]
    shown = {"sections": plant.plant_sections(rows, MOST_SHOWN), "more": len(rows) - MOST_SHOWN, "warnings": warnings}
    html = piece(
        "plant/result.html", headline=plant.summary_words(rows), download="the answers beside your list", **shown
    )
    return {"html": html, "workbook": packed(content), "ending": "answers"}


@_asking
def spares(job: Job) -> dict[str, Any]:
    result, pair = spares_for(job)
    if pair:
        return {"words": plant.why_not_words(result, *pair)}
    shown = {"sections": [plant.spares_section(result, MOST_SHOWN)], "more": len(result.spares) - MOST_SHOWN}
    html = piece(
        "plant/result.html",
        headline=plant.spares_headline(result),
        download="the spares",
        warnings=result.warnings,
        **shown,
    )
    return {"html": html, "workbook": packed(workbook_of({"Spares": spare_rows(result)})), "ending": "spares"}
