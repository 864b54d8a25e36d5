"""The methods that gearpick knows: their rules, and the values behind each."""

from collections.abc import Collection, Iterable, Sequence
from typing import Any

from ...base.errors import InputError, quoted, suggestion
from ...base.sentences import said, worded
from ...base.units import KINDS
from ...catalogue.built_in import Library, find_series
from ...catalogue.model import code_key
from ...rules.book import RuleBook
from ...rules.checks import json_number
from ...rules.language.conversions import conversions
from ...rules.language.expression import FUNCTIONS
from ...rules.language.factor_table import FactorTable
from ...rules.loading.layer import rule_id
from ...rules.model import Method, Rule, Value, behind

Data = dict[str, Any]


def methods_in_use(known: Library, book: RuleBook) -> dict[Method, list[str]]:
    """Each method with the series that it checks. A user's own method is listed even while no series names it."""
    methods: dict[Method, list[str]] = {}
    for series in known.values():
        methods.setdefault(book.method_for(series), []).append(series.code)
    for name in book.own:
        methods.setdefault(book.method(name), [])
    return methods


def rule_data(rule: Rule, series: Sequence[str]) -> Data:
    return {
        **{"id": rule.id, "title": rule.title, "series": list(series), "when": rule.when.written},
        **{"check": rule.check.written, "unit": rule.kind and KINDS[rule.kind].unit, "otherwise": rule.otherwise.word},
        "condition": [{"if": one.when.written, "ask": one.text} for one in rule.asks],
        "unless": [
            {"if": one.condition.written, "status": one.status.word, "because": worded(said(one.because))}
            for one in rule.unless
        ],
        **{"about": rule.about, "source": rule.source},
    }


def rule_list(methods: dict[Method, list[str]]) -> list[Data]:
    """Each wording of each rule, with the series that it is used for."""
    wordings: dict[str, dict[str, tuple[Rule, list[str]]]] = {}
    for method, codes in methods.items():
        for rule in method.rules.values():
            wordings.setdefault(rule.id, {}).setdefault(str(rule.place), (rule, []))[1].extend(codes or [method.name])
    return [rule_data(rule, codes) for own in wordings.values() for rule, codes in own.values()]


def unit_word(kind: str) -> str:
    return {"flag": "true or false", "text": "word", "percent": "fraction"}.get(kind) or KINDS[kind].unit


def value_data(method: Method, value: Value) -> Data:
    kind = value.kind or method.kinds[value.formula if value.arguments else value.name]
    cases = [
        {"when": case.when and case.when.written, "formula": case.formula.written, "source": case.source}
        for case in value.cases
    ]
    return {
        **{"name": value.name, "unit": unit_word(kind), "about": value.title or "", "symbol": value.symbol},
        "arguments": [{"name": name, "unit": unit_word(own) if own else ""} for name, own in value.arguments.items()],
        **{"formula": value.formula.written, "cases": cases, "source": value.source},
    }


def _values(methods: Sequence[Method], wanted: set[str] | None = None) -> list[Data]:
    found: dict[tuple[str, str], Data] = {}
    for method in methods:
        for value in (*method.values.values(), *method.functions.values()):
            if wanted is None or value.name in wanted:
                entry = found.setdefault(
                    (value.name, value.formula.written), {**value_data(method, value), "methods": []}
                )
                entry["methods"].append(method.name)
    return list(found.values())


def table_data(tables: Iterable[FactorTable]) -> list[Data]:
    return [
        {
            **{"name": table.name, "title": table.title, "source": table.source},
            "unit": unit_word(table.kind),
            "axes": [
                {"name": axis.name, "read": axis.read, "at": list(map(axis.entry, range(len(axis.at))))}
                for axis in table.axes
            ],
            "rows": [list(map(json_number, row)) for row in table.values.reshape(-1, table.values.shape[-1])],
        }
        for table in tables
    ]


def _ranges(method: Method, names: Collection[str]) -> list[Data]:
    return [
        {"name": one.name, "kind": one.kind, "ends": [end.written for end in one.ends], "source": one.source}
        for one in method.ranges.values()
        if one.name in names
    ]


