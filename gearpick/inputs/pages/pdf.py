"""The pages of a PDF, from its text layer and its drawn lines. PDFium runs only in the worker."""

import ctypes
import math
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import pairwise
from typing import Any

import pypdfium2
import pypdfium2.raw as raw
from PIL.Image import Image

from ...base.errors import InputError
from ..files import File
from .page import Page, Rule, Word, merged

MAX_CHARACTERS = 100_000
MAX_DRAWN = 20_000
"""On one page. Past this many drawn objects it is a drawing, and the rest are not looked at."""
_RAISED = str.maketrans("0123456789-−–+()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻⁺⁽⁾")
Turn = Callable[[float, float], tuple[float, float]]


@contextmanager
def _opened(file: File) -> Iterator[Any]:
    try:
        document = pypdfium2.PdfDocument(file.content)
        try:
            yield document
        finally:
            document.close()
    except pypdfium2.PdfiumError as error:
        why = "it needs a password; save a copy without one" if "assword" in str(error) else "it is damaged"
        raise InputError(f"cannot read this PDF: {why}", file.name) from None


def _quarter(text: Any, index: int) -> int:
    return round(float(raw.FPDFText_GetCharAngle(text, index)) / (math.pi / 2)) % 4


def _upright(page: Any, quarter: int) -> tuple[Turn, float, float]:
    """From the PDF's coordinates to those in which most of the text is upright, and the page's size in them."""
    left, bottom, right, top = page.get_bbox()
    turns: list[Turn] = [
        lambda x, y: (x - left, top - y),
        lambda x, y: (top - y, right - x),
        lambda x, y: (right - x, y - bottom),
        lambda x, y: (y - bottom, x - left),
    ]
    size = (right - left, top - bottom)
    return turns[quarter], *(size[::-1] if quarter % 2 else size)


def _words(text: Any, count: int, quarter: int, turn: Turn) -> Iterator[tuple[int, Word]]:
    """Each with the index of its first sign."""
    box, signs, first = raw.FS_RECTF(), "", 0
    left = top = right = bottom = 0.0
    has_space = False
    for index in range(count):
        sign = chr(min(raw.FPDFText_GetUnicode(text, index), 0x10FFFF))
        sign = "-" if sign in "\x02\ufffe\xad" else sign
        if sign.isspace() or not sign.isprintable():
            has_space = has_space or (sign.isspace() and not raw.FPDFText_IsGenerated(text, index))
            continue
        if _quarter(text, index) != quarter or not raw.FPDFText_GetLooseCharBox(text, index, box):
            continue
        (x0, y0), (x1, y1) = turn(box.left, box.top), turn(box.right, box.bottom)
        if quarter:
            x0, x1, y0, y1 = min(x0, x1), max(x0, x1), min(y0, y1), max(y0, y1)
        size = bottom - top
        if signs and not has_space and -0.5 * size < x0 - right < 0.17 * size and y0 < bottom and y1 > top:
            if bottom - y1 > 0.2 * size and sign != (raised := sign.translate(_RAISED)):
                sign = raised
            elif y1 - y0 > 1.15 * size and sign.isalnum():
                top, bottom = y0, y1
            signs, right = signs + sign, max(right, x1)
        else:
            if signs:
                yield first, Word(unicodedata.normalize("NFC", signs), left, top, right, bottom)
            first, signs, left, top, right, bottom = index, sign, x0, y0, x1, y1
        has_space = False
    if signs:
        yield first, Word(unicodedata.normalize("NFC", signs), left, top, right, bottom)


def _drawn(page: Any) -> Iterator[tuple[Any, int, Any]]:
    """Each object with its type and its matrix to the page, through forms within forms."""
    todo = [
        (raw.FPDFPage_GetObject(page, n), pypdfium2.PdfMatrix(), 0)
        for n in range(min(raw.FPDFPage_CountObjects(page), MAX_DRAWN))
    ]
    own = raw.FS_MATRIX()
    for _ in range(MAX_DRAWN):
        if not todo:
            return
        item, outer, depth = todo.pop()
        if (kind := raw.FPDFPageObj_GetType(item)) == raw.FPDF_PAGEOBJ_TEXT or not raw.FPDFPageObj_GetMatrix(item, own):
            continue
        matrix = pypdfium2.PdfMatrix.from_raw(own).multiply(outer)
        if kind == raw.FPDF_PAGEOBJ_FORM and depth < 8:
            count = min(raw.FPDFFormObj_CountObjects(item), MAX_DRAWN)
            todo += [(raw.FPDFFormObj_GetObject(item, n), matrix, depth + 1) for n in range(count)]
        yield item, kind, matrix


