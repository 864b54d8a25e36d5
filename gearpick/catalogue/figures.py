"""The names of the figures that a catalogue may give."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ..inputs.document import read_document
from ..inputs.files import packaged
from ..inputs.quantities import plain


@dataclass(frozen=True)
class Figure:
    name: str
    kind: str
    about: str
    by_speed: bool
    signed: bool
    most: float | None

    def bounded(self, value: float) -> float:
        if value <= 0 and not self.signed and self.kind != "flag":
            raise ValueError(f"{plain(value)} is out of range. Allowed: more than 0; mark a gap with a dash")
        return value


@cache
def figures() -> dict[str, Figure]:
    entries = read_document(packaged(Path(__file__).with_name("figures.yaml"))).data
    return {
        name: Figure(
            name,
            entry["kind"],
            entry["about"],
            "by_speed" in entry,
            "signed" in entry,
            float(entry["most"]) if "most" in entry else None,
        )
        for name, entry in entries.items()
    }
