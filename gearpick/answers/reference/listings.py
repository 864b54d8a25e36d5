"""What gearpick knows: its series with their figures, and its methods with their rules."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...base.errors import InputError, quoted, suggestion
from ...base.units import KINDS
from ...catalogue.built_in import Library, built_in, find_series, method_name
from ...catalogue.model import code_key
from ...catalogue.motors import MotorList
from ...catalogue.ordering.unit_names import find_units
from ...catalogue.series import Series
from ...catalogue.summaries import layouts_of
from ...catalogue.typical import TypicalClass
from ...rules.book import ROOT, RuleBook
from ...rules.checks import json_number, unit_of
from ...rules.evaluation import Evaluation
from ...rules.expression import FUNCTIONS
from ...rules.layer import rule_id
from ...rules.model import Method, Rule, terms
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
    evaluation = Evaluation(method, next(iter(built_in().values())), steady, listed.facts, (0, 0, slice(None)))
    typical = {name: evaluation.name(name) for name in ("motor.starting_torque", "motor.peak_torque")}
    typical = {name: own for name, own in typical.items() if np.ndim(own) and name not in listed.motors[0].figures}
    motors = [
        {"name": motor.name, "frame": motor.frame}
        | {key.partition(".")[2]: json_number(value) for key, value in motor.figures.items() if ".curve." not in key}
        | {key.partition(".")[2]: json_number(own[number]) for key, own in typical.items()}
        for number, motor in enumerate(listed.motors)
    ]
    says = [*listed.assumptions.values(), *(f"{method.ranges[name].says}; shown is the low end" for name in typical)]
    return {"motors": motors, "assumptions": list(dict.fromkeys(says))}


def methods_in_use(known: Library, book: RuleBook) -> dict[Method, list[str]]:
    """Each method with the series that it checks. A user's own method is listed even while no series names it."""
    methods: dict[Method, list[str]] = {}
    for series in known.values():
        methods.setdefault(book.method_for(series), []).append(series.code)
    for name in book.own:
        methods.setdefault(book.method(name), [])
    return methods


def _rule_data(rule: Rule, series: Sequence[str]) -> Data:
    return {
        **{"id": rule.id, "title": rule.title, "series": list(series), "when": rule.when.written},
        **{"check": rule.check.written, "unit": rule.kind and KINDS[rule.kind].unit, "otherwise": rule.otherwise.word},
        "unless": [
            {"if": one.condition.written, "status": one.status.word, "because": one.because} for one in rule.unless
        ],
        "source": rule.source,
    }


def rule_list(methods: dict[Method, list[str]]) -> list[Data]:
    """Each wording of each rule, with the series that it is used for."""
    wordings: dict[str, dict[str, tuple[Rule, list[str]]]] = {}
    for method, codes in methods.items():
        for rule in method.rules.values():
            wordings.setdefault(rule.id, {}).setdefault(str(rule.place), (rule, []))[1].extend(codes or [method.name])
    return [_rule_data(rule, codes) for own in wordings.values() for rule, codes in own.values()]


def _unit_word(kind: str) -> str:
    return {"flag": "true or false", "text": "word", "percent": "fraction"}.get(kind) or KINDS[kind].unit


def _values(methods: Sequence[Method], wanted: set[str] | None = None) -> list[Data]:
    found: dict[tuple[str, str], Data] = {}
    for method in methods:
        for name, value in method.values.items():
            if wanted is None or name in wanted:
                entry = {"name": name, "unit": _unit_word(method.kinds[name]), "about": value.title or ""}
                entry |= {"formula": value.formula.written}
                found.setdefault((name, value.formula.written), {**entry, "methods": []})["methods"].append(method.name)
    return list(found.values())


def _tables(method: Method) -> list[Data]:
    return [
        {
            **{"name": table.name, "title": table.title, "source": table.source},
            "axes": [
                {"name": axis.name, "read": axis.read, "at": list(map(axis.entry, range(len(axis.at))))}
                for axis in table.axes
            ],
            "rows": [list(map(json_number, row)) for row in table.values.reshape(-1, table.values.shape[-1])],
        }
        for table in method.tables.values()
    ]


def rule_details(known: Library, book: RuleBook, text: str | None) -> Data:
    """One rule, one method (by its name or a series'), or with no `text` the names that a rule may use."""
    methods = methods_in_use(known, book)
    if text is None or rule_id(text) == "names":
        names = [{"name": name, "unit": _unit_word(term.kind), "about": term.about} for name, term in terms().items()]
        return {"names": names, "values": _values(list(methods)), "functions": FUNCTIONS}
    key, every = rule_id(text), rule_list(methods)
    if rules := [rule for rule in every if rule["id"] == key]:
        having = [method for method in methods if key in method.rules]
        named = {node.text for method in having for node in method.rules[key].check.walk() if node.op == "name"}
        return {"rules": rules, "values": _values(having, named)}
    if key not in book.names and code_key(text) not in known:
        allowed = dict.fromkeys([*(rule["id"] for rule in every), *book.names])
        raise InputError(f"{quoted(text)} is not a rule, a method or a series; {suggestion(key, allowed, most=60)}")
    method = book.method(key) if key in book.names else book.method_for(known[code_key(text)])
    rules = rule_list({method: methods.get(method, [])})
    return {
        "method": method.name,
        "title": method.title,
        "rules": rules,
        "values": _values([method]),
        "tables": _tables(method),
        "ranges": [
            {"name": one.name, "kind": one.kind, "ends": [end.written for end in one.ends], "source": one.source}
            for one in method.ranges.values()
        ],
        "covers": [{"keys": list(one.keys), "when": one.when.written, "because": one.because} for one in method.covers],
    }
