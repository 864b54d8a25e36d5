"""Adding a supplier's tables: the routes of the page's dialog, and `catalogue import` in the API."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import PureWindowsPath
from typing import Any

from fastapi import APIRouter, Request, Response

from ...answers.supplier.adding import name_for, other_maker
from ...answers.supplier.importing import import_files
from ...answers.supplier.makers import as_code, checked_label, laid_over, with_series_apart
from ...answers.supplier.recipes import with_recipe
from ...base.errors import InputError, quoted, sentence_of
from ...base.sentences import read_by
from ...catalogue.built_in import chosen_series, index
from ...catalogue.figures import declaring
from ...catalogue.motors import Motor, built_in_list, built_in_lists
from ...importing.questions import FLAGS, Unclear
from ...importing.readers.motor_file import read_motors
from ...inputs.embedded import packed
from ...inputs.files import MEGABYTE, File, Folder
from ...inputs.library_folder import short_name
from ...library.entries import find
from ...library.overlay import library
from ...library.shelf import shelf_of
from ..rendering import piece
from ..server import limits
from ..server.jobs import Job, answer, as_json, error_dict
from ..server.key import is_own
from . import library_routes
from .asking import REVIEW, for_dialog, progress, review_options, stop_if_cancelled
from .blank_prices import price_template
from .labels import dialog
from .reading import OPTIONS, Found, context_of, options_of, read, uploads
from .sheets import context, methods

router = APIRouter()
router.include_router(library_routes.router)
_KEYS = {"catalogue": "catalogues", "motors": "motor.from", "prices": "prices", "rules": "rules"}
_MOST_MEGABYTES = limits.MAX_REQUEST_BYTES * 3 // 4 // MEGABYTE - 1  # base64 makes four bytes of three
_MOTOR_LISTS = {"iec": "Generic IEC motors", "nema": "Generic NEMA motors", "servo": "Generic servo motors"}

_TEXTS = {"type": "object", "additionalProperties": {"type": "string"}}
_CONTENT = {"anyOf": [{"type": "string"}, {"type": "object", "properties": {"base64": {"type": "string"}}}]}
_IMPORT = {
    "type": "object",
    "required": ["files"],
    "additionalProperties": False,
    "properties": {
        "files": {
            "type": "object",
            "description": "A maker's tables by name, each as text or as {base64: ...}.",
            "additionalProperties": _CONTENT,
        },
        "series": {"type": "string", "description": "The series' code."},
        "method": {"type": "string", "description": "servo, a maker's, or one of the library's."},
        "input_speed": {"type": ["string", "number"], "description": "The ratings' input speed, if not printed."},
        "pages": {"type": ["string", "integer"], "description": "The pages of a PDF to read, such as 12-20."},
        "mapping": _TEXTS | {"description": 'What columns hold, such as {"Md": "rated_torque [daNm]"}.'},
        "cells": _TEXTS | {"description": 'Cells to confirm or correct, such as {"p3r7c2": "450"}.'},
        "motors": {"type": "boolean", "description": "Read the motors, where there are gearboxes too."},
        "read_as": {"type": "string", "description": "What it lists: gearboxes, gearmotors, motors or prices."},
        "sizes": _TEXTS | {"description": 'For tables that print none: by the name of each, or {"": "040"} for any.'},
        "part": {"type": "string", "description": "The kind of part that the table lists, such as inverter."},
    },
}


@router.post(
    "/api/import",
    openapi_extra={
        "requestBody": {"required": True, "content": {"application/json": {"schema": _IMPORT}}},
        "responses": {
            "413": {"description": "The request is too large."},
            "422": {
                "description": "Bad input; `key` names where, `code` what kind and `hint` what to do. See `questions`."
            },
            "429": {"description": "Busy with long jobs."},
        },
    },
)
async def import_tables(request: Request) -> Response:
    """How a maker's tables or pages are read. As `gearpick catalogue import --json`; nothing is kept."""

    def work(job: Job) -> dict[str, Any]:
        files, options = uploads(job), options_of(job, lambda *_: stop_if_cancelled(request))
        return {"schema": 1, **import_files(files, options, context_of(job).book).to_dict()}

    try:
        return await answer(request, work, OPTIONS, long=True)
    except InputError as error:
        if isinstance(error, Unclear) and error.questions:
            return as_json(
                error_dict(error) | {"others": [], "questions": [one.to_dict() for one in error.questions]}, 422
            )
        flags = {f"--{name.replace('_', '-')}": name for name in OPTIONS} | {"--cell": "cells"}
        flags |= {flag: name for name, flag in FLAGS.items()}
        raise InputError(error.sentence, error.file, error.line, flags.get(error.key or "", error.key)) from None


