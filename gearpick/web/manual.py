"""Help: the manual, as pages that need no network."""

from functools import cache
from itertools import pairwise
from pathlib import Path

from fastapi import APIRouter, HTTPException, Response
from fastapi.responses import FileResponse, HTMLResponse, RedirectResponse
from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup
from mdit_py_plugins.anchors import anchors_plugin

import gearpick

from .rendering import piece

router = APIRouter(include_in_schema=False)
_INDEX = "README.md"
_PACKAGE = Path(gearpick.__file__).parent


@cache
def _files() -> dict[str, Path]:
    """A wheel has the manual inside the package, and a clone beside it."""
    folder = _PACKAGE / "docs" if (_PACKAGE / "docs").is_dir() else _PACKAGE.parent / "docs"
    return {path.relative_to(folder).as_posix(): path for path in folder.rglob("*") if path.suffix in (".md", ".png")}


def _headings(tokens: list[Token], tag: str) -> list[tuple[str, str]]:
    """The anchor and the words of each."""
    return [
        (str(opening.attrs["id"]), "".join(part.content for part in words.children or ()))
        for opening, words in pairwise(tokens)
        if opening.type == "heading_open" and opening.tag == tag
    ]


@router.get("/help")
def first_page() -> RedirectResponse:
    return RedirectResponse(f"/help/{_INDEX}")


@router.get("/help/{name:path}")
def page(name: str) -> Response:
    if not (path := _files().get(name or _INDEX)):
        raise HTTPException(404, "the manual has no such page")
    if path.suffix != ".md":
        return FileResponse(path)
    markdown = MarkdownIt("commonmark", {"html": False}).enable("table").use(anchors_plugin, max_level=6)
    tokens = markdown.parse(path.read_text(encoding="utf-8"))
    text = Markup(markdown.renderer.render(tokens, markdown.options, {}))
    shown = {"title": _headings(tokens, "h1")[0][1], "sections": _headings(tokens, "h2"), "text": text}
    return HTMLResponse(piece("manual.html", version=gearpick.__version__, **shown))
