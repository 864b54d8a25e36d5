"""Adding a supplier's tables: the routes of the page's dialog, and `catalogue import` in the API."""

import re
import threading
from collections.abc import Callable
from dataclasses import replace
from pathlib import PureWindowsPath
from typing import Any

from anyio import from_thread
from fastapi import APIRouter, HTTPException, Request, Response

from ...answers.supplier.adding import add_files, name_for
from ...answers.supplier.importing import import_files
from ...base.errors import InputError, coded, quoted, sentence_of
from ...base.sentences import read_by
from ...catalogue.built_in import Library, chosen_series, index
from ...catalogue.figures import declaring
from ...catalogue.file.own_figures import sharing_figures
from ...catalogue.motors import built_in_list, built_in_lists
from ...importing.readers.gearbox_rows import Options
from ...importing.readers.motor_file import read_motors
from ...inputs.files import MEGABYTE, File
from ...inputs.library_folder import short_name
from ...library import entries
from ...library.overlay import library
from ..rendering import piece
from ..server import limits
from ..server.jobs import Job, answer, as_json, error_dict
from .blank_prices import price_template
from .labels import KINDS_OF_FILE, dialog, in_full, where
from .reading import OPTIONS, kept, library_book, options_of, read, uploads
from .sheets import context, methods

router = APIRouter()
_KEYS = {"catalogue": "catalogues", "motors": "motor.from", "prices": "prices", "rules": "rules"}
_MOST_MEGABYTES = limits.MAX_REQUEST_BYTES * 3 // 4 // MEGABYTE - 1  # base64 makes four bytes of three
_MOTOR_LISTS = {"iec": "Generic IEC motors", "nema": "Generic NEMA motors", "servo": "Generic servo motors"}
_writing = threading.Lock()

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
    },
}


def _options(job: Job, request: Request) -> Options:
    def stop_if_cancelled() -> None:
        if from_thread.run(request.is_disconnected):
            raise HTTPException(400, "the request was cancelled")

    return options_of(job, stop_if_cancelled)


def _dialog_options(job: Job, request: Request) -> Options:
    """A correction on a page that is no longer chosen waits until it is."""
    options = _options(job, request)

    def is_chosen(key: str) -> bool:
        page = re.search(r":p(\d{1,6})r\d+c\d+$", key)
        return not page or not options.pages.ranges or any(int(page[1]) in one for one in options.pages.ranges)

    return replace(options, cells={key: text for key, text in options.cells.items() if is_chosen(key)})


async def _for_dialog(
    request: Request, work: Callable[[Job], Any], names: tuple[str, ...] = (), long: bool = False
) -> Response:
    try:
        return await answer(request, work, names, long)
    except InputError as error:
        with read_by(dialog()):
            refusal = InputError(in_full(error.sentence), where(error.file, error.line, error.key) or None)
            return as_json(error_dict(refusal) | {"code": error.code, "hint": error.hint, "others": []}, 422)


def _refuse_if_shared(request: Request) -> None:
    if not request.app.state.is_private:
        raise HTTPException(403, "this server listens beyond 127.0.0.1, so it does not open the library")


def _known(*more: File) -> Library:
    return library(sharing_figures([*kept("catalogue"), *more], kept("rules"))[0])


@router.post(
    "/api/import",
    openapi_extra={
        "requestBody": {"required": True, "content": {"application/json": {"schema": _IMPORT}}},
        "responses": {
            "413": {"description": "The request is too large."},
            "422": {"description": "Bad input; `key` names where, `code` what kind and `hint` what to do."},
            "429": {"description": "Busy with long jobs."},
        },
    },
)
async def import_tables(request: Request) -> Response:
    """How a maker's tables or pages are read. As `gearpick catalogue import --json`; nothing is kept."""

    def work(job: Job) -> dict[str, Any]:
        return {"schema": 1, **import_files(uploads(job), _options(job, request), library_book()).to_dict()}

    try:
        return await answer(request, work, OPTIONS, long=True)
    except InputError as error:
        flags = {f"--{name.replace('_', '-')}": name for name in OPTIONS} | {"--map": "mapping", "--cell": "cells"}
        raise InputError(error.sentence, error.file, error.line, flags.get(error.key or "", error.key)) from None


