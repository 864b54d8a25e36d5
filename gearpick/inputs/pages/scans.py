"""What OCR has read of each page, kept on disk so that no page is read twice."""

import json
import os
from collections.abc import Callable
from contextlib import suppress

from ...base.errors import InputError
from ..files import atomic_write
from ..library_folder import digest, home
from .page import Page, Rule, Word

MOST_KEPT = 5000
_READER = 1
"""Goes up whenever the same picture would be read otherwise."""


def scanned(content: str, number: int | None, read: Callable[[], Page]) -> Page:
    """`content` is the digest of its file. Where nothing can be kept, the page is still read."""
    key = digest(ascii((content, number, _READER, os.environ.get("GEARPICK_OCR_MODELS"))).encode())
    path = home() / "scans" / f"{key}.json"
    with suppress(OSError, ValueError, TypeError, KeyError):
        own = json.loads(path.read_bytes())
        rules = {name: [Rule(*one) for one in own[name]] for name in ("across", "down")}
        return Page(**own | rules | {"words": [Word(*one) for one in own["words"]]})
    page = read()
    words = [(one.text, one.left, one.top, one.right, one.bottom, bool(one.sure)) for one in page.words]
    with suppress(OSError, InputError):
        path.parent.mkdir(parents=True, exist_ok=True)
        with atomic_write(path) as stream:
            stream.write(json.dumps(vars(page) | {"words": words}, default=float).encode())
        for old in sorted(path.parent.glob("*.json"), key=os.path.getmtime)[:-MOST_KEPT]:
            old.unlink()
    return page
