"""The parts that a job may take: the lists that it names, or else the library's beside the typical ones."""

from dataclasses import replace
from functools import lru_cache

from ...base.errors import InputError, hinted, quoted, suggestion
from ...base.sentences import scenario_key
from ...catalogue.model import code_key
from ...catalogue.parts.model import PartForm, PartList
from ...catalogue.prices import PriceList
from ...inputs.files import File
from ...library.shelf import read_kept
from ...library.wording import left_out
from ...rules.book import RuleBook
from ...rules.model import PartKind
from ...rules.parts.stock import Stock
from ...scenario.loading import Scenario
from ...scenario.parts import PartChoice

TYPICAL = "typical"
"""As a part's `from`: only the typical list, whatever the library holds."""


def _read(file: File, book: RuleBook, wanted: PartForm | None = None) -> PartList:
    from ...importing.readers.part_table import read_parts  # only here, to keep the start short

    return read_parts(File(file.name, file.content), book.part_forms, wanted)


def _kept(scenario: Scenario, book: RuleBook) -> tuple[list[PartList], list[str]]:
    files, unread = read_kept(scenario.folder, scenario.folder.kept("parts"))
    lists, faults = [], list(unread)
    for file in files:
        try:
            lists.append(_read(file, book))
        except InputError as error:
            faults.append((file, error))
    return lists, [left_out(*fault) for fault in faults]


@lru_cache(maxsize=256)
def _stock(
    kind: PartKind,
    choice: PartChoice | bool | None,
    held: str | bool,
    lists: tuple[PartList, ...],
    prices: PriceList | None,
    by_price: bool,
) -> Stock:
    """The same object for the same parts, so that scenarios share their market."""
    own = choice if isinstance(choice, PartChoice) else PartChoice.model_construct()
    return replace(
        kind.usual_stock,
        typical=None if own.source and lists else kind.usual_stock.typical,
        lists=lists,
        is_asked=bool(choice) or isinstance(held, str),
        is_required=bool(choice) and (own.pin is not None or own.source is None),
        is_held=bool(held),
        is_off=choice is False,
        pin=held if isinstance(held, str) else own.pin,
        prices=prices,
        by_price=by_price,
    )


def _check_names(scenario: Scenario, book: RuleBook, held: dict[str, str | bool]) -> None:
    stated = scenario.file.parts.stated
    for path in (*(("parts", name) for name in stated), *(("pin", "parts", name) for name in held)):
        if path[-1] not in book.part_kinds:
            message = hinted("this is not a kind of part; ", suggestion(path[-1], book.part_kinds))
            raise scenario.document.error(path, message)
    for name, code in held.items():
        own = getattr(stated.get(name), "pin", None)
        if stated.get(name) is False or (own and isinstance(code, str) and code_key(own) != code_key(code)):
            raise scenario.document.error(("pin", "parts", name), "this contradicts " + scenario_key(f"parts.{name}"))


def open_stocks(
    scenario: Scenario, book: RuleBook, prices: PriceList | None, by_price: bool
) -> tuple[tuple[Stock, ...], list[str]]:
    """Those that differ from their kind's usual stock, and the warnings of their lists."""
    stated, held = scenario.file.parts.stated, scenario.file.pin.held_parts if scenario.file.pin else {}
    _check_names(scenario, book, held)
    (kept, warnings), stocks = _kept(scenario, book), []
    for name, kind in book.part_kinds.items():
        choice, lists = stated.get(name), tuple(one for one in kept if one.form is kind.form)
        if source := getattr(choice, "source", None):
            is_typical = source.lower() == TYPICAL
            lists = () if is_typical else (_read(scenario.read(source, "parts", name, "from"), book, kind.form),)
        if choice is None and name not in held and not lists and not prices:
            continue
        stocks.append(stock := _stock(kind, choice, held.get(name, False), lists, prices, by_price))
        if stock.pin is not None and code_key(stock.pin) not in stock.by_code:
            hint = suggestion(stock.pin, [row.code for row in stock.by_code.values()], most=8)
            path = ("pin", "parts", name) if isinstance(held.get(name), str) else ("parts", name, "pin")
            raise scenario.document.error(path, hinted(f"{quoted(stock.pin)} is not listed; ", hint))
        warnings += stock.warnings
    return tuple(stocks), warnings
