"""A series' options: their codes, which sizes take them, and which of them a job asks for."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...base.errors import hinted, quoted, suggestion
from ...base.words import lower_first
from ...scenario.pinning.offer import OUTPUTS
from ..file.schema import ChoiceEntry, OptionEntry
from ..model import Unit, code_key, size_key

POSITION = "position"
"""The option that `mounting.position` sets."""
OUTPUT_FLAGS = dict(zip(OUTPUTS, ("solid_shaft", "keyed_shaft", "hollow_shaft", "shrink_disc"), strict=True))
BUILD_FLAGS = ("food_grade_oil", "stainless", "wash_down")
"""Each is a requirement, and a figure that an option may give."""
Codes = tuple[tuple[str, str], ...]
"""Pairs of an option and a code of it. An option that takes several has a pair for each."""


class Wishes(NamedTuple):
    """What a job says about one series' options."""

    ordered: Codes = ()
    position: str | None = None
    output: str | None = None
    """The flag among its figures that the output must have."""
    diameter: float | None = None
    built: tuple[str, ...] = ()


@dataclass(frozen=True)
class Options:
    series: str
    entries: Mapping[str, OptionEntry]

    def __hash__(self) -> int:
        return hash((self.series, *self.entries))

    def choice(self, name: str, code: str) -> ChoiceEntry | None:
        """By its code or by another name for it."""
        key = code_key(code).rstrip("°")
        choices = self.entries[name].choices
        return next((one for one in choices if key in map(code_key, (one.code, *one.also))), None)

    def synonyms(self, name: str, code: str) -> list[ChoiceEntry]:
        """The choices with this code, and those that share another name with one of them."""
        choices = self.entries[name].choices
        names = {word for one in choices if one.code == code for word in one.also}
        return [one for one in choices if one.code == code or names & set(one.also)]

    def checked(self, written: Mapping[str, Sequence[str]]) -> Codes:
        """Raises ValueError, with the option as its `path`."""
        found = []
        for name, codes in written.items():
            try:
                if name not in self.entries:
                    hint = suggestion(name, self.entries) if self.entries else "it has none"
                    raise ValueError(hinted(f"{self.series} has no such option; ", hint))
                if len(codes) > 1 and not self.entries[name].several:
                    raise ValueError("this takes one code")
                for code in codes:
                    if (own := self.choice(name, code)) is None:
                        allowed = dict.fromkeys(one.code for one in self.entries[name].choices)
                        raise ValueError(hinted(f"{quoted(code)} is not a code of it; ", suggestion(code, allowed)))
                    found.append((name, code if own.also and not self._is_one_code(name, code) else own.code))
            except ValueError as error:
                error.path = (name,)  # type: ignore[attr-defined]
                raise
        return tuple(dict.fromkeys(found))

    def _is_one_code(self, name: str, word: str) -> bool:
        named = (one for one in self.entries[name].choices if code_key(word) in map(code_key, (one.code, *one.also)))
        return len({one.code for one in named}) == 1

    def offered(self, name: str, unit: Unit, stages: float) -> Iterator[ChoiceEntry]:
        size = size_key(unit.size, self.series)
        for one in self.entries[name].choices:
            has_size = not one.sizes or size in (size_key(own, self.series) for own in one.sizes)
            if has_size and one.stages in (None, stages):
                yield one

    def go_together(self, codes: Codes) -> bool:
        present = {code_key(code) for _, code in codes}
        for own in filter(None, (self.choice(*pair) for pair in codes)):
            if present & set(map(code_key, own.not_with)) or (
                own.needs and not present & set(map(code_key, own.needs))
            ):
                return False
        return True

    def with_defaults(self, codes: Codes) -> Codes:
        """In the order in which the series declares them."""
        return tuple(
            (name, code)
            for name, entry in self.entries.items()
            for code in [one for one in dict.fromkeys(c.code for c in entry.choices) if (name, one) in codes]
            or filter(None, [entry.default])
        )

    def beyond_defaults(self, codes: Codes) -> Codes:
        return tuple(pair for pair in self.with_defaults(codes) if pair[1] != self.entries[pair[0]].default)

    def in_words(self, codes: Codes) -> list[str]:
        """What a supplier who does not know these codes must be told. The position is stated apart."""
        words = []
        for name, code in self.beyond_defaults(codes):
            entry, about = self.entries[name], getattr(self.choice(name, code), "about", None)
            title = lower_first(entry.about or name.replace("_", " "))
            words += [] if name == POSITION else [about if about and entry.several else f"{title}: {about or code}"]
        return words

    def printed(self, codes: Codes) -> dict[str, str]:
        """Each option as an order code prints it."""
        texts: dict[str, list[str]] = {name: [] for name in self.entries}
        for name, code in self.with_defaults(codes):
            own = self.choice(name, code)
            texts[name].append(code if own is None or own.printed is None else own.printed)
        return {name: " ".join(own) for name, own in texts.items()}
