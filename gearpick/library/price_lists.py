"""The price lists that a document uses: one that it names, or all of the library's that share a currency."""

from collections.abc import Collection
from dataclasses import replace
from functools import lru_cache
from itertools import combinations

from ..base.errors import InputError, quoted
from ..base.sentences import Sentence
from ..base.words import joined
from ..catalogue.editions import standing
from ..catalogue.model import code_key
from ..catalogue.prices import PriceList, PriceLists, price_the_same
from ..inputs.files import File
from ..inputs.library_folder import EVERY_PRICE_LIST, is_projects_edition, short_name
from ..scenario.loading import Draft
from .kept import Kept
from .overlay import read_prices
from .shelf import read_kept
from .wording import called, left_out, on_the_page, undecided


def open_prices(
    draft: Draft, name: str, catalogues: tuple[File, ...], series: Collection[str], is_needed: bool
) -> tuple[PriceList | None, tuple[str, ...]]:
    """With the warnings of lists that are left out. `series` are the codes that the job asks for."""
    folder = draft.folder
    names = folder.kept("prices") if name == EVERY_PRICE_LIST else folder.editions(name, "prices")
    if not names or (len(names) == 1 and name != EVERY_PRICE_LIST):
        return read_prices(draft.read(name, "prices"), catalogues), ()
    files, unread = read_kept(folder, names)
    prices, faults = _together(files, catalogues, frozenset(map(code_key, series)))
    warnings = tuple(left_out(*fault) for fault in (*unread, *faults))
    if prices is None and is_needed:
        raise InputError(warnings[0])
    return prices, warnings


def readable(
    files: tuple[Kept, ...], catalogues: tuple[File, ...]
) -> tuple[dict[Kept, PriceList], list[tuple[Kept, InputError]]]:
    lists, faults = {}, []
    for file in files:
        try:
            lists[file] = read_prices(File(file.name, file.content), catalogues)
        except InputError as error:
            faults.append((file, error))
    return lists, faults


def rival_lists(lists: dict[Kept, PriceList]) -> list[tuple[Kept, Kept]]:
    """Each two that price one item."""
    return [(one, other) for one, other in combinations(lists, 2) if price_the_same(lists[one], lists[other])]


def _currency(lists: dict[Kept, PriceList], series: frozenset[str]) -> str | None:
    """The one that prices most of the series asked for, and then most items. A list that is overruled counts last."""

    def reach(currency: str) -> tuple[int, bool, int]:
        own = {file: one for file, one in lists.items() if one.currency == currency}
        keys = {key for one in own.values() for key in one.offers}
        return len(series & {key[2] for key in keys}), not all(file.yields_to for file in own), len(keys)

    return max(sorted({one.currency for one in lists.values() if one.currency}), key=reach, default=None)


@lru_cache(maxsize=64)
def _together(
    files: tuple[Kept, ...], catalogues: tuple[File, ...], series: frozenset[str]
) -> tuple[PriceList | None, list[tuple[Kept, InputError]]]:
    lists, faults = readable(files, catalogues)
    if len(lists) < 2:
        return next(iter(lists.values()), None), faults
    return _in_currency(tuple(lists.items()), _currency(lists, series)), faults


@lru_cache(maxsize=16)
def _in_currency(every: tuple[tuple[Kept, PriceList], ...], currency: str | None) -> PriceList:
    is_sole = {one.currency for _, one in every} <= {currency, None}
    lists = {file: one for file, one in every if one.currency == currency or is_sole}
    yields_to = {file.name: file.yields_to for file in lists}
    warnings: list[str] = [
        undecided(pair, "price the same items", "The higher of two prices holds")
        for pair in rival_lists(lists)
        if len(standing((one.name for one in pair), yields_to)) == 2
    ]
    warnings += [
        f"the price list {called(file.name, file.is_carried)} names no currency, and is taken to be in {currency}"
        for file, one in lists.items()
        if one.currency != currency
    ]
    if others := [(file, one) for file, one in every if file not in lists]:
        named = joined(
            [f"{called(file.name, file.is_carried)} ({one.currency or 'none named'})" for file, one in others]
        )
        own = next((short_name(file.name) for file, _ in others if not is_projects_edition(file.name)), None)
        instead = (
            on_the_page(f"; `prices: {own}` uses", f"; name {quoted(own)} as the price list to use") + " it instead"
        )
        warnings.append(
            Sentence(f"prices are in {currency}, and currencies are never mixed, so these lists are left out: {named}")
            + (instead if own else "")
        )
    return replace(PriceLists.of(tuple(lists.values()), yields_to), currency=currency, warnings=tuple(warnings))
