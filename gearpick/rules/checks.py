"""A rule applied to one candidate: its status, figures and wording; and the steps of the calculation."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass, replace
from typing import Any

from ..base.deadline import check_time
from ..base.sentences import present_reader, said, worded
from ..base.units import KINDS
from ..base.words import upper_first
from .alike import shared
from .conditions import findings
from .language.expression import Node
from .model import Rule, Status, as_unit_figure, terms
from .names import noun, table_title, to_give, whether
from .working import SIGNS, Working, digits_to_tell, figure_text


def json_number(number: Any) -> float | None:
    return None if number is None or not math.isfinite(number) else float(number)


@dataclass(frozen=True)
class Check:
    """One rule's result. It holds when `demand` ≤ `limit`; both are None for a rule that compares no figures.

    Such a rule has the parts that decide it as `substituted`, in words, and those that break it as `comparison`.
    """

    rule: str
    status: str
    demand: float | None = None
    limit: float | None = None
    unit: str | None = None
    utilisation: float | None = None
    formula: str = ""
    substituted: str = ""
    source: str = ""
    title: str = ""
    part: str = "gearbox"
    rating: str | None = None
    note: str | None = None
    comparison: str | None = None

    def to_dict(self) -> dict[str, Any]:
        return dict(vars(self))


def finding_of(check: Check) -> str:
    """Its figures and its note. A rule that compares no figures is put by its note, if it has one."""
    has_figures = check.demand is not None and check.limit is not None
    figures = check.comparison or check.substituted if has_figures or not check.note else ""
    return ". ".join(filter(None, (figures, check.note)))


@dataclass(frozen=True)
class Step:
    """A line of the calculation sheet: a figure that was read, or a value that was worked out."""

    name: str
    title: str
    symbol: str | None
    value: float | str | None
    unit: str | None
    text: str
    formula: str | None = None
    substituted: str | None = None
    source: str | None = None
    case_source: str | None = None
    """Of the row of a value's `cases` that applies, where that has a source of its own."""

    @property
    def sources(self) -> str:
        return "; ".join(filter(None, (self.source, self.case_source)))

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)


def unit_of(kind: str) -> str | None:
    """The unit of a number in JSON, where a percentage is a fraction."""
    return KINDS[kind].unit or None if kind in KINDS and kind != "percent" else None


def make_check(working: Working, rule: Rule, status: Status) -> Check:
    check_time()
    if status == Status.SKIPPED:
        return shared(working, rule, lambda own: _check(own, rule, status))
    return _check(working.deciding(rule), rule, status)


def _check(working: Working, rule: Rule, status: Status) -> Check:
    node = working.taken(rule.check)
    called_for = working.number(rule.when) == 1
    case = next((case for case in rule.unless if called_for and working.number(case.condition) != 0), None)
    settled = case is not None and working.number(case.condition) == 1
    notes = [working.filled(case.because)] if case and settled else []
    is_unrated = rule.part in working.method.parts and status > Status.PASS and math.isnan(working.number(node))
    if (status == Status.UNKNOWN or is_unrated) and not (settled and case and case.status == status):
        deciding = rule.when if not called_for else case.condition if case else node
        notes = [_lacking(working, deciding) or _between_bounds(working, rule)]
    if status > Status.PASS and rule.advice and not any(notes) and working.number(rule.advice_when) == 1:
        notes.append(working.filled(rule.advice))
    check = Check(
        rule.id,
        status.word,
        formula=shared(working, (rule, "formula"), lambda own: _required(own, rule, own.taken(rule.check))),
        source=rule.source,
        title=rule.title,
        part=rule.part,
        rating=rule.rating,
        note=" ".join(filter(None, notes)) or None,
    )
    if status == Status.SKIPPED:
        return check
    if compares_figures(node):
        return _with_figures(check, working, node, rule)
    found = findings(working, node)
    is_broken = called_for and case is None and working.number(node) == 0
    return replace(check, substituted=found, comparison=found if is_broken and found else None)


