"""The dialog's routes that show and change the library."""

from collections.abc import Callable
from typing import Any

from fastapi import APIRouter, Request, Response

from ...answers.supplier.adding import add_files, correct_entry
from ...answers.supplier.listing import holdings
from ...answers.supplier.makers import checked_label
from ...base.errors import InputError, hinted, quoted
from ...base.sentences import read_by, worded
from ...inputs.embedded import packed
from ...inputs.files import Folder
from ...inputs.library_folder import PREFIX, kind_of_kept, path_of, short_name
from ...library import changes
from ...library.entries import Entry, find
from ...render.view import library as wording
from ..rendering import piece
from ..server.jobs import Job
from ..server.key import refuse_strangers
from .asking import REVIEW, for_dialog, review_options
from .labels import dialog, in_full
from .reading import uploads

router = APIRouter(prefix="/view/supplier", include_in_schema=False)


async def _private(
    request: Request, work: Callable[[Job], Any], names: tuple[str, ...] = (), long: bool = False
) -> Response:
    refuse_strangers(request)
    return await for_dialog(request, work, names, long)


def _named(entry: Entry) -> dict[str, str]:
    return {"id": entry.id, "name": entry.name, "kind": entry.kind, "holds": wording.holds(entry)}


@router.post("/library")
async def list_library(request: Request) -> Response:
    def work(job: Job) -> dict[str, Any]:
        with read_by(dialog()):
            held = holdings()
            names = {"short_name": short_name, "kind_of": kind_of_kept, "in_full": in_full, "worded": worded}
            strays = [name.removeprefix(PREFIX) for name in held.strays]
            html = piece("supplier/library.html", held=held, strays=strays, wording=wording, **names)
        return {"html": html, "entries": [one.id for one in held.entries]}

    return await _private(request, work)


@router.post("/open")
async def open_entry(request: Request) -> Response:
    def work(job: Job) -> dict[str, Any]:
        entry = find(job.text("name") or "")
        file = {"name": path_of(entry.file.name).name, **packed(Folder().entry(entry.file.name).content)}
        return _named(entry) | {"file": file, "maker": entry.maker, "edition": entry.about.edition}

    return await _private(request, work, ("name",))


@router.post("/keep")
async def keep(request: Request) -> Response:
    def work(job: Job) -> dict[str, Any]:
        files, edition = uploads(job), checked_label(job.text("edition"), "--edition")
        with review_options(job, request) as options:
            if correcting := job.text("correcting"):
                if [(entry := find(correcting)).file.content] != [one.content for one in files]:
                    raise InputError(hinted(f"{quoted(entry.name)} has changed since you opened it; ", "open it again"))
                return {"is_taken": False, **_named(correct_entry(entry, files[0], options, edition).entry)}
            try:
                added = add_files(files, job.text("name"), options, job.flag("replace"), edition)
            except changes.NameTaken:
                return {"is_taken": True}
        return {"is_taken": False, **_named(added.entry), "twins": added.twins}

    return await _private(request, work, (*REVIEW, "name", "replace"), long=True)


@router.post("/remove")
async def remove(request: Request) -> Response:
    return await _private(request, lambda job: _named(changes.remove(job.text("name") or "")), ("name",))


@router.post("/restore")
async def restore(request: Request) -> Response:
    def work(job: Job) -> dict[str, str]:
        number = job.number("number", 1, 10**9, whole=True)
        return _named(changes.restore(job.text("name") or "", None if number is None else int(number)))

    return await _private(request, work, ("name", "number"))


@router.post("/prefer")
async def prefer(request: Request) -> Response:
    def work(job: Job) -> dict[str, str]:
        return _named(changes.prefer(job.text("name") or "", job.text("over"))[0])

    return await _private(request, work, ("name", "over"))
