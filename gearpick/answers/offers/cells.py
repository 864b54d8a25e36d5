"""An offer's cells, as suppliers write them. Each reader raises ValueError."""

import math
import re
from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple

from ...base.errors import quoted
from ...base.notation import Exact, is_ambiguous, split_quantity
from ...base.quantities import in_unit, read_flag, with_unit
from ...base.unit_systems import for_people, shown_unit
from ...base.units import KINDS
from ...catalogue.currencies import currency_code
from ...catalogue.figures import built_in_figures
from ...catalogue.prices import MAX_PRICE
from ...importing.meaning.cells import ratio_in
from ...inputs.tables.table import Table
from ...scenario.atex import read_atex
from ...scenario.pinning.offer import EFFICIENCY, OUTPUTS
from ...scenario.pinning.offer_words import output_in
from .columns import Column, says, words

_NUMBER = r"(?<![\w.,])\d+(?:[.,]\d+)*"
_RPM = r"(?:rpm|1/min|min-1|min⁻¹|u/min|r/min|giri)"
_AT_A_SPEED = re.compile(rf"[\s,(]*(?:at|@|bei|a)\s*(?:n1\s*=\s*)?({_NUMBER})\s*{_RPM}(?: input)?\)?", re.IGNORECASE)
_A_RANGE = re.compile(r"([-−+]?\d+) ?(?:°[CF])? ?(?:\.{2,3}|…|to|bis|/|÷) ?([-−+]?\d+) ?(°?[CF]?)")
_DAYS = {"weeks": 7, "months": 31}


@cache
def _any_of(name: str) -> str:
    return "|".join(sorted(words(name), key=len, reverse=True))


class MotorText(NamedTuple):
    power: float | None
    speed: float | None
    poles: float | None


def _whole_speed(digits: str) -> float:
    """No motor's speed has three decimals."""
    return float(re.sub("[.,]", "", digits) if is_ambiguous(digits) else digits.replace(",", "."))


def speed_in(text: str) -> float | None:
    """The input speed that a rating is said to be for."""
    return _whole_speed(found[1]) if (found := _AT_A_SPEED.search(text)) else None


def motor_in(text: str | None) -> MotorText:
    """From a text such as `DRN90L4, 1,5 kW, 4-pole`."""
    power = re.search(r"(?<![\d.,/])(\d+(?:[.,]\d+)?)\s*(kW|W|hp)\b", text or "", re.IGNORECASE)
    speed = re.search(rf"(?<![\d.,])(\d+(?:[.,]\d+)?)\s*{_RPM}", text or "", re.IGNORECASE)
    poles = re.search(r"(?<![\w.,])(2|4|6|8)\s*-?\s*(?:pol|p\b)", text or "", re.IGNORECASE)
    return MotorText(
        in_unit(float(power[1].replace(",", ".")), power[2], "power", text) if power else None,
        _whole_speed(speed[1]) if speed else None,
        float(poles[1]) if poles else None,
    )


@dataclass(frozen=True)
class Cell:
    """`unit` is its heading's. A bare number is otherwise in the enquiry's own units."""

    table: Table
    line: int
    place: int
    text: str
    unit: str
    is_imperial: bool

    def _number(self, text: str) -> tuple[float, str]:
        before = rf"^(?:(?:{_any_of('about')}|{_any_of('at_least')})\.?|[~≈≥≤Ø⌀∅])\s*"
        text = re.sub(before, "", text.strip(), flags=re.IGNORECASE)
        return self.table.number(type(self.text)(text), self.line, self.place, self.unit)

    def saying(self, text: str) -> "Cell":
        return replace(self, text=type(self.text)(text))

    def _bare(self, column: Column) -> "Cell":
        """Without what is written around its figure: the safe side of a limit, a fit, or the other end of a range."""
        is_upper = (figure := built_in_figures().get(column.key)) and figure.higher_is_worse
        text = re.sub(r"^<\s*" if is_upper else r"^>\s*", "", self.text.strip())
        if column.kind == "length":
            text = re.sub(r"(?<=[\dm]) ?[HhjkmgJKG]s?[5-9]$", "", text)
        elif column.kind == "backlash":
            text = re.sub("['′]$", " arcmin", text)
        elif column.kind == "temperature" and (ends := _A_RANGE.fullmatch(text)):
            text = f"{ends[1 if is_upper else 2]} {ends[3]}"
        return self.saying(text)

    def quantity(self, kind: str) -> float:
        number, unit = self._number(_AT_A_SPEED.sub("", self.text))
        with for_people("imperial" if self.is_imperial else "metric"):
            return in_unit(number, unit or self.unit or shown_unit(KINDS[kind].unit), kind, self.text)

    def price(self) -> tuple[float, str | None]:
        """With its currency, if it names one."""
        text = re.sub(rf"(?:[\s,/]+(?:{_any_of('net')})\.?)+$", "", self.text, flags=re.IGNORECASE)
        found = re.fullmatch(r"([^\W\d]{3,5}|(?:US)?[€$£]|)\s*(.+?)(?:[.,][-–]+)?\s*([^\W\d]{3,5}|[€$£]|)", text)
        named = found and (found[1] or found[3])
        if not found or (named and len(currency_code(named)) != 3):
            raise ValueError(f"{quoted(self.text)} is not a price")
        digits = (split_quantity(found[2]) or ("",))[0]
        is_grouped = not isinstance(self.text, Exact) and is_ambiguous(digits)  # no price has three decimals
        amount, unit = self._number(found[2].replace(digits, re.sub("[.,]", "", digits)) if is_grouped else found[2])
        if unit or not 0 < amount <= MAX_PRICE:
            raise ValueError(f"{quoted(self.text)} is not a price")
        return round(amount, 2), currency_code(named or self.unit) or None

    def days(self) -> float:
        """The longer end of a range."""
        if says(self.text, "in_stock"):
            return 0
        number, unit = self._number(re.sub(rf"{_NUMBER}\s*(?:[-–/]|to|bis)\s*(?=\d)", "", self.text))
        unit = unit or self.unit
        if says(unit, "working_days"):
            return number + 2 * math.ceil(number / 5)
        factor = next((days for name, days in _DAYS.items() if says(unit, name)), None)
        return number * factor if factor else in_unit(number, unit, "days", self.text)

    def motor(self) -> str | None:
        """None if it is the enquiry's."""
        if says(self.text, "as_asked"):
            return None
        return with_unit(self.quantity("power"), "power") if re.fullmatch(_NUMBER, self.text) else str(self.text)

    def value(self, column: Column) -> str | None:
        """Of any column but the price, the lead time and the motor."""
        if column.key == "ratio":
            return with_unit(ratio_in(self.table, self.text, self.line, self.place), "number")
        if column.key == "output":
            if output := output_in(self.text):
                return output
            raise ValueError(f"{quoted(self.text)} is none of {', '.join(OUTPUTS)}")
        if column.key == "atex":
            read_atex(self.text)
        if column.kind in ("text", "flag"):
            return str(read_flag(self.text)).lower() if column.kind == "flag" else str(self.text)
        if column.key.endswith("efficiency"):
            number, unit = self._number(self.text)
            return with_unit(EFFICIENCY.read(f"{with_unit(number, 'number')} {unit}"), "number")
        return (
            with_unit(number, column.kind)
            if (number := self._bare(column).quantity(column.kind)) or column.kind == "temperature"
            else None
        )
