"""What holds for a row because it stands above it: a series, a size, a ratio, an input speed."""

import re
from collections.abc import Mapping

from ...base.errors import InputError, quoted
from ...inputs.tables.table import Table, is_gap
from ...inputs.tables.workbook.cells import Row
from ..meaning.columns import Column
from ..meaning.titles import could_be_size, size_in, size_label
from ..meaning.vocabulary import mentions_speed, speed_label, speed_within, speeds_in_title

DITTO = ('"', "''", "〃", "″", "„", "“", "”")
_MARK = r"[*†‡#¹²³⁴⁵⁽]+[)⁾]?|\(?[1-9a-z*]\)|\[[1-9a-z]\]"
_REMARK = re.compile(
    rf"{_MARK}|\(?(?:notes?|total|page|seite|pagina|continued|fortsetzung|segue|source|quelle|fonte|hinweis|nota)\b",
    re.I,
)


def _wording(text: str) -> str:
    return re.sub(r"[\d\W]", "", text.casefold())


class Context:
    def __init__(self, table: Table, named: Mapping[str | None, Column], has_speeds_across: bool):
        self.table, self.named, self.has_speeds_across = table, named, has_speeds_across
        self.series = self.size = ""
        self.ratio: float | None = None
        self.speed: float | None = None
        self.titles = {_wording(cell) for _, cells in table.above for cell in cells}
        self.maybe_size: InputError | None = None
        """About a line of text that may start a block; raised if the next row leaves its size to the rows above."""
        self.maybe_speed: InputError | None = None

    def _cell(self, row: Row, name: str) -> str:
        cell = row[1][self.named[name].index] if name in self.named else ""
        return "" if is_gap(cell) or cell in DITTO else cell

    def enter(self, series: str, label: str) -> str:
        """A row of figures with these keys, either of which may be empty. Returns its own size."""
        size = size_label(label)
        if self.maybe_size and not size:
            raise self.maybe_size
        self.maybe_size = None
        if (series and series != self.series) or (size and size != self.size):
            self.size, self.ratio = "" if "size" in self.named else self.size, None
        self.series, self.size = series or self.series, size or self.size
        return size

    def takes(self, row: Row) -> bool:
        """Whether a row holds no figures, but a footnote, or an input speed or a size for the rows below."""
        filled = set(row[1]) - {""}
        if self.table.is_printed:
            return self._printed(row, filled)
        if len(filled) != 1:
            first, *rest = filter(None, row[1] if filled else "*")
            return len(filled) < 3 and bool(re.fullmatch(_MARK, first)) and (not rest or rest[-1][0].isalpha())
        text = min(filled)
        if _REMARK.match(text):
            return True
        size = size_in(text) if "size" not in self.named else None
        speeds = speeds_in_title(text) if size or _wording(text) in self.titles else set()
        self.size, self.ratio = (size, None) if size else (self.size, self.ratio)
        if speed := speed_label(text) or (min(speeds) if len(speeds) == 1 else None):
            if self.has_speeds_across:
                raise self.table.error(row[0], None, f"{quoted(text)} stands in a table that has its speeds across")
            self.speed, self.maybe_speed = speed, None
        elif mentions_speed(text):
            message = f"is {quoted(text)} the input speed of the rows below? Write n1 = 900, or start a note with *"
            self.maybe_speed = self.table.error(row[0], None, message)
        elif not size:
            return self._lone_key(row, text)
        return True

    def _printed(self, row: Row, filled: set[str]) -> bool:
        numbers = {cell for cell in filled if cell.lstrip("<>≤≥ ")[:1].isdigit() and not speed_within(cell)[1]}
        if (
            len(filled) > 1
            and numbers
            and (len(numbers) > 1 or "ratio" not in self.named or self._cell(row, "ratio") in numbers)
        ):
            return False
        for text in (cell for cell in dict.fromkeys(row[1]) if cell and not _REMARK.match(cell)):
            if (speed := speed_within(text)[1]) and not self.has_speeds_across:
                self.speed = speed
            is_label = text == self._cell(row, "size") and row[1].count(text) == 1 and could_be_size(text)
            if size := size_label(text) if is_label else size_in(text):
                self.size, self.ratio = size, None
        return True

    def _lone_key(self, row: Row, text: str) -> bool:
        size, has_digit, own = size_label(text), any(map(str.isdigit, text)), self._cell(row, "size")
        is_short = len(text) <= 24 and len(size.split()) <= 3 and text[0].isalnum() and ":" not in size
        if text[0].isdigit() and (text not in (own, row[1][0]) or text == self._cell(row, "ratio") != own):
            return False
        if is_short and text == self._cell(row, "series"):
            self.series, self.size = text, ""
        elif is_short and (has_digit or len(text) <= 3 or text.isupper()):
            if text != own and not (has_digit and row[1][0] and not text[0].isdigit()):
                return False
            self.size, self.ratio, self.maybe_size = size, None, None
        elif is_short and text not in (own, row[1][0]):
            return False
        else:
            message = (
                f"is {quoted(text)} the size of the rows below? Write it in their first row, or start a note with *"
            )
            self.maybe_size = self.table.error(row[0], None, message)
        return True
