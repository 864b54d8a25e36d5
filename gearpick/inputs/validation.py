"""Checking a document against its schema, and listing all that is wrong with it by line."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import islice
from typing import Any, NamedTuple, TypeVar

from pydantic import BaseModel, ValidationError

from ..base.errors import InputError, coded, raise_all, sentence_of
from ..base.notation import Notation, reading_in
from .document import Document, KeyPath, key_name
from .schema import Invalid, UnknownKey

MOST_ERRORS = 30
Model = TypeVar("Model", bound=BaseModel)
_PLAIN_WORDS = {
    "tuple_type": "expected a list",
    "list_type": "expected a list",
    "dict_type": "expected keys with values",
}


class _Fault(NamedTuple):
    """`is_own` if the key or its value is wrong by itself, whatever stands beside it."""

    path: KeyPath
    message: str
    is_own: bool
    homes: tuple[str, ...]
    """The blocks at the top that it stands in, or may have been meant for."""


def _words(kind: str, context: Mapping[str, Any]) -> str:
    match kind:
        case "missing":
            return coded("missing", "missing; this key is required")
        case "too_long":
            return coded("too-large", f"more than the limit of {context['max_length']:,} entries")
        case "too_short":
            return f"too few entries; expected at least {context['min_length']}"
    return _PLAIN_WORDS.get(kind, "this value is not allowed here")


def _faults(errors: ValidationError, homes: Mapping[str, str]) -> Iterator[_Fault]:
    found = errors.errors(include_input=False)
    for error in found:
        context = error.get("ctx", {})
        cause = context.get("error")
        path = (*error["loc"], *getattr(cause, "path", ()))
        top = tuple(map(key_name, path[:1]))
        if isinstance(cause, UnknownKey):
            home = homes.get(key_name(cause.key))
            yield _Fault(path, cause.worded(home), True, (*top, (home or "").partition(".")[0]))
        elif error["type"] != "too_short" or error is found[0]:  # a list is also short of the entries that it refused
            words = sentence_of(cause) if cause else _words(error["type"], context)
            is_own = error["type"] != "missing" and not (isinstance(cause, Invalid) and cause.path)
            yield _Fault(path, words, is_own, top)


def _without(data: Any, path: KeyPath) -> Any:
    """A copy of the data that lacks this key; the data itself if it has no such key."""
    if isinstance(data, list) and path[1:] and isinstance(step := path[0], int) and step < len(data):
        inner = _without(data[step], path[1:])
        return data if inner is data[step] else [*data[:step], inner, *data[step + 1 :]]
    keys = [key for key in data if key_name(key) == key_name(path[0])] if path and isinstance(data, dict) else []
    if keys and not path[1:]:
        return {key: value for key, value in data.items() if key not in keys}
    if keys and (inner := _without(data[keys[0]], path[1:])) is not data[keys[0]]:
        return data | {keys[0]: inner}
    return data


def validate(model: type[Model], document: Document, homes: Mapping[str, str] | None = None) -> Model:
    """`homes` has the dotted key that a misplaced or misnamed one stands for.

    A block stops at its first fault, so the faulty keys are taken out and the rest is checked again. What is then
    missing or at odds is reported only for blocks that are still whole.
    """
    data, found = document.data, list[InputError]()
    broken: set[str] = set()
    while len(found) < MOST_ERRORS:
        try:
            checked = model.model_validate(data)
            break
        except ValidationError as errors:
            faults = list(_faults(errors, homes or {}))
        news = [one for one in faults if one.is_own or not ({"", *one.homes} & broken)][:MOST_ERRORS]
        listed = set(map(str, found))
        found += [error for one in news if str(error := document.error(one.path, one.message)) not in listed]
        before = data
        for fault in faults[:MOST_ERRORS] if all(one.path != ("schema",) for one in faults) else ():
            data = _without(data, fault.path)
            broken |= {home for home in fault.homes if home} | ({""} if len(fault.path) == 1 else set())
        if data is before:
            break
    raise_all(found[:MOST_ERRORS])
    return checked


@contextmanager
def figures_of(document: Document, tables: bool = False) -> Iterator[list[str]]:
    """Read quantities by the evidence of this document. At the end, the list has its warnings."""
    warnings = list(document.warnings)
    with reading_in(Notation(lambda: (text for _, text in document.texts()), tables)) as notation:
        yield warnings
    places = ((path, text) for path, text in document.texts() if text in notation.doubts) if notation.doubts else ()
    warnings += [sentence_of(document.error(path, notation.doubts[text])) for path, text in islice(places, MOST_ERRORS)]
