"""Driven machines, with the load class and the traits of each, and the mechanism groups of cranes."""

import re
from difflib import get_close_matches
from functools import cache
from typing import Any

from ..base.errors import hinted, quoted, suggestion
from ..base.packaged import data_beside
from ..base.sentences import said
from ..inputs.schema import Words


def _written() -> dict[str, Any]:
    return data_beside(__file__, "applications.yaml")


def _entries() -> list[tuple[str, str, list[str]]]:
    lists = (_written()[part] for part in ("printed", "usual"))
    return [(name, grade, others) for own in lists for grade, names in own.items() for name, others in names.items()]


@cache
def load_classes() -> dict[str, str]:
    return {name: grade for name, grade, _ in _entries()}


@cache
def _by_any_name() -> dict[str, str]:
    return {other: name for name, _, others in _entries() for other in (name, *others)}


def is_known(application: str) -> bool:
    return application in load_classes()


def nearest(application: str) -> list[str]:
    """The known machines with a name that is like this one, or like a word of it."""
    names, text = _by_any_name(), application.lower()[:100]
    each = (get_close_matches(one, names, 2, 0.8) for one in (text, *reversed(text.split())))
    close = (*(one for own in each for one in own), *get_close_matches(text, names, 2, 0.7))
    return list(dict.fromkeys(names[one] for one in close))[:3]


def about_unknown(application: str) -> str:
    hint = suggestion(application, load_classes(), len(load_classes()), next(iter(nearest(application)), None))
    return hinted(
        f"{quoted(application)} is not known, so ", said("give {@duty.load_class} or the nearest of these; ") + hint
    )


def is_lifting(application: str, has_mechanism: bool) -> bool:
    """One that is not known lifts if a word of it is like the name of one that does."""
    lifting = {*_written()["lifting"], *(() if has_mechanism else _written()["lifting_unless_told"])}
    if is_known(application):
        return application in lifting
    names = [other for other, name in _by_any_name().items() if name in lifting]
    return any(get_close_matches(word, names, 1, 0.85) for word in re.findall(r"\w+", application.lower()[:100]))


def traits() -> dict[str, str]:
    """Each by the name that rules read, with what it says."""
    return {f"machine.{name}": own["about"] for name, own in _written()["traits"].items()}


def traits_of(applications: set[str | None], kind: str | None) -> dict[str, float]:
    return {
        f"machine.{name}": float(not applications.isdisjoint(own["machines"]) or kind in own.get("kinds", ()))
        for name, own in _written()["traits"].items()
    }


def duty_of_group(group: str) -> dict[str, float]:
    own = _written()["groups"][group]
    return {"duty.minutes_per_hour": float(own["minutes"]), "duty.starts_per_hour": float(own["starts"])}


def usual_starts(application: str | None, kind: str) -> float | None:
    found = _written()["starts"].get(application or kind)
    return None if found is None else float(found)


class _Application(Words):
    """A name that is not known is kept."""

    def read(self, found: object) -> str:
        text = Words(self.about).read(found)
        for name in (text, text.lower().removesuffix("s"), text.lower().removesuffix("es")):
            try:
                return super().read(name)
            except ValueError:
                continue
        return text

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {
            "anyOf": [super().__get_pydantic_json_schema__(schema, handler), {"type": "string"}],
            "description": f"{self.about}.",
        }


APPLICATION = _Application(
    "The driven machine, which gives the load class",
    tuple(load_classes()),
    tuple((other, name) for name, _, others in _entries() for other in others),
)
MECHANISM_GROUP = Words(
    "A crane's mechanism group, which gives its running time, starts and service factor",
    tuple(_written()["groups"]),
    tuple((own["fem"], name) for name, own in _written()["groups"].items()),
)
