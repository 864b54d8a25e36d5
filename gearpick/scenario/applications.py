"""Driven machines, with the load class and the traits of each, and the mechanism groups of cranes."""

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


def is_lifting(application: str) -> bool:
    return application in _written()["lifting"]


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
    def read(self, found: object) -> str:
        text = Words(self.about).read(found)
        for name in (text, text.lower().removesuffix("s"), text.lower().removesuffix("es")):
            try:
                return super().read(name)
            except ValueError:
                continue
        hint = suggestion(text, self.choices, most=len(self.choices))
        instead = said("give {@duty.load_class} or the nearest of these; ")
        raise ValueError(hinted(f"{quoted(text)} is not known, so ", instead + hint))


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
