"""A recording's columns, each with what it is taken for and what else it could hold."""

from contextlib import suppress
from typing import Any

from ...base.units import convert
from ...inputs.files import Folder
from ...inputs.schema import Invalid
from ...scenario.trace.layout import ROLE_KINDS, Channel, find_channel, with_unit
from ...scenario.trace.reading import MAX_TRACE_BYTES, first_samples
from ...scenario.trace.schema import Trace
from ..rendering import piece
from ..server.jobs import Job

SAMPLES, MOST_COLUMNS = 4, 40
_OFFERED = {
    "time": ("s", "ms"),
    "speed": ("rpm", "deg/s", "rad/s", "mm/s", "m/min"),
    "position": ("deg", "rad", "mm"),
    "torque": ("Nm", "%", "lbf-in"),
}
"""For a column with no unit. Any other can be typed."""


def _meanings(channel: Channel, named: dict[str, str]) -> list[dict[str, Any]]:
    fitting = [role for role, kinds in ROLE_KINDS.items() if any(convert(1, channel.unit, one) for one in kinds)]
    if channel.unit and fitting:
        found = [(role, channel.heading, f"{role}, {channel.unit}") for role in fitting]
    else:
        found = [
            (role, with_unit(channel.heading, one), f"{role}, {one}") for role in _OFFERED for one in _OFFERED[role]
        ]
    return [
        {"role": role, "text": text, "words": words, "is_named": named.get(role) == text} for role, text, words in found
    ]


def columns_view(job: Job) -> dict[str, str]:
    written = job.data["trace"] if isinstance(job.data.get("trace"), dict) else {}
    named = {role: str(written[role]) for role in ROLE_KINDS if written.get(role)}
    trace = Trace.model_construct(None, file=str(written.get("file")), **named)
    samples = first_samples(Folder(uploads=job.files).read(trace.file, MAX_TRACE_BYTES), trace, SAMPLES)
    roles: dict[int, str] = {}
    for role in ROLE_KINDS:
        rivals = {"speed": "position" in named, "position": "speed" in roles.values()}
        is_replaced = role not in named and rivals.get(role)
        with suppress(Invalid):
            if not is_replaced and (found := find_channel(role, [one for one, _ in samples], named.get(role))):
                roles.setdefault(found.column, role)
    columns = [
        {
            "heading": channel.heading,
            "samples": cells,
            "role": (role := roles.get(channel.column, "")),
            "unnamed": role or "not used",
            "meanings": _meanings(channel, named),
        }
        for channel, cells in samples[:MOST_COLUMNS]
    ]
    return {"html": piece("drive/columns.html", columns=columns)}
