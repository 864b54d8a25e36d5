"""Driven machines, and the load class of each."""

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
