"""Wording that is made once for all the candidates of a recording that take the same branches."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

import numpy as np

from ..base.sentences import present_reader
from ..base.unit_systems import is_imperial
from .language.expression import Node
from .working import Recording, Working

T = TypeVar("T")
FEWEST = 16
"""Of candidates, for it to pay."""


class _Traced(Working):
    """Strikes out of `alike` every candidate that differs from this one in anything that is looked at."""

    def __init__(self, recording: Recording, row: int, alike: Any):
        super().__init__(recording, row)
        self.alike = alike

    def _keep(self, values: Any) -> None:
        self.alike &= (values == values[self.row]) | (np.isnan(values) & np.isnan(values[self.row]))

    def number(self, part: Node | str) -> float:
        self._keep(np.sign(np.abs(self.recording.array(part))))
        return super().number(part)

    def figure(self, part: Node | str, digits: int = 3) -> str:
        self._keep(self.recording.array(part))
        return super().figure(part, digits)

    def _own(self, mask: Any) -> bool:
        self._keep(np.broadcast_to(mask, self.alike.shape))
        return super()._own(mask)

    def inside(self, highest: Node) -> Working:
        return _Traced(self.recording.at_highest(highest), self.row, self.alike)


def shared(working: Working, key: Hashable, make: Callable[[Working], T]) -> T:
    """`make` may print any figure, but may ask of a number only whether it is missing, and whether it is 0."""
    recording, row = working.recording, working.row
    if recording.unit.size < FEWEST or isinstance(working, _Traced):
        return make(working)
    known = recording.wordings.setdefault((key, present_reader(), is_imperial()), [])
    for alike, made in known:
        if alike[row]:
            return made  # type: ignore[no-any-return]
    made = make(_Traced(recording, row, alike := np.ones(recording.unit.size, dtype=bool)))
    if len(known) < recording.unit.size // FEWEST:
        known.append((alike, made))
    return made
