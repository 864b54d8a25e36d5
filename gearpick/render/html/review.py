"""The pages that an import read, with the cells that were taken, doubted and passed over."""

import base64
import io
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from ...answers.supplier.importing import Cell, Import
from ...inputs.files import File
from ...inputs.pages.files import picture_of
from ..view.importing import amount, conclusions, read_as, short_heading
from .environment import environment, style

MOST_PICTURES, MOST_ROWS = 60, 2000
_SIDE = 1800


def picture_address(file: File, page: int | None, turn: float) -> str:
    """A page as a data URL, turned as it was for reading."""
    picture, stream = picture_of(file, page, _SIDE), io.BytesIO()
    picture.thumbnail((_SIDE, _SIDE))
    picture.rotate(-turn, expand=True, fillcolor="white").save(stream, "WEBP", quality=70, method=2)
    return f"data:image/webp;base64,{base64.b64encode(stream.getvalue()).decode()}"


def _picture(result: Import, cell: Cell) -> str:
    file = next(one for one in result.files if one.name == cell.place.file)
    return picture_address(file, cell.place.page, cell.place.turn)


def pages_of(result: Import) -> Iterator[dict[str, Any]]:
    """Those with doubts come first among the pages that get a picture."""
    pages: dict[tuple[str, int | None], list[Cell]] = defaultdict(list)
    for cell in result.cells:
        pages[cell.place.file, cell.place.page].append(cell)
    shown = sorted(pages, key=lambda key: all(one.status != "doubted" for one in pages[key]))[:MOST_PICTURES]
    for (file, number), cells in pages.items():
        rows: dict[int, dict[int, Cell]] = defaultdict(dict)
        for cell in cells:
            rows[cell.place.row][cell.place.column] = cell
        yield {
            "name": f"{file}, page {number}" if number else file,
            "picture": _picture(result, cells[0]) if cells[0].place.box and (file, number) in shown else None,
            "cells": cells,
            "columns": sorted({cell.place.column for cell in cells}),
            "rows": dict(sorted(rows.items())[:MOST_ROWS]),
        }


def placed(box: tuple[float, float, float, float]) -> str:
    left, top, right, bottom = box
    return f"left:{left:.2%};top:{top:.2%};width:{right - left:.2%};height:{bottom - top:.2%}"


def review_context(result: Import) -> dict[str, Any]:
    columns = {name: [(one, short_heading(one), read_as(one)) for one in own] for name, own in result.columns.items()}
    return {
        "amount": amount(result),
        "conclusions": list(conclusions(result)),
        "findings": result.findings,
        "tables": columns,
        "placed": placed,
        "pages": list(pages_of(result)),
    }


def review_page(result: Import) -> str:
    return (
        environment().get_template("review.html").render(review_context(result), style=style("sheet.css", "review.css"))
    )