def compares_figures(check: Node) -> bool:
    """Whether it has a demand and a limit. Any other check is a condition."""
    return check.op == "compare" and not {"==", "!="} & set(check.signs)


def _required(working: Working, rule: Rule, check: Node) -> str:
    """The check's formula. Outside the terminal, a condition is what the rule says of a unit that passes."""
    if compares_figures(check) or present_reader().shows_names:
        return working.formula(check)
    return f"Required: {f'it {working.filled(rule.holds)}' if rule.holds else working.formula(check)}"


def _with_figures(check: Check, working: Working, node: Node, rule: Rule) -> Check:
    signs = [working.true_sign(node, link) for link in range(len(node.signs))]
    link = next((n for n, sign in enumerate(signs) if sign != node.signs[n]), len(signs) - 1)
    left, right = node.args[link : link + 2]
    kind = working.kind(node.args[min(1, len(signs) - 1)] if len(signs) > 1 else left)
    demand, limit = (working.number(side) for side in ((left, right) if "<" in node.signs[link] else (right, left)))
    digits = digits_to_tell(demand, limit, kind)

    def side(part: Node) -> str:
        result = figure_text(working.number(part), kind, digits)
        simple = working.is_constant(part) or not working.taken(part).args or len(signs) > 1
        return result if simple else f"{working.substituted(part)} = {result}"

    shown = range(len(signs)) if signs == list(node.signs) else [link]
    text = side(node.args[shown[0]]) + "".join(
        f" {SIGNS.get(signs[n], signs[n])} {side(node.args[n + 1])}" for n in shown
    )
    words = (
        rule.comparison_below
        if link < len(signs) - 1
        else rule.comparison
        if signs[1:] == [] or signs != list(node.signs)
        else None
    )
    figures = {"demand": figure_text(demand, kind, digits), "limit": figure_text(limit, kind, digits)}
    is_share = len(signs) == 1 and kind != "temperature" and limit > 0
    return replace(
        check,
        demand=json_number(demand),
        limit=json_number(limit),
        unit=unit_of(kind),
        utilisation=json_number(demand / limit) if is_share else None,
        substituted=text,
        comparison=working.filled(words, **figures) if words and not math.isnan(demand + limit) else None,
    )


def _between_bounds(working: Working, rule: Rule) -> str:
    """Why a rule is unknown although each of its figures has a value."""
    ranges, seen = working.method.ranges, set[str]()
    read = [part for node in rule.conditions for part in working.reads(node, seen)]
    bounded = [one for one in read if working.is_estimated(one.text) and ranges[one.text].kind == "bound"]
    return f"{_named(working, bounded)} That decides it; shown is the harshest plausible value." if bounded else ""


def _lacking(working: Working, node: Node) -> str:
    return _named(working, working.missing(node, set()))


def _named(working: Working, missing: Iterable[Node]) -> str:
    """Which figures are missing, and from where."""
    method = working.method
    by_owner: dict[str, list[str]] = {}
    for part in missing:
        name = as_unit_figure(part.text).replace("stated.", "load.")
        is_printed, what = name.startswith(("unit.", "input.")), to_give(method, name)
        if part.op == "table":
            owner, what = "The method has no entry for this case in", table_title(method, name)
        elif name in method.part_names:
            owner, what = (
                "Its list lacks",
                name.partition(".")[2] if present_reader().shows_names else noun(method, name),
            )
        elif is_printed and working.kind(part) == "flag" and not present_reader().shows_names:
            owner, what = f"The {working.recording.series.noun} does not say", whether(method, name)
        elif is_printed:
            owner = f"The {working.recording.series.noun} lacks"
        else:
            owner = "Not given:" if name in terms() or name.startswith("load.") else "This series' method has no"
        by_owner.setdefault(owner, []).append(what)
    return " ".join(f"{owner} {', '.join(dict.fromkeys(names))}." for owner, names in by_owner.items())


