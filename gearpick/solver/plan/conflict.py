"""Why there is no plan: a minimal set of axes and limits that cannot hold together."""

from collections.abc import Sequence
from typing import Any

from .instance import Instance
from .search import Clock, solve

Element = tuple[str, Any]
"""("limit", its name), ("same", a group's number) or ("axis", its number)."""


def _is_infeasible(instance: Instance, elements: Sequence[Element], clock: Clock) -> bool:
    axes, limits, same = ([key for kind, key in elements if kind == wanted] for wanted in ("axis", "limit", "same"))
    return bool(axes) and solve(instance.part(axes, limits, same), clock, minimise=False).status == "infeasible"


def minimal_conflict(instance: Instance, clock: Clock) -> tuple[list[Element], bool]:
    """The elements, and whether each was proven necessary before the time ran out.

    Elements are left out in ever smaller runs, and stay out only where a fresh model proves the rest infeasible.
    """
    kept: list[Element] = [("limit", name) for name in instance.limits]
    kept += [("same", group) for group in range(len(instance.same))]
    kept += [("axis", axis) for axis in range(len(instance.needs))]
    run = max(1, len(kept) // 2)
    while clock.left:
        before, start = len(kept), 0
        while start < len(kept) and clock.left:
            if _is_infeasible(instance, rest := kept[:start] + kept[start + run :], clock):
                kept = rest
            else:
                start += run
        if run == 1 and len(kept) == before:
            break
        run = max(1, min(run, len(kept)) // 2)
    return kept, bool(clock.left)
