"""`catalogue`, on the terminal."""

from collections.abc import Sequence
from itertools import groupby
from typing import Any

from ...answers.reference.listings import Data
from ...base.quantities import plain
from ...catalogue.model import AXES
from ...rules.working import figure_text
from .layout import Heading, Lines, bullets, columns, paragraph, section

_BY_RATIO = ("rated_torque", "efficiency", "static_efficiency", "thermal_power", "peak_torque", "emergency_torque")
_ALSO = ("backstop_torque", "printed_speed", "output_torque", "service_factor", "radial_load", "backlash", "mass")


def series_list_lines(listed: Sequence[Data], motor_lists: Sequence[str]) -> Lines:
    rows = [
        (one["code"], one["maker"] or "", one["title"] or "", str(one["units"]), one["coverage"], one["gaps"] or "")
        for one in listed
    ]
    yield from columns([("Series", "Maker", "Kind", "Units", "Coverage", ""), *rows], "<<<>", indent="")
    yield from (
        "",
        "An excerpt is searched only when choose.series names it. There, `typical` names the five industrial classes.",
    )
    yield f"Motor lists: {', '.join(motor_lists)}. `gearpick catalogue show NAME` prints any of these."


def _at(figure: Data) -> str:
    axis = next((axis for axis in AXES if axis in figure), None)
    return (
        ""
        if axis is None
        else f"{dict(zip(AXES, ('n1', 'n2', 'bore', 'IEC'), strict=True))[axis]} {plain(figure[axis])}"
    )


def _unit_lines(unit: Data) -> Lines:
    rows = []
    for name, group in groupby(unit["figures"], lambda figure: figure["name"]):
        kind = (own := list(group))[0]["kind"]
        values = ", ".join(" at ".join(filter(None, (figure_text(one["value"], kind, 6), _at(one)))) for one in own)
        rows.append((name, f"{values}  [{'; '.join(dict.fromkeys(one['source'] for one in own))}]"))
    yield from section(unit["label"], columns(rows))
    keys = ("bore", "pilot", "bolt_circle", "max_shaft_length")
    inputs = [(one["flange"], *("" if one[key] is None else plain(one[key]) for key in keys)) for one in unit["inputs"]]
    yield from section("Inputs, in mm", columns([("flange", *keys), *inputs], "<>>>>") if inputs else [])


def _table_lines(units: Sequence[Data]) -> Lines:
    cells = [{(one["name"], _at(one)): one for one in unit["figures"] if "output_speed" not in one} for unit in units]
    present = {key: one for own in cells for key, one in own.items()}
    keys = [key for name in (*_BY_RATIO, *_ALSO) for key in present if key[0] == name]
    keys = [key for key in keys if key[0] != "printed_speed" or not key[1]]
    heads = [
        [name.replace("_", " ").split()[0], " ".join(name.split("_")[1:]), present[name, at]["unit"] or "", at]
        for name, at in keys
    ]
    rows = [["", *line] for line in zip(*heads, strict=True) if any(line)]
    rows += [
        [unit["label"], *(plain(own[key]["value"]) if key in own else "-" for key in keys)]
        for unit, own in zip(units, cells, strict=True)
    ]
    yield ""
    yield from columns(rows, "<" + ">" * len(keys), indent="")
    yield "Name one unit for all its figures and inputs, each with its source."


def _option_words(entry: Data) -> str:
    codes: dict[str, list[str]] = {}
    for one in entry["choices"]:
        sizes = [f"size {', '.join(one['sizes'])}"] if "sizes" in one else []
        usual = ["default"] * (one["code"] == entry.get("default"))
        codes.setdefault(one["code"], []).extend(
            [*usual, *filter(None, [one.get("about")]), *one.get("also", ()), *sizes]
        )
    listed = ", ".join(f"{code} ({'; '.join(dict.fromkeys(own))})" if own else code for code, own in codes.items())
    return ": ".join(filter(None, (entry.get("about"), listed)))


def series_lines(details: Data) -> Lines:
    series, units = details["series"], details["units"]
    about = ", ".join(filter(None, (series["maker"], series["title"], f"method {series['method']}")))
    yield Heading(f"{series['code']}: {about}")
    yield from paragraph(series["gaps"] or "")
    if units:
        yield from _unit_lines(units[0]) if len(units) == 1 else _table_lines(units)
    options = [(name, _option_words(entry)) for name, entry in details["options"].items()]
    yield from section(f"Options, as order.{series['code']}.NAME", columns(options))
    yield from section("Sources", bullets(details["sources"]))
    yield from section("Errata and readings", bullets(details["errata"]))


def motor_lines(details: Data) -> Lines:
    keys = [key for key in details["motors"][0] if any(motor.get(key) for motor in details["motors"])]
    rows = [[cell(motor.get(key)) for key in keys] for motor in details["motors"]]
    yield from columns([keys, *rows], "<" + ">" * len(keys), indent="")
    yield "Figures are in kW, rpm, Nm, kg·m² and mm."
    yield from section("Assumed", bullets(details["assumptions"]))


def part_lines(details: Data) -> Lines:
    units = {key: unit for key, unit in details["units"].items() if any(key in row for row in details["rows"])}
    yield Heading(f"{details['title']}: the typical list, for parts.{details['part']}")
    rows = [[row["code"], *(cell(row.get(key)) for key in units)] for row in details["rows"]]
    yield from columns(
        [["code", *units], ["", *(unit or "" for unit in units.values())], *rows], "<" + ">" * len(units), indent=""
    )


def cell(value: Any) -> str:
    return "-" if value is None else value if isinstance(value, str) else figure_text(value, "number")
