"""The building blocks of every file's schema."""

import os
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar, Self, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, WithJsonSchema, model_validator
from pydantic_core import core_schema

from ..base.errors import coded, hinted, missing, quoted, suggestion
from ..base.quantities import plain, read_flag, read_quantity, show
from ..base.sentences import joined_by, scenario_key
from ..base.units import KINDS
from .document import KeyPath, key_name

FORMAT = 1
MAX_TEXT = 2000
Number = float | None


class Invalid(ValueError):
    """A value that a schema refuses. `path` leads from the model that raised it to the key at fault."""

    def __init__(self, message: str, *path: str | int):
        super().__init__(message)
        self.path: KeyPath = path


class UnknownKey(Invalid):
    """A key that its block does not have."""

    def __init__(self, key: str, allowed: Sequence[str]):
        self.key, self.allowed = key, allowed
        super().__init__(self.worded(None), key)

    def worded(self, meant: str | None) -> str:
        hint = suggestion(key_name(self.key), self.allowed, meant=meant)
        return coded("unknown-key", hinted(f"unknown key{_layout_hint(self.key)}; ", hint))


@dataclass(frozen=True)
class More:
    """Marks a field with sentences that editors and the manual show after its description, and the page does not."""

    text: str

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        found: dict[str, Any] = handler(schema)
        return found | {"description": f"{found.get('description', '')} {self.text}".strip()}


@dataclass(frozen=True)
class Measure:
    """Marks a field as a quantity of one kind, within bounds."""

    kind: str
    about: str
    above: float | None = None
    least: float | None = None
    most: float | None = None
    whole: bool = False

    def read(self, found: object) -> float:
        return self.bounded(read_quantity(found, self.kind), found)

    def bounded(self, value: float, found: object) -> float:
        low = (self.above is not None and value <= self.above) or (self.least is not None and value < self.least)
        if low or (self.most is not None and value > self.most):
            bounds = zip(("more than", "at least", "at most"), (self.above, self.least, self.most), strict=True)
            allowed = " and ".join(f"{word} {show(bound, self.kind)}" for word, bound in bounds if bound is not None)
            raise ValueError(hinted(f"{quoted(found)} is out of range. ", f"Allowed: {allowed}"))
        if self.whole and value % 1:
            raise ValueError(f"{quoted(found)} is not a whole number")
        return value

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self.read)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        kind = KINDS[self.kind]
        bare = "The unit is required." if kind.needs_unit else f"A bare number is in {kind.unit}."
        units = f" Units: {kind.allowed}. {bare}" if kind.unit else ""
        types = "string" if kind.needs_unit else ["number", "string"]
        return {"type": types, "description": f"{self.about}.{units}", "x-unit": kind.unit}


class Efficiency(Measure):
    """A percentage that needs no sign, since 0.9 and 90 can each mean only one thing."""

    def read(self, found: object) -> float:
        with suppress(ValueError):
            number = read_quantity(found, "number")
            if 0.1 <= number <= 1 or 10 <= number <= 100:
                return self.bounded(number / 100 if number > 1 and "%" not in str(found) else number, found)
        return super().read(found)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {"type": ["number", "string"], "description": f"{self.about}: 90 %, or 0.9.", "x-unit": "%"}


@dataclass(frozen=True)
class Switch:
    """Marks a field as true or false."""

    about: str

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(read_flag)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {"type": "boolean", "description": f"{self.about}."}


@dataclass(frozen=True)
class Words:
    """Marks a field as text: any, or one of `choices` in any letter case. `also` has other words for them."""

    about: str
    choices: tuple[str, ...] = ()
    also: tuple[tuple[str, str], ...] = ()

    def read(self, found: object) -> str:
        if isinstance(found, os.PathLike):
            found = os.fspath(found)
        if not isinstance(found, str | int | float):
            raise ValueError("expected text, not a list or a block of keys")
        text = plain(found) if isinstance(found, float) else str(found).strip()
        if len(text) > MAX_TEXT:
            raise ValueError(coded("too-large", f"longer than the limit of {MAX_TEXT:,} characters"))
        if not self.choices:
            return text.encode(errors="replace").decode()
        for word, choice in (*zip(self.choices, self.choices, strict=True), *self.also):
            if key_name(word) == key_name(text):
                return choice
        raise ValueError(hinted(f"{quoted(text)} is not known; ", suggestion(text, self.choices)))

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self.read)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        allowed = {"enum": [*self.choices, *dict(self.also)]} if self.choices else {"type": ["string", "number"]}
        return {**allowed, "description": f"{self.about}."}


class FileName(Words):
    """Marks a field as the name of a file."""