def nodes_used(working: Working, rule: Rule, status: Status) -> Iterator[Node]:
    """The expressions that gave a check which was not skipped."""
    if status != Status.SKIPPED:
        yield rule.when
        for case in rule.unless:
            yield case.condition
            if working.number(case.condition) != 0:
                return
        yield rule.check


def make_steps(read: Iterable[tuple[Working, Node]]) -> list[Step]:
    """Catalogue figures and titled values, in the order in which they are needed.

    One that rests on a range appears once for each end that some rule takes.
    """
    steps: dict[tuple[str, str], Step] = {}
    for working, node in read:
        if node.op == "name" and (step := _step_of(working, node.text)):
            steps.setdefault((step.name, step.text), step)
    return list(steps.values())


def _step_of(working: Working, name: str) -> Step | None:
    value = working.method.values.get(name)
    if working.is_estimated(name):
        return _step(working, name, None, None, f"not given; {working.method.ranges[name].source}")
    if not (value and value.title):
        cited = None if value else _catalogue_cell(working, name)
        return _step(working, name, None, None, cited) if cited else None
    formula = working.taken(value.formula)
    if (formula.op == "name" and formula.text.startswith(("unit.", "printed."))) or working.method.rows_under(formula):
        return None
    source = "; ".join(_table_cells(working, formula)) or (value.source if formula.op != "name" else "")
    if working.kind(name) == "flag":
        found = findings(working, formula)
        return _step(working, name, None, f"({found})" if found else None, source)
    text = working.substituted(formula) if formula.args and formula.op != "table" else None
    rows = "; ".join(dict.fromkeys(one for one in _case_sources(working, value.formula) if one not in source))
    return replace(_step(working, name, working.formula(formula), text, source), case_source=rows or None)


def _case_sources(working: Working, node: Node) -> Iterator[str]:
    yield from [node.source] if node.source else ()
    if node.op == "if" and not math.isnan(condition := working.number(node.args[0])):
        yield from _case_sources(working, node.args[1 if condition else 2])
    elif node.op not in ("if", "highest") and not working.method.is_mean(node):
        for arg in node.args:
            yield from _case_sources(working, arg)


def _step(working: Working, name: str, formula: str | None, substituted: str | None, source: str) -> Step:
    kind, text, symbol = working.kind(name), working.figure(name), working.method.symbol(name)
    value = text if kind == "text" else json_number(working.number(name))
    shown = symbol if symbol != as_unit_figure(name) or (len(name) <= 4 and name.isalnum()) else None
    about = working.method.about(name)
    formula = None if formula in (working.symbol(name), text) or (formula or "").replace(".", "").isdigit() else formula
    return Step(
        as_unit_figure(name),
        upper_first(noun(working.method, name)) if about == name else worded(said(about)),
        shown,
        value,
        unit_of(kind),
        text,
        formula,
        substituted,
        source or None,
    )


def _table_cells(working: Working, node: Node) -> Iterator[str]:
    node = working.taken(node)
    if node.op == "table" and (table := working.method.tables.get(node.text)):
        yield f"{table.source} ({table.cell(*map(working.number, node.args))})"
    for arg in node.args if node.op != "highest" and not working.method.is_mean(node) else ():
        yield from _table_cells(working, arg)


def records_behind(working: Working, name: str) -> list[Any]:
    recording, figure = working.recording, name.partition(".")[2]
    is_printed = (
        name.startswith(("unit.", "printed."))
        and figure in recording.series.figures
        and name not in working.method.values
    )
    if not is_printed or math.isnan(working.number(name)):
        return []
    unit, inlet = int(recording.unit[working.row]), int(recording.inlet[working.row])
    return recording.series.records_read(figure, unit, inlet, working.number)


def _catalogue_cell(working: Working, name: str) -> str | None:
    records = records_behind(working, name)
    return working.recording.series.cite(int(working.recording.unit[working.row]), records) if records else None
