"""Reading a price list, keyed by series, size and ratio or by order code."""

import re
from contextlib import suppress
from dataclasses import replace
from functools import cache

from ...base.errors import hinted, quoted, sentence_of
from ...catalogue.built_in import Library
from ...catalogue.currencies import CURRENCY, currency_code
from ...catalogue.model import code_key, size_key
from ...catalogue.ordering.order_codes import Ordered, read_order_code
from ...catalogue.prices import MAX_PRICE, Key, Offer, PriceList, input_code, ordered_codes, to_cents
from ...inputs.files import File
from ...inputs.tables.finding import read_table
from ...inputs.tables.headings import find_column, heading_name
from ...inputs.tables.table import Table, find_columns, is_gap
from ...inputs.tables.workbook.cells import Row
from ..meaning.cells import read_ratio
from ..meaning.vocabulary import vocabulary

_KEYS, _NAMES = ("series", "size", "ratio", "flange", "option", "motor", "other_part"), ("code", "description")
_EXPECTED = "a column `price`, and either `order code` or any of series, size, ratio, flange, option, motor, other_part"
_AT_EITHER_END = re.compile(rf"^(?:{CURRENCY})|(?:{CURRENCY})$", re.IGNORECASE)
_SCALED = re.compile(rf"[kmt] ?(?:{CURRENCY})|.*(?:00|cent|thousand).*|ct", re.IGNORECASE)


@cache
def _headings(by_order_code: bool) -> dict[str, str]:
    own = {name: words for name, words in vocabulary()["prices"].items() if by_order_code or name not in _NAMES}
    return {heading_name(word): name for name, words in own.items() for word in (name, *words)}


def price_in(table: Table, row: Row, column: int) -> int | None:
    cell = row[1][column]
    if is_gap(cell) and cell.casefold() != "nan":  # that is a calculation that went wrong
        if any(map(str.isalpha, cell)):
            table.warn(row[0], column, f"{quoted(cell)} is no price, so this row prices nothing")
        return None
    cell = type(cell)(re.sub(r"(?<=\d)[.,][-–]{1,2}$", "", _AT_EITHER_END.sub("", cell).strip()) or cell)
    try:
        amount, unit = table.number(cell, row[0], column)
        if unit or not 0 <= amount <= MAX_PRICE:
            raise ValueError(
                hinted(f"{quoted(row[1][column])} is not a price. ", f"Allowed: a number from 0 to {MAX_PRICE:,}")
            )
    except ValueError as error:
        raise table.error(row[0], column, sentence_of(error)) from None
    return to_cents(amount)


def _key(table: Table, row: Row, columns: dict[str, int]) -> Key:
    text = {name: row[1][column] for name, column in columns.items() if not is_gap(row[1][column])}
    series, size, flange, motor = (text.get(name, "") for name in ("series", "size", "flange", "motor"))
    size = re.sub(r"^(\d+)[.,]0+$", r"\1", size)  # a column of numbers with gaps is often saved as 40.0
    ratio = read_ratio(table, row, columns["ratio"]) if "ratio" in columns else None
    if other := text.get("other_part", ""):
        if any(name in text for name in _KEYS if name != "other_part"):
            raise table.error(row[0], columns["other_part"], "give this part a row of its own")
        return "part", code_key(other), "", "", None
    if option := text.get("option", ""):
        if flange or motor:
            raise table.error(row[0], columns["option"], "give the option a row of its own")
        return "option", code_key(option), code_key(series), size_key(size, series), ratio
    if motor and (flange or size or ratio):
        message = "a row prices a gearbox, a flange or a motor; give the motor a row of its own"
        raise table.error(row[0], columns["motor"], message)
    if not (series or size or ratio or flange or motor):
        raise table.error(row[0], columns["price"], "this price is for nothing: name a series, size, flange or motor")
    part = "motor" if motor else "flange" if flange else "gearbox"
    return part, code_key(motor or flange), code_key(series), size_key(size, series), ratio


def _check_headings(table: Table, columns: dict[str, int], unit: str) -> None:
    """Refuse what would change the prices if it were passed over: a scale, or a key under another name."""
    if _SCALED.fullmatch(unit):
        raise table.error(table.line, columns["price"], f"prices in {quoted(unit)} are not read: give each in full")
    table.refuse_misspelt(_headings(False))
    for column, heading in enumerate(table.headings):
        words = {heading_name(word) for word in re.split(r"[\W_]+", heading)}
        for name in ("series", "size", "ratio", "flange"):
            stands_for_it = name in words or (name == "size" and heading_name(heading) in ("type", "typ", "model"))
            if stands_for_it and set(columns).isdisjoint((name, *_NAMES)) and column not in columns.values():
                message = f"unknown heading; did you mean '{name}'? If not, remove the column"
                raise table.error(table.line, column, message)


def currency_of(table: Table, price: int) -> str | None:
    own = [column for column, heading in enumerate(table.headings) if heading_name(heading) == "currency"]
    first: tuple[str, int] | None = None
    for line, cells in [(table.line, table.headings), *table.rows]:
        named = re.findall(CURRENCY, cells[price].upper())
        named += [cells[column].upper() for column in own if line != table.line and not is_gap(cells[column])]
        for currency in map(currency_code, named):
            first = first or (currency, line)
            if currency != first[0]:
                message = f"this price is in {currency}, and line {first[1]} has {first[0]}: use one currency"
                raise table.error(line, price, message)
    return first[0] if first else None


