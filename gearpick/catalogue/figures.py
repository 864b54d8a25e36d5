"""The names of the figures that a catalogue may give."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache, lru_cache

from ..base.errors import hinted
from ..base.packaged import data_beside
from ..base.quantities import plain


@dataclass(frozen=True)
class Figure:
    name: str
    kind: str
    about: str
    by_speed: bool
    signed: bool
    most: float | None
    higher_is_worse: bool = False
    describes: bool = False
    adds: bool = False
    unit: str = ""
    """Of a declared figure: what its cells are in, where their column does not say."""

    def bounded(self, value: float) -> float:
        if value <= 0 and not self.signed and self.kind != "flag":
            raise ValueError(
                hinted(f"{plain(value)} is out of range. ", "Allowed: more than 0; mark a gap with a dash")
            )
        return value

    def safe(self, values: Iterable[float]) -> float:
        """Of several that are printed for one figure."""
        return max(values) if self.higher_is_worse else min(values)


_declared: ContextVar[tuple[Figure, ...]] = ContextVar("declared", default=())
declared = _declared.get


@contextmanager
def declaring(own: tuple[Figure, ...]) -> Iterator[None]:
    """While users' files are read, the figures that they declare count as well."""
    token = _declared.set(own)
    try:
        yield
    finally:
        _declared.reset(token)


def figures() -> dict[str, Figure]:
    return _with(own) if (own := declared()) else built_in_figures()


@lru_cache(maxsize=8)
def _with(own: tuple[Figure, ...]) -> dict[str, Figure]:
    return built_in_figures() | {one.name: one for one in own}


@cache
def built_in_figures() -> dict[str, Figure]:
    entries = data_beside(__file__, "figures.yaml")
    return {
        name: Figure(
            name,
            entry["kind"],
            entry["about"],
            "by_speed" in entry,
            "signed" in entry,
            float(entry["most"]) if "most" in entry else None,
            "higher_is_worse" in entry,
            "describes" in entry,
            "adds" in entry,
        )
        for name, entry in entries.items()
    }
