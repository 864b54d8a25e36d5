"""What the user has said of a supplier's tables, kept in the library for its next pages."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from pydantic import BaseModel, ValidationError

from ...base.errors import InputError, hinted
from ...importing.options import Learnt, Options
from ...importing.physics.understanding import Understood
from ...inputs.file_names import is_device_name
from ...inputs.files import atomic_write
from ...inputs.library_folder import home, is_left_out
from ...library.store import changing
from .makers import as_code

MOST_TABLES = 200


class _Recipe(BaseModel):
    version: int = 1
    tables: list[Learnt]


def _path(options: Options) -> Path | None:
    """A supplier is known by its maker, or else by the series that the user names."""
    name = as_code(options.maker or options.series or "").casefold()
    return home() / "recipes" / f"{name}{'_' * is_device_name(name)}.recipe.json" if name else None


def _kept(path: Path) -> list[Learnt]:
    try:
        return _Recipe.model_validate_json(path.read_bytes()).tables
    except OSError:
        return []
    except ValidationError:
        raise InputError(
            hinted("this recipe is damaged; ", "delete it, and answer its questions again"), str(path)
        ) from None


def with_recipe(options: Options) -> Options:
    return replace(options, recipe=tuple(_kept(path))) if (path := _path(options)) and not is_left_out() else options


def learnt_from(tables: Sequence[Understood], options: Options) -> Iterator[Learnt]:
    """An input speed only of a table that prints none."""
    for one in (one for one in tables if one.is_sound):
        columns = {
            str(own.index + 1): f"{own.name} [{own.unit}]".removesuffix(" []")
            for own in one.columns
            if own.mapped_by and own.name
        }
        before = one.learnt or Learnt((), {})
        is_bare = one.kind.is_geared and not any(own.speed or own.name == "input_speed" for own in one.columns)
        told = (options.input_speed or before.input_speed, options.method or before.method) if is_bare else (None, None)
        kind = options.read_as or options.part or before.kind
        if columns or kind or any(told):
            yield Learnt(one.fingerprint, columns, kind, *told)


def keep_recipe(options: Options, learnt: Sequence[Learnt]) -> Path | None:
    """Its file, if there was anything new and a supplier to keep it for."""
    if not (path := _path(options)) or all(one in options.recipe for one in learnt):
        return None
    with changing():
        tables = {tuple(one.headings): one for one in (*_kept(path), *learnt)}
        path.parent.mkdir(exist_ok=True)
        with atomic_write(path) as stream:
            stream.write(
                json.dumps(
                    {"version": 1, "tables": [one._asdict() for one in tables.values()][-MOST_TABLES:]}, indent=1
                ).encode()
            )
    return path