def _holds_units(row: Row, price: int) -> bool:
    """A row under the headings that gives their units."""
    return bool(re.fullmatch(rf"[\[(]?(?:{CURRENCY})[\])]?", row[1][price].upper()))


def _term(table: Table, row: Row, found: dict[str, tuple[int, str]], name: str) -> float | None:
    """A count, or a lead time in days."""
    if name not in found:
        return None
    column, unit = found[name]
    value = table.quantity(row, column, "days", unit) if name == "lead_time" else table.quantity(row, column, "number")
    if value is not None and (not 0 <= value <= 1e6 or (value % 1 and name != "lead_time")):
        raise table.error(row[0], column, hinted("out of range. ", "Allowed: a whole number from 0 to 1,000,000"))
    return value


def _with_discounts(table: Table, steps: dict[int, Offer]) -> Offer:
    """One offer from a part's rows. Its stock is that of the single-piece row, and its lead time the longest."""
    if 1 not in steps:
        raise table.error(
            steps[min(steps)].line, None, "this discount needs a row with the same keys and no min_quantity"
        )
    leads = [offer.lead_days for offer in steps.values() if offer.lead_days is not None]
    discounts = tuple((least, steps[least].cents) for least in sorted(steps)[1:])
    return replace(steps[1], lead_days=max(leads, default=None), discounts=discounts)


def _whole_code(known: Library, text: str) -> Ordered | None:
    with suppress(ValueError):
        return None if (found := read_order_code(known, text)).rest else found
    return None


def _ordered(table: Table, row: Row, columns: dict[str, int], known: Library) -> Key:
    """By the row's order code or, where that is only a number, by its description. Anything else may be a motor."""
    texts = [row[1][columns[name]] for name in _NAMES if name in columns and not is_gap(row[1][columns[name]])]
    if not texts:
        raise table.error(row[0], columns["price"], "this price is for nothing: give its order code")
    if (found := next(filter(None, (_whole_code(known, text) for text in texts)), None)) is None:
        options = (
            one.code for own in known.values() for entry in own.options.entries.values() for one in entry.choices
        )
        if code_key(texts[0]) in map(code_key, options) and not texts[0].isdigit():
            return "option", code_key(texts[0]), "", "", None
        return "motor", code_key(texts[texts[0].replace("-", "").isdigit() * -1]), "", "", None
    series, unit = found.series, found.series.units[found.units[0]]
    codes = ordered_codes(series.options.beyond_defaults(found.options))
    code = input_code(found.input, codes) if found.input or codes else ""
    return (
        "gearbox",
        code,
        code_key(series.code),
        size_key(unit.size, series.code),
        None if found.units[1:] else unit.ratio,
    )


def _warn_of_split_prices(table: Table, price: int) -> None:
    """Between commas, 104,50 is two cells, and passes for a price of 104 beside a 50."""
    pairs = [
        (line, cells[price], cells[price + 1]) for line, cells in table.rows if "".join(cells[price + 1 : price + 2])
    ]
    has_points = any("." in cells[price] for _, cells in table.rows)
    if table.separator == "," and pairs and not has_points and all(re.fullmatch(r"\d\d", one[2]) for one in pairs):
        line, whole, cents = pairs[0]
        message = (
            f"read as {whole}, with {cents} in the next column; if it is {whole},{cents}, a decimal comma needs quotes"
        )
        table.warn(line, price, message)


def open_price_table(file: File) -> tuple[Table, dict[str, tuple[int, str]]]:
    def holds(heading: str) -> str:
        return (find_column(heading, _headings(True)) or ("",))[0]

    table = read_table(file, lambda heading: bool(holds(heading)), _EXPECTED, lambda heading: holds(heading) == "price")
    found = find_columns(table, _headings(set(map(holds, table.headings)).isdisjoint(_KEYS)))
    if "price" not in found:
        raise table.error(table.line, None, f"no price column; expected {_EXPECTED}")
    return table.measuring({found[name][0]: "" for name in ("price", "ratio", "lead_time") if name in found}), found


def read_price_table(file: File, known: Library) -> PriceList:
    table, found = open_price_table(file)
    columns = {name: column for name, (column, _) in found.items()}
    by_order_code = not set(columns).isdisjoint(_NAMES)
    _check_headings(table, columns, found["price"][1])
    _warn_of_split_prices(table, columns["price"])
    currency = currency_of(table, columns["price"])
    steps: dict[Key, dict[int, Offer]] = {}
    for row in table.rows:
        table.check_width(row)
        if row is table.rows[0] and _holds_units(row, columns["price"]):
            continue
        if (cents := price_in(table, row, columns["price"])) is None:
            if table.separator and 1 < table.lengths.get(row[0], len(row[1])) <= columns["price"]:
                table.warn(row[0], None, "this row ends before its price, and prices nothing")
            continue
        stock, least, lead = (_term(table, row, found, name) for name in ("stock", "min_quantity", "lead_time"))
        offer = Offer(cents, row[0], int(stock or 0), lead)
        key = _ordered(table, row, columns, known) if by_order_code else _key(table, row, columns)
        first = steps.setdefault(key, {}).setdefault(int(least or 1), offer)
        if (first.cents, first.stock, first.lead_days) != (cents, offer.stock, lead):
            other = "another price" if first.cents != cents else "another stock or lead time"
            raise table.error(row[0], columns["price"], f"line {first.line} gives this part {other}")
    if not steps:
        raise table.error(table.line, None, "there are no prices under these headings")
    offers = {key: _with_discounts(table, own) for key, own in steps.items()}
    return PriceList(file.name, offers, currency, tuple(table.warnings), by_order_code)