def _names(method: Method, names: Iterable[str]) -> list[Data]:
    terms = method.terms
    return [{"name": name, "unit": unit_word(terms[name].kind), "about": terms[name].about} for name in names]


def _conversions(names: Iterable[str]) -> list[Data]:
    return [{"name": one.name, "value": one.value, "about": one.about} for one in map(conversions().__getitem__, names)]


def _chain(method: Method, series: Sequence[str], start: Iterable[str]) -> Data:
    """All that some names are worked out from in one method, the nearest first."""
    names, defined = behind(start, method.definitions), method.definitions
    ends = [name for one in method.ranges.values() if one.name in names for end in one.ends for name in end.mentions]
    names = behind([*names, *ends], defined)
    entries = [defined[name] for name in names if name in defined]
    return {
        **{"method": method.name, "series": list(series)},
        "values": [value_data(method, one) for one in entries if isinstance(one, Value)],
        "tables": table_data(one for one in entries if isinstance(one, FactorTable)),
        "figures": _names(method, (name for name in names if name in method.terms and name not in defined)),
        "ranges": _ranges(method, names),
        "conversions": _conversions(name for name in names if name in conversions()),
    }


def _of_a_rule(methods: dict[Method, list[str]], key: str) -> Data:
    having = [method for method in methods if key in method.rules]
    rule = having[0].rules[key]
    named = {node.text for method in having for node in method.rules[key].check.walk() if node.op == "name"}
    start = (name for node in (rule.check, *rule.conditions) for name in node.mentions)
    return {
        "rules": [one for one in rule_list(methods) if one["id"] == key],
        "values": _values(having, named),
        "chain": _chain(having[0], methods[having[0]], start),
    }


def _of_a_method(method: Method, series: list[str]) -> Data:
    return {
        "method": method.name,
        "title": method.title,
        "rules": rule_list({method: series}),
        "values": _values([method]),
        "tables": table_data(method.tables.values()),
        "ranges": _ranges(method, method.ranges),
        "covers": [{"keys": list(one.keys), "when": one.when.written, "because": one.because} for one in method.covers],
    }


def _only(known: Library, book: RuleBook, series: str) -> dict[Method, list[str]]:
    if rule_id(series) in book.names and code_key(series) not in known:
        return {book.method(rule_id(series)): []}
    try:
        found = find_series(known, series)
    except ValueError as error:
        raise InputError(str(error), key="--series") from None
    return {book.method_for(found): [found.code]}


def rule_details(known: Library, book: RuleBook, text: str | None, series: str | None = None) -> Data:
    """One rule, value or method (by its name or a series'), or with no `text` the names that a rule may use."""
    methods = _only(known, book, series) if series else methods_in_use(known, book)
    if text is None or rule_id(text) == "names":
        first = next(iter(methods))
        listed = {"names": _names(first, first.terms), "values": _values(list(methods)), "functions": FUNCTIONS}
        return listed | {"conversions": _conversions(conversions())}
    key = rule_id(text)
    by_value = [
        (one, name) for one in methods for name in (text.lower(), f"{text.lower()}()") if name in one.definitions
    ]
    if any(key in method.rules for method in methods):
        # `service_factor` is a value and `service-factor` a rule, but either spelling has always shown the rule.
        return _of_a_rule(methods, key)
    if key in book.names or code_key(text) in known:
        method = book.method(key) if key in book.names else book.method_for(known[code_key(text)])
        return _of_a_method(method, methods.get(method, []))
    if by_value:
        method, name = by_value[0]
        return {"rules": [], "values": [], "chain": _chain(method, methods[method], [name])}
    allowed = dict.fromkeys([*(one for method in methods for one in method.rules), *book.names])
    what = f"a rule or a value of {series}" if series else "a rule, a value, a method or a series"
    raise InputError(f"{quoted(text)} is not {what}; {suggestion(key, allowed, most=60)}")
