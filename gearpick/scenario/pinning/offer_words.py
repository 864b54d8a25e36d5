"""What an offer or a nameplate says in words: of its motor, brake, output, position and reservations."""

import math
import re
from collections.abc import Mapping
from contextlib import suppress
from itertools import chain
from typing import Any

from ...base.packaged import data_beside
from ...base.quantities import read_quantity
from ..winding import class_in, frequencies_in, voltages_in
from .offer import OfferEntry

TERMS = {
    "pin.lacks_brake": ("flag", "The pinned offer's motor is said to have no brake"),
    "pin.is_silent_on_brake": ("flag", "The pinned offer gives no braking torque"),
    "pin.frequency": ("frequency", "The one frequency that the pinned offer's motor is said, or was asked, to be for"),
    "pin.lowest_voltage": ("voltage", "The lowest voltage that it is said, or was asked, to be for"),
    "pin.highest_voltage": ("voltage", "The highest voltage that it is said, or was asked, to be for"),
    "pin.efficiency_class": ("number", "The number of the IE class that it is said, or was asked, to have"),
    "pin.answers_enquiry": ("flag", "It is known what supply the pinned offer's motor was asked for"),
    "pin.is_three_phase": ("flag", "The pinned offer's motor is said to be for three phases"),
    "pin.suits_position": ("flag", "The position that the pinned offer states is the job's"),
    "pin.suits_atmosphere": ("flag", "The pinned offer's ATEX marking is for the job's gas or dust"),
    "pin.has_reservations": ("flag", "The pinned offer's own words may limit it"),
}


def _words(name: str) -> Any:
    return data_beside(__file__, "offer_words.yaml")[name]


def plain_words(text: str | None) -> str:
    return " ".join(re.findall(r"\w+", (text or "").casefold()))


def says_no_motor(text: str | None) -> bool:
    return plain_words(text) in _words("no_motor")


def _brake_with_torque() -> re.Pattern[str]:
    word, torque = f"(?:{_words('brake')})", r"(?<![\d.,])(\d+(?:[.,]\d{1,2})?) ?(Nm|lbf?[- ](?:in|ft))"
    return re.compile(rf"{word}\b[^\d;]{{0,15}}{torque}|{torque}\W{{0,3}}{word}", re.IGNORECASE)


def braking_torque_in(offer: OfferEntry) -> float | None:
    """Beside its motor or in its remarks; of several, the least."""
    torques = []
    for found in chain(*(_brake_with_torque().finditer(text or "") for text in (offer.motor, offer.remarks))):
        with suppress(ValueError):
            torques.append(read_quantity(" ".join(filter(None, found.groups())).replace(",", "."), "torque"))
    return min(filter(None, torques), default=None)


def _no_brake() -> str:
    return rf"\b(?:{_words('without')}) (?:a |motor )?(?:{_words('brake')})\b"


def _is_understood(text: str | None, *harmless: str) -> bool:
    # Words between the brake and its torque, such as `optional`, stay.
    rest = _brake_with_torque().sub(
        lambda found: re.sub(rf"(?i){_words('brake')}|torque|[\d.,]+ ?(?:Nm|lbf?[- ]\w+)", " ", found[0]), text or ""
    )
    words = plain_words(rest.replace("%", " percent "))
    known = "|".join((_no_brake(), *harmless, *_words("harmless")))
    return not re.sub(rf"\b(?:{known})\b", "", words).strip()


def _says_more_of_its_motor(offer: OfferEntry) -> bool:
    """Than a rule checks."""
    patterns = (_words(name) for name in ("three_phases", "brake", "designation"))
    return not says_no_motor(offer.motor) and not _is_understood(
        offer.motor, *_words("harmless_beside_a_motor"), *patterns
    )


def build_in(remarks: str | None) -> dict[str, float]:
    """The catalogue's figures that a remark gives away."""
    words = plain_words(remarks)
    found = {
        name: 0.0
        for name, (against, wanted) in _words("not_built").items()
        if re.search(rf"\b(?:{against})\b", words) and not re.search(rf"\b(?:{wanted})\b", words)
    }
    codes = set(re.findall(r"\bip ?(\d\d)k?\b", words))
    return found | ({"protection": float(codes.pop())} if len(codes) == 1 else {})


def output_in(text: str) -> str | None:
    said = set(plain_words(text).split())
    return next((name for name, own in _words("outputs").items() if said & set(own)), None)


def position_in(text: str) -> str:
    """In gearpick's own words, if the text names just one."""
    words = f" {plain_words(text)} "
    named = [name for name, own in _words("positions").items() if any(f" {one} " in words for one in own)]
    return named[0] if len(named) == 1 else words.strip()


def is_turned(position: str) -> bool:
    """Of a text from `position_in`."""
    return position.removeprefix("im ") in _words("turned")


def _suits_atmosphere(marked: Mapping[str, Any], needed: Mapping[str, Any]) -> bool:
    group = needed.get("atex.gas_group", "") <= marked.get("atex.gas_group", "IIC")
    return group and all(marked[key] or not needed[key] for key in ("atex.gas", "atex.dust"))


def _winding(offer: OfferEntry) -> dict[str, float]:
    """What the supplier does not say is as it was asked for, whatever the job says now."""
    own, supply = offer.motor or "", offer.asked_supply or ""
    volts = voltages_in(own) or voltages_in(supply)
    hertz = frequencies_in(own) or frequencies_in(supply if re.match(_words("on_the_mains"), supply) else "")
    return {
        "pin.frequency": hertz.pop() if len(hertz) == 1 else math.nan,
        "pin.lowest_voltage": min(volts, default=math.nan),
        "pin.highest_voltage": max(volts, default=math.nan),
        "pin.efficiency_class": class_in(own) or class_in(offer.asked_motor or "") or math.nan,
        "pin.answers_enquiry": float(bool(supply)),
    }


def offer_facts(offer: OfferEntry | None, position: str | None, atex: Mapping[str, Any]) -> dict[str, float]:
    """`position` and `atex` are the job's."""
    if offer is None:
        return {}
    motor, remarks = ("" if says_no_motor(offer.motor) else plain_words(offer.motor)), plain_words(offer.remarks)
    is_understood = _is_understood(offer.remarks, *_words("harmless_in_a_remark"))
    built_for = offer.position and position_in(offer.position)
    return {
        "pin.lacks_brake": float(bool(re.search(_no_brake(), f"{motor} ; {remarks}"))),
        "pin.is_silent_on_brake": float(braking_torque_in(offer) is None and not says_no_motor(offer.motor)),
        **({} if says_no_motor(offer.motor) else _winding(offer)),
        "pin.is_three_phase": float(bool(re.search(rf"\b(?:{_words('three_phases')})\b", motor))),
        "pin.suits_position": float(built_for in ("any", position_in(position or "horizontal")))
        if built_for
        else math.nan,
        "pin.suits_atmosphere": float(_suits_atmosphere(offer.marking, atex)) if offer.marking and atex else math.nan,
        "pin.has_reservations": float(not is_understood or _says_more_of_its_motor(offer)),
    }
