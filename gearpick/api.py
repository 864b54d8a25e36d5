"""The functions of the public API.

A scenario is a path or a mapping. `changes` sets dotted keys, as `--set` does. With `files`, a mapping of names to
content, every path is looked up there and the disk is never read. Bad input raises `InputError`.

What `select` does not need is imported where it is used, to keep its start short.
"""

import math
import os
from collections import deque
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal

from .answers import audit as auditing
from .answers import selection
from .base.errors import InputError, hinted, quoted
from .inputs.files import Folder
from .scenario.loading import Changes, Draft, Source, from_here, open_draft
from .solver.opening import open_problem
from .solver.problem import Problem

if TYPE_CHECKING:
    from .answers.batch import Batch
    from .answers.machine.plan import Plan
    from .answers.offers.checking import Offers
    from .answers.plant.spares import Spares
    from .answers.revisions.comparing import Comparison
    from .answers.sweep import Sweep, SweepRun
    from .answers.whatif import WhatIf

Files = Mapping[str, bytes]


def _draft(scenario: Source, changes: Changes | None, files: Files | None) -> Draft:
    if not isinstance(changes, Mapping | None):
        raise InputError(f"expected a mapping of dotted keys to values, found {quoted(changes)}", key="changes")
    draft = open_draft(scenario, files)
    return draft.changed(from_here(changes or {}, draft))


def _problem(scenario: Source, changes: Changes | None, files: Files | None) -> Problem:
    return open_problem(_draft(scenario, changes, files).checked())


def select(
    scenario: Source,
    engine: str = "cpsat",
    *,
    top: int | Literal["all"] | None = None,
    changes: Changes | None = None,
    files: Files | None = None,
) -> selection.Selection:
    """The choice, and the best unit to order. `top` ranks that many units to order, or "all" that pass."""
    if top not in (None, "all") and (not isinstance(top, int) or top < 1):
        raise InputError(
            hinted(f"{quoted(top)} is out of range. ", "Allowed: a whole number from 1, or 'all'"), key="top"
        )
    return selection.select(_problem(scenario, changes, files), engine, math.inf if top == "all" else top)


def audit(
    scenario: Source, unit: str | None = None, *, changes: Changes | None = None, files: Files | None = None
) -> auditing.Audit:
    """What eliminated each unit; or, for a `unit` such as "CL 030 30" or "MTA22", its whole calculation."""
    return auditing.audit(_problem(scenario, changes, files), unit)


def whatif(scenario: Source, changes: Changes | None = None, *, files: Files | None = None) -> "WhatIf":
    """The answer before and after `changes`, and the answer for each of the scenario's named cases."""
    from .answers import whatif as comparing

    old, new = _problem(scenario, None, files), _problem(scenario, changes, files)
    if not changes and not new.scenario.file.cases:
        raise InputError("there is nothing to compare: set a key, as in --set load.torque=30, or name `cases`")
    return comparing.whatif(old, new, dict(changes or {}))


def open_sweep(scenario: Source, vary: Any, changes: Changes | None, files: Files | None) -> "SweepRun":
    """A sweep that is solved as it is read, so that the command line can stream it."""
    from .answers.sweep import SweepRun
    from .scenario.sweep_values import read_variations
    from .solver.scenario_groups import Grid

    draft = _draft(scenario, changes, files)
    variations, warnings = read_variations(vary, draft.turns)
    return SweepRun(Grid(draft, variations), warnings)


def sweep(
    scenario: Source,
    vary: Mapping[str, Any] | Sequence[str],
    *,
    changes: Changes | None = None,
    files: Files | None = None,
) -> "Sweep":
    """The answer at every combination of values. `vary` maps each key to "START:STOP:STEP" or to a list."""
    from .answers.sweep import Sweep

    return Sweep(open_sweep(scenario, vary, changes, files))


def _table_path(table: object) -> str:
    if not isinstance(table, str | os.PathLike):
        raise InputError(f"expected the path of a table, found {quoted(table)}")
    return str(os.fspath(table))


def _checked_limit(seconds: float | None) -> float | None:
    if seconds is not None and not (isinstance(seconds, int | float) and seconds >= 0):
        raise InputError(hinted(f"{quoted(seconds)} is out of range. ", "Allowed: seconds, from 0"), key="time_limit")
    return seconds


def open_batch(
    table: str | os.PathLike[str],
    base: Source | None,
    changes: Changes | None,
    files: Files | None,
    keep: Sequence[str] = (),
    installed: bool | None = None,
    rank: str | None = None,
) -> "Batch":
    """A batch that is solved as it is read."""
    from .answers.batch import RANKINGS, Batch
    from .scenario.drive_list import read_drives

    path, draft = _table_path(table), _draft(base or {}, changes, files)
    draft.check_so_far()
    if rank not in (None, "none", *RANKINGS):
        raise InputError(hinted(f"{quoted(rank)} is not known. ", f"Allowed: {', '.join(RANKINGS)}, none"), key="rank")
    return Batch(
        read_drives(path, Folder(uploads=files), [keep] if isinstance(keep, str) else keep, installed), draft, rank
    )


def batch(
    table: str | os.PathLike[str],
    base: Source | None = None,
    *,
    changes: Changes | None = None,
    files: Files | None = None,
    keep: Sequence[str] = (),
    installed: bool | None = None,
    rank: str | None = None,
) -> "Batch":
    """One answer for each row of a CSV or XLSX table. A row changes the `base` scenario; a bad row has an error.

    Its headings tell whether it is of `installed` drives, which are ranked by utilisation or by `saving`.
    """
    result = open_batch(table, base, changes, files, keep, installed, rank)
    deque(result, 0)
    return result


def spares(
    table: str | os.PathLike[str],
    *,
    shelf: str | os.PathLike[str] | None = None,
    rules: str | os.PathLike[str] | None = None,
    time_limit: float | None = None,
    files: Files | None = None,
) -> "Spares":
    """The fewest spares that cover a list of installed drives or, with prices, the cheapest."""
    from .answers.plant.spares import find_spares

    kept, own = (_table_path(one) if one else None for one in (shelf, rules))
    return find_spares(_table_path(table), kept, own, _checked_limit(time_limit), Folder(uploads=files))


def plan(
    machine: Source,
    *,
    time_limit: float | None = None,
    tradeoff: bool = False,
    changes: Changes | None = None,
    files: Files | None = None,
) -> "Plan":
    """A machine's cheapest parts or, without prices, its fewest. `time_limit` is the seconds allowed for the search."""
    from .answers.machine import plan as planning
    from .scenario.machine import open_machine

    return planning.plan(open_machine(machine, changes, Folder(uploads=files)), _checked_limit(time_limit), tradeoff)


def offers(
    job: Source,
    workbooks: Sequence[str | os.PathLike[str]] = (),
    *,
    changes: Changes | None = None,
    files: Files | None = None,
) -> "Offers":
    """The offers in suppliers' filled-in enquiry `workbooks`, and those that the scenario or machine holds, checked."""
    from .answers.offers import checking
    from .scenario.machine import open_machine

    folder = Folder(uploads=files)
    paths = [workbooks] if isinstance(workbooks, str | os.PathLike) else workbooks
    return checking.offers(open_machine(job, changes, folder), [folder.read(os.fspath(path)) for path in paths])


def compare(old: Source, new: Source, *, files: Files | None = None) -> "Comparison":
    """Whether each drive of the `old` machine, project or report still passes in the `new` one."""
    from .answers.revisions import comparing
    from .answers.revisions.opening import open_revision

    return comparing.compare(*(open_revision(one, Folder(uploads=files)) for one in (old, new)))
