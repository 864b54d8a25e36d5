"""What every entry of a rule file has: expressions and units, with errors at their place."""

from collections.abc import Iterator
from contextlib import contextmanager

from ...base.errors import quoted
from ...base.units import KINDS, normalise
from ..language.expression import Node, parse
from ..model import Place


@contextmanager
def blaming(place: Place, key: str | None = None) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        raise place.error(key, str(error)) from None


def parsed(text: str, place: Place, key: str) -> Node:
    with blaming(place, key):
        return parse(text)


def kind_of_unit(unit: str | None, place: Place) -> str | None:
    """The kind of quantity that rules compute in this unit."""
    if unit is None:
        return None
    for name, kind in KINDS.items():
        if normalise(kind.unit) == normalise(unit):
            return name
    units = ", ".join(kind.unit for kind in KINDS.values() if kind.unit)
    raise place.error("unit", f"rules do not compute in {quoted(unit)}. Allowed: {units}")
