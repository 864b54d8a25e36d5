"""What the dialog's routes share: errors in its words, a request's options, and how far a reading has got."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from anyio import from_thread
from fastapi import HTTPException, Request, Response

from ...answers.supplier.makers import checked_label
from ...base.deadline import restart_clock
from ...base.errors import InputError
from ...base.sentences import read_by
from ...importing.options import Options
from ...inputs.library_folder import is_entry, short_name
from ..server.jobs import Job, answer, as_json, error_dict
from ..server.key import is_own
from .labels import dialog, in_full, where
from .reading import OPTIONS, options_of

REVIEW = (*OPTIONS, "maker", "edition", "correcting", "ticket")
"""The options of a request about the files under review."""
progress: dict[str, dict[str, Any]] = {}
"""Of each reading that is running, by the ticket that its page made up."""


def stop_if_cancelled(request: Request) -> None:
    if from_thread.run(request.is_disconnected):
        raise HTTPException(400, "the request was cancelled")


@contextmanager
def review_options(job: Job, request: Request) -> Iterator[Options]:
    """A correction on a page that is no longer chosen waits until it is.

    On the user's own computer the time limit is for each picture, and not for all of them.
    """
    ticket, names = job.text("ticket") or "", list(job.files)

    def before_a_page(name: str, done: int, total: int) -> None:
        stop_if_cancelled(request)
        if is_own(request):
            restart_clock()
        number = names.index(name) if name in names else 0
        words = f"Reading {name}" + f", page {done + 1} of {total}" * (total > 1)
        words += f" (file {number + 1} of {len(names)})" * (len(names) > 1)
        progress[ticket] = {"words": f"{words}…", "share": (number + done / total) / len(names)}

    options = options_of(job, before_a_page)

    def is_chosen(key: str) -> bool:
        page = re.search(r":p(\d{1,6})r\d+c\d+$", key)
        return not page or not options.pages.ranges or any(int(page[1]) in one for one in options.pages.ranges)

    cells = {key: text for key, text in options.cells.items() if is_chosen(key)}
    try:
        yield replace(options, cells=cells, maker=checked_label(job.text("maker"), "--maker"))
    finally:
        progress.pop(ticket, None)


async def for_dialog(
    request: Request, work: Callable[[Job], Any], names: tuple[str, ...] = (), long: bool = False
) -> Response:
    try:
        return await answer(request, work, names, long)
    except InputError as error:
        with read_by(dialog()):
            file = short_name(error.file) if error.file and is_entry(error.file) else error.file
            refusal = InputError(in_full(error.sentence), where(file, error.line, error.key) or None)
            return as_json(error_dict(refusal) | {"code": error.code, "hint": error.hint, "others": []}, 422)
