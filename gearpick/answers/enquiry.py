"""What to ask suppliers for: the job and the ratings that it needs, with no maker's unit and no price."""

import json
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from itertools import chain
from typing import Any

import numpy as np

from ..base.packaged import data_beside
from ..base.sentences import worded
from ..explain.candidate import Candidate, basis, is_direct
from ..explain.conflict import sentence
from ..explain.nearest import shown_for
from ..explain.parts import label_of, phrases
from ..inputs.files import File
from ..inputs.schema import FORMAT
from ..rules.book import RuleBook
from ..rules.language.expression import parse
from ..rules.loading.layer import Layer, read_layer
from ..rules.model import Method
from ..rules.parts.picking import DriveJudgement
from ..rules.working import Recording, Working
from ..scenario.loading import Draft
from ..scenario.machine import is_machine, read_machine
from ..solver.opening import open_problem, unpinned
from ..solver.problem import Problem
from .answer import warnings_of
from .machine.axes import axis_problem, drives_of
from .selection import Selection, problem_of, select, suited_others

CONDITIONS, OTHER_PARTS = "To be agreed", "Other parts"


@dataclass(frozen=True)
class Request:
    """One drive. `sections` have each line's text by its title."""

    name: str | None
    quantity: int
    sections: dict[str, dict[str, str]]

    @property
    def lines(self) -> dict[str, str]:
        return {title: text for own in self.sections.values() for title, text in own.items()}


@dataclass(frozen=True)
class Enquiry:
    name: str | None
    is_machine: bool
    requests: list[Request]
    warnings: list[str]

    @property
    def titles(self) -> list[str]:
        """Of every line that a drive may have."""
        written = (line[0] for own in _written()["sections"].values() for line in own)
        parts = (title for one in self.requests for title in one.sections.get(OTHER_PARTS, ()))
        return list(dict.fromkeys(["Kind", *written, CONDITIONS, *parts]))

    @property
    def quote(self) -> list[str]:
        """What a supplier is to fill in."""
        return list(_written()["quote"])

    def to_dict(self) -> dict[str, Any]:
        return {
            "schema": FORMAT,
            "warnings": self.warnings,
            "name": self.name,
            "drives": [vars(one) for one in self.requests],
        }


def _written() -> dict[str, Any]:
    return data_beside(__file__, "enquiry.yaml")


@cache
def _layer() -> Layer:
    """The enquiry's values, and its lines as notes, so that they are checked as a rule file is."""
    notes = [{"when": when, "text": text} for lines in _written()["sections"].values() for _, when, text in lines]
    return read_layer(File("enquiry.yaml", json.dumps({"values": _written()["values"], "notes": notes}).encode()))


@lru_cache(maxsize=32)
def _with_lines(method: Method, book: RuleBook) -> Method:
    return replace(
        method, values=method.values | _layer().values, notes=_layer().notes, checker=book.checker, _under={}, _rows={}
    )


def _sections(unit: Candidate, is_sized: bool) -> dict[str, dict[str, str]]:
    problem, (_, offer, *indices), *_ = basis(unit)
    units, inputs, motors = (np.array([index]) for index in indices)
    method = _with_lines(offer.method, offer.market.book)
    judgement = DriveJudgement(method, offer.series, problem.facts, offer.motors, (units, inputs, motors))
    judgement.with_parts(offer.stocks)
    working, sections = Working(Recording(judgement, judgement), 0), {}
    for name, lines in _written()["sections"].items():
        texts: dict[str, list[str]] = {}
        for title, when, text in lines:
            if working.number(parse(when)) == 1 and (is_sized or title not in _written()["of_the_unit"]):
                texts.setdefault(title, []).append(working.filled(text))
        sections[name] = {title: ", ".join(parts) for title, parts in texts.items()}
    for fitted in basis(unit).equipment.parts if is_sized else ():
        title = label_of(working, fitted.kind)
        pinned = [fitted.row.code] if fitted.row and judgement.stock(fitted.kind).is_pinned else []
        section = "Motor" if title in _written()["on_the_motor"] else OTHER_PARTS
        text = ", ".join(filter(None, (*pinned, phrases(working, fitted.kind.asks))))
        sections.setdefault(section, {})[title] = text or "to be proposed"
    return {name: lines for name, lines in sections.items() if lines}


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


def _request(problem: Problem, name: str | None, quantity: int) -> tuple[Request, list[str]]:
    """With no unit that passes, the job is still stated, and the supplier is left to size it."""
    selection = select(problem, "scan", None)
    unit, remark = _sized_for(selection)
    near = (entry.candidate for entry in selection.reasons.nearest)
    shown = unit or next(near, None) or shown_for(problem.only(problem.market.series[0], (0,)))
    sections = _sections(shown, unit is not None)
    agreed = " ".join(unit.conditions) if unit else f"We found no standard unit for this. {_why(selection)}".strip()
    if unit and is_direct(unit):
        own = {title: text for title, text in sections["Gearbox"].items() if title not in _written()["of_a_gearbox"]}
        sections |= {"Gearbox": {"Kind": f"{unit.kind}, with no gearbox"}, "Motor": sections["Motor"] | own}
    elif unit:
        classes = (one for one in suited_others(selection) if one.typical and not is_direct(one))
        others = [one.kind for one in classes if one.kind and one.kind != unit.kind]
        instead = f"; or {', '.join(others)}, with the motor that it needs" if others else ""
        sections["Gearbox"] = {"Kind": unit.kind + instead if unit.kind else "any"} | sections["Gearbox"]
    sections["Gearbox"] |= {CONDITIONS: agreed} if agreed else {}
    remarks = [f"{name}: {remark}" if name else remark] if remark else []
    return Request(name, quantity, sections), [*remarks, *warnings_of(problem, unit), *_house_rules(shown, name)]


def enquiry(draft: Draft) -> Enquiry:
    if not is_machine(draft):
        problem = open_problem(draft.checked())
        file = problem.scenario.file
        request, warnings = _request(problem, file.name, int(file.motor.count or 1))
        return Enquiry(file.name, False, [request], warnings)
    machine = read_machine(draft)
    problems = [axis_problem(machine, axis) for axis in machine.axes]
    asked = [_request(own, axis.name, drives_of(axis, own)) for axis, own in zip(machine.axes, problems, strict=True)]
    said = chain(map(worded, machine.warnings), *(warnings for _, warnings in asked))
    return Enquiry(machine.file.name, True, [request for request, _ in asked], list(dict.fromkeys(said)))
