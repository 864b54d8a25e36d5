"""What to ask suppliers for: the job and the ratings that it needs, with no maker's unit and no price."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ..base import rule_names
from ..base.sentences import worded
from ..explain.candidate import Candidate, basis, is_direct
from ..explain.conflict import sentence
from ..explain.nearest import shown_for
from ..inputs.schema import FORMAT
from ..scenario.loading import Draft
from ..scenario.machine import is_machine, read_machine
from ..solver.opening import open_problem, unpinned
from ..solver.problem import Problem
from .answer import warnings_of
from .enquiry_lines import CONDITIONS, OTHER_PARTS, SHARED, is_of_a_gearbox, line_titles, lines_for
from .machine.plan import Held, Plan, is_found, plan, problems_of
from .offers.columns import Column, columns
from .selection import Selection, problem_of, select, suited_others

MOST_NAMED = 10


@dataclass(frozen=True)
class Request:
    """One drive. `sections` have each line's text by its title."""

    name: str | None
    quantity: int
    sections: dict[str, dict[str, str]]
    wanted: Sequence[str]
    """The keys of what a supplier is to fill in."""

    @property
    def lines(self) -> dict[str, str]:
        return {title: text for own in self.sections.values() for title, text in own.items()}

    @property
    def quote(self) -> list[Column]:
        return [columns()[key] for key in self.wanted]


@dataclass(frozen=True)
class Enquiry:
    name: str | None
    is_machine: bool
    requests: list[Request]
    warnings: list[str]
    revision: str | None = None

    @property
    def titles(self) -> list[str]:
        """Of every line that some drive has."""
        parts = (title for one in self.requests for title in one.sections.get(OTHER_PARTS, ()))
        used = {title for one in self.requests for title in one.lines}
        return [title for title in dict.fromkeys([*line_titles(), *parts]) if title in used]

    @property
    def quote(self) -> list[Column]:
        """What a supplier is to fill in for some drive."""
        wanted = {key for one in self.requests for key in one.wanted}
        return [one for key, one in columns().items() if key in wanted]

    def to_dict(self) -> dict[str, Any]:
        drives = [{"name": one.name, "quantity": one.quantity, "sections": one.sections} for one in self.requests]
        return {
            "schema": FORMAT,
            "warnings": self.warnings,
            "name": self.name,
            "revision": self.revision,
            "drives": drives,
        }


def _house_rules(unit: Candidate, name: str | None) -> list[str]:
    """The lines are worked out from values, so what a user's own rule asks for is not among them."""
    problem, _, working, _ = basis(unit)
    own = {
        key
        for key, rule in working.method.rules.items()
        if any(one.holds(rule.place) and rule.part not in one.parts for one in problem.market.book.amendments)
    }
    return [
        f"{f'{name}: ' if name else ''}the enquiry's figures leave out your rule {check.rule} "
        f"({check.substituted}); add what it asks for"
        for check in (unit.checks if own else ())
        if check.rule in own and check.status != "skipped"
    ]


def _sized_for(selection: Selection) -> tuple[Candidate | None, str]:
    """The unit whose figures the lines take, and what is to be said if that is not the choice."""
    if selection.choice:
        return selection.choice, ""
    if pinned := selection.pinned:
        unit, more = _sized_for(select(unpinned(problem_of(selection)), "scan", None))
        return unit, f"the pinned unit, {pinned.label}, does not pass, and is left aside" + (more and f"; {more}")
    nearest = (entry.candidate for entry in selection.reasons.nearest if entry.named)
    unrated = next((one for one in nearest if all(check.status == "unknown" for check in one.objections)), None)
    return unrated, "" if unrated else f"no unit was found, so it is left to the supplier to size. {_why(selection)}"


def _why(selection: Selection) -> str:
    return sentence(selection.reasons.conflict) or ""


def _kinds(unit: Candidate, selection: Selection) -> str:
    classes = (
        one for one in (selection.choice, *suited_others(selection)) if one and one.typical and not is_direct(one)
    )
    others = [one.kind for one in classes if one.kind and one.kind != unit.kind]
    instead = f"; or {', '.join(others)}, with the motor that it needs" if others else ""
    return unit.kind + instead if unit.kind else "any"


def _request(
    problem: Problem, name: str | None, quantity: int, planned: Candidate | None = None, sharing: Sequence[str] = ()
) -> tuple[Request, list[str]]:
    """With no unit that passes, the job is still stated, and the supplier is left to size it."""
    selection = select(problem, "scan", None)
    unit, remark = (planned, "") if planned else _sized_for(selection)
    if unit and not planned and not selection.choice and basis(unit).working.number(rule_names.MISFIT) == 1:
        unit, remark = None, "no unit of a kind that suits was found, so it is left to the supplier to size"
    near = (entry.candidate for entry in selection.reasons.nearest)
    shown = unit or next(near, None) or shown_for(problem.only(problem.market.series[0], (0,)))
    sections, wanted = lines_for(shown, unit is not None)
    agreed = " ".join(unit.conditions) if unit else f"We found no standard unit for this. {_why(selection)}".strip()
    if unit and is_direct(unit):
        own = {title: text for title, text in sections["Gearbox"].items() if not is_of_a_gearbox(title)}
        sections |= {"Gearbox": {"Kind": f"{unit.kind}, with no gearbox"}, "Motor": sections["Motor"] | own}
    elif unit:
        sections["Gearbox"] = {"Kind": _kinds(unit, selection)} | sections["Gearbox"]
    more = f" and {len(sharing) - MOST_NAMED} more" * (len(sharing) > MOST_NAMED)
    sections["Gearbox"] |= {SHARED: ", ".join(sharing[:MOST_NAMED]) + more} if sharing else {}
    sections["Gearbox"] |= {CONDITIONS: agreed} if agreed else {}
    remarks = [f"{name}: {remark}" if name else remark] if remark else []
    doubts = unit.doubts if unit else ()
    return Request(name, quantity, sections, wanted), [
        *remarks,
        *warnings_of(problem, unit),
        *doubts,
        *_house_rules(shown, name),
    ]


def _of_plan(result: Plan) -> Enquiry:
    lines = [one for one in (*result.parts, *result.partial) if one.kind == "gearbox"]
    sharing = {name: one.axes for one in lines for name in one.axes}
    asked = [
        _request(
            own, axis.name, axis.quantity, axis.choice, [one for one in sharing.get(axis.name, ()) if one != axis.name]
        )
        for axis, own in zip(result.axes, problems_of(result), strict=True)
    ]
    said = [*result.warnings, *(text for _, warnings in asked for text in warnings)]
    if not is_found(result) and not result.partial and any(request.lines.get("Kind") for request, _ in asked):
        said.insert(0, "no plan keeps the machine's limits, so each axis is enquired for by itself")
    return Enquiry(
        result.name, True, [request for request, _ in asked], list(dict.fromkeys(map(worded, said))), result.revision
    )


def enquiry(draft: Draft, seconds: float | None = None, held: Held | None = None) -> Enquiry:
    """A machine's is for the drives of its plan."""
    if is_machine(draft):
        return _of_plan(plan(read_machine(draft), seconds, False, held))
    problem = open_problem(draft.checked())
    file = problem.scenario.file
    request, warnings = _request(problem, file.name, int(file.motor.count or 1))
    return Enquiry(file.name, False, [request], warnings)
