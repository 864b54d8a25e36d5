"""A rule file's kinds of part: reading one, tying rules to it, and refusing what could not be picked."""

import re
from dataclasses import replace
from functools import cache, partial
from graphlib import CycleError, TopologicalSorter

from ...base.errors import hinted, quoted, suggestion
from ...base.quantities import read_quantity
from ...base.words import lower_first, upper_first
from ...catalogue.parts.model import PartFigure, PartForm, PartList
from ...catalogue.parts.yaml_lists import built_in_part_lists, built_in_parts, rows_in
from ...inputs.document import key_name
from ..language.expression import Node, parse
from ..model import READS_ALL, UTILISATION, Case, Method, PartKind, Place, Remark, Rule, Value, terms
from ..parts.stock import FLAGS, OF_THE_ROW, Stock
from .entries import blaming, kind_of_unit, parsed
from .schema import OWN_PARTS, PartEntry, PartFigureEntry

_NAME = re.compile(r"[a-z][a-z0-9_]*")
_TAKEN = (*FLAGS, *OF_THE_ROW, "code", "name", "price", "is_used", "is_called_for")


def _within(place: Place, *path: str | int) -> Place:
    return Place(place.document, (*place.path, *path))


def _figure(name: str, entry: PartFigureEntry, place: Place, names: list[str]) -> PartFigure:
    if not _NAME.fullmatch(name) or name in _TAKEN:
        raise place.error(None, "this name is taken or malformed. Allowed: letters, digits and _, from a letter")
    if entry.at_least not in (None, *names):
        raise place.error("at_least", hinted("this is no figure of the part; ", suggestion(str(entry.at_least), names)))
    kind = "text" if entry.choices else kind_of_unit(entry.unit, place) or "number"
    with blaming(place, "usual"):
        usual = None if entry.choices or not entry.usual else [read_quantity(end, kind) for end in entry.usual]
    return PartFigure(
        name,
        kind,
        entry.title or upper_first(name.replace("_", " ")),
        (*entry.headings, *filter(None, [entry.symbol])),
        entry.choices,
        entry.needed,
        entry.harsh == "high",
        (usual[0], usual[1]) if usual else None,
        entry.at_least,
    )


def _form(name: str, entry: PartEntry, place: Place) -> PartForm:
    names = list(map(key_name, entry.figures))
    figures = {
        key: _figure(key, own, _within(place, "figures", written), names)
        for key, (written, own) in zip(names, entry.figures.items(), strict=True)
    }
    order_by = tuple(key.lower().replace(f"{name}.", "") for key in entry.order_by)
    numbers = [key for key, figure in figures.items() if not figure.choices]
    for key in (key for key in order_by or [""] if key.removeprefix("-") not in numbers):
        raise place.error("order_by", hinted(f"{quoted(key)} is no figure of this part; ", suggestion(key, numbers)))
    if not any(figure.needed for figure in figures.values()):
        first = order_by[0].removeprefix("-")
        figures[first] = replace(figures[first], needed=True)
    return PartForm(name, entry.title, figures, order_by)


def _usual_stock(form: PartForm, entry: PartEntry, place: Place) -> Stock:
    if (entry.source is None) == (not entry.rows):
        raise place.error("rows" if entry.rows else None, "give either `rows`, or a built-in list as `from`")
    if entry.rows:
        listed = PartList(form, rows_in(form, entry.rows, place.document, (*place.path, "rows"), True), str(place))
        return Stock(form, lambda: listed)
    if (name := str(entry.source).lower()) not in built_in_part_lists():
        hint = suggestion(name, built_in_part_lists())
        raise place.error("from", hinted(f"{quoted(name)} is not a built-in list; ", hint))
    return Stock(form, cache(partial(built_in_parts, name, form)))