@router.post("/view/supplier/start", include_in_schema=False)
async def start(request: Request) -> Response:
    def work(job: Job) -> dict[str, Any]:
        known = _known()
        usual = chosen_series(known, None)
        lists = {name: _MOTOR_LISTS.get(name, name) for name in built_in_lists()}
        return {
            "methods": methods(library_book()),
            "series": [(one.code, one in usual) for one in known.values() if one.units and not one.is_typical],
            "motors": lists | {(name := short_name(one.name)): name for one in kept("motors")},
            "usual_motors": index()["usual_motors"]["induction"],
        }

    return await _for_dialog(request, work)


@router.get("/view/supplier/limits", include_in_schema=False)
def stated_limits(request: Request) -> dict[str, Any]:
    return {"keeps": request.app.state.is_private, "megabytes": _MOST_MEGABYTES, "seconds": limits.MAX_SECONDS}


@router.post("/view/supplier/read", include_in_schema=False)
async def read_tables(request: Request) -> Response:
    def work(job: Job) -> dict[str, Any]:
        files, options, book = uploads(job), _dialog_options(job, request), library_book()
        found, number = read(files, options, book), job.number("sheet", 0, 10**6, whole=True)
        with declaring(book.declared), read_by(dialog(found.section)):
            shown = context(found, files, options, book, None if number is None else int(number))
            html = piece("supplier/result.html", **shown)
        codes = list(found.methods) if found.imported else []
        name = name_for(codes[0] if len(codes) == 1 else PureWindowsPath(files[0].name).stem)
        return {
            "html": html,
            "sheet": shown["number"],
            "has_tables": bool(found.tables),
            "key": None if found.error else _KEYS[found.kind],
            "amount": found.amount,
            "name": name if name and name.lower() not in built_in_lists() else f"my-{name or found.kind}",
            "yaml": found.imported.text if found.imported else None,
        }

    return await _for_dialog(request, work, (*OPTIONS, "sheet"), long=True)


def _listed() -> list[dict[str, str]]:
    return [{"name": one.name, "kind": KINDS_OF_FILE[one.kind]} for one in entries.listed()]


@router.get("/view/supplier/library", include_in_schema=False)
def list_library(request: Request) -> list[dict[str, str]]:
    _refuse_if_shared(request)
    return _listed()


@router.post("/view/supplier/keep", include_in_schema=False)
async def keep(request: Request) -> Response:
    def work(job: Job) -> dict[str, Any]:
        files, options = uploads(job), _dialog_options(job, request)
        try:
            with _writing:
                one = add_files(files, job.text("name"), options, job.flag("replace")).entry
        except entries.NameTaken:
            return {"is_taken": True}
        except OSError as error:
            raise InputError(coded("cannot-write", f"cannot write to the library: {error.strerror}")) from None
        return {"is_taken": False, "name": one.name, "kind": one.kind}

    _refuse_if_shared(request)
    return await _for_dialog(request, work, (*OPTIONS, "name", "replace"), long=True)


@router.post("/view/supplier/remove", include_in_schema=False)
async def remove(request: Request) -> Response:
    def work(job: Job) -> dict[str, str]:
        try:
            with _writing:
                return {"name": entries.remove(job.text("name") or "").name}
        except OSError as error:
            message = f"cannot remove it from the library: {error.strerror}"
            raise InputError(coded("cannot-write", message)) from None

    _refuse_if_shared(request)
    return await _for_dialog(request, work, ("name",))


def _template(job: Job) -> Response:
    """For the `series` and the list of `motors` that are named. An upload may be a catalogue, or that list."""
    codes, name = job.options.get("series") or [], job.text("motors")
    if not isinstance(codes, list) or not all(isinstance(code, str) for code in codes):
        raise InputError("expected a list of series", key="series")
    files = {own: File(own, content) for own, content in job.files.items()}
    lists = {short_name(one.name): one for one in kept("motors")} | files
    if name and name not in lists and name not in built_in_lists():
        raise InputError(f"there is no list of motors called {quoted(name)}")
    motors = (read_motors(lists[name]) if name in lists else built_in_list(name)).motors if name else ()
    catalogues = [file for own, file in files.items() if own != name]
    try:
        known = _known(*catalogues)
        series = chosen_series(known, codes) if codes else []
    except ValueError as error:
        raise InputError(sentence_of(error)) from None
    series += [one for one in known.values() if any(own.heading.file in files for own in one.listings)]
    if not series and not motors:
        raise InputError("choose a series or a list of motors")
    return Response(price_template(series, motors), media_type="text/csv")


@router.post("/view/supplier/price-template", include_in_schema=False)
async def template(request: Request) -> Response:
    return await _for_dialog(request, _template, ("series", "motors"))
