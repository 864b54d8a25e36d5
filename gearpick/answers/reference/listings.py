"""The series and the lists of motors and parts that gearpick knows, with their figures."""

from typing import Any

import numpy as np

from ...base.errors import InputError
from ...base.sentences import said
from ...catalogue.built_in import Library, built_in, find_series, method_name
from ...catalogue.model import code_key
from ...catalogue.motors import MotorList
from ...catalogue.ordering.unit_names import find_units
from ...catalogue.series import Series
from ...catalogue.summaries import layouts_of
from ...catalogue.typical import TypicalClass
from ...rules.book import ROOT, RuleBook
from ...rules.checks import json_number, unit_of
from ...rules.model import PartKind
from ...rules.parts.picking import DriveJudgement
from ...scenario.derivation import Derivation
from ...scenario.facts import Demand

Data = dict[str, Any]


def series_summary(series: Series) -> Data:
    heading = series.heading
    return {
        **{"code": series.code, "maker": heading.maker, "title": heading.title, "method": method_name(series)},
        "kind": series.kind,
        "layout": list(layouts_of(series)),
        **{"coverage": heading.coverage or "user", "gaps": heading.gaps, "units": len(series.units)},
        "rated": int((series.curves("rated_torque").values[:, 0] > 0).sum()),
        "sizes": [series.units[units[0]].size for units in series.sizes.values()],
    }


def _unit_figures(series: Series, unit: int) -> list[Data]:
    return [
        {
            **{"name": name, "value": json_number(record.figures[name]), "unit": unit_of(series.figures[name].kind)},
            "kind": series.figures[name].kind,
            **({record.axis: at} if record.axis else {}),
            "source": record.cite(name),
        }
        for name in series.given
        for at, record in series.points_of(name, unit).items()
        if record.figures[name] == record.figures[name]
    ]


def series_details(known: Library, text: str) -> Data:
    """A whole series, a size or a unit."""
    try:
        is_code = code_key(text) in known or not any(sign.isdigit() for sign in text)
        series, units = (find_series(known, text), None) if is_code else find_units(known, text)
    except ValueError as error:
        raise InputError(str(error)) from None
    origins = [record.origin for record in series.records] + [fit.origin for one in series.listings for fit in one.fits]
    origins += [record.origin for one in series.listings for _, record in one.by_option]
    origins += [series.origin] if isinstance(series, TypicalClass) else []
    return {
        "series": series_summary(series),
        "units": [
            {
                **{
                    "size": series.units[unit].size,
                    "ratio": series.units[unit].ratio,
                    "label": series.units[unit].label,
                },
                "figures": _unit_figures(series, unit),
                "inputs": [
                    vars(one) for one, takes in zip(series.inputs, series.offered[unit], strict=True) if one and takes
                ],
            }
            for unit in (range(len(series.units)) if units is None else units)
        ],
        "options": {name: entry.model_dump(exclude_defaults=True) for name, entry in series.options.entries.items()},
        "sources": list(dict.fromkeys(origin.source or origin.file for origin in origins)),
        "errata": list(dict.fromkeys(f"{origin.source}: {origin.note}" for origin in origins if origin.note)),
    }


def motor_details(listed: MotorList, book: RuleBook) -> Data:
    """A torque that the list leaves to its typical range is given at the low end."""
    method = book.method(ROOT)
    steady = Demand({}, Derivation()).facts()
    evaluation = DriveJudgement(method, next(iter(built_in().values())), steady, listed.facts, (0, 0, slice(None)))
    typical = {name: evaluation.name(name) for name in ("motor.starting_torque", "motor.peak_torque")}
    typical = {name: own for name, own in typical.items() if np.ndim(own) and name not in listed.motors[0].figures}
    motors = [
        {"name": motor.name, "frame": motor.frame}
        | {key.partition(".")[2]: json_number(value) for key, value in motor.figures.items() if ".curve." not in key}
        | {key.partition(".")[2]: json_number(own[number]) for key, own in typical.items()}
        for number, motor in enumerate(listed.motors)
    ]
    says = [
        *listed.assumptions.values(),
        *(f"{said(method.ranges[name].says or name)}; shown is the low end" for name in typical),
    ]
    return {"motors": motors, "assumptions": list(dict.fromkeys(says))}


def part_details(kind: PartKind) -> Data:
    """Its typical list."""
    units = {name: None if one.choices else unit_of(one.kind) for name, one in kind.form.figures.items()}
    rows = [{"code": row.code, **row.figures} for row in kind.usual_stock.rows]
    return {"part": kind.name, "title": kind.form.title, "units": units, "rows": rows}
