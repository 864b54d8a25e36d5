"""What a list, an offer or an enquiry says in words of a motor's voltage, frequency and efficiency class."""

import re

MAINS_FREQUENCIES = frozenset([50.0, 60.0])


def voltages_in(text: str) -> list[float]:
    """Those before a V, as in `230/400 V` or `3x380-420V`."""
    words = " ".join(re.findall(r"[^\W_]+", text.casefold()))
    return [float(one) for one in re.findall(r"(?<![^ x])(\d{2,3})(?=(?: \d{3})* ?v(?:ac|dc)?\b)", words)]


def frequencies_in(text: str) -> set[float]:
    """Of the mains, as in `50/60 Hz`."""
    return {float(one) for one in re.findall(r"\b([56]0)(?=(?:\W{1,3}[56]0)?\W?hz)", text.casefold())}


def class_in(text: str) -> float | None:
    """The number of the lowest IE class that it names."""
    return min(map(float, re.findall(r"\bie[ -]?([1-5])\b", text.casefold())), default=None)
