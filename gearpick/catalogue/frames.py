"""IEC motor frames, and the dimensions that they stand for."""

import re
from functools import cache
from pathlib import Path
from typing import Any

from ..inputs.document import read_document
from ..inputs.errors import quoted
from ..inputs.files import packaged


@cache
def _frames() -> dict[str, Any]:
    return dict(read_document(packaged(Path(__file__).with_name("iec-frames.yaml"))).data)


def read_frame(text: str) -> tuple[str, str | None]:
    """The frame and flange of `63B5`, `IEC 90L B14` or a bare `63`. Raises ValueError."""
    found = re.fullmatch(r"(?:IEC)?0*(\d+)(?:[SML][A-D]?|[A-D])??(B5|B14)?", re.sub(r"[\s/-]", "", text.upper()))
    if not found or found[1] not in _frames():
        raise ValueError(
            f"{quoted(text)} is not an IEC frame. Allowed: {', '.join(_frames())}, alone or with B5 or B14"
        )
    dimensions = _frames()[found[1]]
    if found[2] and dimensions and found[2] not in dimensions:
        raise ValueError(f"frame {found[1]} has no {found[2]} flange. Allowed: B5")
    return found[1], found[2]


def frame_dimensions(frame: str, mounting: str | None) -> dict[str, float]:
    """Shaft and flange. A frame without a mounting has its second flange as `other_pilot` and `other_bolt_circle`."""
    printed = _frames()[frame]
    dimensions = {name: float(printed[name]) for name in ("shaft", "shaft_length") if name in printed}
    flanges = [printed[name] for name in ([mounting] if mounting else ["B5", "B14"]) if name in printed]
    for prefix, (pilot, bolt_circle) in zip(("", "other_"), flanges, strict=False):
        dimensions |= {f"{prefix}pilot": float(pilot), f"{prefix}bolt_circle": float(bolt_circle)}
    return dimensions