def _listed(split: str | None) -> Callable[[Any], Any]:
    def read(found: Any) -> Any:
        if isinstance(found, list | tuple):
            return found
        return [part for part in re.split(split, found) if part] if split and isinstance(found, str) else [found]

    return read


Text = Annotated[str, Words("Text")]
_ONE_OR_MANY = WithJsonSchema({"type": ["array", "string", "number"], "items": {"type": ["string", "number"]}})
Paths = Annotated[tuple[Annotated[str, FileName("Text")], ...], BeforeValidator(_listed(None)), _ONE_OR_MANY]
Names = Annotated[tuple[Text, ...], BeforeValidator(_listed(r"\s*[,;]\s*")), _ONE_OR_MANY]
"""A list, one name, or names separated by commas."""


class Section(BaseModel):
    """A block of keys. Keys are read in any letter case, and an unknown one is an error."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)
    key_prefix: ClassVar[str | None] = None
    """What stands before its keys in a scenario, so that the page can name their fields."""

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, found: Any) -> Any:
        if isinstance(found, cls):
            return found
        allowed = [field.alias or name for name, field in cls.model_fields.items()]
        if found == "":
            found = {}
        if not isinstance(found, dict):
            what = "a list" if isinstance(found, list) else quoted(found)
            raise Invalid(
                hinted(
                    f"found {what}; expected keys with values{_layout_hint(found)}. ", f"Allowed: {', '.join(allowed)}"
                )
            )
        entries = {}
        if "schema" in allowed:  # a newer file is refused for its version, before its new keys are noticed
            _check_format(next((value for key, value in found.items() if key_name(key) == "schema"), None))
        for key, value in found.items():
            name = key if key in allowed else key_name(key)
            if name not in allowed:
                if name.partition(".")[0] in allowed:
                    block, _, inner = name.partition(".")
                    hint = f"in a file, write `{block}:` and indent `{inner}:` under it"
                    raise Invalid(coded("unknown-key", hinted("unknown key; ", hint)), key)
                raise UnknownKey(key, allowed)
            if name in entries:
                raise Invalid("this key is given twice", key)
            if value is not None:
                entries[name] = value
        return entries

    def _named(self, name: str) -> str:
        return name if self.key_prefix is None else scenario_key(self.key_prefix + name, written=name)

    def require_one(self, *names: str, needed: bool = True) -> Self:
        """Refuse more than one of these keys and, if one is `needed`, none."""
        given = [name for name in names if getattr(self, name) is not None]
        if len(given) > 1:
            raise Invalid("give only one of " + joined_by(map(self._named, given), " and "), given[-1])
        if needed and not given:
            raise Invalid(missing("give one of " + joined_by(map(self._named, names), ", ")), names[0])
        return self


def _layout_hint(found: object) -> str:
    run_together = isinstance(found, str) and re.match(r"\w+(?::\S| *=)", found)
    return " (write `key: value`, with a space after the colon)" if run_together else ""


def _check_format(found: Any) -> None:
    if found is None or str(found) in (str(FORMAT), f"{FORMAT}.0"):
        return
    if re.fullmatch(r"\d{1,9}", str(found)) and int(found) > FORMAT:
        raise Invalid(f"the file has format {found} and this gearpick reads up to {FORMAT}: upgrade gearpick", "schema")
    raise Invalid(hinted(f"{quoted(found)} is not a format number. ", f"Allowed: {FORMAT}"), "schema")


class Versioned(Section):
    """The top of a file."""

    format: Annotated[float, Measure("number", "The version of the file format")] = Field(FORMAT, alias="schema")


Marker = Measure | Switch | Words


def keys_of(model: type[BaseModel], prefix: str = "") -> dict[str, Marker]:
    """Every dotted key of a model that holds one value."""
    keys: dict[str, Marker] = {}
    for name, field in model.model_fields.items():
        key = prefix + (field.alias or name)
        inner: list[Any] = [field.annotation, *get_args(field.annotation)]
        if marker := next((mark for mark in field.metadata if isinstance(mark, Marker)), None):
            keys[key] = marker
        elif block := next((kind for kind in inner if isinstance(kind, type) and issubclass(kind, Section)), None):
            keys |= keys_of(block, f"{key}.")
    return keys


def file_keys(model: type[BaseModel]) -> set[tuple[str, ...]]:
    """The path of every key of a model that names a file, or several."""
    lists = {(name,) for name, field in model.model_fields.items() if field.annotation == get_args(Paths)[0]}
    return lists | {tuple(key.split(".")) for key, marker in keys_of(model).items() if isinstance(marker, FileName)}
