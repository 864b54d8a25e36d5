"""The keys in which two jobs differ."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from ...inputs.document import key_name
from ...scenario.as_written import as_written, flattened
from ...scenario.loading import Scenario
from ...solver.problem import Problem

_NOT_OF_THE_JOB = ("schema", "name", "units", "pin", "offers", "prices", "cases")


class Changed(NamedTuple):
    """As each was written; None where it is not."""

    key: str
    before: str | None
    after: str | None


def _values(scenario: Scenario) -> dict[str, Any]:
    """Checked, so that `25` and `25 Nm` are one; and for a file its content, whatever it is called."""
    data = scenario.file.model_dump(by_alias=True, exclude_unset=True, exclude=set(_NOT_OF_THE_JOB), warnings=False)
    values = dict(flattened(_as_lists(data)))
    for path in scenario.file_keys:
        if (key := ".".join(path)) in values:
            written = scenario.written(*path)
            values[key] = [
                _content(scenario, str(name), path) for name in (written if isinstance(written, list) else [written])
            ]
    return values


def _as_lists(data: Any) -> Any:
    if isinstance(data, dict):
        return {key_name(key): _as_lists(own) for key, own in data.items()}
    return list(map(_as_lists, data)) if isinstance(data, tuple | list) else data


def _content(scenario: Scenario, name: str, path: tuple[str, ...]) -> bytes | str:
    return scenario.read(name, *path).content.replace(b"\r\n", b"\n") if "." in name else name.casefold()


def _is_same(one: Any, other: Any) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=1e-9)
    return bool(one == other)


def changes_between(old: Problem, new: Problem) -> Iterator[Changed]:
    scenarios = [one.scenario.stated or one.scenario for one in (old, new)]
    before, after = map(_values, scenarios)
    was, now = ({one.key: one.text for one in as_written(scenario)} for scenario in scenarios)
    for key in before | after:
        if not _is_same(before.get(key), after.get(key)):
            yield Changed(key, was.get(key), now.get(key))
