"""The keys of a file, as tables, from the model that reads it."""

from collections.abc import Iterator, Mapping
from inspect import cleandoc
from types import UnionType
from typing import Annotated, Any, NamedTuple, Union, get_args, get_origin

from annotated_types import MaxLen
from pydantic.fields import FieldInfo

from gearpick.base.quantities import show
from gearpick.base.units import KINDS
from gearpick.inputs.schema import Efficiency, FileName, Marker, Measure, More, Section, Switch, Words

from .markdown import Blocks, code, codes, figure, link, prose, sentence, table

MOST_WORDS = 30
"""A key with more has a table of its own."""


class Key(NamedTuple):
    name: str
    meaning: str
    takes: str
    default: str
    is_block: bool


def _block_in(annotation: Any, step: str = "") -> tuple[type[Section], str] | None:
    """The block that a key holds, and the step that leads to one of several."""
    if isinstance(annotation, type) and issubclass(annotation, Section):
        return annotation, step
    step += {tuple: ".N", dict: ".NAME"}.get(get_origin(annotation), "")
    return next(filter(None, (_block_in(one, step) for one in get_args(annotation))), None)


def _forms(annotation: Any) -> Iterator[Any]:
    """The types that a key may have, without those of their entries."""
    if (origin := get_origin(annotation)) in (Annotated, Union, UnionType):
        for one in get_args(annotation)[: 1 if origin is Annotated else None]:
            yield from _forms(one)
    else:
        yield origin or annotation


def _limit(at: float, kind: str) -> str:
    return show(at, kind) if kind == "percent" else f"{at:,.10g}"


def _quantity(marker: Measure) -> str:
    kind = KINDS[marker.kind]
    unit = kind.unit or ("whole number" if marker.whole else "number")
    if isinstance(marker, Efficiency):
        unit = "90 % or 0.9"
    elif kind.needs_unit:
        unit += " (write the unit)"
    bounds = zip(("above", "from", "up to"), (marker.above, marker.least, marker.most), strict=True)
    limits = [f"{word} {_limit(at, marker.kind)}" for word, at in bounds if at is not None]
    return ", ".join([unit, *limits])


def _words(marker: Words) -> str:
    if len(marker.choices) > MOST_WORDS:
        return f"a name from {link('Applications')}"
    others = {one: [word for word, meant in marker.also if meant == one] for one in marker.choices}
    listed = ", ".join(code(one) + (f" (or {codes(also)})" if also else "") for one, also in others.items())
    return listed or ("file name" if isinstance(marker, FileName) else "text")


def _takes(field: FieldInfo, marker: Marker | None, step: str | None) -> str:
    if marker and step is None:
        if isinstance(marker, Switch):
            return "true or false"
        return _quantity(marker) if isinstance(marker, Measure) else _words(marker)
    origins = set(_forms(field.annotation))
    most = next((f" of up to {one.max_length:,}" for one in field.metadata if isinstance(one, MaxLen)), "")
    if origins & {tuple, list}:
        return ("keys, or a " if step == "" else "") + f"list{most}"
    if dict in origins:
        return f"named entries{most.replace(' of', ',')}"
    if step is None:
        return "text" if str in origins else ""
    return "keys, or true or false" if bool in origins else "keys, or text" if marker or str in origins else "keys"


def keys(model: type[Section], defaults: Mapping[str, Any], prefix: str = "") -> Iterator[Key]:
    """Each key, followed by those that it holds."""
    model.model_rebuild()
    for name, field in model.model_fields.items():
        key, inner = prefix + (field.alias or name), _block_in(field.annotation)
        marker = next((one for one in field.metadata if isinstance(one, Marker)), None)
        about = field.description or (marker.about if marker else cleandoc(inner[0].__doc__ or "") if inner else "")
        more = [one.text for one in field.metadata if isinstance(one, More)]
        default = defaults.get(key, field.default)
        if isinstance(marker, Measure) and isinstance(default, int | float):
            default = show(default, marker.kind)
        yield Key(
            key,
            prose(" ".join([about.removesuffix(".") + "." if about else "", *more])),
            _takes(field, marker, inner and inner[1]),
            "required" if field.is_required() else figure(default) if isinstance(default, str | float | int) else "",
            bool(inner),
        )
        if inner:
            yield from keys(inner[0], defaults, f"{key}{inner[1]}.")


def _rows(own: list[Key]) -> str:
    rows = ((code(one.name), one.meaning, one.takes, one.default) for one in own)
    return table(("Key", "Meaning", "Takes", "Default"), rows)


def key_tables(every: list[Key], heading: str, described_elsewhere: tuple[str, ...] = ()) -> Blocks:
    """The keys at the top of a file, and then a section for each block. `heading` has a {} for the block's name."""
    top = [one for one in every if "." not in one.name]
    yield _rows(top)
    for block in (one for one in top if one.is_block and one.name not in described_elsewhere):
        yield heading.format(code(block.name))
        yield sentence(block.meaning)
        yield _rows([one for one in every if one.name.startswith(f"{block.name}.")])


def unit_of(kind: str) -> str:
    return KINDS[kind].unit if kind in KINDS else {"flag": "true or false"}.get(kind, kind)
