"""The headings of text with no grid, in which each of their lines, and each unit, may stand on a line of its own."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

from ...inputs.tables.table import Table
from ..meaning.phrases import fits, meaning_in
from ..meaning.vocabulary import meaning_of, speed_within
from .heading_rows import Headed, as_unit

_MOST_LINES, _LONGEST = 120, 5


@dataclass
class _Heading:
    text: str
    names: frozenset[str]
    has_unit: bool = False


def _names(words: list[str]) -> frozenset[str]:
    found = meaning_of(" ".join(words), joined=False)
    if not found and len(words) == 1 and not words[0].isascii():
        found = meaning_in(tuple(words))
    is_own = (
        found
        and not found.speed
        and (not found.unit or any(fits(name, found.unit, "gearboxes") for name in found.names))
    )
    return found.names if found and is_own else frozenset()


def _headings(words: list[str]) -> tuple[list[_Heading], int]:
    """A name, its translation, its symbol and its unit are one heading. With the count of the words not understood."""
    found, strangers, before = list[_Heading](), 0, ""
    while words:
        unit, count = as_unit(words[0].strip(",")), 1
        owners = [
            one
            for one in found
            if unit and not one.has_unit and any(fits(name, unit, "gearboxes") for name in one.names)
        ]
        if owners and (len(unit) > 1 or not _names(words[:1]) or owners[-1] is found[-1] or as_unit(before)):
            owner = owners[-1] if owners[-1] is found[-1] and not owners[1:] else owners[0]
            owner.text, owner.has_unit = f"{owner.text} [{unit}]", True
        elif count := next((n for n in range(min(_LONGEST, len(words)), 0, -1) if _names(words[:n])), 0):
            text, names, last = " ".join(words[:count]).strip(","), _names(words[:count]), found[-1] if found else None
            has_unit = count > 1 and bool(as_unit(words[count - 1]))
            if last and not last.has_unit and last.names & names and text != last.text and "-" not in names:
                last.text, last.has_unit = f"{last.text} {text}", has_unit
            else:
                found.append(_Heading(text, names, has_unit))
        else:
            strangers, count = strangers + any(map(str.isalpha, words[0])), 1
        words, before = words[count:], words[count - 1]
    return found, strangers


def _without_speeds(text: str) -> tuple[list[str], list[float]]:
    """What is stated with an equals sign is no heading; but `Nm=T2` is one, with its unit."""
    speeds: list[float] = []
    text = re.sub(r"(\S+)=([^\W\d]\w*)", lambda one: f"{one[2]} {one[1]}" if as_unit(one[1]) else one[0], text)
    while speed := speed_within(text)[1]:
        text, speeds = speed_within(text)[0], [*speeds, speed]
    return re.sub(r"(?m)^.*=.*$", "", text).split(), speeds


def headings_over(table: Table, names_at: int | None, around: tuple[str, ...]) -> Iterator[Headed]:
    """With the headings laid over its columns, if there is one for each; and then with none."""
    width, lines = len(table.headings), table.above[-_MOST_LINES:]
    best: tuple[int, Headed] | None = None
    for start in range(len(lines)):
        words, speeds = _without_speeds("\n".join(cells[0] for _, cells in lines[start:]))
        found, strangers = _headings(words)
        texts = [one.text for one in found]
        texts = (
            texts[: len(texts) // 2]
            if len(texts) > width and texts[: len(texts) // 2] == texts[len(texts) // 2 :]
            else texts
        )
        sizes = [n for n, one in enumerate(found[: len(texts)]) if one.names == {"size"}]
        if len(texts) == width - 1 and names_at is not None:  # no names, or no heading for them
            is_named = any(cells[names_at] for _, cells in table.rows if len(set(cells)) > 2)
            texts = [] if is_named and sizes else [*texts[:names_at], "", *texts[names_at:]]
        elif sizes != [names_at]:
            continue
        strangers += sum(bool(text[1:] and as_unit(text)) for text in texts)
        if len(texts) == width and strangers <= width and (not best or strangers <= best[0]):
            counts, above = Counter(texts), lines[:start]
            over = [
                f"n1 = {speeds[texts[:n].count(text)]:g}" if text and counts[text] == len(speeds) > 1 else ""
                for n, text in enumerate(texts)
            ]
            above += [(lines[start][0], [f"n1 = {speeds[0]:g}", *[""] * (width - 1)])] if len(speeds) == 1 else []
            own = replace(table, line=lines[start][0], above=above)
            best = (
                strangers,
                Headed(own, [over, texts] if any(over) else [texts], is_flowed=True, is_guessed=bool(strangers)),
            )
    titles = tuple(cells[0] for _, cells in lines)
    if best:
        yield replace(best[1], titles=titles)
        *groups, texts = best[1].headings
        if not groups and not names_at and _names(texts[-1].split()) == {"ratio"}:  # it spans the lines of the others
            yield replace(best[1], titles=titles, headings=[[texts[0], texts[-1], *texts[1:-1]]])
    yield Headed(table, [table.headings], titles=titles, is_flowed=True, unplaced=around)
