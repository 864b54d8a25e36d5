"""Files that travel inside a request or a project file."""

import base64
import re
from dataclasses import replace
from typing import Any

from ..base.errors import InputError
from .document import Document, key_name
from .files import MEGABYTE, Folder

MAX_FILES = 200
MAX_PROJECT_BYTES = 48 * MEGABYTE
"""Of a file with its tables."""


def _content(name: str, written: Any) -> bytes:
    try:
        if isinstance(written, str):
            return written.encode()
        return base64.b64decode("".join(written["base64"].split()), validate=True)
    except (TypeError, KeyError, ValueError, AttributeError):
        raise InputError('expected its text, or {"base64": ...}', key=f"files.{name[:100]}") from None


def unpacked(files: Any) -> dict[str, bytes]:
    if not isinstance(files, dict) or len(files) > MAX_FILES:
        raise InputError(f"expected up to {MAX_FILES} files, each by its name", key="files")
    return {name: _content(name, written) for name, written in files.items()}


def packed(content: bytes) -> dict[str, str]:
    return {"base64": base64.b64encode(content).decode()}


def with_files_apart(document: Document, folder: Folder) -> tuple[Document, Folder]:
    """The document without its `files` and its `page_state`, and a folder that finds those files first."""
    data = document.data if isinstance(document.data, dict) else {}
    apart = {key_name(key): own for key, own in data.items() if key_name(key) in ("files", "page_state")}
    if not apart:
        return document, folder
    try:
        files = unpacked(apart.get("files") or {})
    except InputError as error:
        raise document.error(("files", *str(error.key).split(".", 1)[1:]), error.sentence) from None
    rest = {key: own for key, own in data.items() if key_name(key) not in apart}
    document = replace(document, data=rest, page_state=apart.get("page_state"))
    return document, replace(folder, embedded={**folder.embedded, **files})


def size_without_files(content: bytes) -> int:
    """Of a document, but for what it embeds as base64."""
    return len(content) - sum(len(one[0]) for one in re.finditer(rb"""base64["']?: *["']?[\w+/=]+""", content))
