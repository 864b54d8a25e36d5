"""A sweep's values and break points, in words."""

from itertools import islice

import numpy as np

from ...answers.sweep import Stretch, SweepRun
from ...answers.winner import Winner
from ...base.quantities import plain, show
from ...base.sentences import by_place, present_reader, worded
from ...base.words import counted, joined, lower_first, upper_first
from ...explain.candidate import is_direct
from ...inputs.schema import Measure
from ...scenario.sweep_values import Variation
from ...solver.scenario_groups import spread
from .candidate import motor_words, origin_words, part_words
from .rows import Row, Section, listed, present

MOST_STRETCHES = 60
MOST_LINES = 8
MOST_NAMED = 12


def value_text(variation: Variation, index: int) -> str:
    if variation.unit:
        return f"{plain(variation.figures[index])} {variation.unit}"
    value = variation.values[index]
    if isinstance(variation.marker, Measure):
        return show(float(value), variation.marker.kind, 6)
    return str(value).lower() if isinstance(value, bool) else str(value)


def key_words(variation: Variation) -> str:
    return present_reader().key_label(variation.key) or variation.key


def _reach(variation: Variation, stretch: Stretch) -> str:
    if not isinstance(variation.marker, Measure):
        return "at " + ", ".join(value_text(variation, index) for index in range(stretch.first, stretch.last + 1))
    way = "up to" if variation.values[-1] >= variation.values[0] else "down to"
    return f"{way} {value_text(variation, stretch.last)}"


def _then(stretch: Stretch, following: Stretch | None) -> str:
    if check := stretch.stopped_by:
        return f", then {lower_first(check.title)}" + ("" if check.status == "fail" else f" ({check.status})")
    if not (following and (other := following.choice) and (one := stretch.choice)):
        return ""
    is_same = (one.designation, one.motor) == (other.designation, other.motor)
    return ", then other parts" if is_same and one.parts != other.parts else ", then another ranks first"


def _named(choice: Winner) -> str:
    """A typical unit's label is no order code, so its kind is said."""
    if is_direct(choice):
        return choice.kind or ""
    return f"typical {choice.kind}" if choice.typical else origin_words(choice)


def _one_key(result: SweepRun) -> Section:
    (variation,) = result.grid.variations
    stretches = list(islice(result.stretches(np.arange(len(result))), MOST_STRETCHES + 1))
    rows = []
    for one, following in zip(stretches[:MOST_STRETCHES], [*stretches[1:], None], strict=False):
        reach, choice = _reach(variation, one) + _then(one, following), one.choice
        asks = "ask the maker" if choice and choice.conditions else ""
        about = (
            ", ".join(filter(None, (_named(choice), motor_words(choice), part_words(choice), asks))) if choice else ""
        )
        rows.append(Row(choice.label if choice else "nothing", f"{about}: {reach}" if about else reach))
    more = ""
    if stretches[MOST_STRETCHES:]:
        more = f"There are more beyond {value_text(variation, stretches[-2].last)}"
        more += worded(by_place("; --csv lists every point.", page="."))
    return Section("stretches", "", tuple(rows), after=more)


def _several_keys(result: SweepRun) -> Section:
    """Along the first key that has numbers, one line for some combinations of the others."""
    variations, shape = result.grid.variations, result.grid.shape
    axis = next((n for n, one in enumerate(variations) if isinstance(one.marker, Measure) and shape[n] > 1), 0)
    others = [1 if n == axis else length for n, length in enumerate(shape)]
    count = int(np.prod(others))
    rows = []
    for line in spread(count, MOST_LINES):
        place = tuple(int(index) for index in np.unravel_index(line, others))
        stretches = list(islice(result.stretches(result.line(axis, place), by_frame=True), 9))
        parts = [
            f"{one.choice.frame if one.choice else 'nothing'} {_reach(variations[axis], one)}{_then(one, None)}"
            for one in stretches[:8]
        ]
        label = ", ".join(value_text(one, place[n]) for n, one in enumerate(variations) if n != axis)
        rows.append(Row(label, "; ".join(parts + ["..."] * len(stretches[8:]))))
    names = ", ".join(key_words(one) for n, one in enumerate(variations) if n != axis)
    hint = worded(by_place("; --csv lists every point, and --plot maps two keys", page=""))
    more = f"These are {len(rows)} of {count:,} lines{hint}." if count > len(rows) else ""
    return Section("stretches", f"By {names}: the sizes along {key_words(variations[axis])}", tuple(rows), after=more)


def _caveats(result: SweepRun) -> list[str]:
    frames: dict[str, dict[str, None]] = {}
    for winner in map(result.winners.__getitem__, np.unique(result.found[result.found >= 0]).tolist()):
        for words in (*map(lower_first, winner.conditions), *winner.caveats):
            frames.setdefault(words.rstrip("."), {})[winner.frame] = None
    return [
        upper_first(f"for {joined(list(own)[:MOST_NAMED])}{' and others' * (len(own) > MOST_NAMED)}, {words}.")
        for words, own in frames.items()
    ]


def sweep_headline(result: SweepRun) -> str:
    ranges = [
        f"{key_words(one)} from {value_text(one, 0)} to {value_text(one, len(one.values) - 1)}"
        for one in result.grid.variations
    ]
    return f"{result.name or 'Sweep'}: {', '.join(ranges)}; {counted(len(result), 'point')}"


def sweep_sections(result: SweepRun) -> list[Section]:
    return present(
        (_one_key if len(result.keys) == 1 else _several_keys)(result),
        listed("caveats", "Watch", _caveats(result)),
        listed("rules", "Rules changed", result.rule_changes),
        listed("library", "From your library", result.library),
    )
