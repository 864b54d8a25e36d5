"""What a title or a subheading says of the table below it."""

import re
from collections.abc import Iterable
from typing import Any

from ...inputs.tables.headings import heading_name
from ...inputs.tables.table import without_footnote
from .vocabulary import listed, meaning_of, speed_within, vocabulary

_CODE = re.compile(
    r"(?<![\w.,/=-])([A-ZА-Я]{1,6}(?:\.[A-Z]{1,3})?)(?:\.\.|[+⁺])?[ -]?"
    r"(\d{2,4}[A-Z]{0,2}(?:[-/]\d{1,4})?)(?![\w=]|[.,]\d| ?(?:Hz|V\b))"
)
_NAMED = re.compile(r"([^\W\d]{3,}|[\u3400-\u9fff]{2,}):? *(\S*\d\S*)")
_WITH_MOTOR = re.compile(
    r"(.*?\d[A-Z]{0,3})(?: ?[-–+/] ?| )(?:[A-Z]{1,4} ?)?(?:56|63|71|80|90|[12]\d[025]) ?[A-Z]{1,3}[ /]?[2468]\b.*"
)
_BARE = re.compile(r"(?:[^\W\d_]{1,6}[ .-]{0,2})?\d{1,4}(?:[-/.]\d{1,4})?[A-Za-z]{0,3}")


def size_label(cell: str) -> str:
    """Without a footnote mark, a spreadsheet's `.0`, a second name under it, or a word such as `Size` before it."""
    cell = cell.replace("-\n", "-").partition("\n")[0]
    cell = found[1] if (found := _WITH_MOTOR.fullmatch(cell)) else cell
    if (parts := re.fullmatch(r"([^\W\d]{3,}):? +(.+)", cell)) and (word := meaning_of(parts[1])):
        cell = parts[2] if word.names == {"size"} else cell
    return re.sub(r"^(\d+)[.,]0$", r"\1", without_footnote(cell).rstrip("*†‡")) if cell else ""


def could_be_size(cell: str) -> bool:
    found = meaning_of(size_label(cell))
    return _BARE.fullmatch(size_label(cell).rstrip("@□")) is not None and not (found and found.names)


def size_in(text: str) -> str | None:
    """`K47` of "K47, ne = 1400 min-1", or `063` of "Size 063"."""
    text = speed_within(text)[0]
    for word, code in _NAMED.findall(text):
        if (found := meaning_of(word)) and found.names == {"size"}:
            return str(code).rstrip(",;:")
    for one in _CODE.finditer(text):
        if not listed(one[1], "not_sizes") or (len(one[1]) == 1 and one.start() == 0 and one[0] not in ("B14", "M12")):
            return one[0].replace("..", "").replace("⁺", "+")
    return None


def kind_in(texts: Iterable[str]) -> dict[str, Any]:
    """The entry of the kind of gearbox that the texts name, or an empty one."""
    whole = " ".join(heading_name(text[:300]) for text in texts)
    named = (one for one in vocabulary()["kinds"] if any(heading_name(word) in whole for word in one["words"]))
    return next((one for one in named if all(word in whole for word in one.get("with", ()))), {})
