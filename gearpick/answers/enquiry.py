"""What to ask suppliers for: the job and the ratings that it needs, with no maker's unit and no price."""

import json
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from itertools import chain
from typing import Any

import numpy as np

from ..base.packaged import data_beside
from ..base.sentences import worded
from ..explain.candidate import Candidate, basis, is_worth_naming
from ..explain.nearest import shown_for
from ..inputs.files import File
from ..inputs.schema import FORMAT
from ..rules.book import RuleBook
from ..rules.judgement import Judgement
from ..rules.language.expression import parse
from ..rules.loading.layer import Layer, read_layer
from ..rules.model import Method
from ..rules.working import Recording, Working
from ..scenario.loading import Draft
from ..scenario.machine import is_machine, read_machine
from ..solver.opening import open_problem
from ..solver.problem import Problem
from .answer import warnings_of
from .machine.axes import axis_problem, drives_of
from .selection import select

CONDITIONS = "To be agreed"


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
        return list(dict.fromkeys(["Kind", *written, CONDITIONS]))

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
    judgement = Judgement(
        _with_lines(offer.method, offer.market.book), offer.series, problem.facts, offer.motors, (units, inputs, motors)
    )
    working, sections = Working(Recording(judgement, judgement), 0), {}
    for name, lines in _written()["sections"].items():
        texts: dict[str, list[str]] = {}
        for title, when, text in lines:
            if working.number(parse(when)) == 1 and (is_sized or title not in _written()["of_the_unit"]):
                texts.setdefault(title, []).append(working.filled(text))
        sections[name] = {title: ", ".join(parts) for title, parts in texts.items()}
    return {name: lines for name, lines in sections.items() if lines}


def _house_rules(unit: Candidate, name: str | None) -> list[str]:
    """The lines are worked out from values, so what a user's own rule asks for is not among them."""
    problem, _, working, _ = basis(unit)
    own = {
        key
        for key, rule in working.method.rules.items()
        if any(one.holds(rule.place) for one in problem.market.book.amendments)
    }
    return [
        f"{f'{name}: ' if name else ''}the enquiry's figures leave out your rule {check.rule} "
        f"({check.substituted}); add what it asks for"
        for check in (unit.checks if own else ())
        if check.rule in own and check.status != "skipped"
    ]


def _request(problem: Problem, name: str | None, quantity: int) -> tuple[Request, list[str]]:
    """With no unit that passes, the job is still stated, and the supplier is left to size it."""
    selection = select(problem, "scan", None)
    open_cases = (one.candidate for one in selection.reasons.nearest if one.named and one.candidate.verdict != "fail")
    unit = selection.choice or next(open_cases, None)
    shown = unit or shown_for(problem.only(problem.market.series[0], (0,)))
    sections = _sections(shown, unit is not None)
    if unit:
        others_suited = (one for one in selection.other_choices if one.typical and is_worth_naming(one))
        kinds = [unit.kind, *(one.kind for one in others_suited)]
        first, *others = dict.fromkeys(kind or "any" for kind in kinds)
        instead = f"; or {', '.join(others)}, with the motor that it needs" if others else ""
        sections["Gearbox"] = {"Kind": first + instead} | sections["Gearbox"]
        sections["Gearbox"] |= {CONDITIONS: " ".join(unit.conditions)} if unit.conditions else {}
    return Request(name, quantity, sections), [*warnings_of(problem, unit), *_house_rules(shown, name)]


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