def read_kind(written: str, entry: PartEntry, place: Place) -> tuple[PartKind, list[Value]]:
    """With the values that say whether a drive has one."""
    name = key_name(written)
    blocks = {key.partition(".")[0] for key in terms() if "." in key} - {"stage"}
    if not _NAME.fullmatch(name) or name in (*OWN_PARTS, *blocks, "drive", "order"):
        raise place.error(None, "this name is taken or malformed. Allowed: letters, digits and _, from a letter")
    form = _form(name, entry, place)

    def phrases(key: str) -> tuple[Remark, ...]:
        places = ((one, _within(place, key, number)) for number, one in enumerate(getattr(entry, key)))
        return tuple(Remark(parsed(one.when, own, "when"), one.text, own) for one, own in places)

    kind = PartKind(
        form,
        entry.label or entry.title,
        entry.advisory,
        {f"{name}.{key_name(key)}": one.symbol for key, one in entry.figures.items() if one.symbol},
        {key_name(key): parsed(text, _within(place, "gives"), key) for key, text in entry.gives.items()},
        phrases("shows"),
        phrases("asks"),
        _usual_stock(form, entry, place),
        place,
    )
    formulas = {kind.needed: entry.when or f"{name}.is_asked", kind.used: f"not {name}.is_off and {kind.needed}"}
    cases = {key: (Case(None, parsed(text, place, "when"), "", place),) for key, text in formulas.items()}
    return kind, [Value(key, own, {}, None, None, None, "", None, place) for key, own in cases.items()]


def tied(rule: Rule, kinds: dict[str, PartKind]) -> Rule:
    """A rule of a part applies only where the drive has one."""
    if rule.part in OWN_PARTS:
        return rule
    if (kind := kinds.get(rule.part)) is None:
        raise rule.place.error("part", hinted(f"{quoted(rule.part)} is not known; ", _allowed(rule.part, kinds)))
    when = used = parse(kind.used)
    if rule.when.written != "true":
        written, mentions = f"{kind.used} and ({rule.when.written})", (kind.used, *rule.when.mentions)
        when = Node("and", (used, rule.when), written=written, mentions=mentions)
    ask = Remark(parse("true"), f"Ask for the {lower_first(kind.form.title)} that the job needs.", rule.place)
    return replace(rule, when=when, asks=rule.asks or (ask,))


def _allowed(name: str, kinds: dict[str, PartKind]) -> str:
    return suggestion(name, [*OWN_PARTS, *kinds])


def refuse_unpickable(method: Method) -> None:
    """Kinds are settled in the order in which their rules read each other, so they may form no ring."""
    for result in (one for one in method.results if one.part not in (None, "gearbox", "motor", *method.parts)):
        hint = _allowed(str(result.part), method.parts)
        raise result.place.error("part", hinted(f"{quoted(result.part)} is not known; ", hint))
    rests_on = {}
    for name, kind in method.parts.items():
        for key in (key for key in kind.terms if key in method.values):
            raise method.values[key].place.error(None, f"this name is taken by a figure of the part {name}")
        for own in (
            own for own in method.ranges.values() if not kind.row_names.isdisjoint(method.names_under(parse(own.name)))
        ):
            raise own.place.error(None, f"a range cannot rest on the part {name}, which is picked at its ends")
        when = method.names_under(parse(kind.used))
        read = when.union(*(method.names_under(node) for rule in method.rules_of[name] for node in rule.conditions))
        if not kind.row_names.isdisjoint(when) or read & {READS_ALL, UTILISATION}:
            raise kind.place.error("when", "whether a job has this part, and which, cannot rest on the one picked")
        rests_on[name] = [key for key, own in method.parts.items() if key != name and own.row_names & read]
    try:
        TopologicalSorter(rests_on).prepare()
    except CycleError as error:
        ring = error.args[1]
        places = [rule.place for name in ring for rule in method.rules_of[name]]
        raise places[-1].error(None, f"these parts are picked by each other: {' → '.join(ring)}") from None
