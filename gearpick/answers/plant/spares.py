"""The fewest spares that cover every installed drive or, with prices, the cheapest."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ...base.deadline import note_stage
from ...base.errors import InputError, coded, hinted, quoted, suggestion
from ...base.sentences import worded
from ...base.words import joined, lower_first
from ...catalogue.prices import to_cents
from ...inputs.files import Folder
from ...inputs.schema import FORMAT
from ...rules.book import rule_book
from ...rules.checks import json_number
from ...scenario.drive_list import Drive, DriveList, read_drives
from ...solver.plan.cover import cheapest_cover
from ...solver.plan.search import Clock
from .covering import FIGURES, OPTIONAL, Covering, Item, number_in

_READ = {
    "name",
    "shelf",
    "quantity",
    "installed.kind",
    "installed.price",
    *(key for _, *own in FIGURES.values() for key in own),
}
_NEEDED = ("installed.power", "installed.speed")
MOST_NAMED = 20


@dataclass(frozen=True)
class Spare:
    """A copy of the drive `tag`. `fitting` has, for each drive that it `covers`, what to change on fitting it there."""

    tag: str
    maker: str | None
    type: str | None
    power: float | None
    speed: float | None
    rated_torque: float | None
    shaft: float | None
    on_shelf: bool
    price: float | None
    covers: tuple[str, ...]
    fitting: dict[str, tuple[str, ...]]

    def to_dict(self) -> dict[str, Any]:
        return vars(self) | {
            "covers": list(self.covers),
            "fitting": {tag: list(own) for tag, own in self.fitting.items()},
        }


@dataclass(frozen=True)
class Spares:
    """The answer of `spares`. `status` is optimal, or feasible if the search was stopped."""

    status: str
    drives: int
    spares: tuple[Spare, ...]
    total_price: float | None
    """Of those to buy, if each has a price."""
    is_priced: bool
    warnings: tuple[str, ...]
    _covering: Covering = field(repr=False, compare=False)
    _items: Sequence[Item] = field(repr=False, compare=False)

    def why_not(self, spare: str, drive: str) -> list[str]:
        """Why a copy of one does not cover the other; empty if it does."""
        one, other = self._named(spare), self._named(drive)
        return [] if one is other else list(self._covering.why_not(one, other))

    def _named(self, tag: str) -> Item:
        if own := next((one for one in self._items if one.drive.name.casefold() == tag.strip().casefold()), None):
            return own
        hint = suggestion(tag, [one.drive.name for one in self._items], most=8)
        raise InputError(hinted(f"the list has no drive {quoted(tag)}; ", hint), key="why")

    def to_dict(self) -> dict[str, Any]:
        own = {name: value for name, value in vars(self).items() if name[0] != "_"}
        return (
            {"schema": FORMAT}
            | own
            | {"warnings": list(self.warnings), "spares": [one.to_dict() for one in self.spares]}
        )


def _listed(path: str, folder: Folder) -> DriveList:
    listed = read_drives(path, folder, is_installed=True, only=_READ)
    if not set(_NEEDED) & set(listed.keys):
        why = hinted("these drives cannot be compared; ", "give each one's Power and Speed")
        raise listed.table.error(listed.table.line, None, coded("no-headings", why))
    return listed


def _stock(drive: Drive) -> int:
    """Of a row of the shelf's own list. A count of 0 is among its faults."""
    count = drive.quantity if drive.on_shelf is None else drive.on_shelf
    return 0 if drive.faults.keys() & {"quantity", "shelf"} else count


def _items(lists: Sequence[DriveList], warnings: list[str]) -> list[Item]:
    """A tag that comes again gets its line."""
    items, seen = list[Item](), Counter[str]()
    for number, listed in enumerate(lists):
        warnings += listed.table.warnings
        warnings += [f"not compared, of {listed.table.name}: {joined([*map(quoted, listed.ignored)])}"] * bool(
            listed.ignored
        )
        for drive in listed.drives:
            if seen[key := drive.name.casefold()]:
                drive = replace(drive, name=f"{drive.name} ({'shelf, ' * number}line {drive.line})")
            seen[key] += 1
            items.append(Item(drive, listed.keys, _stock(drive) if number else drive.on_shelf or 0, rule_book(())))
    return items