def _strokes(path: Any, matrix: Any, turn: Turn) -> Iterator[tuple[tuple[float, float], tuple[float, float]]]:
    """The straight pieces of a path that is stroked, or that is filled and thin enough to be a line."""
    fill, stroke, x, y = ctypes.c_int(), ctypes.c_int(), ctypes.c_float(), ctypes.c_float()
    raw.FPDFPath_GetDrawMode(path, fill, stroke)
    shapes: list[list[tuple[float, float]]] = []
    for index in range(min(raw.FPDFPath_CountSegments(path), 4000) if fill.value or stroke.value else 0):
        segment = raw.FPDFPath_GetPathSegment(path, index)
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        if not shapes or raw.FPDFPathSegment_GetType(segment) != raw.FPDF_SEGMENT_LINETO:
            shapes.append([])
        shapes[-1].append(turn(*matrix.on_point(x.value, y.value)))
    for points in shapes:
        if stroke.value or min(max(axis) - min(axis) for axis in zip(*points, strict=True)) < 2.5:
            yield from pairwise(points)


def _read_page(document: Any, number: int) -> Page:
    """Only the words that it shows. One that is mostly a picture has none, whatever a scanner has laid over it."""
    page = document[number - 1]
    text = page.get_textpage()
    try:
        count = min(text.count_chars(), MAX_CHARACTERS)
        quarters = Counter(_quarter(text.raw, index) for index in range(0, count, 7))
        quarter = quarters.most_common(1)[0][0] if count else -page.get_rotation() // 90 % 4
        turn, width, height = _upright(page, quarter)
        across, down, covered = [], [], 0.0
        for item, kind, matrix in _drawn(page.raw):
            if kind == raw.FPDF_PAGEOBJ_IMAGE:
                covered += abs(matrix.a * matrix.d - matrix.b * matrix.c)
            for (x0, y0), (x1, y1) in _strokes(item, matrix, turn) if kind == raw.FPDF_PAGEOBJ_PATH else ():
                if abs(y1 - y0) < 0.6 and abs(x1 - x0) > 3:
                    across.append(Rule(y0, min(x0, x1), max(x0, x1)))
                elif abs(x1 - x0) < 0.6 and abs(y1 - y0) > 3:
                    down.append(Rule(x0, min(y0, y1), max(y0, y1)))
        hidden = sum(_is_hidden(text.raw, index) for index in range(0, count, 50)) > count / 100
        words = [
            word
            for first, word in _words(text.raw, count, quarter, turn)
            if 0 <= word.x <= width and 0 <= word.y <= height and _is_shown(text.raw, first)
        ]
        share = covered / (width * height or 1)
        is_scan = (share > 0.15 and sum(word.is_number for word in words) < 8) or (share > 0.5 and hidden)
        is_scan = is_scan or (not words and len(across) > 20)  # its letters are drawn as outlines
        degrees = (-90 * quarter - page.get_rotation()) % 360
        rules = merged(across, 1.5), merged(down, 1.5)
        return Page(number, width, height, [] if is_scan else words, *rules, is_scan, degrees)
    finally:
        text.close()
        page.close()


def count_pages(file: File) -> int:
    with _opened(file) as document:
        return len(document)


def read_pages(file: File, numbers: list[int]) -> list[Page]:
    """Those that can be loaded."""
    pages = []
    with _opened(file) as document:
        for number in numbers:
            with suppress(pypdfium2.PdfiumError):
                pages.append(_read_page(document, number))
    return pages


def _is_shown(text: Any, index: int) -> bool:
    """Neither invisible nor clipped away. An object's bounds and its clip have the same coordinates, also in a form."""
    if not (item := raw.FPDFText_GetTextObject(text, index)):
        return True
    clip = raw.FPDFPageObj_GetClipPath(item)
    for path in range(raw.FPDFClipPath_CountPaths(clip)):
        x, y, *bounds = (ctypes.c_float() for _ in range(6))
        count = raw.FPDFClipPath_CountPathSegments(clip, path)
        segments = (raw.FPDFClipPath_GetPathSegment(clip, path, n) for n in range(count if count < 50 else 0))
        points = [(x.value, y.value) for one in segments if raw.FPDFPathSegment_GetPoint(one, x, y)]
        if points and raw.FPDFPageObj_GetBounds(item, *bounds):
            (xs, ys), (left, bottom, right, top) = zip(*points, strict=True), (one.value for one in bounds)
            if right < min(xs) or left > max(xs) or not min(ys) <= (top + bottom) / 2 <= max(ys):
                return False
    return bool(raw.FPDFTextObj_GetTextRenderMode(item) != raw.FPDF_TEXTRENDERMODE_INVISIBLE)


def _is_hidden(text: Any, index: int) -> bool:
    item = raw.FPDFText_GetTextObject(text, index)
    return bool(item) and raw.FPDFTextObj_GetTextRenderMode(item) == raw.FPDF_TEXTRENDERMODE_INVISIBLE


def rendered(file: File, number: int, pixels: int) -> Image:
    """The page as a viewer shows it, with so many pixels on its longer side."""
    with _opened(file) as document:
        page = document[number - 1]
        picture: Image = page.render(scale=pixels / max(*page.get_size(), 1)).to_pil().convert("RGB")
        return picture
