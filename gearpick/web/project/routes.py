"""The routes by which the page keeps its projects in the user's folder, and opens and saves them as files."""

import re
from collections.abc import Callable
from typing import Any

from fastapi import APIRouter, Depends, HTTPException, Request, Response

from ...base.errors import InputError
from ...base.sentences import read_by
from ...inputs.library_folder import is_entry, kind_of_kept
from ...library.entries import carried
from ..drive.form import PAGE
from ..server.jobs import Job, answer
from ..server.key import is_own, refuse_strangers
from . import folder
from .document import document_text
from .opening import open_files, without_entries_kept

router = APIRouter(include_in_schema=False)
_LATEST = 2**42
"""Of dates, in ms."""


def _like(job: Job, name: str, pattern: str) -> str:
    if not re.fullmatch(pattern, text := job.text(name) or ""):
        raise InputError("is malformed", key=name)
    return text


def _write(job: Job) -> dict[str, Any]:
    own, revision = _like(job, "id", folder.ID), _like(job, "revision", rf"{folder.ID}\.[0-9]{{1,9}}")
    text, time = document_text(job.data, job.text("page_state"), job.files), job.number("time", 0, _LATEST)
    try:
        folder.write(own, job.text("base"), revision, text, time and time / 1000)
    except folder.Behind:
        return {"behind": True}
    return {}


def _move(job: Job) -> dict[str, Any]:
    folder.move(_like(job, "id", folder.ID), job.flag("deleted"))
    return {}


_ACTS: dict[str, tuple[Callable[[Job], Any], tuple[str, ...]]] = {
    "list": (lambda _: {"projects": folder.listed(), "place": str(folder.folder())}, ()),
    "read": (lambda job: folder.read(job.text("id") or "", job.text("known")) or {}, ("id", "known")),
    "write": (_write, ("id", "base", "revision", "page_state", "time")),
    "move": (_move, ("id", "deleted")),
}


@router.post("/view/projects/{act}", dependencies=[Depends(refuse_strangers)])
async def projects(act: str, request: Request) -> Response:
    if act not in _ACTS:
        raise HTTPException(404, "there is no such route")
    return await answer(request, read_by(PAGE)(_ACTS[act][0]), _ACTS[act][1], instant=True)


def _with_library(job: Job) -> dict[str, bytes]:
    """The project's files, and the library's entries. Price lists stay behind if it has one of its own."""
    scenarios = [axis.get("scenario", {}) for axis in job.data.get("axes", ())] or [job.data]
    has_prices = all(str(one.get("prices")) in job.files and not is_entry(one["prices"]) for one in scenarios)
    entries = {
        name: own for name, own in carried(job.files).items() if not has_prices or kind_of_kept(name) != "prices"
    }
    return {name: own for name, own in job.files.items() if not is_entry(name)} | entries


@router.post("/view/open")
async def open_project(request: Request) -> Response:
    def work(job: Job) -> dict[str, Any]:
        opened = open_files(job.files)
        return without_entries_kept(opened) if is_own(request) else opened

    return await answer(request, read_by(PAGE)(work))


@router.post("/view/save")
async def save_project(request: Request) -> Response:
    def work(job: Job) -> dict[str, str]:
        files = _with_library(job) if job.flag("whole") and is_own(request) else job.files
        return {"text": document_text(job.data, job.text("page_state"), files)}

    return await answer(request, read_by(PAGE)(work), ("page_state", "whole"))
