"""The lines of an enquiry for one drive, as enquiry.yaml has them."""

import json
from dataclasses import replace
from functools import cache, lru_cache
from typing import Any

import numpy as np

from ..base.packaged import data_beside
from ..catalogue.model import code_key
from ..catalogue.offers.series import kind_in, method_of_kind
from ..explain.candidate import Candidate, basis
from ..explain.parts import label_of, phrases
from ..inputs.document import key_name
from ..inputs.files import File
from ..rules.book import RuleBook
from ..rules.language.expression import parse
from ..rules.loading.dimensions import PLACEHOLDER
from ..rules.loading.layer import Layer, read_layer
from ..rules.model import Method
from ..rules.parts.picking import DriveJudgement
from ..rules.working import Recording, Working
from .offers.columns import columns

CONDITIONS, OPTIONS, SHARED, OTHER_PARTS = "To be agreed", "Options", "Same unit as", "Other parts"
Sections = dict[str, dict[str, str]]


def _written() -> dict[str, Any]:
    return data_beside(__file__, "enquiry.yaml")


@cache
def line_titles() -> list[str]:
    """Of every column of an enquiry that is ours, but for the parts'."""
    written = (line[0] for own in _written()["sections"].values() for line in own)
    return list(dict.fromkeys(["Drive", "Quantity", "Kind", *written, OPTIONS, SHARED, CONDITIONS]))


def is_of_a_gearbox(title: str) -> bool:
    return title in _written()["of_a_gearbox"]


@cache
def _layer() -> Layer:
    """The enquiry's values, and its lines as notes, so that they are checked as a rule file is."""
    notes = [{"when": when, "text": text} for lines in _written()["sections"].values() for _, when, text in lines]
    notes += [{"when": one.when, "text": one.title} for one in columns().values()]
    return read_layer(File("enquiry.yaml", json.dumps({"values": _written()["values"], "notes": notes}).encode()))


@lru_cache(maxsize=32)
def _with_lines(method: Method, book: RuleBook) -> Method:
    return replace(
        method, values=method.values | _layer().values, notes=_layer().notes, checker=book.checker, _under={}, _rows={}
    )


def _working(unit: Candidate, method: Method) -> Working:
    problem, (_, offer, *indices), *_ = basis(unit)
    units, inputs, motors = (np.array([index]) for index in indices)
    method = _with_lines(method, offer.market.book)
    judgement = DriveJudgement(method, offer.series, problem.facts, offer.motors, (units, inputs, motors))
    return Working(Recording(judgement.with_parts(offer.stocks), judgement), 0)


def _options(unit: Candidate) -> list[str]:
    """What the job orders of any series, and what its unit has beyond the standard."""
    problem, pick, *_ = basis(unit)
    words = pick.range.series.options.in_words(pick.range.series.units[pick.unit].options)
    for code, written in problem.scenario.file.order.items():
        options = problem.library[code_key(code)].options
        words += options.in_words(options.checked({key_name(key): own for key, own in (written or {}).items() if own}))
    return list(dict.fromkeys(words))


def _rests_on_a_ratio(working: Working, text: str) -> bool:
    return any("input_speed" in working.method.names_under(parse(name)) for name in PLACEHOLDER.findall(text))


def lines_for(unit: Candidate, is_sized: bool) -> tuple[Sections, list[str]]:
    """With the keys of what a supplier must state. Ratings are those by which an offer will be checked."""
    _, (_, offer, *_), _, equipment = basis(unit)
    own = rated = _working(unit, offer.method)
    if kind_in(unit.kind) and not offer.method.own_motor:
        rated = _working(unit, offer.market.book.method(method_of_kind(unit.kind), offer.series.code))
    sections: Sections = {}
    for name, lines in _written()["sections"].items():
        texts: dict[str, list[str]] = {}
        for title, when, text in lines:
            working = rated if title in _written()["as_for_an_offer"] else own
            is_of_a_unit = title in _written()["of_the_unit"] or (name != "Duty" and _rests_on_a_ratio(working, text))
            if working.number(parse(when)) == 1 and (is_sized or not is_of_a_unit):
                texts.setdefault(title, []).append(working.filled(text))
        sections[name] = {title: ", ".join(parts) for title, parts in texts.items()}
    built_with = [
        f"with {one.replace('-', ' ')}" for one in equipment.extras if is_sized and one in _written()["extras"]
    ]
    sections["Gearbox"] |= {OPTIONS: "; ".join(words)} if (words := [*_options(unit), *built_with]) else {}
    for fitted in equipment.parts if is_sized else ():
        title = label_of(own, fitted.kind)
        stated = basis(unit).problem.scenario.file.parts.stated.get(fitted.kind.name)
        section = "Motor" if title in _written()["on_the_motor"] else OTHER_PARTS
        text = ", ".join(filter(None, (getattr(stated, "pin", None), phrases(own, fitted.kind.asks))))
        sections.setdefault(section, {})[title] = text or "to be proposed"
    wanted = [key for key, one in columns().items() if own.number(parse(one.when)) == 1]
    return {name: lines for name, lines in sections.items() if lines}, wanted
