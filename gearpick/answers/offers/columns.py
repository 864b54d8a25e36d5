"""The columns of an enquiry that a supplier fills in."""

from functools import cache
from typing import Any, NamedTuple

from ...base.packaged import data_beside
from ...base.unit_systems import for_people, shown_unit
from ...base.units import KINDS
from ...base.words import lower_first
from ...catalogue.figures import built_in_figures
from ...inputs.schema import Measure, keys_of
from ...inputs.tables.headings import heading_name
from ...scenario.pinning.offer import OfferEntry
from ...scenario.pinning.offer_words import plain_words

PREFIX = "Offer: "


class Column(NamedTuple):
    """`kind` is a kind of quantity, `flag` or `text`."""

    key: str
    title: str
    kind: str
    when: str
    also: tuple[str, ...]

    @property
    def unit(self) -> str:
        """Of a bare number."""
        return KINDS[self.kind].unit if self.kind in KINDS else ""

    @property
    def imperial_unit(self) -> str:
        with for_people("imperial"):
            return shown_unit(self.unit)

    @property
    def heading(self) -> str:
        return PREFIX + lower_first(self.title)


def _written() -> dict[str, Any]:
    return data_beside(__file__, "columns.yaml")


@cache
def columns() -> dict[str, Column]:
    """Those that an enquiry may have, and then one for every other figure of a catalogue."""
    figures, markers = built_in_figures(), keys_of(OfferEntry)
    own = {one["key"]: one for one in _written()["columns"]}
    others = {name: {"title": one.about, "when": "false"} for name, one in figures.items() if name not in own}

    def kind(key: str) -> str:
        if key not in markers:
            return figures[key].kind
        return marker.kind if isinstance(marker := markers[key], Measure) else "text"

    return {
        key: Column(key, one["title"], kind(key), one.get("when", "true"), tuple(one.get("also", ())))
        for key, one in (own | others).items()
    }


@cache
def keys_by_heading() -> dict[str, str]:
    """By `heading_name`, with the prefix."""
    each = reversed(columns().values())
    return {heading_name(PREFIX + word): one.key for one in each for word in (one.key, *one.also, one.title)}


def column_giving(figure: str) -> Column | None:
    return columns().get(_written()["given_by"].get(figure, figure))


def words(name: str) -> list[str]:
    return list(_written()["words"][name])


def says(text: str, name: str) -> bool:
    return plain_words(text) in words(name)


def offer_form() -> tuple[list[Column], list[Column]]:
    """Those that every enquiry has, the supplier first, and those that only some have."""
    own = sorted((columns()[one["key"]] for one in _written()["columns"]), key=lambda one: one.key != "supplier")
    return [one for one in own if one.when == "true"], [one for one in own if one.when != "true"]
