"""The page of the built-in rules, file by file, and of the values and tables behind them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import product
from pathlib import PurePath

from gearpick.answers.reference.rule_listings import Data, rule_data, table_data, value_data
from gearpick.catalogue.built_in import built_in, method_name
from gearpick.rules.book import RuleBook
from gearpick.rules.model import Cover, Method, Range, Remark, Rule, Value, behind

from .markdown import Blocks, bullets, code, codes, figure, link, opening, packaged, prose, sentence, table, template

OUTCOMES = {
    "fail": "it fails",
    "refer": "it is a case for the maker (`refer`)",
    "unknown": "the check is `unknown`",
    "pass": "it passes",
    "skipped": "the rule is skipped",
}


@dataclass
class File:
    """What one rule file defines. Each rule comes with the methods that have it in this wording."""

    title: str
    rules: dict[str, tuple[Rule, list[Method]]] = field(default_factory=dict)
    values: dict[str, Data] = field(default_factory=dict)
    tables: dict[str, Data] = field(default_factory=dict)

    @property
    def values_heading(self) -> str:
        return f"Values: {self.title}"


def _subjects() -> dict[str, list[str]]:
    return packaged("rules/methods/subjects/index.yaml")


def _stem(path: str | None) -> str:
    return PurePath(path or "").stem


def _files(methods: list[Method]) -> dict[str, File]:
    """The shared subjects first, and then each method's own file."""
    subjects = dict.fromkeys(one for own in _subjects().values() for one in own)
    files = {name: File(packaged(f"rules/methods/subjects/{name}.yaml")["title"]) for name in subjects}
    files |= {method.name: File(method.title) for method in methods}
    for method in methods:
        for rule in method.rules.values():
            files[_stem(rule.place.document.name)].rules.setdefault(rule.id, (rule, []))[1].append(method)
        for one in method.definitions.values():
            if not isinstance(one, Value):
                files[_stem(one.file)].tables[one.name] = table_data([one])[0]
            elif one.name not in (values := files[_stem(one.place.document.name)].values):
                values[one.name] = value_data(method, one)
    return files


def _marked(text: str) -> str:
    return re.sub(r"(?i)this project(?:'s(?: own)?)?", r"**\g<0>**", text)


def _series(methods: list[Method]) -> list[str]:
    names = {method.name for method in methods}
    return [series.code for series in built_in().values() if method_name(series) in names]


def _used_for(methods: list[Method]) -> str:
    own = _series(methods)
    others = [series.code for series in built_in().values() if series.code not in own]
    if not own:
        return "no built-in series; it is in the methods " + codes(method.name for method in methods)
    return (
        ", ".join(own) if len(own) <= len(others) else " but ".join(filter(None, ("every series", ", ".join(others))))
    )


def _named(method: Method, name: str, files: dict[str, File]) -> str:
    """A name in a formula, with what it means and where it is worked out."""
    if (one := method.definitions.get(name)) is None:
        return f"{code(name)}: {template(method.terms[name].about)}" if name in method.terms else ""
    file = files[_stem(one.place.document.name if isinstance(one, Value) else one.file)]
    where = link(file.values_heading, code(one.name))
    return f"{where}: {template(one.title)}" if one.title else where


def _condition(remark: Remark) -> str:
    return "" if remark.when.written == "true" else f" if {code(remark.when.written)}"


def _rule_facts(rule: Rule, methods: list[Method], files: dict[str, File]) -> Iterator[str]:
    data, method = rule_data(rule, ()), methods[0]
    names = [one for name in dict.fromkeys(rule.check.mentions) if (one := _named(method, name, files))]
    unit = f", in {data['unit']}" if data["unit"] else ""
    yield f"Check: {code(data['check'])}{unit}" + "".join(f"\n  - {one}" for one in names)
    yield f"Applies: to {_used_for(methods)}" + ("" if data["when"] == "true" else f", when {code(data['when'])}") + "."
    for case in rule.unless:
        yield f"If {code(case.condition.written)}, {OUTCOMES[case.status.word]}. {template(case.because)}"
    picks = rule.part in method.parts
    outcome = "the next part of the list is tried" if picks else OUTCOMES[data["otherwise"]]
    yield f"If the check does not hold, {outcome}. {template(rule.advice or '')}".strip()
    for ask in () if picks else rule.asks:
        yield f"A referral is only a condition{_condition(ask)}: {template(ask.text)}"
    for estimate in rule.estimates:
        yield f"A pass has the caveat “{template(estimate.text)}”{_condition(estimate)}."
    if ranged := [name for name in behind(rule.check.mentions, method.definitions) if name in method.ranges]:
        yield f"Figures behind it that take [a range](#missing-figures) if they are missing: {codes(sorted(ranged))}."
    yield f"Source: {_marked(sentence(prose(rule.source)))}"


def _rules(file: File, files: dict[str, File]) -> Blocks:
    yield f"## {file.title}"
    for rule, methods in file.rules.values():
        holds = f"A unit passes if it {template(rule.holds)}." if rule.holds else ""
        yield f"### {rule.title} ({code(rule.id)})"
        yield _marked(prose(rule.about)) or holds
        yield bullets(_rule_facts(rule, methods, files))


