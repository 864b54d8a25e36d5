"""Which files have pages, and reading those that are asked for within the limits."""

import io
import re
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from dataclasses import dataclass, field
from functools import partial
from itertools import chain, pairwise
from typing import TYPE_CHECKING

from ...base.deadline import check_time
from ...base.errors import InputError, coded, hinted, quoted
from ...base.windows_runtime import naming_the_runtime
from ..files import MEGABYTE, File
from ..library_folder import digest
from ..worker import in_worker
from .page import Page
from .scans import scanned

if TYPE_CHECKING:
    from PIL.Image import Image

MAX_BYTES = 200 * MEGABYTE
MAX_PAGES = 2000
MAX_PIXELS = 50_000_000
MAX_WORDS, WORDS_OF_ANY_PDF = 1_000_000, 100_000
"""Beyond the second, one for each two bytes of the file: pages that all show one stream take no room in it."""
LONGEST_SIDE = 3600
"""A larger picture is scaled down to this."""
_SCAN_SIDE, _THINNEST, _AT_A_TIME = 2600, 16, 20
_PICTURE = re.compile(rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF....WEBP|BM....\0\0\0\0", re.DOTALL)
NEEDS_OCR = (
    'reading pictures needs the extra gearpick[ocr]: in gearpick\'s folder, run `pip install ".[ocr]"`, '
    "or `python tasks.py ocr`"
)


def is_pdf(file: File) -> bool:
    return re.search(rb"(?:^|[\r\n]|\xef\xbb\xbf)%PDF-\d", file.content[:1024]) is not None


def has_pages(file: File) -> bool:
    return is_pdf(file) or _PICTURE.match(file.content) is not None


def _too_many(pages: str, name: str) -> InputError:
    message = hinted(f"more than the limit of {pages}; ", "choose some with --pages", "choose some under “Pages”")
    return InputError(coded("too-large", message), name)


@dataclass
class Wanted:
    """Which pages to read, as ranges, and whom to tell before each. `left_out` has each file and what was not read."""

    ranges: tuple[range, ...] = ()
    progress: Callable[[str, int, int], None] = lambda name, done, total: None
    left_out: list[tuple[str, str]] = field(default_factory=list)
    read: dict[tuple[str, int | None], None] = field(default_factory=dict)
    """Each file and page that was read."""

    def among(self, count: int, name: str) -> list[int]:
        if beyond := [one.start for one in self.ranges if one.start > count]:
            raise InputError(hinted(f"there is no page {beyond[0]}. ", f"Allowed: 1 to {count}"), name, key="--pages")
        numbers = [n for n in range(1, count + 1) if not self.ranges or any(n in one for one in self.ranges)]
        if len(numbers) > MAX_PAGES:
            raise _too_many(f"{MAX_PAGES:,} pages", name)
        return numbers


def read_ranges(text: str) -> tuple[range, ...]:
    """`12-20, 31, 40-`."""
    ranges = []
    for part in text.split(","):
        found = re.fullmatch(r"\s*(\d{1,6})\s*(?:([-–])\s*(\d{1,6})?\s*)?", part, re.ASCII)
        own = found and range(int(found[1]), int(found[3] or (10**6 if found[2] else found[1])) + 1)
        if not own or not own.start:
            raise InputError(
                hinted(f"{quoted(part)} is not a range of pages. ", "Allowed: such as 12-20 or 3,5-7"), key="--pages"
            )
        ranges.append(own)
    return tuple(ranges)


def _frame(file: File, number: int) -> tuple["Image", int]:
    """One picture of a file on white paper, and how many the file has."""
    from PIL import Image, ImageOps

    too_large = InputError(
        coded("too-large", f"more than the limit of {MAX_PIXELS // 10**6} million pixels; scale it down"), file.name
    )
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(file.content)) as picture:
            count = getattr(picture, "n_frames", 1) if picture.format == "TIFF" else 1
            picture.seek(number - 1)
            if picture.width * picture.height > MAX_PIXELS:
                raise too_large
            ImageOps.exif_transpose(picture, in_place=True)
            upright = picture.point(lambda level: level / 256) if picture.mode.startswith("I;16") else picture
            if upright.mode not in ("RGB", "L") or upright.has_transparency_data:
                upright = upright.convert("RGBA")
                picture.close()
            upright.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
            paper = Image.new("RGBA", upright.size, "white")
            return Image.alpha_composite(paper, upright.convert("RGBA")).convert("RGB"), count
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, ValueError, SyntaxError, EOFError):
        raise InputError("cannot read this picture: it is damaged", file.name) from None


