"""The functions of the public API.

A scenario is a path or a mapping. `changes` sets dotted keys, as `--set` does. With `files`, a mapping of names to
content, every path is looked up there and the disk is never read. Bad input raises `InputError`.
"""

import math
from collections.abc import Mapping
from typing import Literal

from .explain import audit as auditing
from .explain import selection
from .inputs.errors import InputError, quoted
from .scenario.loading import Changes, Source, from_here, open_draft
from .solver.problem import Problem, open_problem

Files = Mapping[str, bytes]


def _problem(scenario: Source, changes: Changes | None, files: Files | None) -> Problem:
    draft = open_draft(scenario, files)
    return open_problem(draft.changed(from_here(changes or {}, draft)).checked())


def select(
    scenario: Source,
    engine: str = "cpsat",
    *,
    top: int | Literal["all"] | None = None,
    changes: Changes | None = None,
    files: Files | None = None,
) -> selection.Selection:
    """The best candidate. `top` ranks that many, or "all" that pass; without it, each other series' best follows."""
    if top not in (None, "all") and (not isinstance(top, int) or top < 1):
        raise InputError(f"{quoted(top)} is out of range. Allowed: a whole number from 1, or 'all'", key="top")
    return selection.select(_problem(scenario, changes, files), engine, math.inf if top == "all" else top)


def audit(
    scenario: Source, unit: str | None = None, *, changes: Changes | None = None, files: Files | None = None
) -> auditing.Audit:
    """What eliminated each unit; or, for a `unit` such as "CL 030 30" or "MTA22", its whole calculation."""
    return auditing.audit(_problem(scenario, changes, files), unit)