def _value_rows(value: Data) -> Iterator[tuple[str, ...]]:
    arguments = ", ".join(one["name"] for one in value["arguments"])
    name = code(f"{value['name']}({arguments})" if arguments else value["name"])
    unit = "" if value["unit"] in ("true or false", "word") else value["unit"]
    about = ", ".join(filter(None, (template(value["about"]), value["symbol"], unit and f"in {unit}")))
    for at, case in enumerate(value["cases"]):
        when = f" if {code(case['when'])}" if case["when"] else " otherwise" if at else ""
        source = "; ".join(filter(None, (case["source"], "" if at else value["source"])))
        yield "" if at else name, "" if at else about, code(case["formula"]) + when, _marked(prose(source))


def _factors(data: Data) -> Blocks:
    *outer, last = data["axes"]
    reading = {"exact": "", "step": " at the next harsher entry", "linear": " with interpolation"}
    axes = " and ".join(f"“{prose(one['name'])}”{reading[one['read']]}" for one in data["axes"])
    labels = [", ".join(entries) for entries in product(*(axis["at"] for axis in outer))]
    unit = f", in {data['unit']}" if data["unit"] else ""
    source = f" Source: {_marked(sentence(prose(data['source'])))}" if data["source"] else ""
    yield f"{code(data['name'])}: {template(data['title'])}{unit}. It is read by {axes}.{source}"
    cells = [[figure(one) or "–" for one in row] for row in data["rows"]]
    if outer:
        corner = ", ".join(axis["name"] for axis in outer)
        yield table((corner, *last["at"]), ((label, *row) for label, row in zip(labels, cells, strict=True)))
    else:
        yield "; ".join(f"{at} → {one}" for at, one in zip(last["at"], cells[0], strict=True)) + "."


def _values(file: File) -> Blocks:
    yield f"### {file.values_heading}"
    rows = (row for value in file.values.values() for row in _value_rows(value))
    yield table(("Value", "Meaning", "Formula", "Source"), rows)
    for data in file.tables.values():
        yield from _factors(data)


def _methods(book: RuleBook, methods: list[Method], files: dict[str, File]) -> Blocks:
    def row(method: Method) -> tuple[str, ...]:
        own = [files[name] for name in (*_subjects().get(method.name, ()), method.name)]
        lineage = book.lineage(method.name)[:-1]
        dropped = {key for name in lineage for key in book.method(name).rules} - set(method.rules)
        adds = ", ".join(link(one.title) for one in own if one.rules)
        return code(method.name), ", ".join(_series([method])), codes(lineage), adds, codes(sorted(dropped))

    yield "## Methods"
    yield "A method has the rules of those that it extends. A rule or a value of its own replaces one of the same name."
    yield table(("Method", "Series", "Extends", "Adds", "Leaves out"), map(row, methods))


def _missing(methods: list[Method]) -> Blocks:
    ranges: dict[str, Range] = {str(one.place): one for method in methods for one in method.ranges.values()}
    covers: dict[str, Cover] = {str(one.place): one for method in methods for one in method.covers}
    yield "## Missing figures"
    yield (
        "A rule takes the harsh end of a *typical* figure. With a *bound*, it passes or fails only if it does so at "
        "both ends. A *limit* can only fail a unit. Any other missing figure makes the check `unknown`."
    )
    rows = (
        (
            code(one.name),
            code(_stem(one.place.document.name)),
            one.kind,
            template(one.says or ""),
            " to ".join(code(end.written) for end in one.ends),
            _marked(prose(one.source)),
        )
        for one in ranges.values()
    )
    yield table(("Figure", "File", "Kind", "Taken as", "Range", "Source"), rows)
    yield "## Keys that need no rule"
    yield "A method's ratings allow for these keys, so `stated-keys` does not ask for a rule that reads them."
    covered = (
        (code(_stem(one.place.document.name)), codes(one.keys), code(one.when.written), template(one.because))
        for one in covers.values()
    )
    yield table(("File", "Keys", "When", "Because"), covered)


def rules_page() -> Blocks:
    book = RuleBook()
    methods = sorted(map(book.method, book.names), key=lambda one: (len(book.lineage(one.name)), one.name))
    files = _files(methods)
    yield opening("Rules", "the built-in rule files")
    yield (
        "[How a drive is checked](../checks.md) explains the statuses and the methods. A check has the demand on its "
        "left and the limit on its right. The words **this project's own** mark a limit or a formula that no maker or "
        "standard gives; take a constant that names no source as one too. "
        "A missing figure makes a check `unknown`, "
        "unless the rule names a range for it. `gearpick audit` shows every check with the figures of your job."
    )
    yield bullets(f"{link(one.title)}: {codes(one.rules)}" for one in files.values() if one.rules)
    yield from _methods(book, methods, files)
    yield from _missing(methods)
    for file in (one for one in files.values() if one.rules):
        yield from _rules(file, files)
    yield "## Values and tables"
    yield "Of several formulas for one value, the first that applies holds. A rule file of yours can replace any value."
    for file in (one for one in files.values() if one.values or one.tables):
        yield from _values(file)
