"""IEC and NEMA motor frames, and the dimensions that they stand for."""

import re
from functools import lru_cache
from typing import Any

from ..base.errors import hinted, quoted
from ..base.packaged import data_beside

C_FACE = "C"


def _frames(standard: str) -> dict[str, Any]:
    return data_beside(__file__, f"{standard}-frames.yaml")


def is_nema(frame: str) -> bool:
    return frame.endswith(C_FACE)


def frame_words() -> list[str]:
    """Every frame and flange that `read_frame` can give."""
    return [*_frames("iec"), *(name + C_FACE for name in _frames("nema")), "B5", "B14", C_FACE]


@lru_cache(maxsize=1024)
def read_frame(text: str) -> tuple[str, str | None]:
    """The frame and flange of `63B5`, `IEC 90L B14` or a bare `63`. A NEMA frame is its C-face: `56C`, `143TC`.

    Raises ValueError.
    """
    tidy = re.sub(r"[.,]0$|[\s/-]", "", text.upper())
    nema = re.fullmatch(r"NEMA(\d+)C?|(\d+)C|(?:NEMA)?(\d+T)C?|(?:NEMA)?(\d{3})C", tidy)
    if nema and (name := next(filter(None, nema.groups()))):
        if known := next((one for one in (name, f"{name}T") if one in _frames("nema")), None):
            return known + C_FACE, None
    found = re.fullmatch(r"(?:IEC)?0*(\d+)(?:[SMLH][A-Z]{0,2}|[A-D])??(B5|B14)?", tidy)
    if not found or found[1] not in _frames("iec"):
        raise ValueError(
            hinted(
                f"{quoted(text)} is not an IEC frame. ",
                f"Allowed: {', '.join(_frames('iec'))}, alone or with B5 or B14; or a NEMA frame, such as 56C or 143TC",
            )
        )
    dimensions = _frames("iec")[found[1]]
    if found[2] and dimensions and found[2] not in dimensions:
        raise ValueError(hinted(f"frame {found[1]} has no {found[2]} flange. ", "Allowed: B5"))
    return found[1], found[2]


def frame_dimensions(frame: str, mounting: str | None) -> dict[str, float]:
    """Shaft and flange. A frame without a mounting has its second flange as `other_pilot` and `other_bolt_circle`."""
    printed = _frames("nema")[frame.removesuffix(C_FACE)] if is_nema(frame) else _frames("iec")[frame]
    dimensions = {name: float(printed[name]) for name in ("shaft", "shaft_length") if name in printed}
    flanges = [printed[name] for name in ([mounting] if mounting else ["B5", "B14", C_FACE]) if name in printed]
    for prefix, (pilot, bolt_circle) in zip(("", "other_"), flanges, strict=False):
        dimensions |= {f"{prefix}pilot": float(pilot), f"{prefix}bolt_circle": float(bolt_circle)}
    return dimensions


def frame_in(name: str) -> str | None:
    """The IEC frame in a motor's name, such as `DRN90S4` or `M3BP 132SMB 4`."""
    found = [one for one in re.findall(r"(?<!\d)(\d{2,3}) ?[SMLHA-D]", name.upper()) if one in _frames("iec")]
    return found[0] if len(found) == 1 else None
