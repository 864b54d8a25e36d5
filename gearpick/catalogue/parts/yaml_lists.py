"""A list of parts in YAML: built in, in a rule file, or imported from a supplier's table."""

import json
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import product
from typing import Annotated, Any

from pydantic import Field

from ...base.errors import InputError, coded, hinted, missing, quoted, sentence_of, suggestion
from ...base.notation import unambiguous
from ...base.units import KINDS
from ...inputs.document import Document, KeyPath, key_name, read_document
from ...inputs.files import packaged, printable
from ...inputs.schema import FORMAT, Measure, Switch, Versioned, Words
from ...inputs.validation import figures_of, validate
from ..built_in import DATA
from ..model import code_key
from ..prices import MAX_PRICE, to_cents
from .model import MAX_PARTS, PartForm, PartList, PartRow

_PRICE = Measure("number", "Price", least=0, most=MAX_PRICE)


class PartsFile(Versioned):
    """A list of one kind of part."""

    part: Annotated[str, Words("The kind of part, such as inverter")]
    source: Annotated[str, Words("Where its figures come from")] = ""
    maker: Annotated[str | None, Words("Who makes them")] = None
    typical: Annotated[bool, Switch("They are nobody's products")] = False
    currency: Annotated[str | None, Words("That of its prices")] = None
    rows: tuple[dict[str, Any], ...] = Field(
        min_length=1, description="Each with its `code`, its figures and perhaps a `price`."
    )


def _each(entry: Mapping[str, Any]) -> Iterator[dict[str, Any]]:
    """A list in place of a figure gives a row for each of its entries, and `{figure}` in the code is filled in."""
    for cells in product(*(one if isinstance(one, list) else [one] for one in entry.values())):
        row = dict(zip(map(key_name, entry), cells, strict=True))
        for name, cell in row.items() if isinstance(row.get("code"), str) else ():
            row["code"] = row["code"].replace(f"{{{name}}}", str(cell))
        yield row


def _row(form: PartForm, cells: Mapping[str, Any], document: Document, path: KeyPath, is_typical: bool) -> PartRow:
    read: dict[str, Any] = {}
    for name, cell in ((name, cell) for name, cell in cells.items() if cell not in (None, "", "-")):
        try:
            if name in ("code", "price"):
                read[name] = Words("Code").read(cell) if name == "code" else to_cents(_PRICE.read(cell))
            elif (figure := form.figures.get(name)) is None:
                raise ValueError(hinted("unknown key; ", suggestion(name, ["code", *form.figures, "price"])))
            elif figure.choices:
                read[name] = figure.word(cell)
            else:
                read[name] = figure.checked(Measure(figure.kind, figure.title).read(cell), cell)
        except ValueError as error:
            raise document.error((*path, name), sentence_of(error)) from None
    if "code" not in read:
        raise document.error((*path, "code"), missing("each row needs its code"))
    code, cents = read.pop("code"), read.pop("price", None)
    return PartRow(code, read, document.name or "", document.line(path), is_typical, cents)


def refuse_twins(rows: Iterable[PartRow], column: str) -> None:
    seen: dict[str, PartRow] = {}
    for row in rows:
        if (first := seen.setdefault(code_key(row.code), row)) is not row:
            raise InputError(
                f"{quoted(row.code)} is given twice, first on line {first.line}", row.file, row.line, column
            )


def rows_in(
    form: PartForm, entries: Sequence[Mapping[str, Any]], document: Document, path: KeyPath, is_typical: bool
) -> tuple[PartRow, ...]:
    counts = (math.prod(len(one) for one in entry.values() if isinstance(one, list)) for entry in entries)
    if not 0 < sum(counts) <= MAX_PARTS:
        raise document.error(path, coded("too-large", f"expected from 1 to the limit of {MAX_PARTS:,} parts"))
    rows = tuple(
        _row(form, cells, document, (*path, number), is_typical)
        for number, entry in enumerate(entries)
        for cells in _each(entry)
    )
    refuse_twins(rows, "code")
    return rows


def form_named(name: str, forms: Mapping[str, PartForm]) -> PartForm:
    """Raises ValueError."""
    if key_name(name) not in forms:
        raise ValueError(hinted(f"{quoted(name)} is not a kind of part; ", suggestion(key_name(name), forms)))
    return forms[key_name(name)]


def list_in(document: Document, forms: Mapping[str, PartForm], as_form: PartForm | None = None) -> PartList:
    file = validate(PartsFile, document)
    try:
        form = as_form or form_named(file.part, forms)
    except ValueError as error:
        raise document.error(("part",), sentence_of(error)) from None
    with figures_of(document, tables=True) as warnings:
        rows = rows_in(form, file.rows, document, ("rows",), file.typical)
    return PartList(form, rows, file.source, file.maker, file.currency, tuple(warnings))


@cache
def built_in_part_lists() -> list[str]:
    return sorted(path.stem for path in (DATA / "parts").glob("*.yaml"))


def built_in_parts(name: str, form: PartForm) -> PartList:
    return list_in(read_document(packaged(DATA / "parts" / f"{name}.yaml")), {}, form)


def parts_text(listed: PartList) -> str:
    def quoted_text(text: str) -> str:
        return json.dumps(printable(text), ensure_ascii=False)

    def cell(name: str, value: float | str) -> str:
        if isinstance(value, str):
            return value
        kind = listed.form.figures[name].kind
        digits = f"{value * (100 if kind == 'percent' else 1):.10g}"
        return f"{unambiguous(digits)} {KINDS[kind].unit}".strip()

    def entry(row: PartRow) -> str:
        cells = {"code": quoted_text(row.code)} | {name: cell(name, value) for name, value in row.figures.items()}
        cells |= {} if row.cents is None else {"price": f"{row.cents / 100:.2f}"}
        return ", ".join(f"{name}: {text}" for name, text in cells.items())

    about = {"source": listed.source, "maker": listed.maker, "currency": listed.currency}
    lines = ["# Written by `gearpick catalogue import`.", f"schema: {FORMAT}", f"part: {listed.form.name}"]
    lines += [f"{key}: {quoted_text(text)}" for key, text in about.items() if text]
    return "\n".join([*lines, "rows:", *(f"  - {{{entry(row)}}}" for row in listed.rows)]) + "\n"
