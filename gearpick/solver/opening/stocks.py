"""The parts that a job may take: the lists that it names, or else the library's beside the typical ones."""

from dataclasses import replace
from functools import lru_cache

from ...base.errors import InputError, hinted, quoted, suggestion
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
        is_asked=bool(choice),
        is_required=bool(choice) and (own.pin is not None or own.source is None),
        is_off=choice is False,
        pin=own.pin,
        prices=prices,
        by_price=by_price,
    )


def open_stocks(scenario: Scenario, book: RuleBook, prices: PriceList | None) -> tuple[tuple[Stock, ...], list[str]]:
    """Those that differ from their kind's usual stock, and the warnings of their lists."""
    stated, by_price = scenario.file.parts.stated, scenario.file.choose.minimise.endswith("cost")
    for name in (name for name in stated if name not in book.part_kinds):
        message = hinted("this is not a kind of part; ", suggestion(name, book.part_kinds))
        raise scenario.document.error(("parts", name), message)
    (kept, warnings), stocks = _kept(scenario, book), []
    for name, kind in book.part_kinds.items():
        choice, lists = stated.get(name), tuple(one for one in kept if one.form is kind.form)
        if source := getattr(choice, "source", None):
            is_typical = source.lower() == TYPICAL
            lists = () if is_typical else (_read(scenario.read(source, "parts", name, "from"), book, kind.form),)
        if choice is None and not lists and not prices:
            continue
        stocks.append(stock := _stock(kind, choice, lists, prices, by_price))
        if stock.pin is not None and code_key(stock.pin) not in stock.by_code:
            hint = suggestion(stock.pin, [row.code for row in stock.by_code.values()], most=8)
            raise scenario.document.error(("parts", name, "pin"), hinted(f"{quoted(stock.pin)} is not listed; ", hint))
        warnings += stock.warnings
    return tuple(stocks), warnings