@router.post("/view/supplier/start", include_in_schema=False)
async def start(request: Request) -> Response:
    def work(job: Job) -> dict[str, Any]:
        known, book = (own := context_of(job)).known, own.book
        usual = chosen_series(known, None)
        lists = {name: _MOTOR_LISTS.get(name, name) for name in built_in_lists()}
        return {
            "methods": methods(book),
            "series": [(one.code, one in usual) for one in known.values() if one.units and not one.is_typical],
            "motors": lists | {name: name for name in map(short_name, Folder(uploads={}).kept("motors"))},
            "usual_motors": index()["usual_motors"]["induction"],
        }

    return await for_dialog(request, work)


@router.get("/view/supplier/limits", include_in_schema=False)
def stated_limits(request: Request) -> dict[str, Any]:
    return {"keeps": is_own(request), "megabytes": _MOST_MEGABYTES, "seconds": limits.MAX_SECONDS}


def _name(found: Found, file: File, maker: str | None, edition: str | None) -> str:
    """What to call it in the library, unless the user says otherwise."""
    stem = PureWindowsPath(file.name).stem
    own = found.headings[0].code if len(found.headings) == 1 else "" if maker else stem
    name = name_for(" ".join(filter(None, (None if own.startswith(as_code(maker or "")) else maker, own, edition))))
    return name if name and name.lower() not in built_in_lists() else f"my-{name or found.kind}"


@router.post("/view/supplier/read", include_in_schema=False)
async def read_tables(request: Request) -> Response:
    def work(job: Job) -> dict[str, Any]:
        files, beside, number = uploads(job), context_of(job), job.number("sheet", 0, 10**6, whole=True)
        edition, name = checked_label(job.text("edition"), "--edition"), job.text("correcting")
        entry = find(name) if name and is_own(request) else None
        with review_options(job, request) as given:
            options = replace(with_recipe(given) if is_own(request) else given, maker=other_maker(given.maker, entry))
            found = read(files, with_series_apart(options, files, beside.known, entry.name if entry else None), beside)
        with declaring(beside.book.declared), read_by(dialog(found.section)):
            shown = context(found, files, options, beside.book, None if number is None else int(number))
            html = piece("supplier/result.html", **shown)
        taken = [] if given.maker or entry else [one for one in laid_over(found.headings) if one.heading.maker]
        changed = found.file if found.file and found.file not in files else None
        return {
            "html": html,
            "sheet": shown["number"],
            "has_tables": bool(found.tables or found.fixed or not found.error),
            "is_whole": bool(found.file),
            "unusable": list(found.unusable),
            "key": None if found.error else f"parts.{found.part}.from" if found.part else _KEYS[found.kind],
            "amount": found.amount,
            "name": _name(found, next(one for one in files if one.name not in found.unusable), given.maker, edition),
            "yaml": found.imported.text if found.imported else None,
            "prices": found.imported.prices if found.imported else None,
            "changed": changed and {"name": changed.name, **packed(changed.content)},
            "built_in": {"code": taken[0].code, "maker": taken[0].heading.maker} if taken else None,
        }

    return await for_dialog(request, work, (*REVIEW, "sheet", "project"), long=True)


@router.get("/view/supplier/progress", include_in_schema=False)
async def how_far(ticket: str) -> dict[str, Any]:
    return progress.get(ticket, {})


def _template(job: Job) -> Response:
    """For the `series` and the list of `motors` that are named. An upload may be a catalogue, or that list."""
    codes, name = job.options.get("series") or [], job.text("motors")
    if not isinstance(codes, list) or not all(isinstance(code, str) for code in codes):
        raise InputError("expected a list of series", key="series")
    files = {own: File(own, content) for own, content in job.files.items()}
    folder = Folder(uploads=job.files)
    if name and name not in (*files, *built_in_lists()) and not folder.editions(name, "motors"):
        raise InputError(f"there is no list of motors called {quoted(name)}")
    motors: Sequence[Motor] = ()
    if name:
        is_own = name in files or name not in built_in_lists()
        motors = (read_motors(folder.read(name, kind="motors")) if is_own else built_in_list(name)).motors
    catalogues = [file for own, file in files.items() if own != name]
    try:
        known = library(shelf_of(folder).under(catalogues)[0])
        series = chosen_series(known, codes) if codes else []
    except ValueError as error:
        raise InputError(sentence_of(error)) from None
    series += [one for one in known.values() if any(own.heading.file in files for own in one.listings)]
    if not series and not motors:
        raise InputError("choose a series or a list of motors")
    return Response(price_template(series, motors), media_type="text/csv")


@router.post("/view/supplier/price-template", include_in_schema=False)
async def template(request: Request) -> Response:
    return await for_dialog(request, _template, ("series", "motors"))
