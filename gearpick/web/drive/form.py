"""The page's form: its layout from form.yaml, and each field's unit, choices and help from the scenario's schema."""

import re
from collections.abc import Sequence
from functools import cache
from typing import Any

from ...base.packaged import data_beside
from ...base.sentences import Reader
from ...base.unit_systems import SYSTEMS
from ...catalogue.built_in import built_in
from ...catalogue.file.schema import OptionEntry
from ...catalogue.ordering.options import POSITION
from ...catalogue.series import Series
from ...inputs.library_folder import in_use, kind_of_kept, short_name
from ...inputs.schema import Measure, Switch, keys_of
from ...scenario.facts import defaults
from ...scenario.machine import MachineFile
from ...scenario.mechanism.kinds import OWN_KEYS, SYNONYMS, TURNING
from ...scenario.motor import FOR_ANY_MOTOR
from ...scenario.parts import Parts
from ...scenario.word_codes import word_of
from .examples import starts
from .field_units import field_marker, look_of, looks_of

Field = dict[str, Any]
_FLAG_WORDS = (("yes", "true"), ("on", "true"), ("no", "false"), ("off", "false"))
_MOTOR_LISTS = {
    "iec": "search IEC",
    "nema": "search NEMA",
    "servo": "search servo",
    "single-phase": "search single-phase",
}
_COVERAGES = {"excerpt": "Excerpts: searched if ticked", "typical": "Typical classes, of no maker"}


def _layout() -> dict[str, Any]:
    return data_beside(__file__, "form.yaml")


def _field(key: str, entry: Any) -> Field:
    entry = entry if isinstance(entry, dict) else {"label": entry}
    marker = field_marker(key)
    default = None if isinstance(marker, Switch) else defaults().get(key, (None,))[0]
    choices = getattr(marker, "choices", ()) or tuple(entry.get("choices", ()))
    also = _FLAG_WORDS if isinstance(marker, Switch) else getattr(marker, "also", ())
    inner = key.removeprefix("mechanism.")
    synonyms = {f"mechanism.{other}" for own in SYNONYMS.values() for other, meant in own.items() if meant == inner}
    return {
        "key": key,
        "synonyms": sorted(synonyms),
        "label": entry["label"],
        "name": label_of(key),
        "hint": entry.get("hint", ""),
        "about": marker.about,
        "only": {other: [own] if isinstance(own, str) else own for other, own in entry.get("only", {}).items()},
        "other": entry.get("other"),
        "type": "choice" if choices else "switch" if isinstance(marker, Switch) else "text",
        "unset": entry.get("unset", "none"),
        "choices": {one: entry.get("choices", {}).get(one, one.replace("-", " ")) for one in choices},
        "also": {one: [word for word, meant in also if meant == one] for one in choices},
        "default": word_of(default, choices) if choices and default is not None else entry.get("default", ""),
        "looks": looks_of(key, entry) if isinstance(marker, Measure) else None,
        "kinds": [kind for kind, own in OWN_KEYS.items() if inner in own and inner not in SYNONYMS.get(kind, ())],
    }


def _positions() -> dict[str, str]:
    """The makers' codes, each with the series that have it."""
    owners: dict[str, list[str]] = {}
    for series in built_in().values():
        for choice in getattr(series.options.entries.get(POSITION), "choices", ()):
            owners.setdefault(choice.code, []).append(series.code)
    return {code: f"{code} ({', '.join(own)})" for code, own in owners.items()}


@cache
def form_groups() -> dict[str, list[Field]]:
    written = {name: dict(fields) for name, fields in _layout().items() if name != "others"}
    position = written["mounting"]["mounting.position"]
    written["mounting"]["mounting.position"] = position | {"choices": position["choices"] | _positions()}
    return {name: [_field(key, entry) for key, entry in fields.items()] for name, fields in written.items()}