def picture_of(file: File, number: int | None, pixels: int = _SCAN_SIDE) -> "Image":
    if not is_pdf(file):
        return in_worker(_frame, file, number or 1)[0]
    from .pdf import rendered

    return in_worker(rendered, file, number or 1, pixels)


def _scanned(file: File, number: int | None) -> Page:
    if min((picture := picture_of(file, number)).size) < _THINNEST:
        raise InputError(coded("no-table", "this picture is too thin to hold a table"), file.name)
    try:
        with naming_the_runtime():
            from .pictures import read_picture
    except ImportError:
        raise InputError(NEEDS_OCR, file.name) from None
    return read_picture(picture, number)


def _in_runs(file: File, numbers: list[int]) -> Iterator[tuple[list[int], list[Page]]]:
    """After each run PDFium lets go of what it keeps. The next is read while the last is worked on."""
    from .pdf import read_pages

    runs = [numbers[start : start + _AT_A_TIME] for start in range(0, len(numbers), _AT_A_TIME)]
    with ThreadPoolExecutor(1) as thread:
        started = (thread.submit(copy_context().run, partial(in_worker, read_pages, file, own)) for own in runs)
        for own, (reading, _) in zip(runs, pairwise(chain(started, [None])), strict=True):
            yield own, reading.result() if reading else []


def _pdf_pages(file: File, wanted: Wanted) -> Iterator[Page]:
    """In a PDF with text, pictures are read only on pages that are asked for: most are photographs."""
    from .pdf import count_pages

    numbers = wanted.among(in_worker(count_pages, file), file.name)
    scans, has_text, words = [], False, 0
    most_words = min(WORDS_OF_ANY_PDF + len(file.content) // 2, MAX_WORDS)
    for done, (own, pages) in enumerate(_in_runs(file, numbers)):
        check_time()
        wanted.progress(file.name, done * _AT_A_TIME, len(numbers))
        damaged = set(own) - {page.number for page in pages}
        wanted.left_out += [(file.name, f"page {number} is damaged, and left out") for number in sorted(damaged)]
        if (words := words + sum(len(page.words) for page in pages)) > most_words:
            raise _too_many(f"{most_words:,} words for a PDF of this size", file.name)
        scans += [page.number for page in pages if page.is_picture]
        has_text = has_text or any(sum(word.is_number for word in page.words) > 20 for page in pages)
        yield from (page for page in pages if not page.is_picture)
    if has_text and scans and not wanted.ranges:
        some = ", ".join(map(str, scans[:12])) + ", ..." * (len(scans) > 12)
        why = f"pages that are pictures were not read ({some}); "
        wanted.left_out.append((file.name, hinted(why, "--pages reads them", "name them under “Pages” to read them")))
        return
    try:
        yield from _scans(file, scans, wanted)
    except InputError as error:
        if not has_text:
            raise
        wanted.left_out.append((file.name, "pages that are pictures were not read: " + error.sentence))


def _scans(file: File, numbers: list[int | None], wanted: Wanted) -> Iterator[Page]:
    content = digest(file.content)
    for done, number in enumerate(numbers):
        check_time()
        wanted.progress(file.name, done, len(numbers))
        try:
            yield scanned(content, number, partial(_scanned, file, number))
        except InputError as error:
            check_time()
            if not numbers[1:] or error.file != file.name or error.message == NEEDS_OCR:
                raise
            wanted.left_out.append((file.name, f"page {number} is left out: " + error.sentence))


def pages_of(file: File, wanted: Wanted) -> Iterator[Page]:
    if is_pdf(file):
        return _pdf_pages(file, wanted)
    count = in_worker(_frame, file, 1)[1]
    return _scans(file, [*wanted.among(count, file.name)] if count > 1 else [None], wanted)