def _doubts(items: Sequence[Item], covering: Covering) -> Iterator[str]:
    for item in items:
        yield from (f"{item.drive.name}: {one}" for one in dict.fromkeys(map(str, item.drive.faults.values())))
        unknown = [name for name in item.lacking(covering.compared) if name in OPTIONAL or FIGURES[name][0] != "flag"]
        if unknown:
            lacking = joined([name.removeprefix("has_") for name in unknown], "or").replace("_", " ")
            yield f"{item.drive.name}, line {item.drive.line}: with no {lacking}, it matches no other drive"


def _costs(items: Sequence[Item]) -> list[int]:
    """The fewest with no price, then the least cost, and then the fewest."""
    cents = [None if math.isnan(one := number_in(item.drive, "installed.price")) else to_cents(one) for item in items]
    step = len(items) + 1
    unpriced = min(sum(filter(None, cents)) * step + step, 2**50 // step) if any(cents) else 1
    return [unpriced if one is None else one * step + 1 for one in cents]


def _spare(item: Item, drives: Sequence[Item], covering: Covering) -> Spare:
    own, tags = item.drive.changes, tuple(one.drive.name for one in drives)
    figures = (json_number(item.figures[name]) for name in ("power", "speed", "rated_torque", "shaft"))
    power, speed, rating, shaft = figures
    price = None if item.on_shelf else json_number(number_in(item.drive, "installed.price"))
    fitting = dict(zip(tags, covering.to_change(item, drives), strict=True))
    named = item.drive.name, own.get("installed.maker"), own.get("installed.type")
    return Spare(*named, power, speed, rating, shaft, bool(item.on_shelf), price, tags, fitting)


def find_spares(table: str, shelf: str | None, rules: str | None, seconds: float | None, folder: Folder) -> Spares:
    lists, warnings = [_listed(path, folder) for path in (table, shelf) if path], list[str]()
    covering, items = Covering(folder.read(rules) if rules else None, lists[0].keys), _items(lists, warnings)
    drives = items[: len(lists[0].drives)]
    if covering.left_out:
        titles = joined([lower_first(rule.title) for rule in covering.left_out], "or")
        warnings.append(f"the list has no column for the {titles}, so that is not compared")
    if "installed.torque" in lists[0].keys and "installed.service_factor" not in lists[0].keys:
        warnings.append("the list has no column for the service factor, so the torques are compared without it")
    warnings += [f"your rules change {joined(covering.changes)}"] if covering.changes else []
    doubts = list(_doubts(items, covering))
    warnings += [
        *doubts[:MOST_NAMED],
        *[f"and {len(doubts) - MOST_NAMED:,} more like these"] * (len(doubts) > MOST_NAMED),
    ]
    covers = [
        sorted({*own, number}) if number < len(drives) else own
        for number, own in enumerate(covering.covered(items, drives))
    ]
    kept = [number for number, one in enumerate(items) if one.on_shelf and covers[number]]
    had, clock = {drive for number in kept for drive in covers[number]}, Clock(seconds)
    with clock.hearing_ctrl_c():
        note_stage("Searching for the fewest spares")
        rest = (
            [[one for one in own if one not in had] for own in covers[: len(drives)]] if had else covers[: len(drives)]
        )
        bought, is_proven = cheapest_cover(rest, _costs(drives), clock)
    found = tuple(_spare(items[n], [drives[one] for one in covers[n]], covering) for n in (*bought, *kept))
    prices = [one.price for one in found if not one.on_shelf]
    is_priced = any("installed.price" in one.drive.changes for one in drives)
    if is_priced and (unpriced := [one.tag for one in found if not one.on_shelf and one.price is None]):
        warnings.append(f"there is no total, since {joined(unpriced[:MOST_NAMED])} must be bought and have no price")
    total = sum(map(to_cents, filter(None, prices))) / 100 if is_priced and None not in prices else None
    status = "optimal" if is_proven else "feasible"
    return Spares(status, len(drives), found, total, is_priced, tuple(map(worded, warnings)), covering, items)