def _option(series: Series, name: str, entry: OptionEntry) -> Field:
    choices: dict[str, str] = {}
    for one in entry.choices:
        is_alone = sum(other.code == one.code for other in entry.choices) == 1
        sizes = f" (size {', '.join(one.sizes)})" if one.sizes and is_alone else ""
        choices.setdefault(one.code, f"{one.code}{f': {one.about}' if one.about else ''}{sizes}")
    key = f"order.{series.code}.{name}"
    return {
        "key": key,
        "synonyms": [],
        "label": entry.about or name.replace("_", " ").capitalize(),
        "name": label_of(key),
        "about": "",
        "other": None,
        "type": "several" if entry.several else "choice",
        "unset": f"{entry.default}, or as the job needs" if entry.default else "not asked for",
        "choices": choices,
        "also": {code: [word for one in entry.choices if one.code == code for word in one.also] for code in choices},
        "default": "",
        "kinds": [],
    }


def _options(series: Series) -> list[Field]:
    """All but the position, which one field sets for every series."""
    return [_option(series, name, entry) for name, entry in series.options.entries.items() if name != POSITION]


def _shelves(series: Sequence[Series]) -> dict[str, list[Series]]:
    shelves: dict[str, list[Series]] = {"": []}
    for one in series:
        shelves.setdefault(_COVERAGES.get(one.heading.coverage or "", ""), []).append(one)
    return shelves


@cache
def _setup() -> dict[str, Any]:
    """What the form's script needs."""
    fields = [one for group in form_groups().values() for one in group]
    looks = {one["key"]: one["looks"] for one in fields if one["looks"]}
    return {
        "looks": looks | {"max_mass": {"usual": look_of(keys_of(MachineFile)["max_mass"], {"label": "Most mass"})}},
        "synonyms": {other: one["key"] for one in fields for other in one["synonyms"]},
        "kindsWith": {one["key"]: one["kinds"] for one in fields if one["kinds"]},
        "onlyWith": {one["key"]: one["only"] for one in fields if one["only"]},
        "turning": TURNING,
        "forAnyMotor": FOR_ANY_MOTOR,
        "starts": {system: starts(system, looks) for system in SYSTEMS},
    }


def form_context() -> dict[str, Any]:
    """What form.html needs. The user's motor lists are offered only within `using_library`."""
    series = [one for one in built_in().values() if one.units]
    kept = [short_name(name) for name in in_use(by_default=False) if kind_of_kept(name) == "motors"]
    return {
        "groups": form_groups(),
        "series": series,
        "series_shelves": _shelves(series),
        "order_options": [(one, fields) for one in series if (fields := _options(one))],
        "motor_lists": _MOTOR_LISTS | {name: f"search my {name}" for name in kept if name.lower() not in _MOTOR_LISTS},
        "part_lists": {kind: label_of(f"parts.{kind}.from") for kind in Parts.model_fields},
        "form_setup": _setup(),
    }


@cache
def _names() -> dict[str, str]:
    """By key, with no number for the entry of a list. Curly apostrophes need no escaping in HTML."""
    entries = {key: entry for group in _layout().values() for key, entry in group.items()}
    names = {key: own.get("name", own["label"]) if isinstance(own, dict) else own for key, own in entries.items()}
    for others in SYNONYMS.values():
        names = {f"mechanism.{other}": names[f"mechanism.{key}"] for other, key in others.items()} | names
    return {key: str(name).replace("'", "’") for key, name in names.items()}


def _name(key: str) -> str | None:
    if option := re.fullmatch(r"order\.([\w-]+)\.(\w+)", key):
        return f"{option[1].upper()} {option[2].replace('_', ' ')}"
    entry = re.search(r"\.(\d{1,6})(?=\.|$)", key)
    if entry is None:
        return _names().get(key)
    name = _names().get(key.replace(entry[0], "", 1))
    return name and f"{name}, no. {int(entry[1]) + 1}"


def _key_label(key: str) -> str | None:
    """Without the number of an entry, `cycle.time` is the whole cycle's, and no field."""
    return None if re.match(r"cycle\.\D", key) else _name(key)


PAGE = Reader("page", key_label=_key_label)


def label_of(key: str) -> str:
    """What the page calls a scenario's key; the key itself if it has no field."""
    return _name(key) or key
