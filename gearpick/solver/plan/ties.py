"""Between plans of one cost, the units that `select` ranks first. It is done after the search, which it would slow."""

from collections import defaultdict
from collections.abc import Sequence

from .instance import Option, Variant
from .ledger import Ledger


def _try(ledger: Ledger, moves: dict[int, Option]) -> bool:
    total, before = ledger.total, {axis: ledger.chosen[axis] for axis in moves}
    for axis, option in moves.items():
        ledger.change(axis, option)
    if kept := ledger.total <= total and not ledger.broken():
        return kept
    for axis, option in before.items():
        ledger.change(axis, option)
    return False


def _place(options: Sequence[Option], gearbox: Variant | None, chosen: Option) -> int:
    """Where this gearbox has the chosen motor, with whichever flange it takes; past the end if nowhere."""
    wanted = gearbox, chosen.kit.choice[3]
    return next((n for n, one in enumerate(options) if (one.kit.gearbox, one.kit.choice[3]) == wanted), len(options))


def _promote(ledger: Ledger, axes: list[int]) -> None:
    """Move these axes together to one gearbox that ranks higher on the first of them, and costs no more."""
    options = [ledger.instance.needs[axis].options for axis in axes]
    ranks = sum(own.index(ledger.chosen[axis]) for axis, own in zip(axes, options, strict=True))
    first = ledger.chosen[axes[0]]
    for rival in options[0][: options[0].index(first)]:
        if rival.cents != first.cents or not first.is_priced:
            continue
        places = [_place(own, rival.kit.gearbox, ledger.chosen[axis]) for axis, own in zip(axes, options, strict=True)]
        if sum(places) < ranks and all(place < len(own) for place, own in zip(places, options, strict=True)):
            if _try(ledger, {axis: own[place] for axis, own, place in zip(axes, options, places, strict=True)}):
                return


def break_ties(ledger: Ledger) -> None:
    sharing: dict[Variant | None, list[int]] = defaultdict(list)
    for axis, option in enumerate(ledger.chosen):
        sharing[option.kit.gearbox].append(axis)
    for axes in (*sharing.values(), *map(list, ledger.instance.same), *([axis] for axis in range(len(ledger.chosen)))):
        _promote(ledger, axes)
